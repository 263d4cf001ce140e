#include "core/project/project.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

namespace fb::test {
namespace {

/// The direction and bytes of each frame.
QStringList framesIn(const QString& capture) {
    QStringList frames;
    for (const auto& frame :
         runCli({"frames", capture, "--json", "--hex"}).json()["frames"].toArray())
        frames << frame.toObject()["direction"].toString() + u' ' +
                      frame.toObject()["bytes"].toString();
    return frames;
}

struct Served {
    QString kind;
    QString listen;
    QString point;
};

TEST(SimulatorCapture, HoldsWhatItsClientExchangedOnEveryLink) {
    for (const auto& [kind, listen, point] :
         std::vector<Served>{{"dsp3000", "tcp://127.0.0.1:0", "set3.105"},
                             {"dsp3000", "udp://127.0.0.1:0", "set3.105"},
                             {"vc2", "pty", "R0001"},
                             {"vc2", "tcp://127.0.0.1:0", "R0001"},
                             {"cmc10b", "pty", "1001"},
                             {"cmc10b", "tcp://127.0.0.1:0", "1001"},
                             {"cps-press", "enip://127.0.0.1:0", "alarm"},
                             {"cps-press", "slmp://127.0.0.1:0", "pout"},
                             {"cps-press", "s7://127.0.0.1:0", "pout"},
                             {"cps-nutrunner", "modbus://127.0.0.1:0", "alarm"}}) {
        SCOPED_TRACE((kind + u' ' + listen).toStdString());
        const QString served = scratch("served.pcapng");
        const QString asked = scratch("asked.pcapng");
        Background simulator(cliPath(),
                             {"simulate", kind, "--listen", listen, "--capture", served});
        const test::Run read =
            runCli({"read", simulator.nextLine(), point, "--timeout", "10000", "--capture", asked});
        EXPECT_EQ(read.code, 0) << read.err.toStdString();
        EXPECT_EQ(simulator.stop(), 0);
        QStringList exchanged = framesIn(asked);
        ASSERT_GE(exchanged.size(), 2);
        if (exchanged.last().startsWith(u"request")) // a farewell, which it may not have heard yet
            exchanged.removeLast();
        const QStringList heard = framesIn(served);
        for (const QString& frame : std::as_const(exchanged))
            EXPECT_TRUE(heard.contains(frame)) << frame.toStdString();
        EXPECT_EQ(runCli({"frames", served, "--filter", "error", "--count"}).out,
                  runCli({"frames", asked, "--filter", "error", "--count"}).out);
    }
}

TEST(SimulatorCapture, JoinsAReplyThatWasSentInPiecesAndShowsFaults) {
    const QString served = scratch("served.pcapng");
    Background simulator(
        cliPath(), {"simulate", "dsp3000", "--fault", "split,corrupt@1", "--capture", served});
    EXPECT_EQ(runCli({"read", simulator.nextLine(), "set3.105", "--timeout", "2000"}).code, 0);
    EXPECT_EQ(simulator.stop(), 0);
    EXPECT_TRUE(contains(runCli({"frames", served}).out, "14.00 kN"));
    EXPECT_GE(runCli({"frames", served, "--filter", "error", "--count"}).out.toInt(), 1);
}

TEST(SimulatorCapture, OfALineNamesItsDevices) {
    const Rig gateway("cmc10b");
    const QString real = scratch("real.fieldbench");
    const QString served = scratch("served.pcapng");
    must(saveProject({"Line", {{"Oven", gateway.address(), 10'000}}}, real));
    ASSERT_EQ(runCli({"line", "snapshot", real}).code, 0);
    Background line(cliPath(), {"line", "simulate", real, "-o", scratch("desk.fieldbench"),
                                "--capture", served});
    EXPECT_EQ(runCli({"identify", line.nextLine() + ":Oven"}).code, 0);
    EXPECT_EQ(line.stop(), 0);
    EXPECT_TRUE(contains(runCli({"frames", served}).out, "Oven  <-"));
}

} // namespace
} // namespace fb::test
