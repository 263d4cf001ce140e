// Scripts depend on these spellings, JSON keys and exit codes.

#include "core/link/system.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QFileInfo>

namespace fb {
namespace {

using namespace test;

class Cli : public ::testing::Test {
protected:
    QJsonValue valueOf(const QString& point) const {
        return runCli({"read", device, point, "--json", "--timeout", "10000"})
            .json()["values"]
            .toArray()
            .at(0)["value"];
    }

    Rig rig{"dsp3000", {"cycle=0"}};
    QString device = rig.address();
};

TEST_F(Cli, ReadGivesOneEntryForEachPointInTheOrderAsked) {
    const test::Run run =
        runCli({"read", device, "set3.105", "Set1.Target-Load", "set1.204..set1.205", "--json"},
               {"LC_ALL=de_DE.UTF-8"});
    EXPECT_EQ(run.code, 0);
    EXPECT_EQ(
        run.out,
        R"({"values":[{"name":"set3.105","unit":"kN","value":14},{"name":"Set1.Target-Load","unit":"kN","value":12},)"
        R"({"name":"set1.204","unit":"mm","value":38},{"name":"set1.205","unit":"mm","value":30}]})"
        "\n");
}

TEST_F(Cli, APointThatFailedHasAnErrorAndNoValue) {
    const test::Run run =
        runCli({"read", QString(device).replace("axis=1", "axis=9"), "live.load", "--json"});
    EXPECT_EQ(run.code, 4);
    EXPECT_EQ(run.json()["values"].toArray().at(0).toObject().keys(),
              QStringList({"error", "name"}));
    EXPECT_TRUE(contains(run.err, "not connected"));
}

TEST_F(Cli, AScriptGetsThePlanAndWritesNothingWithoutYes) {
    const test::Run run = runCli({"write", device, "set1.105=11,25"});
    EXPECT_EQ(run.code, 2);
    EXPECT_TRUE(contains(run.out, "12.00 kN  ->  11.25 kN  RAM"));
    EXPECT_EQ(valueOf("set1.105"), 12);
    const test::Run written = runCli({"write", device, "set1.105=11,25", "--yes", "--json"});
    EXPECT_EQ(written.code, 0);
    EXPECT_EQ(written.json()["changes"].toArray().at(0)["outcome"].toString(), "verified");
    EXPECT_EQ(valueOf("set1.105"), 11.25);
    EXPECT_EQ(
        runCli({"audit", device, "--json"}).json()["writes"].toArray().at(0)["new"].toString(),
        "11.25");
}

TEST_F(Cli, PersistReachesTheFlashEvenWhenRamAlreadyMatches) {
    EXPECT_EQ(runCli({"write", device, "set1.105=11", "set1.106=2", "--yes"}).code, 0);
    EXPECT_EQ(runCli({"write", device, "set1.105=11", "--yes", "--persist"}).code, 0);
    rig.powerCycle();
    EXPECT_EQ(valueOf("set1.105"), 11);
    EXPECT_EQ(valueOf("set1.106"), 1);
}

TEST_F(Cli, BacksUpDiffsAndRestores) {
    const QString file = scratch("press.json");
    ASSERT_EQ(runCli({"backup", device, "-o", file}).code, 0);
    EXPECT_EQ(runCli({"diff", file, device}).code, 0);
    EXPECT_EQ(runCli({"write", device, "set128.205=-1.5", "set2.105=9", "--yes"}).code, 0);
    const test::Run diff = runCli({"diff", file, device, "--json"});
    EXPECT_EQ(diff.code, 1);
    EXPECT_EQ(diff.json()["differences"].toArray().at(1)["b"], -1.5);
    EXPECT_EQ(runCli({"diff", device, rig.address(1), "--only", "set1"}).code, 0);
    EXPECT_EQ(runCli({"restore", file, device}).code, 2);
    EXPECT_EQ(runCli({"restore", file, device, "--only", "set128", "--yes"}).code, 0);
    EXPECT_TRUE(contains(runCli({"diff", device, file}).out, "1 of 8832 values differ"));
    EXPECT_EQ(runCli({"restore", file, device, "--yes"}).code, 0);
    EXPECT_EQ(runCli({"diff", file, device}).code, 0);
}

TEST_F(Cli, ParametersGoOutToCsvAndComeBack) {
    const QString file = scratch("press.csv");
    ASSERT_EQ(runCli({"backup", device, "-o", file, "--only", "set1"}).code, 0);
    scratchFile("press.csv",
                contentsOf(file).replace("set1.target-load,12.00", "set1.target-load,11.5"));
    EXPECT_EQ(runCli({"diff", file, device}).code, 1);
    EXPECT_EQ(runCli({"restore", file, device, "--yes"}).code, 0);
    EXPECT_EQ(valueOf("set1.105"), 11.5);
}

TEST_F(Cli, ResultWaveformAndWatchHaveTheirKeys) {
    const QJsonObject result = runCli({"result", device, "--json"}).json();
    EXPECT_EQ(result["cycle"], 1001);
    EXPECT_EQ(result["set"], 1);
    EXPECT_EQ(result["judgement"].toString(), "ok");
    EXPECT_EQ(result["time"].toString().size(), 19);
    const QJsonObject curve =
        runCli({"waveform", device, "--kind", "current-time", "--size", "1", "--json"}).json();
    EXPECT_EQ(curve["x"].toArray().size(), 400);
    EXPECT_EQ(curve["xUnit"].toString() + curve["yUnit"].toString(), "sA");
    EXPECT_EQ(runCli({"watch", device, "live.load", "--count", "3", "--interval", "0"})
                  .out.count("live.load=0.00 kN\n"),
              3);
}

TEST_F(Cli, BadInputIsExitCode2) {
    const QString cut =
        scratchFile("cut.json", contentsOf(sourcePath("tests/fixtures/backup-v1.json")).left(300));
    const std::vector<std::pair<QStringList, QString>> cases{
        {{"write", device, "set1.105=1.234", "--yes"}, "decimals"},
        {{"read", device + "&speed=1", "live.load"}, "Unknown option"},
        {{"read", device, "set1.target"}, "set1.target-load"},
        {{"restore", cut, device, "--yes"}, "cut off"},
        {{"waveform", device, "--size", "7"}, "0 to 6"},
        {{"backup", device, "-o", scratch("no/folder.json")}, "Cannot write"},
        {{"read", device}, "POINT"},
        {{"frobnicate"}, "frobnicate"},
        {{"decode", "dsp3000", "FD 00 01 87 06 00 1A 34 02 12 34 56 03 FE"}, "BCD"}};
    for (const auto& [arguments, words] : cases) {
        const test::Run run = runCli(arguments);
        EXPECT_EQ(run.code, 2) << words.toStdString();
        EXPECT_TRUE(contains(run.err, words));
    }
}

TEST_F(Cli, ADeadLinkIsExitCode3AndLeavesNoFile) {
    rig.setFaults({"lose-request"});
    EXPECT_EQ(runCli({"backup", device, "-o", scratch("a.json"), "--timeout", "50"}).code, 3);
    EXPECT_FALSE(QFileInfo::exists(scratch("a.json")));
}

TEST(CliOffline, EncodesAndDecodes) {
    EXPECT_EQ(runCli({"encode", "dsp3000?axis=2", "read", "set3.105"}).out,
              "FD 02 00 83 20 00 00 03 01 05 FE\n");
    EXPECT_EQ(runCli({"decode", "dsp3000", "FD000187060012340212345603FE", "--json"})
                  .json()["points"]
                  .toArray()
                  .at(1)["value"],
              123.456);
    EXPECT_TRUE(contains(runCli({"points", "dsp3000", "目標荷重"}).out, "set1.target-load"));
}

TEST(CliSimulate, PrintsTheAddressFirstAndEndsOnRequest) {
    Background simulator(cliPath(), {"simulate", "dsp3000", "--listen", "tcp://127.0.0.1:0",
                                     "--fault", "echo,noise"});
    EXPECT_EQ(runCli({"read", simulator.nextLine(), "set1.105"}).out, "set1.105  12.00 kN\n");
    EXPECT_EQ(simulator.stop(), 0);
}

TEST_F(Cli, AuditFindsADeviceWithoutItsDefaultOption) {
    ASSERT_EQ(runCli({"write", device, "set1.105=11", "--yes", "--timeout", "10000"}).code, 0);
    EXPECT_TRUE(contains(runCli({"audit", device.section(u'?', 0, 0)}).out, "set1.target-load"));
}

#ifdef Q_OS_LINUX

/// A write whose input is a terminal and whose output is not, waiting at its question.
class CliAsking : public Cli {
protected:
    void SetUp() override {
        write.setStandardInputFile(terminal.path);
        write.setReadChannel(QProcess::StandardError);
        write.start(cliPath(), {"write", device, "set1.105=11.25", "--timeout", "10000"});
        ASSERT_TRUE(eventually([&] { return (asked += write.readAll()).contains("[y/N]"); }));
    }
    void TearDown() override { closePseudoTerminal(terminal); }

    PseudoTerminal terminal = must(openPseudoTerminal());
    QProcess write;
    QByteArray asked;
};

TEST_F(CliAsking, ShowsThePlanThereAndTakesAYes) {
    EXPECT_TRUE(contains(asked, "12.00 kN -> 11.25 kN"));
    writePseudoTerminal(terminal, "y\n");
    ASSERT_TRUE(write.waitForFinished(60'000));
    EXPECT_EQ(write.exitCode(), 0);
    EXPECT_EQ(valueOf("set1.105"), 11.25);
}

TEST_F(CliAsking, EndsOnRequestWithoutAnAnswer) {
    write.terminate();
    ASSERT_TRUE(write.waitForFinished(60'000));
    EXPECT_EQ(write.exitCode(), 2);
    EXPECT_EQ(valueOf("set1.105"), 12);
}

TEST_F(Cli, WatchEndsWhenItsReaderDoes) {
    const test::Run run =
        runProgram("sh", {"-c", R"("$0" watch "$1" live.load --timeout 10000 | head -n 1)",
                          cliPath(), device});
    EXPECT_EQ(run.code, 0);
    EXPECT_TRUE(contains(run.out, "live.load="));
}

TEST_F(Cli, OutputThatIsLostIsAnError) {
    const auto toFullDisk = [](const QStringList& words) {
        return runProgram(
            "sh", QStringList{"-c", R"("$0" "$@" --timeout 10000 > /dev/full)", cliPath()} + words);
    };
    const test::Run read = toFullDisk({"read", device, "live.load"});
    EXPECT_EQ(read.code, 2);
    EXPECT_TRUE(contains(read.err, "output could not be written"));
    EXPECT_EQ(toFullDisk({"write", device, "set1.105=11", "--yes"}).code, 4);
}

#endif

TEST(CliSend, TakesAFrameThatStartsAndEndsWithABracket) {
    const Rig rig("cmc10b");
    const test::Run run = runCli({"send", rig.address(), "[STX]0100XRS,1001W,2[ETX]00[CR][LF]",
                                  "--checksum", "right", "--json", "--timeout", "10000"});
    EXPECT_EQ(run.code, 0) << run.err.toStdString();
    EXPECT_TRUE(hex(run.json()["request"].toString())
                    .startsWith("\x02"
                                "0100XRS,1001W,2\x03"));
}

} // namespace
} // namespace fb
