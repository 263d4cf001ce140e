#include "protocols/dsp3000/kind.h"
#include "protocols/dsp3000/parameters.h"
#include "protocols/dsp3000/result_codec.h"
#include "protocols/dsp3000/simulator/press_simulator.h"
#include "protocols/dsp3000/waveform_codec.h"
#include "tests/support/rig.h"

namespace fb::dsp3000 {
namespace {

using namespace test;

TEST(Dsp3000Simulator, TellsRamFromFlash) {
    Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    EXPECT_TRUE(succeeded(probe.write({"set1.105=11", "set1.104=15"})));
    EXPECT_TRUE(succeeded(probe.write({"set1.104=15"}, {.persist = true, .evenIfEqual = true})));
    rig.powerCycle();
    EXPECT_EQ(probe.text("set1.105"), "12.00");
    EXPECT_EQ(probe.text("set1.104"), "15.00");
    EXPECT_EQ(must(probe.device().lastResult(probe.job)).judgement, Judgement::None);
}

TEST(Dsp3000Simulator, LogsWhatAMasterChangesAndNothingElse) {
    Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address(1));
    must(probe.device().checkAssumptions(probe.job));
    must(probe.device().identify(probe.job));
    EXPECT_EQ(rig.takeChanges(), QStringList());
    EXPECT_TRUE(succeeded(probe.write({"set1.105=11"})));
    EXPECT_EQ(rig.takeChanges(), QStringList{"axis2.set1.105: 12.00 -> 11.00"});
    EXPECT_TRUE(succeeded(probe.write({"set1.check1=off"}, {.persist = true})));
    EXPECT_EQ(rig.takeChanges(),
              QStringList({"axis2.set1.004: 3 -> 2", "axis2.set1.004 in flash: 3 -> 2",
                           "axis2.set1.105 in flash: 12.00 -> 11.00"}));
    probe.write({"clock=2031-05-06T07:08:09"});
    EXPECT_TRUE(contains(rig.takeChanges().join(u'|'), "-> 2031-05-06T07:08:09"));
}

TEST(Dsp3000Simulator, LogsASpareByteThatChanges) {
    QStringList seen;
    SimulatedAxis axis(
        {.changes = ChangeLog([&](const SimulatedChange& change) { seen << change.toString(); })});
    QByteArray block = must(asWritten(
        axis.answer({.command = Command::ReadSet, .set = 2}, Clock::now()).data.right(blockBytes)));
    block.back() = 7;
    axis.answer({.command = Command::WriteSet, .set = 2, .data = block}, Clock::now());
    EXPECT_EQ(seen, QStringList{"axis1.set2 byte 293: 0 -> 7"});
}

TEST(Dsp3000Simulator, IsBusyOnlyWhilePressing) {
    using namespace std::chrono_literals;
    SimulatedAxis axis({.cycle = 80s});
    const auto start = Clock::now() + 30s; // axis 1 starts three eighths into the cycle
    const Request write{
        .command = Command::WriteParameter, .set = 1, .number = 105, .data = hex("00 12 00 00")};
    EXPECT_EQ(axis.answer(write, start - 10s).response, Ack);
    EXPECT_EQ(axis.answer(write, start + 500ms).response, Busy);
    EXPECT_EQ(axis.answer(write, start + 10s).response, Ack);
}

TEST(Dsp3000Simulator, RefusesASetInThirteenBytesUnlessTheModelIsWrong) {
    PressSimulator unit(
        must(simulationSettings(*kinds().front(), "tcp://127.0.0.1:0", {"cycle=0", "axes=1"}))
            .options);
    const auto refusal = [&](const Request& request) {
        return unit.respond(encode(request), {}).bytes;
    };
    const Command command = Command::WriteSet;
    const QByteArray data = hex("0A 00 01 02") + QByteArray(blockBytes - 4, 0);
    EXPECT_EQ(refusal({.command = command, .set = 1, .model = 0x21, .data = data}),
              hex("FD 00 01 86 1A FE"));
    EXPECT_EQ(refusal({.command = command, .axis = 2, .set = 1, .data = data}),
              hex("FD 00 02 86 20 00 00 00 00 00 00 00 FE"));
    EXPECT_EQ(refusal({.command = command, .set = 129, .data = data}),
              hex("FD 00 01 86 21 00 00 00 00 00 00 00 FE"));
    EXPECT_EQ(refusal({.command = command, .set = 1, .data = data}),
              hex("FD 00 01 86 23 00 00 00 00 00 10 00 FE"));
}

TEST(Dsp3000Simulator, GivesTheWholeCyclesMaximumWithAShortWaveform) {
    using namespace std::chrono_literals;
    SimulatedAxis axis({.cycle = 8000s});
    const auto start = Clock::now();
    // A return at 5 mm/s takes longer than the 2 s that the smallest size holds.
    const Request slowReturn{
        .command = Command::WriteParameter, .set = 1, .number = 407, .data = hex("00 05 00 00")};
    ASSERT_EQ(axis.answer(slowReturn, start).response, Ack);
    const auto after = start + 4000s;
    const CycleResult result = must(decodeResult(axis.answer({Command::ReadResult}, after).data));
    const WaveformRecord curve = must(
        decodeWaveform(axis.answer({.command = Command::ReadWaveform, .format = 3}, after).data));
    EXPECT_LT(std::ranges::max(curve.points), curve.yMaximum);
    EXPECT_EQ(Decimal(curve.yMaximum, curve.yDecimals), result.number("peak-current"));
}

} // namespace
} // namespace fb::dsp3000
