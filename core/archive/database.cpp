#include "core/archive/database.h"

#include "core/files/disk.h"
#include "core/files/file_names.h"
#include "core/link/best_effort.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QFileInfo>
#include <QSqlError>
#include <QThread>

#include <atomic>

namespace fb {
namespace {

constexpr int lockPatienceMs = 3000;

/// In WAL mode even a reader makes files beside the database. Where it may not, and none is there,
/// nobody is writing, and the file can be read as it lies.
bool liesReadOnly(const QFileInfo& file) {
    const QString path = file.canonicalFilePath();
    return file.isFile() && !QFileInfo::exists(path + "-wal") &&
           !(file.isWritable() && QFileInfo(QFileInfo(path).path()).isWritable());
}

Status makeDurable(Database& database) {
    // What was shown as stored is to survive a power cut: the laptop may lose it with the machine.
    FB_TRY(database.run("PRAGMA synchronous=FULL"));
    // WAL needs memory that all users share, and a sync program would copy the file without its
    // log.
    const QString mode =
        isSharedFolder(QFileInfo(database.path()).absolutePath()) ? "DELETE" : "WAL";
    // SQLite does not wait for this lock, so two programs that make one file at once need us to.
    for (const QDeadlineTimer patience(lockPatienceMs);; QThread::msleep(10)) {
        const auto set = database.run("PRAGMA journal_mode=" + mode);
        if (set || set.error().code != Database::lockedCode || patience.hasExpired())
            return set.map([](const QSqlQuery&) {});
    }
}

} // namespace

Result<std::unique_ptr<Database>> Database::open(const QString& path, const Schema& schema,
                                                 Mode mode) {
    const QFileInfo file(path);
    if (mode == Mode::MustExist && !file.isFile())
        return fail(Cause::Storage, Tr::tr("%1 does not exist.").arg(path));
    QDir().mkpath(file.absolutePath());
    const bool readOnly = liesReadOnly(file);
    auto database = std::make_unique<Database>(path);
    FB_TRY(database->connect(readOnly));
    FB_ASSIGN(const size_t found, database->version(schema));
    if (found == 0 && mode == Mode::MustExist)
        return fail(Cause::BadInput, Tr::tr("%1 is not a Fieldbench %2.").arg(path, schema.title));
    if (!readOnly)
        FB_TRY(makeDurable(*database));
    if (found < schema.versions.size())
        FB_TRY(database->transaction([&] { return database->migrate(schema); }));
    database->identity_ = identityOfFile(path);
    database->logIdentity_ = identityOfFile(path + "-wal");
    return database;
}

Status Database::connect(bool readOnly) {
    const QString path = QFileInfo(path_).absoluteFilePath();
    QSqlDatabase sql = QSqlDatabase::addDatabase("QSQLITE", connection_);
    if (readOnly) {
        sql.setDatabaseName(sqliteUriOf(path) + "?immutable=1");
        sql.setConnectOptions("QSQLITE_OPEN_URI;QSQLITE_OPEN_READONLY");
    } else {
        sql.setDatabaseName(path);
        sql.setConnectOptions(QStringLiteral("QSQLITE_BUSY_TIMEOUT=%1").arg(lockPatienceMs));
    }
    return sql.open() ? Status() : fail(failure(sql.lastError()));
}

bool Database::isDatabase(const QString& path) {
    // Not by its first bytes: closing a file drops every lock that this program has on it.
    return path.endsWith(u".sqlite") && QFileInfo(path).size() > 0;
}

Status Database::copy(const QString& from, const QString& to) {
    Database source(from);
    FB_TRY(source.connect(liesReadOnly(QFileInfo(from))));
    return source.copyTo(to);
}

Status Database::copyTo(const QString& path) {
    FB_TRY(run("VACUUM INTO ?", {QFileInfo(path).absoluteFilePath()}));
    syncToDisk(path);
    return {};
}

bool Database::isInPlace() const {
    return identityOfFile(path_) == identity_ && QFileInfo(path_).size() > 0 &&
           (logIdentity_.isEmpty() || identityOfFile(path_ + "-wal") == logIdentity_);
}

void Database::removeOrphanedLog() {
    if (identityOfFile(path_) == identity_ || logIdentity_.isEmpty() ||
        identityOfFile(path_ + "-wal") != logIdentity_)
        return;
    QFile::remove(path_ + "-wal");
    QFile::remove(path_ + "-shm");
}

Database::Database(QString path) : path_(std::move(path)) {
    static std::atomic<quint64> count = 0;
    connection_ = QStringLiteral("fieldbench-%1").arg(++count);
}

Database::~Database() {
    QSqlDatabase::removeDatabase(connection_);
}

Result<QSqlQuery> Database::run(const QString& statement, const QVariantList& values) {
    QSqlQuery query(QSqlDatabase::database(connection_, false));
    query.setForwardOnly(true);
    if (!query.prepare(statement))
        return fail(failure(query.lastError()));
    for (const QVariant& value : values)
        query.addBindValue(value);
    if (!query.exec())
        return fail(failure(query.lastError()));
    return query;
}

Status Database::each(const QString& statement, const QVariantList& values,
                      const std::function<Status(const QSqlQuery&)>& take) {
    FB_ASSIGN(QSqlQuery query, run(statement, values));
    while (query.next())
        FB_TRY(take(query));
    if (query.lastError().isValid())
        return fail(failure(query.lastError()));
    return {};
}

Status Database::transaction(const std::function<Status()>& work) {
    FB_TRY(run("BEGIN IMMEDIATE"));
    Status done = work().and_then([this] { return run("COMMIT").map([](const QSqlQuery&) {}); });
    if (!done)
        goOnAfter("rolling back", run("ROLLBACK"));
    return done;
}

Result<int> Database::pragma(const QString& name) {
    FB_ASSIGN(QSqlQuery query, run("PRAGMA " + name));
    return query.next() ? query.value(0).toInt() : 0;
}

Result<size_t> Database::version(const Schema& schema) {
    FB_ASSIGN(const int tables, pragma("schema_version"));
    FB_ASSIGN(const int id, pragma("application_id"));
    FB_ASSIGN(const int found, pragma("user_version"));
    if (id != schema.applicationId && (id != 0 || tables != 0))
        return fail(Cause::BadInput, Tr::tr("%1 is not a Fieldbench %2.").arg(path_, schema.title));
    if (static_cast<size_t>(found) > schema.versions.size())
        return fail(
            Cause::BadInput,
            Tr::tr("%1 has version %2, and this Fieldbench reads up to version %3.")
                .arg(path_, QString::number(found), QString::number(schema.versions.size())),
            Tr::tr("Open it with a newer Fieldbench."));
    return static_cast<size_t>(found);
}

Status Database::migrate(const Schema& schema) {
    FB_ASSIGN(const size_t from, version(schema)); // another process may have been quicker
    for (size_t step = from; step < schema.versions.size(); ++step)
        for (const QString& statement : schema.versions[step])
            FB_TRY(run(statement));
    FB_TRY(run(QStringLiteral("PRAGMA application_id=%1").arg(schema.applicationId)));
    FB_TRY(run(QStringLiteral("PRAGMA user_version=%1").arg(schema.versions.size())));
    return {};
}

Error Database::failure(const QSqlError& error) const {
    enum SqliteCode { Busy = 5, Locked = 6, Corrupt = 11, Full = 13, NotADatabase = 26 };
    switch (error.nativeErrorCode().toInt() & 0xFF) {
    case Busy:
    case Locked:
        return {Cause::Storage, Tr::tr("%1 is locked by another program.").arg(path_),
                Tr::tr("Close that program, then try again."), lockedCode};
    case Full:
        return {Cause::Storage, Tr::tr("The disk that holds %1 is full.").arg(path_),
                Tr::tr("Free some space. What was stored before is unharmed.")};
    case Corrupt:
    case NotADatabase:
        return {Cause::Storage, Tr::tr("%1 is damaged, or is not a database.").arg(path_),
                Tr::tr("It was left as it is. Use another file."), damagedCode};
    default:
        return {Cause::Storage, Tr::tr("%1 cannot be used: %2.").arg(path_, error.text()),
                Tr::tr("Check that its folder can be written, and that the disk has room.")};
    }
}

} // namespace fb
