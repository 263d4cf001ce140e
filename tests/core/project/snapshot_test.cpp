#include "core/history/found_changes.h"
#include "tests/core/project/stores.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace fb::test {
namespace {

Snapshot backupWithLoad(int load) {
    Snapshot backup = notedBackup("", "", pressAt(1));
    backup.entries = {{"set1.method", Decimal(0)}, {"set1.target-load", Decimal(load, 2), "kN"}};
    return backup;
}

LineState lineWithLoads(const ProjectStore& store, const std::vector<int>& loads) {
    LineState line{"Line", QDateTime::currentDateTime()};
    const Project project = store.project();
    for (size_t i = 0; i < loads.size(); ++i)
        line.devices.push_back({.name = project.devices[i].name,
                                .address = project.devices[i].address,
                                .settings = backupWithLoad(loads[i]),
                                .id = project.devices[i].id});
    return line;
}

TEST(BackupRows, ReadTheSameInEveryLayout) {
    Snapshot backup = backupWithLoad(-1205);
    backup.entries.push_back({"empty", Value(QString(""))});
    backup.entries.push_back({"lost", fail(Cause::BadValue, "No reply."), "µm"});
    backup.entries.push_back({"named", Decimal(7), "", "d100", "signed", QDateTime()});
    for (const char* text : {"部品, {1}", "a\", \"unit\": \"b", "back\\slash", "},\n    {"}) {
        Snapshot whole = backup;
        whole.entries.push_back({"part", Value(QString(text))});
        const QByteArray saved = toJson(whole);
        EXPECT_EQ(toJson(must(parseBackup(saved))), saved);
        EXPECT_EQ(toJson(must(parseBackup(QJsonDocument::fromJson(saved).toJson()))), saved);
    }
}

TEST(BackupRows, MayBeEditedByHand) {
    const auto edited = [](const char* row) {
        return parseBackup(
            toJson(backupWithLoad(1200)).replace(R"({"name": "set1.method", "value": "0"})", row));
    };
    for (const char* row :
         {R"({"value": "2", "name": "set1.method"})", R"({"name": "set1.method", "value": 2})",
          R"({"Name": "set1.method", "value": "2", "remark": "was 0"})"})
        EXPECT_EQ(must(must(edited(row)).entries.at(0).reading), Value(Decimal(2))) << row;
    for (const auto& [row, cause] :
         {std::pair(R"({"name": "Set1.Target-Load", "value": "2"})", "is given twice"),
          {R"({"name": "set1.method", "value": "two"})", "is not a number"},
          {R"({"name": "set1.method", "value": "2",})", "not valid JSON"},
          {R"({"name": "set1.method" "value": "2"})", "not valid JSON"},
          {R"({"name": "set1.method"})", "has no value"},
          {"{}", "has no name"}}) {
        const auto backup = edited(row);
        ASSERT_FALSE(backup) << row;
        EXPECT_THAT(backup.error().message.toStdString(), testing::HasSubstr(cause));
    }
}

TEST(BackupRows, ThatAgreeCountAsCompared) {
    Snapshot unread = backupWithLoad(1200);
    unread.entries[0].reading = fail(Cause::BadValue, "No value.");
    const auto catalog = must(catalogOf(unread, allKinds()));
    const Comparison comparison = must(compare(unread, unread, *catalog));
    EXPECT_EQ(comparison.compared, 2U);
    ASSERT_EQ(comparison.differences.size(), 1U);
    EXPECT_TRUE(comparison.differences[0].isUncertain());
}

TEST(SnapshotDraft, SavesWhatItTookInAnyOrder) {
    const auto store = openWritten({{"A", pressAt(1)}, {"B", pressAt(2)}, {"C", pressAt(3)}});
    LineState line = lineWithLoads(*store, {100, 200, 300});
    line.devices[2].settings = fail(Cause::NoLink, "Switched off.");
    const LineState read = line;
    SnapshotDraft draft;
    for (const size_t i : {2, 1, 0}) {
        draft.take(i, line.devices[i]);
        if (line.devices[i].settings)
            line.devices[i].settings->entries.clear();
    }
    EXPECT_EQ(draft.valuesOf(1), 2);
    EXPECT_EQ(draft.valuesOf(2), 0);
    EXPECT_FALSE(QFileInfo::exists(store->snapshotFolder()));

    const QString folder = must(draft.addTo(*store, line));
    EXPECT_EQ(contentsOf(folder + "/A.json"), toJson(*read.devices[0].settings));
    EXPECT_EQ(contentsOf(folder + "/B.json"), toJson(*read.devices[1].settings));
    EXPECT_EQ(must(store->loadSnapshot(folder)).devices.at(2).settings.error().message,
              "Switched off.");
}

TEST(ChangeFinder, FindsWhatComparingTheWholeLineDoes) {
    const auto store = openWritten(
        {{"A", pressAt(1)}, {"B", pressAt(2)}, {"Gone", pressAt(3)}, {"New", pressAt(4)}});
    const QString folder = must(store->addSnapshot(lineWithLoads(*store, {100, 200, 300})));
    LineState now = lineWithLoads(*store, {100, 250, 300, 400});
    now.devices.erase(now.devices.begin() + 2);
    ChangeFinder finder(*store, must(StoredSnapshot::open(*store, folder)));
    for (const size_t i : {2, 0, 1})
        finder.take(i, now.devices[i]);

    QStringList found;
    for (const DeviceDrift& drift : finder.drifts(now))
        found << drift.name + ": " +
                     (drift.comparison ? QString::number(drift.comparison->differences.size())
                                       : drift.comparison.error().message);
    EXPECT_EQ(found, (QStringList{"A: 0", "B: 1", "New: The device was added.",
                                  "Gone: The device was removed."}));
    EXPECT_TRUE(foundChangesFiles(deviceAt(store, 0)).isEmpty());
    const FoundChanges noted = must(loadFoundChanges(foundChangesFiles(deviceAt(store, 1)).at(0)));
    EXPECT_EQ(noted.changes.at(0).after, "2.50 kN");
}

} // namespace
} // namespace fb::test
