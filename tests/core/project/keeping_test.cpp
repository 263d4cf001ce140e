#include "core/archive/database.h"
#include "core/archive/recording/source.h"
#include "core/device/kind.h"
#include "core/project/adoption.h"
#include "core/project/draft.h"
#include "core/project/named_files.h"
#include "core/project/snapshot_folder.h"
#include "core/recording/recorder.h"
#include "tests/core/project/stores.h"
#include "tests/support/results.h"

#include <QDir>
#include <QJsonDocument>

namespace fb::test {
namespace {

void recordByAddress(const QString& path, const QString& name, int axis, qint64 cycle) {
    archive::NewResult result = madeResult(cycle);
    result.source = archive::sourceOf(must(DeviceAddress::parse(pressAt(axis), allKinds())), name);
    must(must(archive::Archive::openOrCreate(path))->add({&result, 1}));
}

TEST(Keeping, ResultsOfVersionOneGoToTheirDevices) {
    const QString path = scratch("line-data/results.sqlite");
    recordByAddress(path, "A", 7, 1);
    recordByAddress(path, "A", 1, 2);
    recordByAddress(path, {}, 2, 3);
    const auto store = openWritten({{"A", pressAt(1)}, {"B", pressAt(2)}});
    EXPECT_EQ(recordedParts(deviceAt(store, 0)), (QStringList{"P-1", "P-2"}));
    const auto renamed = openWritten({{"A", pressAt(1)}, {"C", pressAt(2)}});
    EXPECT_EQ(must(must(archive::Archive::open(path))->totals({.device = "C"})).results, 1);
}

TEST(Keeping, TheSampleListOfDevicesOpensWhole) {
    const Roster roster = must(loadRoster(sourcePath("tests/fixtures/devices-v1.json")));
    EXPECT_EQ(roster.devices.at(0).events.at(1).kind, DeviceEvent::Kind::Replaced);
    EXPECT_EQ(QJsonDocument::fromJson(toJson(roster)),
              QJsonDocument::fromJson(contentsOf(sourcePath("tests/fixtures/devices-v1.json"))));
}

TEST(Keeping, AFolderThatCannotBeWrittenStillGivesTheSameIds) {
    scratchFile("line-data", "a file is in the way");
    const Project first = openWritten({{"A", pressAt(1)}})->project();
    EXPECT_FALSE(first.devices[0].id.isEmpty());
    EXPECT_EQ(openWritten({{"A", pressAt(1)}})->project(), first);
}

TEST(Keeping, LeftoversJoinTheDeviceAtTheirAddressOnly) {
    for (const int axis : {1, 2}) {
        const QString folder = backupFolderIn(leftoverFolder(), "Press");
        QDir().mkpath(folder);
        must(saveBackup(notedBackup(QString::number(axis), "Press", pressAt(axis)),
                        unusedPath(folder + "/b.json")));
        recordByAddress(leftoverFolder() + "/results.sqlite", "Press", axis, axis);
    }
    must(saveLineSnapshot({.created = QDateTime::currentDateTime(),
                           .devices = {{"Press", pressAt(1), notedBackup("line")}}},
                          {}, historyIn(leftoverFolder())));
    recordByAddress(scratch("line-data/results.sqlite"), "Press", 2, 9);
    const auto store = openWritten({{"Press", pressAt(2)}});
    ASSERT_TRUE(hasLeftovers());
    const QString kept = must(adoptLeftovers(*store));
    EXPECT_FALSE(hasLeftovers());
    ASSERT_TRUE(QDir().rename(kept, leftoverFolder())); // as if it had stopped just before the end
    must(adoptLeftovers(*store));

    EXPECT_EQ(backupNotes(deviceAt(store, 0)), QStringList{"2"});
    EXPECT_EQ(recordedParts(deviceAt(store, 0)), (QStringList{"P-2", "P-9"}));
    EXPECT_EQ(deviceAt(store, 1).name(), "Press (2)");
    EXPECT_EQ(backupNotes(deviceAt(store, 1)), QStringList{"1"});
    EXPECT_EQ(recordedParts(deviceAt(store, 1)), QStringList{"P-1"});
    EXPECT_EQ(listLineSnapshots(store->snapshotFolder()).size(), 1);
    const auto curves = must(must(archive::Archive::open(store->resultsPath()))->curves({}));
    ASSERT_EQ(curves.size(), 3);
    EXPECT_EQ(curves[0].waveform.y.unit, "kN");
}

TEST(Keeping, WhatWasDiscardedAndAnUntouchedSampleAreNotOfferedBack) {
    const Project line{"", {{"Press", pressAt(1)}}};
    ProjectStore::start(line, allKinds())->markAsSample();
    auto store = ProjectStore::start(line, allKinds());
    must(deviceAt(store, 0).addBackup(notedBackup("gone")));
    EXPECT_TRUE(store->holdsUnsavedData());
    std::exchange(store, nullptr)->discard();
    EXPECT_TRUE(Draft::abandoned().empty());
    EXPECT_TRUE(QDir(dataPath("drafts")).isEmpty());
}

TEST(Keeping, NamedFilesStayRightAfterSaveAs) {
    const QString drive = "vc2+tcp://127.0.0.1:1?labels=";
    const auto store = openWritten(
        {{"A", drive + "map.csv"}, {"B", drive + "line-data/own.csv"}, {"C", drive + "demo"}});
    scratchFile("line-data/own.csv", "address,name\n");
    must(store->save());
    EXPECT_EQ(must(loadProject(store->path())).devices[0].address, drive + "map.csv");
    QDir().mkpath(scratch("other"));
    must(store->saveAs(scratch("other/new.fieldbench")));
    const QStringList files{scratch("map.csv"), scratch("other/new-data/own.csv")};
    EXPECT_EQ(
        namedFiles(must(ProjectStore::open(store->path(), allKinds()))->project(), allKinds()),
        files);
    EXPECT_TRUE(QFileInfo::exists(files[1]));
    EXPECT_EQ(must(loadProject(store->path())).devices[1].address, drive + "new-data/own.csv");
}

TEST(Keeping, ABackupTakesNoCatalogFromAnotherFileOfTheSameName) {
    const QString labels =
        QDir().relativeFilePath(scratchFile("map.csv", "address,name,scale\nR0004,gain,0.5\n"));
    Snapshot backup{"vc2", {}, "vc2+tcp://127.0.0.1:1?labels=" + labels};
    backup.entries = {
        entryFor(must(must(catalogOf(backup, allKinds()))->find("gain")), number("45.0"))};
    EXPECT_TRUE(must(catalogOf(backup, allKinds()))->find("gain"));
    scratchFile("map.csv", "address,name,scale\nR0004,gain,0.1\n");
    EXPECT_FALSE(must(catalogOf(backup, allKinds()))->find("gain"));
}

TEST(Keeping, ASyncedFolderGetsNoWriteAheadLog) {
    const auto modeIn = [](const QString& folder) {
        const auto file = must(archive::Archive::openOrCreate(scratch(folder + "/r.sqlite")));
        QSqlQuery mode = must(file->database().run("PRAGMA journal_mode"));
        return mode.next() ? mode.value(0).toString() : QString();
    };
    EXPECT_EQ(modeIn("plain"), "wal");
    ASSERT_TRUE(QDir().rename(scratch("plain"), scratch("OneDrive - Plant")));
    EXPECT_EQ(modeIn("OneDrive - Plant"), "delete");
    const auto store = ProjectStore::start({}, allKinds());
    must(store->saveAs(scratch("OneDrive - Plant/line.fieldbench")));
    EXPECT_TRUE(contains(store->notes().join(u' '), "synced folder"));
}

TEST(Keeping, AProjectsResultsOutliveTheirFolder) {
    const auto store = openWritten({{"A", pressAt(1)}});
    size_t stored = 0;
    QString notice;
    archive::Recorder recorder({.stored = [&](const auto& results) { stored += results.size(); },
                                .failed = [](const Error&, size_t) {},
                                .project = store,
                                .vanished = [&](const Error& error) { notice = error.text(); }});
    for (const size_t cycle : {1, 2}) {
        archive::NewResult result = madeResult(static_cast<qint64>(cycle));
        result.source.key = archive::keyOfDevice(deviceAt(store, 0).id());
        recorder.store(result);
        ASSERT_TRUE(eventually([&] { return stored == cycle; }));
        if (cycle == 1)
            ASSERT_TRUE(QDir().rename(store->folder(), scratch("gone")) &&
                        QDir(scratch("gone")).removeRecursively());
    }
    EXPECT_TRUE(contains(notice, "rescued"));
    EXPECT_EQ(recordedParts(deviceAt(store, 0)), (QStringList{"P-1", "P-2"}));
    EXPECT_TRUE(failsWith(store->checkFolder(), Cause::Storage, "was removed"));
    EXPECT_TRUE(store->checkFolder());
}

} // namespace
} // namespace fb::test
