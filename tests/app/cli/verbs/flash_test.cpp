#include "core/project/project.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

namespace fb {
namespace {

using namespace test;

class FlashVerb : public ::testing::Test {
protected:
    void SetUp() override {
        must(saveProject({"Line", {{"Press <1>", address, 10'000}}}, project));
    }

    Rig rig{"dsp3000", {"cycle=0"}};
    QString address = rig.address();
    QString project = scratch("line.fieldbench");
};

TEST_F(FlashVerb, AWriteToRamSaysSoAndOneCommandStoresIt) {
    const test::Run wrote = runCli({"write", address, "set1.105=9", "set2.105=8", "-y", "--json"});
    EXPECT_EQ(wrote.json()["notInFlash"], 2);
    EXPECT_TRUE(contains(wrote.err, "2 values not in flash"));
    rig.takeChanges();
    const test::Run listed = runCli({"flash", project, "--json"});
    EXPECT_EQ(listed.code, 1);
    EXPECT_EQ(listed.json()["devices"][0]["values"][1]["value"], 8);
    EXPECT_EQ(runCli({"flash", project, "--yes"}).code, 2);
    EXPECT_EQ(rig.takeChanges(), QStringList());

    const test::Run stored = runCli({"flash", project, "press <1>", "--yes", "--json"});
    EXPECT_EQ(stored.code, 0);
    EXPECT_EQ(stored.json()["notInFlash"], 0);
    rig.powerCycle();
    EXPECT_TRUE(contains(runCli({"read", address, "set1.105"}).out, "9.00"));
    EXPECT_EQ(runCli({"flash", address}).code, 0);
}

TEST_F(FlashVerb, ReadingOneValueFindsAllThatWereLost) {
    runCli({"write", address, "set1.105=9", "set2.105=8", "-y"});
    rig.powerCycle();
    rig.takeChanges();
    const test::Run read = runCli({"read", address, "set1.105"});
    EXPECT_EQ(read.code, 0);
    EXPECT_TRUE(contains(read.err, "(2): set1.target-load, set2.target-load"));
    EXPECT_EQ(runCli({"flash", address, "--yes"}).code, 0);
    EXPECT_EQ(runCli({"flash", address, "--rewrite"}).code, 2);
    EXPECT_EQ(rig.takeChanges(), QStringList());
    EXPECT_EQ(runCli({"flash", address, "--rewrite", "-y", "--json"}).json()["notInFlash"], 2);
}

TEST_F(FlashVerb, CountsRestoresAndRawFramesAndABackupNoticesTheirLoss) {
    const QString backup = scratch("set1.json");
    runCli({"backup", address, "--only", "set1", "-o", backup});
    runCli({"write", address, "set1.105=9", "--persist", "-y"});
    EXPECT_EQ(runCli({"restore", backup, address, "-y", "--json"}).json()["notInFlash"], 1);
    EXPECT_EQ(
        runCli({"send", address, "write", "set2.105=8.00", "-y", "--json"}).json()["notInFlash"],
        2);
    rig.powerCycle();
    EXPECT_TRUE(contains(runCli({"backup", address, "--only", "set1", "-o", backup}).err, "lost"));
    EXPECT_EQ(runCli({"flash", project, "Press <1>", "--forget"}).code, 0);
    EXPECT_EQ(runCli({"flash", address}).code, 0);
}

TEST_F(FlashVerb, TheReportAndAnUnreachableDeviceStillHaveTheList) {
    runCli({"write", address, "set1.105=9", "-y"});
    EXPECT_EQ(runCli({"report", project, "-o", scratch("report.html")}).code, 0);
    EXPECT_TRUE(
        contains(contentsOf(scratch("report.html")), "Press &lt;1&gt;: 1 value not in flash"));
    rig.stop();
    const test::Run listed = runCli({"flash", address, "--json"});
    EXPECT_EQ(listed.code, 3);
    EXPECT_EQ(listed.json()["checked"], false);
    EXPECT_EQ(listed.json()["notInFlash"], 1);
}

TEST_F(FlashVerb, APointWithoutFlashIsNotCounted) {
    const Rig drive("vc2", {}, "pty");
    const test::Run wrote =
        runCli({"write", drive.address(), "R3700=5", "--allow-unlisted", "-y", "--json"});
    EXPECT_EQ(wrote.json()["changes"][0]["storage"].toString(), "ram");
    EXPECT_EQ(wrote.json()["notInFlash"], 0);
}

} // namespace
} // namespace fb
