#include "protocols/vc2/simulator/chain_simulator.h"
#include "tests/protocols/vc2/helpers.h"

namespace fb::test {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

/// From the last frame of a write to the request after it.
Microseconds waitAfterWrite(const std::vector<Frame>& frames) {
    auto next =
        std::ranges::find_if(frames, [](const Frame& f) { return f.bytes.mid(5, 2) == "WW"; });
    next = std::find_if(next + 1, frames.end(),
                        [](const Frame& f) { return f.direction == Direction::ToDevice; });
    return next->time - (next - 1)->time;
}

TEST(Vc2Driver, ReadsTheManualsExampleAndClosesIt) {
    Rig rig(
        "vc2", "station=10", vc2::scanToDrive,
        [](const QByteArray& request) {
            return request == enq("0AFFWR0D000004") ? stx("0AFF0001FFCE7FFF8000") : QByteArray();
        },
        "pty");
    Probe probe(rig.address());
    EXPECT_EQ(readAll(probe, "D0000..D0003"), "1 -50 32767 -32768");
    EXPECT_THAT(probe.takeRequests(), ElementsAre(enq("0AFFWR0D000004"), ack("0A")));
}

TEST(Vc2Driver, OpensEveryLineSettingOfTheManual) {
    Rig rig("vc2", {}, "pty");
    for (const char* baud : {"4800", "9600", "19200", "56000"}) {
        for (const char* format : {"7N2", "7E2", "7O2", "8N2", "8E2", "8O2"}) {
            Probe probe(rig.address() + "&baud=" + baud + "&format=" + format);
            EXPECT_EQ(probe.session().address().endpoint().serial->toString(),
                      QString(baud) + u' ' + format);
            EXPECT_EQ(probe.text("R0002"), "3000");
        }
    }
    for (const char* query : {"baud=115200", "format=8N1", "station=0", "station=2&group=100",
                              "type=d&curves=P000000", "curves=R0000"})
        EXPECT_TRUE(
            failsWith(DeviceAddress::parse(lineOf(rig, query), allKinds()), Cause::BadInput));
}

TEST(Vc2Driver, ReadsInFewFramesAndNeverSplitsAPair) {
    Rig rig("vc2", {}, "pty");
    Probe probe(withLabels(lineOf(rig, "station=1"), "R0063,pair,,,,,32\n"));
    EXPECT_EQ(readAll(probe, "R0005,R0002,X0002,P000180"), "200 3000 0 10000");
    EXPECT_THAT(requestsOf(probe),
                ElementsAre("01 WR R000204", "01 BR X000201", "01 QR P00018001"));
    readAll(probe, "R0000..R0070");
    EXPECT_THAT(requestsOf(probe), ElementsAre("01 WR R00003F", "01 WR R006308"));
}

TEST(Vc2Driver, OnlyTypeC6HasCurves) {
    Rig rig("vc2");
    EXPECT_TRUE(failsWith(Probe(rig.address(1)).read("P000000"), Cause::BadInput, "no P area"));
    Probe untyped(lineOf(rig, "station=2"));
    EXPECT_EQ(readAll(untyped, "P000000,R0020"), "! 2");
    EXPECT_TRUE(contains(must(untyped.device().identify(untyped.job)).back().text, "D or C1"));
}

TEST(Vc2Driver, WritesNeighboursTogetherAndNothingBetween) {
    Rig rig("vc2");
    Probe probe(rig.address());
    EXPECT_TRUE(
        succeeded(probe.write({"R1003=0xFFFF", "R1000=-50", "R1001=1", "R1002=0"}, anyWord)));
    EXPECT_THAT(requestsOf(probe, "WW"), ElementsAre("01 WW R100002FFCE0001", "01 WW R100301FFFF"));
    EXPECT_TRUE(succeeded(probe.write({"P001000..P001064=7"}, anyWord)));
    const QStringList frames = requestsOf(probe, "QW");
    ASSERT_EQ(frames.size(), 2);
    EXPECT_EQ(frames[1], "01 QW P001064010007");
}

TEST(Vc2Driver, RefusesWhatMayNotBeWritten) {
    Rig rig("vc2");
    Probe probe(rig.address() + "&labels=" + sourcePath("tests/fixtures/vc2-labels.csv"));
    EXPECT_TRUE(failsWith(probe.plan({"D0000=1"}, anyWord), Cause::NotAllowed, "read-only"));
    EXPECT_TRUE(failsWith(probe.plan({"R0100=1"}), Cause::NotAllowed, "--allow-unlisted"));
    EXPECT_TRUE(failsWith(probe.plan({"R0000=1"}, anyWord), Cause::NotAllowed, "never"));
    EXPECT_TRUE(failsWith(probe.plan({"R0011=1"}, anyWord), Cause::NotAllowed, "half"));
    EXPECT_TRUE(failsWith(probe.plan({"R0004=501"}, anyWord), Cause::BadInput, "maximum"));
    EXPECT_TRUE(failsWith(probe.plan({"gain=1.2"}), Cause::BadInput, "multiple of 0.5"));
    EXPECT_TRUE(failsWith(probe.plan({"SON=1"}, anyWord), Cause::NotAllowed, "--allow-motion"));
    EXPECT_TRUE(failsWith(probe.plan({"X0003=1"}, anySignal), Cause::NotAllowed, "describes"));
    EXPECT_TRUE(succeeded(probe.write({"travel=-100"})));
    EXPECT_THAT(requestsOf(probe, "WW"), ElementsAre("01 WW R001002FFFE7960"));
}

TEST(Vc2Driver, WaitsAfterStoredWordsAndBroadcasts) {
    Rig rig("vc2");
    Probe one(rig.address());
    EXPECT_TRUE(succeeded(one.write({"R1000..R1019=1"}, anyWord)));
    EXPECT_GE(waitAfterWrite(one.takeFrames()), 100ms);

    Probe all(lineOf(rig, "station=all"));
    const WriteReport report = all.write({"R1100..R1104=2", "R3800=3"}, anyWord);
    EXPECT_EQ(report.count(Outcome::Unverified), 6U);
    EXPECT_GE(waitAfterWrite(all.takeFrames()), 45ms);
    EXPECT_TRUE(failsWith(all.read("R1100"), Cause::Unsupported, "cannot be read"));
    Probe third(rig.address(2));
    EXPECT_TRUE(eventually([&] { return readAll(third, "R1104,R3800") == "2 3"; }));
}

TEST(Vc2Driver, WritesToGroupsWithAndWithoutAnAnswer) {
    Rig rig("vc2");
    EXPECT_TRUE(
        succeeded(Probe(lineOf(rig, "group=100&group-reply=yes")).write({"R3800=1"}, anyWord)));
    EXPECT_TRUE(succeeded(Probe(lineOf(rig, "group=101")).write({"R3801=1"}, anyWord)));
    EXPECT_TRUE(
        succeeded(Probe(lineOf(rig, "group=101&group-reply=no")).write({"R3802=1"}, anyWord)));
    const QStringList expected{"1 0 0", "1 1 1", "0 1 1"};
    for (int i = 0; i < 3; ++i) {
        Probe probe(rig.address(i));
        EXPECT_TRUE(eventually([&] { return readAll(probe, "R3800..R3802") == expected[i]; }));
    }
    const WriteReport silent =
        Probe(lineOf(rig, "group=101&group-reply=yes"), 100ms).write({"R3803=1"}, anyWord);
    EXPECT_TRUE(failsWith(silent, Cause::Timeout));
    EXPECT_EQ(silent.count(Outcome::Unknown), 1U);
}

TEST(Vc2Driver, ExplainsEveryNakAndRepeatsOnlyDamagedReads) {
    const QStringList meanings{"parity",  "sum check",      "protocol", "framing",
                               "overrun", "too many items", "character"};
    for (int code = 1; code <= 7; ++code) {
        Rig rig("vc2", {QString("nak=%1").arg(code)}, "pty");
        Probe probe(lineOf(rig, "station=1"));
        EXPECT_TRUE(failsWith(probe.read("R0002"), Cause::Refused, meanings[code - 1]));
        EXPECT_EQ(requestsOf(probe).size(), code == 3 || code > 5 ? 1 : 3);
    }
    Rig rig("vc2", {"nak=5", "nak-every=4"}, "pty"); // after the plan, the proof and the check
    Probe probe(lineOf(rig, "station=1"));
    const WriteReport report = probe.write({"R1000=1"}, anyWord);
    EXPECT_TRUE(failsWith(report, Cause::Refused, "overrun"));
    EXPECT_EQ(report.count(Outcome::Refused), 1U);
    EXPECT_EQ(requestsOf(probe, "WW").size(), 1);
}

TEST(Vc2Driver, MonitorsOnlyWhereThatSavesBytesAndRegistersAgain) {
    Rig rig("vc2", {}, "pty");
    Probe probe(rig.address());
    const QString scattered = "R0002,R0020,R0100,X0002";
    EXPECT_EQ(watched(probe, scattered), "3000 1 30 0");
    EXPECT_THAT(requestsOf(probe, "WM"), ElementsAre("01 WM 03R0002R0020R0100"));
    EXPECT_EQ(watched(probe, scattered), "3000 1 30 0");
    EXPECT_THAT(requestsOf(probe), ElementsAre("01 MN", "01 BR X000201"));

    rig.powerCycle();
    for (int sample = 0; sample < 2; ++sample)
        EXPECT_EQ(watched(probe, scattered), "3000 1 30 0");
    EXPECT_THAT(requestsOf(probe, "WM"), ElementsAre("01 WM 03R0002R0020R0100"));
    EXPECT_EQ(watched(probe, scattered), "3000 1 30 0");
    EXPECT_THAT(requestsOf(probe), ElementsAre("01 MN", "01 BR X000201"));

    EXPECT_EQ(watched(probe, "R0003,R0020,R0100"), "2500 1 30"); // as many words, but others
    probe.takeFrames();
    watched(probe, "R0000..R0039");
    EXPECT_THAT(requestsOf(probe), ElementsAre("01 WR R000028"));
}

TEST(Vc2Driver, ClearsItsMotionSignalsButNoStop) {
    Rig rig("vc2", {"moving=no"});
    {
        Probe probe(rig.address());
        EXPECT_TRUE(succeeded(probe.write({"SON=1", "FJOG=1"}, anySignal)));
        EXPECT_EQ(probe.text("D0000"), "1200");
        probe.takeFrames();
        EXPECT_TRUE(succeeded(probe.write({"PS1=1", "EMG=1"}, anySignal)));
        EXPECT_THAT(requestsOf(probe, "BW"), ElementsAre("01 BW X0001011", "01 BW X0018011"));
    }
    Probe after(rig.address());
    EXPECT_EQ(readAll(after, "SON,FJOG,PS1,EMG"), "0 0 0 1");
}

TEST(Vc2Driver, GuardsRawFrames) {
    Rig rig("vc2");
    Probe probe(rig.address() + "&labels=" + sourcePath("tests/fixtures/vc2-labels.csv"));
    const auto plan = [&](const QByteArray& frame) {
        return probe.guard().planFrame(frame, {}, probe.job);
    };
    EXPECT_TRUE(failsWith(plan(enq("01FFWW0R0100010001")), Cause::NotAllowed, "describes"));
    EXPECT_TRUE(failsWith(plan(enq("01FFWW0R0004017FFF")), Cause::BadInput, "maximum"));
    EXPECT_TRUE(failsWith(plan(enq("01FFWW0R0011010001")), Cause::NotAllowed, "half"));
    EXPECT_TRUE(failsWith(plan(enq("01FFBW0X0021011")), Cause::NotAllowed, "move"));
    EXPECT_TRUE(failsWith(plan(enq("FFFFWW0R0004010010")), Cause::BadInput, "station 255"));
    EXPECT_TRUE(failsWith(plan(enq("01FFWR0D000001") + enq("01FFBW0X0021011")), Cause::BadInput));
    EXPECT_EQ(probe.guard().execute(must(plan(enq("01FFWR0R000041"))), probe.job).reply,
              nak("01", "06"));

    const WritePlan write = must(plan(enq("01FFWW0R0004010010")));
    EXPECT_TRUE(failsWith(probe.guard().execute(write, probe.job), Cause::NotAllowed, "armed"));
    probe.guard().arm(Arming::Writes);
    EXPECT_EQ(probe.guard().execute(write, probe.job).reply, ack("01"));
    EXPECT_EQ(probe.text("gain"), "8.0");
}

TEST(Vc2Driver, DemoLabelsApplyToTheSimulatorAlone) {
    Rig simulator("vc2", {"labels=demo"});
    EXPECT_EQ(Probe(simulator.address()).text("demo-forward-limit"), "850.000");

    Rig real("vc2", "labels=demo", vc2::scanToDrive, [](const QByteArray& request) {
        return request[0] == '\x05'
                   ? stx("01FF" + QByteArray(request.mid(13, 2).toLongLong() * 4, '0'))
                   : QByteArray();
    });
    EXPECT_TRUE(failsWith(Probe(real.address()).read("demo-speed"), Cause::NotAllowed, "made up"));
    Probe all(real.address() + "&station=all");
    EXPECT_TRUE(failsWith(all.plan({"demo-speed-limit=5"}), Cause::NotAllowed, "made up"));
    EXPECT_THAT(requestsOf(all, "WW"), IsEmpty());
}

TEST(Vc2Driver, ChecksItsAssumptionsWithoutWriting) {
    Rig rig("vc2");
    Probe probe(rig.address());
    const auto checks = must(probe.device().checkAssumptions(probe.job));
    EXPECT_EQ(std::ranges::count(checks, AssumptionCheck::Result::Holds, &AssumptionCheck::result),
              4);
    for (const QString& request : requestsOf(probe))
        EXPECT_NE(request[4], u'W') << request.toStdString();
}

TEST(Vc2Simulator, RefusesAStoredWriteThatDoesNotWait) {
    vc2::SimulatedDrive drive(1, vc2::DriveType::D, false);
    const vc2::Request write = vc2::parseRequest(enq("01FFWW0R00000200010002")).request;
    const auto start = Clock::now();
    EXPECT_TRUE(drive.carryOut(write, start).has_value());
    EXPECT_EQ(drive.carryOut(write, start + 9ms).error(), vc2::OverrunError);
    EXPECT_TRUE(drive.carryOut(write, start + 10ms).has_value());
}

} // namespace
} // namespace fb::test
