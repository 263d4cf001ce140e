#include "core/project/project.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QDir>

namespace fb::test {
namespace {

class NamedDevice : public ::testing::Test {
protected:
    NamedDevice() {
        QDir().mkpath(scratch("plant"));
        scratchFile("plant/labels.csv", "address,name,scale\nR0012,gain,0.1\n");
        must(saveProject(
            {"Line",
             {{"Bearing press", press.address(), 10'000},
              {"Axis: left", drive.address().section(u'?', 0, 0) + "?station=1&labels=labels.csv",
               10'000}}},
            project));
    }

    static QJsonArray writes(const QStringList& words) {
        return runCli(QStringList{"line", "audit", "--json"} + words).json()["writes"].toArray();
    }

    Rig press{"dsp3000", {"cycle=0"}};
    Rig drive{"vc2"};
    QString project = scratch("plant/line.fieldbench");
    QString named = project + ":Bearing press";
};

TEST_F(NamedDevice, IsTheSameInBothSpellings) {
    const test::Run bare = runCli({"read", press.address(), "set3.105"});
    EXPECT_EQ(bare.code, 0);
    EXPECT_EQ(runCli({"read", named, "set3.105"}).out, bare.out);
    EXPECT_EQ(runCli({"read", "bearing PRESS", "set3.105", "--project", project}).out, bare.out);
}

TEST_F(NamedDevice, FindsItsLabelFileBesideTheProject) {
    EXPECT_EQ(runCli({"read", project + ":Axis: left", "gain"}).code, 0);
    EXPECT_TRUE(contains(runCli({"points", project + ":Axis: left", "gain"}).out, "R0012"));
}

TEST_F(NamedDevice, KeepsItsWritesAndUndoFilesInTheProject) {
    const QString backup = scratch("before.json");
    ASSERT_EQ(runCli({"backup", named, "-o", backup, "--only", "set1"}).code, 0);
    const test::Run write = runCli({"write", named, "set1.target-load=11", "--yes"});
    EXPECT_TRUE(contains(write.err, "fieldbench-cli flash '" + named + "' --yes"));
    EXPECT_EQ(runCli({"flash", project, "Bearing press", "--json"}).json()["notInFlash"], 1);
    EXPECT_EQ(runCli({"diff", backup, named}).code, 1);
    const test::Run restore = runCli({"restore", backup, named, "--yes", "--json"});
    EXPECT_TRUE(contains(restore.json()["undo"].toString(), "plant/line-data/devices/"));
    EXPECT_EQ(runCli({"diff", "Bearing press", backup, "--project", project}).code, 0);
    const QJsonArray noted = writes({named});
    ASSERT_EQ(noted.size(), 2);
    EXPECT_EQ(noted[0]["device"], "Bearing press");
    EXPECT_TRUE(writes({"Axis: left", "--project", project}).isEmpty());
}

TEST_F(NamedDevice, HasTheRetriesOfItsEntryUnlessOthersAreGiven) {
    must(saveProject({"Line", {{"Bearing press", press.address(), 50, 0}}}, project));
    const auto repeats = [&](const QStringList& more) {
        const QString capture = scratch("read.pcapng");
        EXPECT_EQ(runCli(QStringList{"read", named, "set3.105", "--capture", capture} + more).code,
                  3);
        const QJsonObject found = runCli({"frames", capture, "--findings", "--json"}).json();
        return found["counters"]["retries"].toInt();
    };
    press.setFaults({"lose-reply"});
    EXPECT_EQ(repeats({}), 0);
    EXPECT_GT(repeats({"--retries", "1"}), 0);
}

TEST_F(NamedDevice, RecordsIntoTheProjectsOwnArchive) {
    EXPECT_EQ(runCli({"record", press.address(), "--count", "1"}).code, 2);
    ASSERT_EQ(runCli({"record", named, "--count", "1"}).code, 0);
    const test::Run list =
        runCli({"archive", "list", scratch("plant/line-data/results.sqlite"), "--json"});
    EXPECT_EQ(list.json()["device"], "Bearing press");
}

TEST_F(NamedDevice, GivesAGatewayItsConfigurationButNeverMakesOneUp) {
    Rig gateway("cmc10b", {"offer-map=yes"});
    must(saveProject({"Line", {{"Oven", gateway.address(), 10'000}}}, project));
    const QString oven = project + ":Oven";
    const test::Run write = runCli({"cmc10b", "transfer", "write", oven, "--yes"});
    EXPECT_EQ(write.code, 2);
    EXPECT_TRUE(contains(write.err, "needs a configuration file"));
    EXPECT_TRUE(gateway.takeChanges().isEmpty());
    ASSERT_EQ(runCli({"cmc10b", "transfer", "read", oven}).code, 0);
    ASSERT_EQ(runCli({"cmc10b", "file", "set", oven, "item1.name=Top zone"}).code, 0);
    EXPECT_TRUE(
        contains(runCli({"cmc10b", "live", "buffer", oven, "--folder", "1"}).out, "Top zone"));
}

TEST_F(NamedDevice, ThatIsUnknownGetsTheNearestName) {
    for (const QStringList& words : std::vector<QStringList>{
             {"write", project + ":Baering press", "set1.target-load=11", "--yes"},
             {"diff", named, "Baering press", "--project", project},
             {"flash", project, "Baering press"},
             {"line", "replace", project, "Baering press"},
             {"line", "audit", "Baering press", "--project", project}}) {
        const test::Run run = runCli(words);
        EXPECT_EQ(run.code, 2);
        EXPECT_TRUE(contains(run.err, "Did you mean \"Bearing press\"?"));
    }
    EXPECT_TRUE(press.takeChanges().isEmpty());
    EXPECT_TRUE(contains(runCli({"identify", R"(C:\gone\line.fieldbench:Press)"}).err,
                         R"(C:\gone\line.fieldbench)"));
    EXPECT_TRUE(contains(runCli({"identify", "Bearing press"}).err, "line.fieldbench:NAME"));
}

} // namespace
} // namespace fb::test
