#include "core/history/found_changes.h"
#include "core/history/timeline.h"
#include "core/project/project_store.h"
#include "protocols/registry.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

namespace fb {
namespace {

using namespace test;

class History : public ::testing::Test {
protected:
    void SetUp() override {
        must(saveProject(
            {"Line", {{"Left", rig.address(0), 10'000}, {"Right", rig.address(1), 10'000}}},
            project));
    }

    /// The newest first.
    QList<QJsonObject> entries(const QString& kind, const QStringList& options = {"--all"}) const {
        QList<QJsonObject> found;
        const QJsonObject all = runCli(QStringList{"history", project, "--json"} + options).json();
        for (const auto& entry : all["entries"].toArray())
            if (entry.toObject()["kind"] == kind)
                found << entry.toObject();
        return found;
    }

    QString newest(const QString& kind) const { return entries(kind).value(0)["id"].toString(); }

    void write(const QStringList& words) const {
        const test::Run run =
            runCli(QStringList{"write", rig.address(1), "--yes", "--timeout", "10000"} + words);
        EXPECT_EQ(run.code, 0) << run.err.toStdString();
    }

    Rig rig{"dsp3000", {"cycle=0"}};
    QString project = scratch("line.fieldbench");
};

TEST_F(History, HasOneEntryForEachPlanWithWhoAndWhy) {
    EXPECT_EQ(runCli({"line", "author"}, {"USER=tanaka"}).out, "tanaka\n");
    ASSERT_EQ(runCli({"line", "author", "A. Sato"}).code, 0);
    ASSERT_EQ(runCli({"snapshot", project, "--note", "Friday"}).code, 0);
    write({"set2.105=9", "set3.105=8", "--why", "New bearing"});
    write({"set4.105=7"});

    const auto writes = entries("write", {"--device", "right"});
    ASSERT_EQ(writes.size(), 2);
    EXPECT_EQ(writes[1]["why"].toString(), "New bearing");
    EXPECT_EQ(writes[1]["author"].toString(), "A. Sato");
    EXPECT_EQ(runCli({"history", project, writes[1]["id"].toString(), "--json"})
                  .json()["changes"]
                  .toArray()
                  .size(),
              2);
    EXPECT_TRUE(entries("write", {"--device", "Left"}).isEmpty());
    EXPECT_EQ(entries("snapshot").value(0)["author"].toString(), "A. Sato");
    EXPECT_EQ(runCli({"history", project}).out.count(u'\n'), 1);
    EXPECT_EQ(runCli({"history", project, "--device", "Middle"}).code, 2);
}

TEST_F(History, ComparesAnyTwoEntriesAndRestoresFromOne) {
    ASSERT_EQ(runCli({"snapshot", project}).code, 0);
    ASSERT_EQ(runCli({"line", "names", project, "Right", "set2=Bearing 6203"}).code, 0);
    write({"set2.105=9"});
    const QString written = newest("write");
    EXPECT_TRUE(
        contains(runCli({"changes", project, "latest", written}).out, "13.00 kN  ->  9.00 kN"));
    EXPECT_EQ(runCli({"changes", project, written}).code, 0);
    EXPECT_TRUE(entries("changes-found").isEmpty());

    EXPECT_TRUE(contains(runCli({"changes", project}).out, "Bearing 6203"));
    EXPECT_EQ(runCli({"changes", project, "--device", "Right"}).code, 1);
    ASSERT_EQ(entries("changes-found").size(), 1); // the second found the same
    EXPECT_TRUE(contains(runCli({"line", "revert", project, newest("changes-found"), "--yes"}).err,
                         "holds no values"));

    EXPECT_EQ(runCli({"line", "revert", project, "latest", "--yes"}).code, 2);
    EXPECT_EQ(runCli({"line", "revert", project, "latest", "--device", "Right"}).code, 2);
    EXPECT_EQ(runCli({"line", "revert", project, "latest", "--device", "Right", "--yes", "--why",
                      "Scrap"})
                  .code,
              0);
    EXPECT_EQ(Probe(rig.address(1)).text("set2.105"), "13.00");
    EXPECT_EQ(entries("write").value(0)["why"].toString(), "Scrap");
    EXPECT_EQ(
        runCli({"line", "revert", project, newest("before-restore"), "--device", "Left", "--yes"})
            .code,
        2);
    EXPECT_EQ(runCli({"line", "revert", project, newest("before-restore"), "--yes"}).code, 0);
    EXPECT_EQ(Probe(rig.address(1)).text("set2.105"), "9.00");
}

TEST_F(History, NotesTheSameChangesAgainOnlyAgainstALaterState) {
    const auto store = must(ProjectStore::open(project, allKinds()));
    const DeviceStore device = store->device(store->project().devices.front().id);
    const Comparison found{.differences = {{.name = "set2.105"}}};
    const QDateTime saved = QDateTime::currentDateTime().addDays(-1);
    must(noteChangesFound(device, saved, found));
    must(noteChangesFound(device, saved.addSecs(1), found));
    EXPECT_EQ(foundChangesFiles(device).size(), 1);
    must(noteChangesFound(device, saved.addDays(2), found));
    EXPECT_EQ(foundChangesFiles(device).size(), 2);
}

TEST_F(History, MarksAReplacementAndKeepsWhatCameBefore) {
    ASSERT_EQ(runCli({"snapshot", project}).code, 0);
    write({"set2.105=9", "--why", "Before"});
    const Rig spare("dsp3000", {"cycle=0"});
    ASSERT_EQ(
        runCli({"replace", project, "Right", spare.address(), "--yes", "--why", "Burnt"}).code, 0);
    EXPECT_TRUE(contains(entries("replaced").value(0)["summary"].toString(), spare.address()));
    const QString listed = runCli({"history", project, "--device", "Right"}).out;
    EXPECT_TRUE(contains(listed, "Before"));
    EXPECT_TRUE(contains(listed, "Burnt"));
}

TEST_F(History, RefusesNamesThatCouldMislead) {
    EXPECT_TRUE(
        contains(runCli({"line", "names", project, "Left", "set999=X"}).err, "no numbered block"));
    EXPECT_TRUE(contains(runCli({"line", "names", project, "Left", "set1=Gear", "set2=gear"}).err,
                         "cannot both"));
    ASSERT_EQ(runCli({"line", "names", project, "Left", "SET1=Gear", "set2=Pin"}).code, 0);
    EXPECT_EQ(runCli({"line", "names", project, "Left", "set2="}).out, "set1  Gear\n");
    EXPECT_EQ(runCli({"line", "names", project, "Right"}).out, "");
}

TEST(HistoryPlans, GathersTheUnmarkedWritesOfEarlierVersions) {
    const QDateTime start = QDateTime::fromSecsSinceEpoch(1'700'000'000);
    const auto at = [&](int ms, const char* point) {
        return AuditEntry{.time = start.addMSecs(ms), .purpose = "write", .point = point};
    };
    const auto plans = plansOf({at(60'000, "c"), at(200, "a"), at(100, "b"), at(0, "a")});
    ASSERT_EQ(plans.size(), 3U);
    EXPECT_EQ(plans[2].writes.size(), 2U);
}

TEST(HistoryPlans, EveryVerbThatWritesTakesAReason) {
    for (const char* verb : {"write", "restore", "send", "replace", "line revert", "flash", "cpl",
                             "cmc10b-setup", "cmc10b-live", "vc2-import", "vc2-group-write"})
        EXPECT_TRUE(contains(runCli(QString(verb).split(u' ') << "--help").out, "--why")) << verb;
}

} // namespace
} // namespace fb
