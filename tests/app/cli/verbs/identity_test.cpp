#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QFile>

namespace fb::test {
namespace {

TEST(Identify, PrintsWhatIsThereOrTheAddressThatWorks) {
    const Rig nut("cps-nutrunner", {"mode=dynamic4x", "serial=77"}, "modbus://127.0.0.1:0");
    const auto right = runCli({"identify", nut.address(), "--json"});
    EXPECT_EQ(right.code, 0);
    EXPECT_EQ(right.json()["kind"].toString(), "cps-nutrunner");
    EXPECT_EQ(right.json()["serialNumber"].toString(), "SIM0000077");
    EXPECT_EQ(right.json()["firmware"].toString(), "01.02.60");

    const QString asPress = QString(nut.address()).replace("nutrunner", "press");
    const auto wrong = runCli({"identify", asPress, "--json"});
    EXPECT_EQ(wrong.code, 4);
    EXPECT_EQ(wrong.json()["addressToUse"].toString(), nut.address());

    const auto backup = runCli({"backup", asPress, "-o", scratch("press.json")});
    EXPECT_EQ(backup.code, 4);
    EXPECT_TRUE(contains(backup.err, "The address to use: " + nut.address()));
    EXPECT_FALSE(QFile::exists(scratch("press.json")));
}

TEST(Identify, WorksForEveryKind) {
    for (const QString kind : {"dsp3000", "cmc10b", "vc2"}) {
        const Rig rig(kind);
        const auto run = runCli({"identify", rig.address()});
        EXPECT_EQ(run.code, 0) << run.err.toStdString();
        EXPECT_TRUE(contains(run.out, u'(' + kind + u')'));
    }
}

TEST(Verbose, PrintsTheLogOnStandardErrorOnly) {
    const Rig press("cps-press", {"cycle=0"}, "modbus://127.0.0.1:0");
    const auto loud =
        runCli({"write", press.address(), "load.1=3", "--yes", "--json", "--verbose"});
    for (const char* category : {"fieldbench.link:", "fieldbench.guard:", "fieldbench.driver:"})
        EXPECT_TRUE(contains(loud.err, category));
    EXPECT_EQ(loud.json()["summary"].toString(), "1 written and verified.");
    EXPECT_EQ(runCli({"write", press.address(), "load.1=4", "--yes"}).err, "");
}

TEST(Support, SavesABundleAlsoOfADeviceThatDoesNotAnswer) {
    const Rig press("cps-press", {"cycle=0"}, "modbus://127.0.0.1:0");
    Rig gone("dsp3000");
    const QString silent = gone.address();
    gone.stop();
    EXPECT_EQ(runCli({"support", press.address(), silent, "-o", scratch("help.zip")}).code, 0);
    ASSERT_EQ(
        runProgram("python3", {"-m", "zipfile", "-e", scratch("help.zip"), scratch("help")}).code,
        0);
    const auto text = [](const char* name) { return QString(contentsOf(scratch("help/") + name)); };
    EXPECT_TRUE(contains(text("versions.txt"), "Fieldbench " FIELDBENCH_VERSION));
    EXPECT_TRUE(contains(text("assumptions.txt"), "[holds]"));
    EXPECT_TRUE(contains(text("assumptions.txt"), "refused the connection"));
    EXPECT_TRUE(contains(text("log.txt"), "SIM0001234"));
    EXPECT_TRUE(
        contains(runCli({"frames", scratch("help/capture.pcapng")}).out, "software-version"));
}

TEST(Simulate, LogsWhatMastersChange) {
    Background press(
        cliPath(), {"simulate", "cps-press", "--log-changes", "--listen", "modbus://127.0.0.1:0"});
    const QString address = press.nextLine();
    EXPECT_EQ(runCli({"read", address, "load.1", "pin.stop"}).code, 0);
    EXPECT_EQ(runCli({"write", address, "load.1=3", "--yes"}).code, 0);
    EXPECT_EQ(press.nextLine(), "table.32: 2500 -> 300");
}

} // namespace
} // namespace fb::test
