// What we rely on from Qt and SQLite when a disk is full, read-only or shared.

#include "core/archive/audit_trail.h"
#include "core/archive/database.h"
#include "core/archive/store/export.h"
#include "core/files/files.h"
#include "protocols/registry.h"
#include "tests/support/results.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <future>

#ifdef Q_OS_LINUX
#include <csignal>
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace fb::test {
namespace {

TEST(SaveFile, GivesANewNameToOnlyOneOfThoseWhoWantIt) {
    for (int round = 0; round < 20; ++round) {
        const QString path = scratch(QString::number(round));
        const auto save = [&](const char* text) { return saveFile(path, text, IfExists::Refuse); };
        auto other = std::async(std::launch::async, save, "other");
        const bool won = save("own").has_value();
        ASSERT_NE(won, other.get().has_value());
        EXPECT_EQ(contentsOf(path), won ? "own" : "other");
    }
}

TEST(Database, WaitsForAnotherProgramThatIsMakingTheSameFile) {
    const auto forget = qScopeGuard([] { QSqlDatabase::removeDatabase("maker"); });
    QSqlDatabase maker = QSqlDatabase::addDatabase("QSQLITE", "maker");
    maker.setDatabaseName(scratch("new.sqlite"));
    ASSERT_TRUE(maker.open() && QSqlQuery(maker).exec("BEGIN IMMEDIATE"));
    auto opening = std::async(std::launch::async, [path = scratch("new.sqlite")] {
        return AuditTrail::open(path).has_value();
    });
    opening.wait_for(std::chrono::milliseconds(100));
    maker.close();
    EXPECT_TRUE(opening.get());
}

TEST(Database, SyncsEveryCommit) {
    const auto database = must(Database::open(scratch("a.db"), {"sample", 7, {{}}}));
    QSqlQuery modes = must(database->run("SELECT * FROM pragma_journal_mode, pragma_synchronous"));
    ASSERT_TRUE(modes.next());
    EXPECT_EQ(modes.value(0).toString(), "wal");
    EXPECT_EQ(modes.value(1).toInt(), 2) << "FULL";
}

TEST(AuditTrail, FindsADeviceUnderEverySpellingOfItsAddress) {
    const auto trail = must(AuditTrail::open(scratch("audit.sqlite")));
    const QString port = "vc2+serial://COM3";
    for (const char* options : {"", "?station=1&labels=a.csv", "?station=2", "?group=20"})
        must(
            trail->begin(options, port + options, "write", {{Point(PointSpec{}), {}, Decimal(1)}}));
    QStringList found;
    for (const AuditEntry& entry : must(trail->entries({port + "?station=1"}, allKinds())))
        found << entry.address;
    EXPECT_EQ(found, QStringList({port + "?station=1&labels=a.csv", port}));
    EXPECT_TRUE(must(trail->entries({port + "?station=3"}, allKinds())).empty());
}

#ifdef Q_OS_LINUX

/// While the result lives, no file grows beyond 100 bytes.
auto fillDisk() {
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit full{100, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &full);
    return qScopeGuard([usual] { setrlimit(RLIMIT_FSIZE, &usual); });
}

TEST(SaveFile, FailsOnAFullDiskAndLeavesAllAsItWas) {
    const QDir folder(scratch("full"));
    ASSERT_TRUE(folder.mkpath("."));
    must(saveFile(folder.filePath("old"), "the old one"));
    const auto save = [&](const QString& name, IfExists ifExists) {
        const auto full = fillDisk();
        return saveFile(folder.filePath(name), QByteArray(1000, 'x'), ifExists);
    };
    EXPECT_TRUE(failsWith(save("old", IfExists::Replace), Cause::Storage));
    EXPECT_TRUE(failsWith(save("old", IfExists::KeepOld), Cause::Storage));
    EXPECT_TRUE(failsWith(save("new", IfExists::Refuse), Cause::Storage));
    EXPECT_EQ(folder.entryList(QDir::Files), QStringList{"old"});
    EXPECT_EQ(contentsOf(folder.filePath("old")), "the old one");
}

TEST(Export, FailsOnAFullDisk) {
    const auto file = must(archive::Archive::open(archiveOfLoads(scratch("a.sqlite"), {"12.00"})));
    Job job;
    const auto exported = [&] {
        const auto full = fillDisk();
        return archive::exportResults(*file, {}, scratch("a.csv"), CsvStyle::Comma, job);
    }();
    EXPECT_TRUE(failsWith(exported, Cause::Storage, "a.csv"));
    EXPECT_FALSE(QFile::exists(scratch("a.csv")));
}

TEST(Export, KeepsTheLockOnAnArchiveThatItRefusesToReplace) {
    const QString path = archiveOfLoads(scratch("a.sqlite"), {"12.00"});
    const auto file = must(archive::Archive::open(path));
    Job job;
    EXPECT_TRUE(failsWith(archive::exportResults(*file, {}, path, CsvStyle::Comma, job),
                          Cause::BadInput, "database"));
    // Without it, the next program to close the archive would delete the log that we write to.
    QFile other(path);
    ASSERT_TRUE(other.open(QIODevice::ReadWrite));
    struct flock wanted {
        .l_type = F_WRLCK
    };
    ASSERT_EQ(fcntl(other.handle(), F_OFD_GETLK, &wanted), 0);
    EXPECT_EQ(wanted.l_type, F_RDLCK);
}

TEST(Database, ReadsAnArchiveInAFolderThatCannotBeWritten) {
    const QTemporaryDir folder("/tmp/read only #%3F-XXXXXX");
    const QString path = archiveOfLoads(folder.filePath("a.sqlite"), {"12.00", "12.10"});
    const QFile::Permissions readable = QFile::ReadOwner | QFile::ReadGroup | QFile::ReadOther;
    QFile::setPermissions(path, readable);
    QFile::setPermissions(folder.path(),
                          readable | QFile::ExeOwner | QFile::ExeGroup | QFile::ExeOther);
    const bool root = geteuid() == 0; // who may write anywhere
    ASSERT_TRUE(!root || setresuid(65534, 65534, 0) == 0);
    const auto restore = qScopeGuard([&] {
        EXPECT_TRUE(!root || setresuid(0, 0, 0) == 0);
        QFile::setPermissions(folder.path(), readable | QFile::WriteOwner | QFile::ExeOwner);
    });
    const auto file = must(archive::Archive::open(path));
    EXPECT_EQ(must(file->totals({})).results, 2);
    EXPECT_TRUE(failsWith(file->setNote(1, "a note"), Cause::Storage, "can be written"));
}

#endif

} // namespace
} // namespace fb::test
