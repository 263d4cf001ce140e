#include "core/device/cycle_reader.h"
#include "protocols/dsp3000/codec.h"
#include "protocols/dsp3000/result_codec.h"
#include "protocols/dsp3000/waveform_codec.h"
#include "tests/protocols/dsp3000/scripted_axis.h"

namespace fb::dsp3000 {
namespace {

using namespace test;

std::vector<QByteArray> writesOf(Probe& probe) {
    auto requests = probe.takeRequests();
    std::erase_if(requests,
                  [](const QByteArray& frame) { return !must(decodeRequest(frame)).isWrite(); });
    return requests;
}

CycleResult nextResult(Probe& probe) {
    const auto count = [&] { return *must(probe.device().lastResult(probe.job)).cycle; };
    const qint64 start = count();
    EXPECT_TRUE(eventually([&] { return count() > start; }));
    return must(probe.device().lastResult(probe.job));
}

TEST(Dsp3000Driver, ScalesAWriteToTheDecimalsThatTheAxisReports) {
    const Rig rig("dsp3000", {"cycle=0", "load-decimals=3"});
    Probe probe(rig.address(1));
    EXPECT_TRUE(succeeded(probe.write({"set3.105=12.5"})));
    EXPECT_EQ(writesOf(probe), std::vector{hex("FD 02 00 84 20 00 00 03 01 05 01 25 00 00 FE")});
    EXPECT_EQ(probe.text("SET3.Target-Load"), "12.500");
}

TEST(Dsp3000Driver, RefusesWhatDoesNotFitBeforeWritingAnything) {
    const Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    const auto withGoodOne = [&](const char* bad) { return probe.plan({"set1.104=15", bad}); };
    EXPECT_TRUE(failsWith(withGoodOne("set1.105=12.345"), Cause::BadInput, "decimals"));
    EXPECT_TRUE(failsWith(withGoodOne("set1.105=-1"), Cause::BadInput, "negative"));
    EXPECT_TRUE(failsWith(withGoodOne("set1.105=10000"), Cause::BadInput, "six digits"));
    EXPECT_TRUE(failsWith(withGoodOne("set1.000=10"), Cause::BadInput, "choices"));
    EXPECT_TRUE(failsWith(withGoodOne("set1.100=20"), Cause::NotAllowed, "read-only"));
    EXPECT_TRUE(failsWith(withGoodOne("set129.105=1"), Cause::BadInput, "1 to 128"));
    EXPECT_TRUE(failsWith(withGoodOne("set1.211=-1"), Cause::BadInput, "method 4"));
    EXPECT_TRUE(failsWith(withGoodOne("clock=1999-01-01T00:00:00"), Cause::BadInput, "2000"));
    EXPECT_TRUE(writesOf(probe).empty());
    EXPECT_TRUE(succeeded(probe.write({"set1.211=-1", "set1.method=range-load", "set1.205=-2"})));
    EXPECT_TRUE(failsWith(probe.plan({"set1.method=load"}), Cause::BadInput, "method 4"));
}

TEST(Dsp3000Driver, KeepsSpareBytesAndUnknownBitsWhenItWritesAnOption) {
    QByteArray block = hex("00 5A C0 00 00 00 00 00 00 A5");
    for (int i = 0; i < 61; ++i)
        block += hex(i == 24 ? "01 23 45 13" : "00 12 34 02");
    block += QByteArray(40, '\xFE');
    const Rig rig("dsp3000", "axis=1", scanRequest, [block](const QByteArray& request) {
        if (request[3] == '\x83')
            return hex("FD 00 01 83 06 00 00 01 01 00 00 12 34 02 FE");
        return request[3] == '\x85' ? hex("FD 00 01 85 06 00 00 07") + block + hex("FE")
                                    : hex("FD 00 01 86 06 FE");
    });
    Probe probe(rig.address());
    // This peer acknowledges and keeps nothing, which the read-back must notice.
    EXPECT_TRUE(failsWith(probe.write({"set7.no-waveform-output=on"}, {.persist = true}),
                          Cause::Mismatch, "reads back"));

    QByteArray expected = hex("FD 01 00 86 20 01 00 07  00 5A C2 00 00 00 00 00 00 A5");
    for (int i = 0; i < 61; ++i)
        expected += hex(i == 24 ? "01 23 45 10" : "00 12 34 00");
    EXPECT_EQ(writesOf(probe), std::vector{expected + QByteArray(41, '\xFE')});
}

TEST(Dsp3000Driver, RaisesAnUpperLimitBeforeItsLowerOne) {
    const Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    const WriteReport report = probe.write({"set1.load-lower=20", "set1.load-upper=22"});
    EXPECT_EQ(report.changes.at(0).change.point.name(), "set1.load-upper");
    EXPECT_TRUE(contains(must(probe.plan({"set1.load-upper=19"})).warnings.join(""), "is above"));
}

TEST(Dsp3000Driver, DropsALowerLimitBeforeItsUpperOne) {
    const Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    QStringList order;
    for (const ChangeReport& report :
         probe.write({"set1.104=5", "set1.202=50", "set1.103=3", "set1.203=60"}).changes)
        order << report.change.point.number();
    EXPECT_EQ(order, QStringList({"set1.103", "set1.104", "set1.203", "set1.202"}));
}

TEST(Dsp3000Driver, DrawsNoFinalLowerLimitThatIsNotJudged) {
    const Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    const CycleResult result = must(probe.device().lastResult(probe.job));
    const auto finalWindow = [&](const char* kind, size_t index) {
        return must(probe.device().limitWindows(result, kind, probe.job)).at(index);
    };
    EXPECT_EQ(finalWindow("load-time", 0).bottom, number("11"));
    EXPECT_TRUE(succeeded(probe.write({"set1.no-final-load-lower=on"})));
    EXPECT_FALSE(finalWindow("load-distance", 1).bottom);
    EXPECT_FALSE(finalWindow("load-time", 0).bottom);
    EXPECT_EQ(finalWindow("load-time", 0).top, number("13"));
    EXPECT_EQ(finalWindow("distance-time", 0).bottom, number("37.5"));
}

TEST(Dsp3000Driver, NoticesADistanceCurveWithTheLoadsDecimals) {
    const auto check = [](char decimals) {
        const Rig rig = scriptedAxis([=](const Request& request, SimulatedAxis& axis) {
            auto answer = axis.answer(request, Clock::now());
            if (request.format == 4)
                answer.data[12 - 5] = decimals;
            return answer;
        });
        Probe probe(rig.address());
        return must(probe.device().checkAssumptions(probe.job)).back().result;
    };
    EXPECT_EQ(check(3), AssumptionCheck::Result::Holds);
    EXPECT_EQ(check(2), AssumptionCheck::Result::Fails);
}

TEST(Dsp3000Driver, ReportsRefusalsForEachPoint) {
    const Rig rig("dsp3000", {"cycle=0", "axes=1"});
    Probe absent(rig.address().replace("axis=1", "axis=9"));
    EXPECT_TRUE(failsWith(absent.read("live.load"), Cause::Refused, "not connected"));
    const Rig picky = refusing(Command::WriteParameter, DataError);
    const WriteReport report = Probe(picky.address()).write({"set1.105=11"});
    EXPECT_TRUE(failsWith(report, Cause::Refused, "23H"));
    EXPECT_FALSE(report.touchedDevice());
}

TEST(Dsp3000Driver, WaitsOutBusyButNotForEver) {
    const Rig rig = refusing(Command::WriteParameter, Busy);
    Probe probe(rig.address() + "&busy-wait=200");
    EXPECT_TRUE(failsWith(probe.write({"set1.105=11"}), Cause::Refused, "busy"));
}

TEST(Dsp3000Driver, AWriteThatTheMasterUnitLostIsUnconfirmed) {
    const Rig rig = scriptedAxis([](const Request& request, SimulatedAxis& axis) {
        const auto answer = axis.answer(request, Clock::now());
        return request.isWrite() ? SimulatedAxis::Answer{Nak} : answer;
    });
    const WriteReport report = Probe(rig.address()).write({"set1.105=11"});
    EXPECT_EQ(report.count(Outcome::Unknown), 1U);
}

TEST(Dsp3000Driver, ReadsEveryWaveformKindInEverySize) {
    const Rig rig("dsp3000", {"cycle=0"}, "udp://127.0.0.1:0");
    Probe probe(rig.address());
    const CycleResult result = must(probe.device().lastResult(probe.job));
    const std::array<size_t, 7> byDistance{100, 200, 400, 800, 1000, 2000, 4000};
    const std::array<size_t, 7> byTime{200, 400, 600, 800, 1000, 2000, 4000};
    for (const QString kind :
         {"load-distance", "current-distance", "load-time", "current-time", "distance-time"}) {
        for (int size = 0; size < 7; ++size) {
            const Waveform curve = must(probe.device().waveform({kind, size}, probe.job));
            const bool time = kind.endsWith("time");
            ASSERT_EQ(curve.y.units.size(), (time ? byTime : byDistance).at(size));
            EXPECT_EQ(curve.x.at(curve.x.units.size() - 1),
                      result.number(time ? "cycle-time" : "final-distance"));
        }
    }
    const Waveform whole = must(probe.device().waveform({}, probe.job));
    EXPECT_EQ(whole.y.units.size(), 400U);
    EXPECT_EQ(whole.y.at(399), result.number("final-load"));
}

TEST(Dsp3000Driver, SaysWhenACurveHoldsOnlyPartOfTheCycle) {
    const Rig rig("dsp3000", {"cycle=0", "distance-range=3"});
    Probe probe(rig.address());
    const auto warningOf = [&](const WaveformRequest& request) {
        return must(probe.device().waveform(request, probe.job)).warnings.join(u' ');
    };
    EXPECT_TRUE(contains(warningOf({}), "only the last 20.000 mm. Raise"));
    EXPECT_TRUE(contains(warningOf({"current-distance", 2}), "last 2.000 mm. A larger size"));
    EXPECT_EQ(warningOf({"load-time"}), "");

    WaveformRecord record{.xDecimals = 1, .xFinal = 20, .points = std::vector<qint32>(200)};
    EXPECT_EQ(toWaveform(record, 2).warnings, QStringList());
    record.xFinal = 21;
    EXPECT_TRUE(contains(toWaveform(record, 2).warnings.join(u' '), "only the last 2.00 s"));
}

TEST(Dsp3000Driver, SetsTheClockAndSaysThatItIsNotVerified) {
    const Rig rig("dsp3000", {"cycle=50"});
    Probe probe(rig.address());
    EXPECT_EQ(probe.write({"clock=2031-05-06T07:08:09"}).count(Outcome::Unverified), 1U);
    EXPECT_EQ(nextResult(probe).time.date(), QDate(2031, 5, 6));
}

TEST(Dsp3000Driver, NeverPairsACurveWithAnotherCyclesResult) {
    const auto count = std::make_shared<int>(0);
    const Rig rig("dsp3000", "axis=1", scanRequest, [count](const QByteArray& request) {
        if (request[3] == '\x89')
            return hex("FD 00 01 89 06 01") + QByteArray(427, 0) + hex("FE");
        *count += 3;
        return hex("FD 00 01 88 06") +
               encodeResult({{"cycle", Decimal(*count)},
                             {"judgement", Decimal(2)},
                             {"has-waveform", Decimal(1)}}) +
               hex("FE");
    });
    Probe probe(rig.address());
    CycleReader reader;
    EXPECT_TRUE(failsWith(must(reader.poll(probe.device(), WaveformRequest{}, probe.job))->waveform,
                          Cause::Mismatch));
    EXPECT_EQ(must(reader.poll(probe.device(), {}, probe.job))->missedBefore, 5);
}

TEST(Dsp3000Driver, SendsARawWriteOnlyUnderTheGuard) {
    const Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    const WritePlan plan = must(probe.guard().planFrame(
        hex("FD 01 00 84 20 00 00 01 01 05 00 11 50 00 FE"), {}, probe.job));
    EXPECT_EQ(plan.changes.at(0).after.toString(), "11.50");
    EXPECT_TRUE(failsWith(probe.guard().execute(plan, probe.job), Cause::NotAllowed, "not armed"));
    probe.guard().arm(Arming::Writes);
    EXPECT_EQ(probe.guard().execute(plan, probe.job).count(Outcome::Verified), 1U);
    EXPECT_TRUE(failsWith(probe.guard().planFrame(hex("FD 02 00 87 20 FE"), {}, probe.job),
                          Cause::BadInput, "axis 2"));
    EXPECT_TRUE(failsWith(probe.guard().planFrame(hex("FD 01 00 8A 20 FE"), {}, probe.job),
                          Cause::BadInput, "not sent"));
    EXPECT_TRUE(failsWith(
        probe.guard().planFrame(hex("FD 01 00 84 20 02 00 01 01 05 00 11 00 00 FE"), {}, probe.job),
        Cause::BadInput, "flash byte"));
}

TEST(Dsp3000Simulator, JudgesPartsByTheParameters) {
    const Rig rig("dsp3000", {"cycle=40"});
    Probe probe(rig.address() + "&busy-wait=60000");
    EXPECT_EQ(nextResult(probe).judgement, Judgement::Ok);
    EXPECT_TRUE(succeeded(probe.write({"set1.final-load-upper=11.5"})));
    const CycleResult tight = nextResult(probe);
    EXPECT_EQ(tight.judgement, Judgement::Ng);
    EXPECT_EQ(tight.causes, QStringList{"Final load above upper limit"});
    EXPECT_TRUE(succeeded(probe.write({"set1.target-load=11.2"})));
    const CycleResult gentler = nextResult(probe);
    EXPECT_EQ(gentler.judgement, Judgement::Ok);
    EXPECT_LT(gentler.number("final-load"), number("11.5"));
}

TEST(OptionByte, MayNotContradictABitThatIsGivenWithIt) {
    const Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    ASSERT_EQ(probe.text("set1.004"), "3");
    EXPECT_TRUE(
        failsWith(probe.plan({"set1.004=0", "set1.check1=on"}), Cause::BadInput, "not both"));
    EXPECT_TRUE(
        failsWith(probe.plan({"set1.004=3", "set1.check1=off"}), Cause::BadInput, "not both"));
    EXPECT_EQ(must(probe.plan({"set1.004=1", "set1.check1=on"})).changes.size(), 1U);
}

} // namespace
} // namespace fb::dsp3000
