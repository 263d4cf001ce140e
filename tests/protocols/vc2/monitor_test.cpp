#include "core/capture/inspector.h"
#include "tests/protocols/vc2/helpers.h"

#include <rapidcheck.h>

namespace fb::test {
namespace {

DeviceAddress sampleAddress() {
    return must(DeviceAddress::parseLoosely(
        "vc2?labels=" + sourcePath("tests/fixtures/vc2-labels.csv"), allKinds()));
}

std::unique_ptr<Dissector> sampleDissector() {
    return sampleAddress().kind().makeDissector(sampleAddress());
}

std::vector<Finding> findingsIn(const std::vector<Frame>& frames) {
    const auto inspector = sampleAddress().kind().makeInspector(sampleAddress());
    std::vector<Finding> findings;
    for (size_t i = 0; i < frames.size(); ++i)
        inspector->inspect(frames[i], static_cast<qint64>(i), findings);
    return findings;
}

/// Frames 10 ms apart, as a PLC's line would be overheard.
std::vector<Frame> overheard(const QByteArrayList& all) {
    std::vector<Frame> frames;
    for (const QByteArray& bytes : all)
        frames.push_back(
            {.time = std::chrono::sys_time<Microseconds>(10ms * frames.size()),
             .direction = bytes[0] == '\x05' ? Direction::ToDevice : Direction::FromDevice,
             .mark = bytes.endsWith('\n') ? Mark::None : Mark::Noise,
             .bytes = bytes});
    return frames;
}

TEST(Vc2Dissector, NamesAndScalesValues) {
    const auto dissector = sampleDissector();
    const QByteArray write = enq("0AFFWW0R001003FFFE7960FFCE");
    const Dissection request = dissector->dissect({Direction::ToDevice, write}, Detail::Fields);
    EXPECT_EQ(request.station, 10);
    EXPECT_EQ(request.summary, "Write words: travel = -100.000 mm, R0012 = -50");
    EXPECT_TRUE(request.points[0].written && request.points[0].toFlash);
    qsizetype covered = 0;
    for (const Field& field : request.fields)
        EXPECT_EQ(std::exchange(covered, covered + field.length), field.offset);
    EXPECT_EQ(covered, write.size());

    const QByteArray read = enq("0AFFBR0X000102");
    const auto reply = [&](const QByteArray& bytes) {
        return dissector->dissect({Direction::FromDevice, bytes, read}, Detail::Summary);
    };
    EXPECT_EQ(reply(stx("0AFF01")).summary, "emg = 0, son = 1");
    EXPECT_EQ(reply(stx("0AFF011")).verdict, Verdict::Malformed);
    EXPECT_EQ(reply(nak("0A", "04")).verdict, Verdict::Refused);
    EXPECT_TRUE(contains(reply(nak("0A", "04")).problem, "two stop bits"));
}

TEST(Vc2Dissector, TheRefusalThatTellsTheTypeIsNoError) {
    const auto verdictAfter = [](const QByteArray& request) {
        return sampleDissector()
            ->dissect({Direction::FromDevice, QByteArray("\02502FF06\r\n"), request},
                      Detail::Summary)
            .verdict;
    };
    EXPECT_EQ(verdictAfter(enq("02FFQR0P00000007")), Verdict::Sound);
    EXPECT_EQ(verdictAfter(enq("02FFQR0P00000008")), Verdict::Refused);
}

TEST(Vc2Dissector, AnotherStationsDataIsNoAnswer) {
    const auto dissector = sampleDissector();
    const auto reply = [&](const QByteArray& request, const QByteArray& bytes) {
        return dissector->dissect({Direction::FromDevice, bytes, request}, Detail::Summary);
    };
    const Dissection foreign = reply(enq("0AFFWR0D000002"), stx("05FF7BC91234"));
    EXPECT_EQ(foreign.verdict, Verdict::Malformed);
    EXPECT_TRUE(contains(foreign.problem, "station 5 instead of 10"));
    EXPECT_TRUE(foreign.points.empty());
    EXPECT_EQ(reply(enq("14FFBW0X0002011"), ack("05")).verdict, Verdict::Sound); // group 20
}

TEST(Vc2RequestWords, RefuseAPairTogetherWithItsHalf) {
    const auto built = [](const QStringList& words) {
        return sampleAddress().kind().encode(sampleAddress(), words);
    };
    EXPECT_TRUE(failsWith(built({"write", "R0011=1", "travel=5"}), Cause::BadInput, "twice"));
    EXPECT_TRUE(failsWith(built({"write", "travel=5", "R0011=1"}), Cause::BadInput, "twice"));
}

TEST(Vc2Dissector, FillsInTheChecksumOrSpoilsIt) {
    const auto dissector = sampleDissector();
    const QByteArray sound = "\005FFFFWW0R00370112343D\r\n";
    const QByteArray spoilt = *dissector->withChecksum(sound, false);
    EXPECT_TRUE(contains(dissector->dissect({Direction::ToDevice, spoilt}, Detail::Summary).problem,
                         "should be 3D"));
    EXPECT_EQ(dissector->withChecksum(spoilt, true), sound);
    EXPECT_FALSE(dissector->traitsOf({Direction::ToDevice, sound}).answered);
    EXPECT_FALSE(dissector->traitsOf({Direction::ToDevice, ack("01")}).answered);
}

TEST(Vc2Dissector, TakesAnyBytesWithOneVerdict) {
    const auto dissector = sampleDissector();
    const std::vector<QByteArray> seeds{enq("0AFFWW0R001002FFFE7960"), enq("10FFWM002D0000R3733"),
                                        enq("01FFQR0P00000002"), stx("0AFF00010002"),
                                        nak("01", "02")};
    EXPECT_TRUE(rc::check([&](const std::vector<std::pair<quint8, char>>& edits, quint8 cut) {
        QByteArray bytes = *rc::gen::elementOf(seeds);
        for (size_t i = 0; i < edits.size() % 3; ++i)
            bytes[edits[i].first % bytes.size()] = edits[i].second;
        bytes.remove(cut % bytes.size(), qsizetype{cut} / 64 * 3);
        const QByteArray request = *rc::gen::elementOf(seeds);
        const FrameView view{Direction::FromDevice, bytes, request};
        const Dissection full = dissector->dissect(view, Detail::Fields);
        RC_ASSERT(full.verdict == dissector->dissect(view, Detail::Verdict).verdict);
        for (const Field& field : full.fields)
            RC_ASSERT(field.offset + field.length <= bytes.size());
        findingsIn(overheard({request, bytes}));
    }));
}

TEST(Vc2Inspector, NamesEachClassicMistake) {
    struct Case {
        QByteArrayList frames;
        QString rule;
        QString part;
    };
    const QByteArray read = enq("01FFWR0D000001");
    const std::vector<Case> cases{
        {{"\005FFFFWW0R003701123400\r\n"}, "wrong-checksum", "should be 3D"},
        {{"\005FFFFWW0R003701123442\r\n"}, "wrong-checksum", "includes ENQ"},
        {{"\005FFFFWW0R0037011234D3\r\n"}, "wrong-checksum", "swapped"},
        {{read, "\00205FF7BC91234\003B4\r\n"}, "wrong-checksum", "should be B3"},
        {{"\005FFFFWW0R0037011234\r\n"}, "no-checksum", "3D"},
        {{read.chopped(2)}, "no-line-end", "format 4"},
        {{read.chopped(2) + '\n'}, "no-line-end", "format 4"},
        {{enq("01FFWW0R000005" + QByteArray(20, '0')), ack("01"), read},
         "write-without-wait",
         "25 ms"},
        {{enq("FFFFBW0X0002011"), read}, "write-without-wait", "20 ms"},
        {{enq("10FFWR0D000001"), read}, "station-in-decimal", "\"0A\""},
        {{enq("01FFWR0D000064")}, "count-in-decimal", "send 40"},
        {{enq("01FFWW0R380010" + QByteArray(40, '0'))}, "count-in-decimal", "send 0A"},
        {{enq("01FFWW0R38000100ab")}, "lower-case", "capitals"},
        {{enq("0100WR0D000001")}, "fixed-field", "FF"},
        {{enq("FFFFWR0D000001")}, "broadcast-read", "own station"},
        {{enq("01FFWW0D0000010001")}, "write-to-status", "D0000"},
        {{enq("01FFMN0"), nak("01", "06")}, "monitor-not-registered", "WM"},
        {{read, nak("01", "01")}, "line-settings", "P508"},
        {{enq("64FFBW0X0002011"), ack("64"), ack("64")}, "two-group-answers", "one drive"}};
    for (const Case& each : cases) {
        const auto findings = findingsIn(overheard(each.frames));
        ASSERT_EQ(findings.size(), 1U) << (each.rule + each.part).toStdString();
        EXPECT_EQ(findings[0].rule, each.rule);
        EXPECT_TRUE(contains(findings[0].message + findings[0].advice, each.part));
        EXPECT_FALSE(findings[0].frames.empty());
    }
}

TEST(Vc2Inspector, CountsTheWaitFromTheEndOfTheWrite) {
    const auto line = std::make_shared<FrameSource>();
    line->endpoint.serial = SerialFormat{9600, 8, 'N', 2};
    const auto messages = [&](const QByteArrayList& all, const std::vector<int>& times) {
        std::vector<Frame> frames = overheard(all);
        for (size_t i = 0; i < frames.size(); ++i) {
            frames[i].source = line;
            frames[i].time = std::chrono::sys_time<Microseconds>(Milliseconds(times.at(i)));
        }
        QString text;
        for (const Finding& finding : findingsIn(frames))
            text += finding.message;
        return text;
    };
    // The write takes 68 ms on this line, which is more than its wait, and the ACK takes 8 ms.
    const QByteArray write = enq("01FFWW0R00000A" + QByteArray(40, '0'));
    const QByteArrayList twice{write, ack("01"), write};
    EXPECT_TRUE(contains(messages(twice, {0, 77, 78}), "11 ms after a write that needs 50 ms"));
    EXPECT_EQ(messages(twice, {0, 77, 118}), "");
    EXPECT_EQ(messages(twice, {0, 1, 78}), ""); // a virtual port, where sending takes no time

    const QByteArray read = enq("01FFWR0D000001");
    const QByteArrayList all{read, stx("01FF0000"), enq("FFFFBW0X0002011"), read};
    EXPECT_TRUE(contains(messages(all, {0, 40, 100, 124}), "needs 20 ms"));
    EXPECT_EQ(messages(all, {0, 40, 100, 143}), "");
}

TEST(Vc2Inspector, AScanThatReachesStation16IsNotInDecimal) {
    EXPECT_TRUE(
        findingsIn(overheard({enq("0FFFWR0D000001"), enq("10FFWR0D000001"), enq("01FFWR0D000001")}))
            .empty());
}

TEST(Vc2Inspector, OurOwnTrafficGivesNoFinding) {
    Rig rig("vc2", {"first=16", "groups=100:16*+17,101:17"});
    std::vector<Frame> frames;
    for (const char* query : {"group=100", "group=101", "station=all", "station=16"}) {
        Probe probe(lineOf(rig, query));
        EXPECT_TRUE(succeeded(probe.write({"R1000..R1004=1", "R1010=2", "R3800=3"}, anyWord)));
        for (int sample = 0; sample < 3 && probe.device().canRead(); ++sample)
            must(probe.device().watch(pointsNamed(probe, "D0000,R0100,X0000,P000000"), probe.job));
        std::ranges::move(probe.takeFrames(), std::back_inserter(frames));
    }
    EXPECT_GT(frames.size(), 30U);
    for (const Finding& finding : findingsIn(frames))
        ADD_FAILURE() << finding.message.toStdString();
    const auto dissector = sampleDissector();
    for (const Frame& frame : frames)
        EXPECT_TRUE(frame.mark == Mark::Timeout ||
                    explain(frame, *dissector, Detail::Verdict).verdict == Verdict::Sound);
}

} // namespace
} // namespace fb::test
