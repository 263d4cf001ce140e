#include "core/files/files.h"
#include "core/link/link_note.h"
#include "protocols/cmc10b/cpl/owed_note.h"
#include "tests/support/testing.h"

#include <QDateTime>
#include <QDir>
#include <QFile>

namespace fb::test {
namespace {

/// Makes every note in a folder look this much older.
void backdateNotes(const QString& folder, int seconds) {
    for (const QFileInfo& note : QDir(dataPath(folder)).entryInfoList(QDir::Files)) {
        QFile file(note.filePath());
        ASSERT_TRUE(file.open(QIODevice::ReadWrite));
        ASSERT_TRUE(
            file.setFileTime(note.lastModified().addSecs(-seconds), QFile::FileModificationTime));
    }
}

TEST(LinkNote, BelongsToOneLinkAndAges) {
    constexpr std::chrono::hours hour{1};
    const Endpoint server{Transport::Tcp, "127.0.0.1", 4001};
    const LinkNote note(server, "notes", "-1");
    EXPECT_FALSE(note.load() || note.isRecent(hour));
    ASSERT_TRUE(note.save("owed"));
    EXPECT_EQ(LinkNote(server, "notes", "-1").load(), QByteArray("owed"));
    EXPECT_FALSE(LinkNote(server, "notes", "-2").load());
    EXPECT_FALSE(LinkNote({Transport::Tcp, "127.0.0.1", 4002}, "notes", "-1").load());

    EXPECT_TRUE(note.isRecent(hour));
    backdateNotes("notes", 7200);
    EXPECT_FALSE(note.isRecent(hour));
    EXPECT_TRUE(note.load());
    note.remove();
    EXPECT_FALSE(note.load());
}

TEST(LinkNote, IsNotNamedLikeADeviceOfWindows) {
    ASSERT_TRUE(LinkNote({Transport::Serial, "COM3"}, "notes", ".json").save("owed"));
    EXPECT_EQ(contentsOf(dataPath("notes/COM3_.json")), "owed");
}

TEST(LinkNote, IsNotForAPortThatAppearedAfterIt) {
    const LinkNote note({Transport::Serial, scratchFile("ttyUSB0", {})}, "notes", {});
    ASSERT_TRUE(note.save("owed"));
    EXPECT_TRUE(note.load());
    backdateNotes("notes", 7200);
    EXPECT_FALSE(note.load());
}

TEST(LinkNote, IsFoundUnderAnotherNameOfThePort) {
    const QString port = scratchFile("ttyUSB0", {});
    const QString alias = scratch("by-id");
    ASSERT_TRUE(QFile::link(port, alias));
    cmc10b::saveOwedNote({Transport::Serial, alias}, 1, {"request\r\n"});
    EXPECT_EQ(cmc10b::loadOwedNote({Transport::Serial, port}, 1).value(0), "request\r\n");
}

} // namespace
} // namespace fb::test
