// What would go wrong only on Windows, as far as any system can show it.

#include "core/files/file_names.h"
#include "core/files/files.h"
#include "core/files/language.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QLibraryInfo>
#include <QScopeGuard>
#include <QSqlDatabase>
#include <QSqlQuery>
#include <QTranslator>

namespace fb::test {
namespace {

TEST(FileNames, AvoidTheDevicesOfWindows) {
    for (const QString name : {"COM3", "con", "Aux", "NUL", "prn", "LPT1", "COM¹"}) {
        EXPECT_FALSE(isPortablePath("notes/" + name + ".json")) << name.toStdString();
        EXPECT_EQ(fileNameFor(" " + name + ":"), name + u'_');
        EXPECT_EQ(formerFileNameFor(name), name);
    }
    for (const QString name : {"COM10", "Aux-1", "Console", "プレス1"})
        EXPECT_EQ(fileNameFor(name), name);
}

TEST(FileNames, AvoidWhatWindowsRefusesOrChanges) {
    for (const char* path : {"a?.csv", "a<b", "a|b", "\"a\"", "a*", "c:a", "a\\b", "a./b", "a ",
                             "../a", "/a", "aux .txt", "CONIN$", ""})
        EXPECT_FALSE(isPortablePath(path)) << path;
    EXPECT_TRUE(isPortablePath("line 2-data/.lock/ラベル (1).csv"));
}

TEST(FileNames, ALongTitleStillGivesAFile) {
    const QString cutInACharacter = "../" + QString(76, u'a') + "😀";
    for (const QString& title : {QString(200, u'荷'), cutInACharacter}) {
        const QString name = fileNameFor(title) + "-2026-01-31-120000-2.json";
        EXPECT_FALSE(name.contains(u'/'));
        EXPECT_TRUE(saveFile(scratch(name), "{}"));
    }
}

TEST(SqliteUri, KeepsAServerOutOfTheHostsPlace) {
    EXPECT_EQ(sqliteUriOf("//server/share/a b.sqlite"), "file:////server/share/a%20b.sqlite");
    EXPECT_EQ(sqliteUriOf("C:/100%?#.sqlite"), "file:///C:/100%25%3F%23.sqlite");
#ifdef Q_OS_LINUX // where two slashes in front mean the same as one
    {
        QSqlDatabase sql = QSqlDatabase::addDatabase("QSQLITE", "share");
        sql.setDatabaseName(sqliteUriOf(u'/' + scratchFile("結果 #1?.sqlite", {})) +
                            "?immutable=1");
        sql.setConnectOptions("QSQLITE_OPEN_URI;QSQLITE_OPEN_READONLY");
        EXPECT_TRUE(sql.open() && QSqlQuery(sql).exec("PRAGMA user_version"));
    }
    QSqlDatabase::removeDatabase("share");
#endif
}

TEST(Language, FindsQtsTextsUnderTheNameThatWindowsPackagesUse) {
    const auto uninstall = qScopeGuard([] { qDeleteAll(qApp->findChildren<QTranslator*>()); });
    EXPECT_FALSE(installQtJapanese({scratch({})}));
    ASSERT_TRUE(QFile::copy(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_ja.qm",
                            scratch("qt_ja.qm")));
    EXPECT_TRUE(installQtJapanese({scratch("missing"), scratch({})}));
    EXPECT_EQ(QCoreApplication::translate("QPlatformTheme", "Cancel"), "キャンセル");
}

} // namespace
} // namespace fb::test
