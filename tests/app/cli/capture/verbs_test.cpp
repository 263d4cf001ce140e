#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QDir>

namespace fb::test {
namespace {

TEST(CaptureOption, KeepsTheFramesOfAVerbThatFails) {
    const Rig rig("dsp3000", {"axes=1"});
    const QString path = scratch("read.pcapng");
    EXPECT_EQ(
        runCli({"read", rig.address().replace("axis=1", "axis=2"), "live.load", "--capture", path})
            .code,
        4);
    const QJsonObject frame =
        runCli({"frames", path, "--filter", "error", "--json"}).json()["frames"][0].toObject();
    EXPECT_EQ(frame["verdict"].toString(), "refused");
    EXPECT_TRUE(contains(frame["address"].toString(), "axis=2"));
    EXPECT_EQ(runCli({"read", rig.address(), "live.load", "--capture", scratch("no/folder")}).code,
              2);
}

TEST(CaptureOption, AKilledProgramLeavesItsFrames) {
    const Rig rig("dsp3000");
    const QString path = scratch("watch.pcapng");
    Background watch(cliPath(), {"watch", rig.address(), "live.load", "--interval", "3600000",
                                 "--capture", path});
    watch.nextLine();
    const auto saved = [&] { return runCli({"frames", path, "--count"}).out.toInt() >= 2; };
    ASSERT_TRUE(eventually(saved));
    watch.process().kill();
    watch.process().waitForFinished();
    EXPECT_TRUE(saved());
}

TEST(Frames, BadUsageIsExitCodeTwoWithItsCause) {
    const QString file =
        scratchFile("own.pcapng", contentsOf(sourcePath("tests/fixtures/capture-v1.pcapng")));
    for (const auto& [more, part] : std::vector<std::pair<QStringList, QString>>{
             {{"--filter", "station > x"}, "station > x\n          ^"},
             {{"--as", "modbus"}, "Unknown device kind"},
             {{"--count", "--writes"}, "only one"},
             {{"--capture", file}, "being read"}}) {
        const auto run = runCli(QStringList{"frames", file} + more);
        EXPECT_EQ(run.code, 2);
        EXPECT_EQ(run.out, "");
        EXPECT_TRUE(contains(run.err, part));
    }
}

TEST(Tap, ShowsWhatAPlcChangedAndRead) {
    const Rig rig("dsp3000", {"cycle=0"});
    const QString path = scratch("tap.pcapng");
    Background tap(cliPath(), {"tap", rig.address(), "--filter", "write", "--capture", path});
    Probe plc(tap.nextLine());
    EXPECT_TRUE(succeeded(plc.write({"set3.105=12.34"})));
    const CycleResult result = must(plc.device().lastResult(plc.job));
    must(plc.device().waveform({.size = 1}, plc.job));
    EXPECT_TRUE(contains(tap.nextLine(), "set3.target-load = 1234"));
    EXPECT_EQ(tap.stop(), 0);

    const QJsonArray writes =
        runCli({"frames", path, "--writes", "--json"}).json()["writes"].toArray();
    ASSERT_EQ(writes.size(), 1);
    EXPECT_EQ(writes[0]["old"].toDouble(), 14);
    EXPECT_EQ(writes[0]["new"].toDouble(), 12.34);
    const QJsonArray cycles = runCli({"frames", path, "--results", "--json", "-o", scratch("out")})
                                  .json()["cycles"]
                                  .toArray();
    ASSERT_EQ(cycles.size(), 1);
    EXPECT_EQ(cycles[0]["result"]["cycle"].toInteger(), result.cycle);
    EXPECT_EQ(cycles[0]["curves"][0]["y"].toArray().size(), 200);
    EXPECT_EQ(QDir(scratch("out")).entryList(QDir::Files).size(), 2);
    EXPECT_EQ(runCli({"frames", path, "--results", "-o", scratch("out/line.xlsx")}).code, 0);
    EXPECT_TRUE(contentsOf(scratch("out/line.xlsx")).startsWith("PK"));
    EXPECT_EQ(QDir(scratch("out")).entryList({"*.xlsx"}).size(), 2);
}

TEST(Send, RepeatsASavedFrameButNeverOneToFlash) {
    const Rig rig("dsp3000", {"cycle=0"});
    EXPECT_EQ(runCli({"send", rig.address(), "read", "set3.105", "--save", "target"}).code, 0);
    EXPECT_EQ(runCli({"send", rig.address(), "@Target", "--repeat", "3", "--interval", "0"})
                  .out.count("= 14.00 kN"),
              3);
    const auto flash = runCli(
        {"send", rig.address(), "write", "set3.105=12.34", "flash", "--repeat", "2", "--yes"});
    EXPECT_EQ(flash.code, 2);
    EXPECT_TRUE(contains(flash.err, "wears out"));
    EXPECT_EQ(runCli({"send", rig.address(), "write", "set3.105=12.34"}).code, 2);
    EXPECT_EQ(Probe(rig.address()).text("set3.105"), "14.00");
}

TEST(Send, NeverWritesAnotherNumberThanItsWordsName) {
    const Rig rig("dsp3000", {"cycle=0"});
    const auto send = [&](const QString& word) {
        return runCli({"send", rig.address(), "write", word, "--yes", "--timeout", "10000"});
    };
    const auto shifted = send("set1.105=1.300");
    EXPECT_EQ(shifted.code, 2);
    EXPECT_TRUE(contains(shifted.err, "would write 13.00 to set1.target-load, not 1.300"));
    EXPECT_EQ(send("set1.105=13").code, 2);
    EXPECT_EQ(Probe(rig.address()).text("set1.105"), "12.00");
    EXPECT_EQ(send("set1.105=1.30").code, 0);
    EXPECT_EQ(Probe(rig.address()).text("set1.105"), "1.30");
}

} // namespace
} // namespace fb::test
