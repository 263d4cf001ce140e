#include "core/backup/diff.h"
#include "core/backup/restore.h"
#include "protocols/cps/codec/dynamic_frame.h"
#include "tests/protocols/cps/support.h"

namespace fb::cps {
namespace {

using Combination = std::tuple<const char*, const char*>;
class EveryLink : public ::testing::TestWithParam<Combination> {};

TEST_P(EveryLink, BothControllersAreReadWrittenAndJudged) {
    const QString link = std::get<0>(GetParam());
    const QStringList options =
        QStringList{QString("mode=") + std::get<1>(GetParam()), "torn=3", "delay=1"} +
        (link == u"enip"       ? QStringList{"rpi=2"}
         : link == u"explicit" ? QStringList{"io=explicit"}
                               : QStringList());
    const QString scheme = link == u"explicit" ? "enip" : link;

    Station press("cps-press", scheme, options);
    Findings findings(press.probe);
    EXPECT_EQ(press.probe.text("code.64"), "01.02.60");
    EXPECT_EQ(must(press.probe.device().lastResult(press.probe.job)).judgement, Judgement::Ok);
    EXPECT_TRUE(succeeded(press.probe.write({"table.32=9.5", "position.2=-0.50"})));
    EXPECT_EQ(press.probe.text("position.2"), "-0.50");
    EXPECT_EQ(press.probe.text("load.2"), "25.10");
    const CycleResult weak = press.runCycle();
    EXPECT_EQ(weak.judgement, Judgement::Ng);
    EXPECT_EQ(weak.number("peak-load"), number("9.50"));
    EXPECT_EQ(weak.causes.value(0), "Peak load too low (-NG)");
    EXPECT_EQ(findings.text(), "");

    Station nut("cps-nutrunner", scheme, options);
    EXPECT_TRUE(succeeded(nut.probe.write({"program1.162.0=4000"})));
    EXPECT_EQ(nut.runCycle().causes, QStringList{"Final torque too high (+NG)"});
    EXPECT_EQ(nut.probe.text("pout.plus-ng"), "1");
}

INSTANTIATE_TEST_SUITE_P(Modes, EveryLink,
                         ::testing::Combine(::testing::Values("enip", "modbus", "slmp", "s7"),
                                            ::testing::Values("dynamic", "dynamic4x", "static",
                                                              "static4x")));
INSTANTIATE_TEST_SUITE_P(Transports, EveryLink,
                         ::testing::Values(Combination("explicit", "dynamic"),
                                           Combination("explicit", "static4x"),
                                           Combination("slmp-udp", "dynamic4x")));

size_t countWrites(Probe& probe) {
    return static_cast<size_t>(std::ranges::count_if(
        probe.takeRequests(), [](const QByteArray& request) { return request[7] == 16; }));
}

TEST(Backup, APressIsSavedInTheFewestFramesAndRestored) {
    Station press("cps-press", "modbus", {"mode=dynamic4x"});
    const Snapshot backup = must(takeSnapshot(press.probe.session(), {}, press.probe.job));
    EXPECT_EQ(backup.entries.size(), 141U + 32 * 46 + 4);
    EXPECT_EQ(backup.unreadCount(), 0U);
    // Full table frames, two for the product information, the check of the judge tables' numbers,
    // and the clear. Before them the proof: two frames and a clear.
    EXPECT_EQ(countWrites(press.probe), (141U + 32 * 46 + 4) / 5 + 2 + 1 + 1 + 3);

    EXPECT_TRUE(succeeded(
        press.probe.write({"judge32.191=0x00030201", "jog-output-limit=55", "station-number=7"})));
    const Snapshot changed = must(takeSnapshot(press.probe.session(), {}, press.probe.job));
    EXPECT_EQ(must(compare(backup, changed, press.probe.session().catalog())).differences.size(),
              3U);
    const RestorePlan plan = must(planRestore(press.probe.session(), backup, {}, press.probe.job));
    EXPECT_EQ(plan.write.changes.size(), 2U);
    EXPECT_TRUE(
        succeeded(must(executeRestore(press.probe.session(), plan, press.probe.job)).write));
    EXPECT_EQ(press.probe.text("judge32.191"), "1");
    EXPECT_EQ(press.probe.text("station-number"), "7");
}

TEST(Backup, FindsTheParameterNumbersOfANutRunnerOnce) {
    for (const QString mode : {"dynamic", "dynamic4x"}) {
        Station nut("cps-nutrunner", "modbus", {"mode=" + mode});
        const Catalog& catalog = nut.probe.session().catalog();
        const auto save = [&](const QStringList& points) {
            return must(
                takeSnapshot(nut.probe.session(), must(catalog.expandAll(points)), nut.probe.job));
        };
        save({"program1.129.0..31", "program1.161.0..31"});
        const size_t survey = countWrites(nut.probe);
        const Snapshot both = save({"program1.129.0..31", "program1.161.0..31",
                                    "program2.129.0..31", "program2.161.0..31"});
        EXPECT_EQ(both.entries.size(), 2U * (8 + 3));
        EXPECT_EQ(both.unreadCount(), 0U);
        EXPECT_LE(countWrites(nut.probe), survey + (mode == u"dynamic" ? 12 : 3));
        EXPECT_TRUE(failsWith(nut.probe.read("program2.129.8"), Cause::Absent));
        const DeviceAddress& address = nut.probe.session().address();
        const auto dissector = address.kind().makeDissector(address);
        for (const Frame& frame : nut.probe.takeFrames())
            EXPECT_EQ(explain(frame, *dissector, Detail::Verdict).verdict, Verdict::Sound);
    }
}

TEST(Backup, ALabelChangesHowAValueIsShownAndNeverItsBits) {
    Station raw("cps-nutrunner", "modbus");
    const Points torque = must(raw.probe.session().catalog().expand("program1.130.1"));
    const Snapshot backup = must(takeSnapshot(raw.probe.session(), torque, raw.probe.job));
    Probe labelled(raw.rig.address() + "&labels=" + sourcePath("tests/fixtures/cps-labels-v1.csv"));
    EXPECT_TRUE(succeeded(
        labelled.write({"program1.step2.torque=12.34", "program1.step2.torque-branch.to=absolute",
                        "program1.step2.torque-branch.step=7"})));
    EXPECT_EQ(raw.probe.text("program1.130.1"), "1234");
    EXPECT_EQ(raw.probe.text("program1.130.2"), QString::number(0x00610007));
    const RestorePlan plan = must(planRestore(labelled.session(), backup, {}, labelled.job));
    ASSERT_EQ(plan.write.changes.size(), 1U);
    EXPECT_EQ(plan.write.changes.front().after.toString(), "45.00");
    const CycleResult result = must(labelled.device().lastResult(labelled.job));
    ASSERT_EQ(result.limits.size(), 1U);
    EXPECT_EQ(result.limits.front().upper, number("47.00"));
}

TEST(Driver, TextsControlCodesAndRangesAreChecked) {
    Station press("cps-press", "modbus", {"limits=program"});
    EXPECT_TRUE(succeeded(
        press.probe.write({"product-name=Bearing 6204", "judge1.peak-load-control.over=u-out5",
                           "judge1.final-load-control.usage=no-use"})));
    EXPECT_EQ(press.probe.text("code.209"), "ing ");
    EXPECT_EQ(press.probe.text("judge1.149"), QString::number(6 << 16));
    const auto limits = must(press.probe.device().lastResult(press.probe.job)).limits;
    ASSERT_EQ(limits.size(), 2U);
    EXPECT_EQ(limits[0].upperPoint, "judge1.peak-load-upper");
    EXPECT_EQ(limits[1].field, "final-stroke");

    EXPECT_TRUE(failsWith(press.probe.plan({"work-position=123456789"}), Cause::BadInput, "8 fit"));
    EXPECT_TRUE(failsWith(press.probe.plan({"product-name=軸受"}), Cause::BadInput, "ASCII"));
    EXPECT_TRUE(failsWith(press.probe.plan({"load.1=1.234"}), Cause::BadInput, "decimals"));
    EXPECT_TRUE(failsWith(press.probe.plan({"load.1=21474836.48"}), Cause::BadInput, "maximum"));
    EXPECT_TRUE(failsWith(press.probe.plan({"code.3=1"}), Cause::NotAllowed, "read-only"));
    EXPECT_TRUE(failsWith(press.probe.plan({"product-name=A", "code.208=B"}), Cause::BadInput,
                          "same data"));
    ASSERT_TRUE(succeeded(press.probe.write({"product-name=A"})));
    EXPECT_TRUE(failsWith(press.probe.plan({"product-name=A", "code.208=B"}), Cause::BadInput,
                          "same data"));
}

TEST(Driver, WalksTheAlarmHistoryAndChecksItsAssumptions) {
    for (const QString mode : {"dynamic", "dynamic4x"}) {
        Station press("cps-press", "modbus", {"mode=" + mode});
        const auto history = must(driverOf(press.probe).alarmHistory(press.probe.job));
        ASSERT_EQ(history.size(), 4U);
        EXPECT_EQ(history[2], (AlarmEntry{"12-3", "07-19 06:07"}));
        const auto checks = must(press.probe.device().checkAssumptions(press.probe.job));
        EXPECT_EQ(checks.front().result, AssumptionCheck::Result::Holds);
        EXPECT_EQ(
            std::ranges::count(checks, AssumptionCheck::Result::Fails, &AssumptionCheck::result),
            0);
    }
    Rig zeroBased("cps-press", {"mode=dynamic4x", "judge-base=0"}, on("modbus"));
    Probe wrong(zeroBased.address().replace("judge-base=0", "judge-base=1"));
    EXPECT_TRUE(failsWith(wrong.plan({"judge5.147=1"}), Cause::Refused, "judge-base=0"));
    EXPECT_EQ(must(wrong.device().checkAssumptions(wrong.job))[4].result,
              AssumptionCheck::Result::Fails);
}

TEST(Driver, MotionBitsAreClearedButStopIsKept) {
    Station press("cps-press", "enip", {"rpi=2"});
    EXPECT_TRUE(failsWith(press.probe.plan({"pin.jog-ena=1"}), Cause::NotAllowed));
    EXPECT_TRUE(
        succeeded(press.probe.write({"pin.jog-ena=1", "pin.stop=1"}, {.allowMotion = true})));
    EXPECT_TRUE(eventually([&] { return press.probe.text("pout.in-jog") == u"1"; }));
    must(press.probe.guard().releaseMotion());
    EXPECT_EQ(press.probe.text("pin"), "1");
}

TEST(Driver, AReadLeavesThePinBitsAndClearsValid) {
    for (const QString link : {"modbus", "enip"}) {
        Rig rig("cps-press", {"cycle=0"}, on(link));
        EXPECT_TRUE(succeeded(Probe(rig.address()).write({"pin.stop=1"}, {.allowMotion = true})));
        Probe later(rig.address());
        EXPECT_EQ(later.text("load.1"), "25.00");
        EXPECT_EQ(must(driverOf(later).look(later.job)).out,
                  hex("01 00 00 00 00 00 00 00 00 00 00 00"));
    }
}

TEST(Driver, AStoppedCycleIsNoGoodPart) {
    Rig rig("cps-nutrunner", {"cycle=0", "stroke=600000"}, on("modbus"));
    Probe nut(rig.address());
    EXPECT_TRUE(succeeded(nut.write({"pin.start=1"}, {.allowMotion = true})));
    EXPECT_EQ(must(nut.device().lastResult(nut.job)).judgement, Judgement::None);
    EXPECT_TRUE(succeeded(nut.write({"pin.stop=1"}, {.allowMotion = true})));
    EXPECT_TRUE(eventually(
        [&] { return must(nut.device().lastResult(nut.job)).judgement == Judgement::Stop; }));
}

TEST(Driver, RawFramesGoThroughTheGuard) {
    Station press("cps-press", "modbus");
    WriteGuard& guard = press.probe.guard();
    const auto send = [&](const char* bytes) {
        return guard.execute(must(guard.planFrame(hex(bytes), {}, press.probe.job)),
                             press.probe.job);
    };
    EXPECT_EQ(send("20 40 40 A0 00 00 00 00").reply.sliced(4), hex("20 40 40 6D C4 09 00 00"));
    EXPECT_EQ(errorOf(send("20 40 40 A1 00 00 00 00").reply.sliced(4)), ChecksumError);
    EXPECT_TRUE(failsWith(send("20 60 00 56 D2 04 00 00"), Cause::NotAllowed, "not armed"));
    guard.arm(Arming::Writes);
    EXPECT_TRUE(succeeded(send("20 60 00 56 D2 04 00 00")));
    EXPECT_EQ(press.probe.text("load.1"), "12.34");
    EXPECT_TRUE(
        failsWith(guard.planFrame(hex("08 00 00 00 03 40 00 43 00 00 00 00"), {}, press.probe.job),
                  Cause::NotAllowed, "PIN"));
}

TEST(Static, AWholeBankIsWrittenOrNothing) {
    const QString banks = "banks=" + sourcePath("tests/fixtures/cps-banks-v1.csv");
    Station press("cps-press", "modbus", {"mode=static", banks, "delay=3"});
    EXPECT_TRUE(
        failsWith(press.probe.plan({"load.1=20"}), Cause::BadInput, "table.0 cannot be read"));
    const WriteReport report = press.probe.write({"position.1=55"});
    EXPECT_EQ(report.count(Outcome::Unverified), 1U);
    EXPECT_EQ(press.probe.text("load.1"), "25.00");
    EXPECT_EQ(press.probe.text("bank1.read1"), "1401");
    EXPECT_TRUE(failsWith(press.probe.read("load.2"), Cause::NotAllowed, "no bank"));
    EXPECT_TRUE(failsWith(press.probe.plan({"bank5.write0=1"}, {.allowUnlisted = true}),
                          Cause::BadInput, "bank5.write1"));
    EXPECT_EQ(must(takeSnapshot(press.probe.session(), {}, press.probe.job)).entries.size(), 2U);
}

TEST(Modbus, TestConnectionFindsThePairAndAWrongOneChangesNothing) {
    for (const QString mode : {"dynamic", "dynamic4x", "static"})
        for (const QString pair :
             {"addressing=modbus&order=low-first", "addressing=anybus&order=high-first",
              "addressing=anybus&order=low-first"}) {
            Rig rig("cps-press", QStringList{"cycle=0", "mode=" + mode} + pair.split(u'&'),
                    on("modbus"));
            const QString plain = rig.address().section(u'?', 0, 0) + "?listen=0&mode=" + mode;
            Probe wrong(plain, Milliseconds(150));
            EXPECT_FALSE(wrong.read("peak-load"));
            EXPECT_FALSE(wrong.plan({"pin.stop=1"}, {.allowMotion = true}));
            EXPECT_TRUE(eventually([&] {
                return failsWith(wrong.device().identify(wrong.job), Cause::Refused, pair);
            }));
            Probe right(rig.address());
            EXPECT_EQ(right.text("operations"), "12001");
            EXPECT_EQ(right.text("pin"), "0");
        }
}

class EveryFault : public ::testing::TestWithParam<const char*> {};

TEST_P(EveryFault, NeverGivesAWrongValueAndPasses) {
    const QString link = GetParam();
    Station press("cps-press", link, link == u"enip" ? QStringList{"io=explicit"} : QStringList(),
                  {}, Milliseconds(100));
    const Points points = must(press.probe.session().catalog().expand("load.1..load.3"));
    const Readings truth{Value(number("25.00")), Value(number("25.10")), Value(number("25.20"))};
    const auto reads = [&] {
        const auto readings = press.probe.device().read(points, press.probe.job);
        for (size_t i = 0; readings && i < truth.size(); ++i)
            EXPECT_EQ((*readings)[i].value_or(*truth[i]), *truth[i]);
        return readings && std::ranges::all_of(*readings, &Reading::has_value);
    };
    for (const QString fault : {"noise", "split", "double", "corrupt:5", "cut@6", "lose-reply@5",
                                "lose-request@6", "wrong-station@6", "disconnect@6", "restart@7"}) {
        press.rig.setFaults({fault});
        reads();
        press.rig.setFaults({});
        EXPECT_TRUE(eventually(reads)) << fault.toStdString();
    }
}

INSTANTIATE_TEST_SUITE_P(Links, EveryFault, ::testing::Values("enip", "modbus", "slmp", "s7"));

} // namespace
} // namespace fb::cps
