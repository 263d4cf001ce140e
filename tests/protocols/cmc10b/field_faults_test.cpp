// What goes wrong on serial lines in the field, over a pseudo-terminal and a device server.

#include "protocols/cmc10b/cpl/command.h"
#include "protocols/registry.h"
#include "tests/protocols/cmc10b/support.h"

namespace fb::cmc10b {
namespace {

using namespace test;

/// Short enough to wait out, and long enough for a loaded machine to answer within.
constexpr Milliseconds patience{400};

size_t marked(const std::vector<Frame>& frames, Mark mark) {
    return static_cast<size_t>(std::ranges::count(frames, mark, &Frame::mark));
}

class CplFault : public ::testing::TestWithParam<const char*> {
protected:
    Rig rig{"cmc10b", {"speed=100"}, GetParam(), {.lateBy = Milliseconds(600)}};

    /// Reads two different words under these faults, and gives the frames.
    std::vector<Frame> readRightUnder(const QStringList& faults,
                                      Milliseconds timeout = Milliseconds(10'000)) {
        Probe probe(rig.address(), timeout);
        probe.text("401"); // with that, the proof is behind us
        probe.takeFrames();
        rig.setFaults(faults);
        EXPECT_EQ(probe.text("1004"), "1001");
        EXPECT_EQ(probe.text("1005"), "1002");
        return probe.takeFrames();
    }
};

/// Those that wait out a time-out, which works alike on both links.
class CplSilence : public CplFault {};

INSTANTIATE_TEST_SUITE_P(Pty, CplSilence, ::testing::Values("pty"));
INSTANTIATE_TEST_SUITE_P(Links, CplFault, ::testing::Values("pty", "tcp://127.0.0.1:0"));

TEST_P(CplFault, AnEchoIsSkippedAndMarked) {
    EXPECT_EQ(marked(readRightUnder({"echo"}), Mark::Echo), 2U);
    EXPECT_EQ(marked(readRightUnder({"partial-echo"}), Mark::Echo), 2U);
}

TEST_P(CplFault, NoiseIsShownAndTheReplyFound) {
    EXPECT_GE(marked(readRightUnder({"noise"}), Mark::Noise), 2U);
}

TEST_P(CplFault, SplitHeldAndDoubledRepliesReadTheSame) {
    EXPECT_EQ(marked(readRightUnder({"split", "echo"}), Mark::Retry), 0U);
    EXPECT_EQ(marked(readRightUnder({"hold"}), Mark::Retry), 0U);
    EXPECT_GE(marked(readRightUnder({"double"}), Mark::Unexpected), 1U);
}

TEST_P(CplFault, ADelayedCopyOfAReplyIsNeverTheNextAnswer) {
    readRightUnder({"double", "hold"}); // the copy comes 16 ms later, after the next request
}

TEST_P(CplFault, AResendSwitchesTheLetter) {
    const auto frames = readRightUnder({"corrupt@1"}, patience);
    const auto resend = std::ranges::find(frames, Mark::Retry, &Frame::mark);
    ASSERT_NE(resend, frames.end());
    EXPECT_EQ(bodyOf(frames[0].bytes), "0100XRD03EC0001");
    EXPECT_EQ(bodyOf(resend->bytes), "0100xRD03EC0001");
}

TEST_P(CplSilence, ALateReplyIsNeverTheNextAnswer) {
    Probe probe(rig.address(), patience, 0);
    probe.text("401");
    rig.setFaults({"late@1"});
    EXPECT_TRUE(failsWith(probe.read("1004"), Cause::Timeout));
    EXPECT_EQ(probe.text("1005"), "1002");
    EXPECT_EQ(marked(probe.takeFrames(), Mark::Unexpected), 1U);
}

TEST_P(CplSilence, ACutReplyTimesOutAndTheNextRequestWorks) {
    Probe probe(rig.address(), patience, 0);
    probe.text("401");
    rig.setFaults({"cut@1"});
    EXPECT_TRUE(failsWith(probe.read("1004"), Cause::Timeout, "stopped after"));
    EXPECT_EQ(probe.text("1005"), "1002");
}

TEST_P(CplSilence, AnotherStationsReplyIsRefused) {
    Probe probe(rig.address(), patience, 0);
    rig.setFaults({"wrong-station"});
    EXPECT_TRUE(failsWith(probe.read("1004"), Cause::Garbled, "from station 2"));
}

TEST_P(CplSilence, AWriteWhoseAnswerIsLostIsNotRepeated) {
    Probe probe(rig.address(), patience);
    const WritePlan plan = must(probe.plan({"1004=-50"}));
    probe.guard().arm(Arming::Writes);
    rig.setFaults({"lose-reply@3"}); // after the present value and the write-error record
    const WriteReport report = probe.guard().execute(plan, probe.job);
    EXPECT_EQ(report.count(Outcome::Verified), 1U);
    const auto frames = probe.takeFrames();
    const auto writes = [&](QByteArray Frame::*part, Mark mark) {
        return std::ranges::count_if(frames, [&](const Frame& frame) {
            return frame.mark == mark && (frame.*part).contains("WD03ECFFCE");
        });
    };
    EXPECT_EQ(writes(&Frame::request, Mark::Timeout), 1);
    EXPECT_EQ(writes(&Frame::bytes, Mark::None) + writes(&Frame::bytes, Mark::Retry), 1);
}

TEST_P(CplFault, APulledAdapterFailsTheJobAndDisarms) {
    Probe probe(rig.address(), patience);
    EXPECT_EQ(probe.text("1004"), "1001");
    probe.guard().arm(Arming::Writes);
    rig.stop();
    EXPECT_TRUE(failsWith(probe.read("1004"), Cause::NoLink));
    EXPECT_EQ(probe.guard().arming(), Arming::ReadOnly);
}

TEST(CplLine, LateRepliesWithBothLettersAreNeverTheNextAnswer) {
    // It holds its replies back until the third request, and then gives all of them.
    Rig rig("cmc10b", "station=1", scanFrame,
            [held = std::make_shared<QByteArrayList>()](const QByteArray& request) {
                const QByteArray body = bodyOf(request);
                if (body.contains(proofText) && held->isEmpty())
                    return provenReply(request);
                const auto command = *parseCommand(body.mid(5));
                *held << framed(body.left(5) + answerText(command.op, {0,
                                                                       {command.addresses.begin(),
                                                                        command.addresses.end()}}));
                return held->size() < 3    ? QByteArray()
                       : held->size() == 3 ? held->join()
                                           : held->back();
            });
    Probe probe(rig.address(), patience, 1);
    EXPECT_TRUE(failsWith(probe.read("1001"), Cause::Timeout));
    EXPECT_EQ(probe.text("1002"), "1002");
}

TEST(CplLine, ALateReplyFromALocalStationIsNeverTheNextAnswer) {
    // The station's first reply comes only with its second, after the converter's own.
    Rig rig("cmc10b", "local-wait=0", scanFrame, [](const QByteArray& request) {
        const QByteArray body = bodyOf(request);
        if (!provenReply(request).isEmpty())
            return provenReply(request);
        if (body.contains("9102W"))
            return framed("0105X00,9101") + framed(body.left(5) + "00,9102");
        return body.contains("9101W") ? QByteArray() : framed(body.left(5) + "000008");
    });
    Probe probe(rig.address(), patience, 0);
    EXPECT_TRUE(failsWith(probe.read("local5.9101"), Cause::BadValue, "No response"));
    EXPECT_EQ(probe.text("local5.9102"), "9102");
}

TEST(CplLine, ALateReplyIsNotTheNextRunsAnswer) {
    const auto respond = [](const QByteArray& request) {
        if (request.contains(proofText))
            return provenReply(request);
        return request.contains("03E9")
                   ? QByteArray()
                   : framed("0100X0003E9") + framed(bodyOf(request).left(5) + "0003EA");
    };
    Rig rig("cmc10b", "station=1", scanFrame, respond, "pty");
    EXPECT_TRUE(failsWith(Probe(rig.address(), patience, 0).read("1001"), Cause::Timeout));
    EXPECT_EQ(Probe(rig.address()).text("1002"), "1002");
}

TEST(CplLine, AnotherNumberOfValuesIsRefused) {
    Rig rig = scriptedConverter({{"RD03E90001", {"0000010002"}}});
    Probe probe(rig.address(), patience, 0);
    EXPECT_TRUE(failsWith(probe.read("1001"), Cause::Garbled, "is 2, and should be 1"));
}

TEST(CplLine, ALongReplyAtALowRateIsNoTimeOut) {
    Rig rig("cmc10b", {}, "pty", {.pacing = SerialFormat{4800, 8, 'E', 1}});
    Probe probe(rig.address(), patience, 0); // the reply alone takes 580 ms
    EXPECT_EQ(readTexts(probe, "1001..1060").value(3), "1001");
}

TEST(CplLine, StationsAreHexAndWordsAreSigned) {
    Rig rig =
        scriptedConverter({{"RD03E90001", {"00FFCE"}}, {"RS,9101W,1", {"00,-50"}}}, "station=10");
    Probe probe(rig.address());
    EXPECT_EQ(readTexts(probe, "1001,local26.9101"), (QStringList{"-50", "-50"}));
    EXPECT_EQ(sentBodies(probe).mid(1, 2), (QStringList{"0A00XRD03E90001", "0A1AXRS,9101W,1"}));
}

TEST(CplLine, AMissingOrBusyPortIsNamed) {
    EXPECT_TRUE(failsWith(Probe("cmc10b+serial://" + scratch("no-port")).read("401"), Cause::NoLink,
                          "does not exist"));
    Rig rig("cmc10b", {}, "pty");
    Probe first(rig.address());
    EXPECT_EQ(first.text("401"), "868");
    EXPECT_TRUE(failsWith(Probe(rig.address()).read("401"), Cause::NoLink, "busy"));
    EXPECT_TRUE(failsWith(DeviceAddress::parse("cmc10b+serial://COM3?baud=38400", allKinds()),
                          Cause::BadInput, "19200"));
}

TEST(CplLine, AConverterDoesNotAnswerForOneThatIsNotThere) {
    Rig rig("cmc10b");
    Probe probe(rig.address().replace("station=1", "station=2"), Milliseconds(100), 0);
    EXPECT_TRUE(failsWith(probe.device().identify(probe.job), Cause::Timeout));
}

TEST(CplLine, ReadingResumesDisarmedAfterThePeerCloses) {
    Rig rig("cmc10b");
    Probe probe(rig.address());
    probe.guard().arm(Arming::Writes);
    rig.setFaults({"disconnect@1"});
    EXPECT_EQ(probe.text("1004"), "1001");
    EXPECT_EQ(probe.guard().arming(), Arming::ReadOnly);
}

} // namespace
} // namespace fb::cmc10b
