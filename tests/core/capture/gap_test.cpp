// What a capture lacks, and what must not be concluded from it.

#include "core/capture/analysis/write_log.h"
#include "core/capture/file/capture_writer.h"
#include "core/capture/frame_queue.h"
#include "tests/core/capture/captures.h"

namespace fb::test {
namespace {

/// A capture's rows, and the values in them as `name=value`.
struct Rows : Opened {
    QStringList values;
    QStringList gaps;
    std::vector<SeenWrite> writes;
};

Rows rowsOf(const QByteArray& file, const QString& as = {}) {
    Rows rows;
    WriteLog log;
    static_cast<Opened&>(rows) = openWithGaps(file, as, [&](const FrameRef& frame) {
        const Dissection meaning = frame.explain(Detail::Summary);
        for (const PointMention& point : meaning.points)
            if (point.value && !point.written)
                rows.values << point.name + u'=' + point.value->toString();
        if (frame.mark == Mark::Gap)
            rows.gaps << meaning.summary;
        log.add(frame);
    });
    rows.writes = log.finish();
    EXPECT_TRUE(std::ranges::is_sorted(rows.frames, {}, &Frame::time));
    return rows;
}

Rows rowsOfCase(const QString& name, const QString& as = {}) {
    return rowsOf(contentsOf(sourcePath("tests/fixtures/gaps/" + name)), as);
}

QByteArray cpl(const QByteArray& text, const QByteArray& station = "01") {
    const QByteArray frame = '\2' + station + "00X" + text + '\3';
    return frame + hexDigits(-std::accumulate(frame.begin(), frame.end(), 0) & 0xFF, 2).toLatin1() +
           "\r\n";
}
/// Word N holds N.
QByteArray ask(int word) {
    return cpl("RS," + QByteArray::number(word) + "W,1");
}
QByteArray tell(int word) {
    return cpl("00," + QByteArray::number(word));
}
const QString deviceServer = "cmc10b+tcp://10.0.0.5:4001";

QByteArray logOf(const QByteArrayList& frames, int apartMs = 50) {
    QString text;
    QTime time(8, 0);
    for (const QByteArray& frame : frames)
        text += (time = time.addMSecs(apartMs)).toString("HH:mm:ss.zzz ") + toHex(frame) + u'\n';
    return text.toUtf8();
}

TEST(Gaps, AMissingReplyClosesItsRequest) {
    const Rows rows = rowsOfCase("cpl-gap-10ms.pcap", "cmc10b+tcp://192.0.2.2:4001");
    EXPECT_EQ(rows.values.join(u' '), "1001=1001 1003=1003 1004=1004 1005=1005 1006=1006");
    EXPECT_EQ(rows.gaps, QStringList{"Gap: 18 bytes from the device are not in the capture"});
    EXPECT_EQ(rows.frames[3].mark, Mark::Gap);
    EXPECT_EQ(rows.rules(), QStringList());
    EXPECT_EQ(rows.counters.errors, 0);
}

TEST(Gaps, TheSnapLengthIsNamedAndNobodyIsBlamed) {
    const Rows rows = rowsOfCase("snap68.pcap");
    ASSERT_EQ(rows.rules(), QStringList{"snap-length"});
    EXPECT_TRUE(contains(rows.findings[0].finding.message, "68 bytes"));
    EXPECT_TRUE(contains(rows.warnings, "snap length of 68"));
}

TEST(Gaps, AWriteThatWasNotCapturedIsNoSecondMaster) {
    const Rows rows = rowsOfCase("slmp-write-not-captured.pcap", "cps-press+slmp");
    EXPECT_EQ(rows.rules(), QStringList());
    EXPECT_EQ(rows.gaps.size(), 1);
}

TEST(Gaps, RowsStayInTheOrderOfTime) {
    const Rows rows = rowsOfCase("order-after-gap.pcap");
    EXPECT_EQ(rows.requests, (std::vector<qint64>{0, 0, 1, 0, 0, 0, 0, 5}));
    EXPECT_EQ(rows.frames[4].time - rows.frames[0].time, Milliseconds(15));
}

TEST(Gaps, AnAcknowledgementAtTheEndShowsOne) {
    Wire wire{.port = 4001};
    QByteArrayList packets = wire.talk({ask(1001), tell(1001), cpl("WS,802W,1")});
    wire.down(cpl("00"));
    const Rows rows = rowsOf(pcap(packets << wire.packet(true, {}, 0x10), 20'000), deviceServer);
    EXPECT_EQ(rows.frames.back().mark, Mark::Gap);
    EXPECT_EQ(rows.writes.at(0).answer, WriteAnswer::Unknown);
}

TEST(Gaps, ACaptureOfOneDirectionBlamesNoStation) {
    Wire wire;
    QByteArrayList packets;
    for (int i = 0; i < 5; ++i) {
        packets << wire.up(liveRequest);
        wire.down(liveReply);
    }
    EXPECT_EQ(rowsOf(pcap(packets, 100'000)).rules(), QStringList());
}

TEST(Gaps, PacketsThatAMirrorPortSwappedAreNone) {
    Wire wire{.port = 4001};
    QByteArrayList packets = wire.open();
    packets << wire.talk({ask(1001), tell(1001), ask(1002), tell(1002), ask(1003), tell(1003)});
    for (qsizetype i = 2; i + 1 < packets.size(); ++i) {
        QByteArrayList swapped = packets;
        swapped.swapItemsAt(i, i + 1);
        const Rows rows = rowsOf(pcap(swapped, 20'000), deviceServer);
        EXPECT_EQ(rows.values.join(u' '), "1001=1001 1002=1002 1003=1003") << i;
        EXPECT_EQ(rows.gaps, QStringList()) << i;
    }
}

TEST(Gaps, AnyRunOfMissingPacketsGivesNoWrongValue) {
    Wire wire{.port = 4001};
    QByteArrayList packets = wire.open();
    for (int word = 1001; word <= 1006; ++word)
        packets << wire.talk({ask(word), tell(word)});
    for (qsizetype from = 0; from < packets.size(); ++from)
        for (qsizetype end = from + 1; end <= packets.size(); ++end) {
            const Rows rows =
                rowsOf(pcap(packets.first(from) + packets.sliced(end), 10'000), deviceServer);
            for (const QString& value : rows.values)
                EXPECT_EQ(value.first(4), value.last(4)) << from << ' ' << end;
            EXPECT_EQ(rows.rules(), QStringList());
        }
}

TEST(Gaps, RequestsSentAheadGetNoOthersReplies) {
    // Modbus with one transaction number for all: register N holds N.
    const auto read = [](int first) {
        return hex("0000 0000 0006 01 03") + big(first, 2) + big(1, 2);
    };
    const auto holds = [](int first) { return hex("0000 0000 0005 01 03 02") + big(first, 2); };
    Wire wire{.port = 502};
    QByteArrayList packets = wire.open();
    packets << wire.talk({read(0), holds(0)});
    for (int round = 1; round < 12; round += 3) {
        for (int i = 0; i < 3; ++i)
            packets << wire.up(read(round + i));
        for (int i = 0; i < 3; ++i)
            packets << wire.down(holds(round + i));
    }
    for (qsizetype missing = 0; missing <= packets.size(); ++missing) {
        int paired = 0;
        for (const Frame& frame :
             rowsOf(pcap(packets.mid(0, missing) + packets.mid(missing + 1))).frames)
            if (!frame.request.isEmpty()) {
                EXPECT_EQ(frame.request.mid(8, 2), frame.bytes.last(2)) << missing;
                ++paired;
            }
        EXPECT_GE(paired, 5) << missing;
    }
}

TEST(Gaps, AReplyThatMayBeLateGetsNoName) {
    const Rows rows = rowsOf(logOf({ask(1001), tell(1001), ask(1002), ask(1003), tell(1002),
                                    tell(1003), ask(1004), tell(1004)}),
                             "cmc10b");
    EXPECT_EQ(rows.values.join(u' '), "1001=1001 1003=1003 1004=1004");
    EXPECT_EQ(std::ranges::count(rows.frames, Mark::Doubtful, &Frame::mark), 1);
}

TEST(Gaps, AReplyThatIsAWholeTurnLateGetsNoName) {
    QByteArrayList lines = logOf({ask(1001), tell(1001), ask(1002), tell(1002), ask(1003),
                                  tell(1003), ask(1004), tell(1004)})
                               .split('\n');
    lines.remove(3, 2);
    EXPECT_EQ(rowsOf(lines.join('\n'), "cmc10b").values.join(u' '), "1001=1001 1004=1004");
}

TEST(Gaps, OneMissingReplyInALogProvesNoSilenceButTwoDo) {
    const QByteArrayList poll{ask(1001), tell(1001)};
    const QByteArrayList lost{ask(1001)};
    EXPECT_EQ(rowsOf(logOf(lost + poll + poll), "cmc10b").rules(), QStringList());
    EXPECT_EQ(rowsOf(logOf(poll + lost + poll), "cmc10b").rules(), QStringList());
    EXPECT_TRUE(
        rowsOf(logOf(poll + lost + poll + lost + poll), "cmc10b").rules().contains("lost-replies"));
}

TEST(Gaps, AStationThatAnswersLaterWasNotMisspelt) {
    const QByteArray sixteen = cpl("RS,1001W,1", "10");
    const QByteArrayList start{sixteen, ask(1001), tell(1001)};
    EXPECT_EQ(rowsOf(logOf(start), "cmc10b").rules(), QStringList{"station-in-decimal"});
    EXPECT_EQ(rowsOf(logOf(start + QByteArrayList{sixteen, cpl("00,1", "10")}), "cmc10b").rules(),
              QStringList());
}

TEST(Gaps, ALogMayBeginInTheMiddleOfAFrame) {
    const Rows rows = rowsOf(logOf({tell(1001).sliced(7), ask(1002), tell(1002)}), "cmc10b");
    EXPECT_EQ(rows.counters.errors, 0);
    EXPECT_EQ(rows.values, QStringList{"1002=1002"});
}

TEST(Gaps, AValueFromBeforeOneIsNotWhatAWriteReplaced) {
    Wire wire{.port = 4001};
    QByteArrayList packets = wire.talk({ask(1001), tell(1001)});
    wire.talk({cpl("WS,1001W,5"), cpl("00")});
    const Rows rows =
        rowsOf(pcap(packets << wire.talk({cpl("WS,1001W,7"), cpl("00")}), 20'000), deviceServer);
    ASSERT_EQ(rows.writes.size(), 1);
    EXPECT_FALSE(rows.writes[0].before);
    EXPECT_EQ(rows.writes[0].answer, WriteAnswer::Accepted);
}

QByteArray savedAs(const std::function<void(CaptureWriter&)>& write) {
    static Decoders decoders(allKinds());
    const auto writer = must(CaptureWriter::open(scratch("saved.pcapng"), decoders));
    write(*writer);
    must(writer->flush());
    return contentsOf(scratch("saved.pcapng"));
}

TEST(Gaps, FramesThatWeDroppedLeaveOneInTheFile) {
    const auto source = std::make_shared<FrameSource>(
        FrameSource{"Oven", "cmc10b+serial:///dev/ttyUSB0", {Transport::Serial}});
    FrameQueue queue(1);
    const auto offer = [&](const QByteArray& bytes, Direction direction) {
        queue.push({{}, source, direction, Mark::None, bytes});
    };
    const Rows rows = rowsOf(savedAs([&](CaptureWriter& writer) {
        const auto drain = [&] {
            for (const Frame& frame : queue.takeAll())
                must(writer.write(frame));
        };
        offer(ask(1001), Direction::ToDevice);
        offer(tell(1001), Direction::FromDevice);
        offer(ask(1002), Direction::ToDevice);
        drain();
        offer(tell(1002), Direction::FromDevice);
        drain();
    }));
    EXPECT_EQ(rows.values, QStringList());
    EXPECT_EQ(rows.gaps, QStringList{"Gap: frames that came too fast to be kept: 2"});
}

TEST(Gaps, FramesThatAFilterLeftOutJoinNoOthers) {
    const Rows all = rowsOf(logOf({ask(1001), tell(1001), ask(1002), tell(1002)}), "cmc10b");
    const Rows saved = rowsOf(savedAs([&](CaptureWriter& writer) {
        must(writer.write(all.frames[0]));
        writer.leaveOut(all.frames[1].source);
        writer.leaveOut(all.frames[2].source);
        must(writer.write(all.frames[3]));
    }));
    EXPECT_EQ(saved.frames.size(), 2);
    EXPECT_EQ(saved.values, QStringList());
}

/// Class 1 packets by turns, the PLC's first, with a run/idle header in the ways that have one.
QByteArrayList cyclicPackets(const QStringList& images, std::array<bool, 2> headers) {
    Wire wire{.port = 2222, .clientPort = 2222, .udp = true};
    QByteArrayList packets;
    for (qsizetype i = 0; i < images.size(); ++i) {
        const QByteArray data = little(i / 2, 2) +
                                (headers.at(i % 2) ? little(1, 4) : QByteArray()) +
                                hex(images[i]).leftJustified(12, 0);
        packets << wire.packet(i % 2 == 0, hex("0200 0280 0800") + little(5 + i % 2, 4) +
                                               little(i / 2, 4) + hex("B100") +
                                               little(data.size(), 2) + data);
    }
    return packets;
}

TEST(CyclicDirection, ShowsInTheDataWhateverTheHeaders) {
    EXPECT_EQ(rowsOfCase("io-mid-header-none.pcap").values, QStringList(3, "peak-load=10.03"));
    const QString asks = "00000000 03400043";
    const QString answers = "00000000 03400031 EB03";
    for (const bool toDevice : {false, true})
        for (const bool fromDevice : {false, true})
            for (const qsizetype start : {0, 1, 4, 5}) {
                const auto packets = cyclicPackets(
                    {"00", "00", asks, "00", asks, answers, asks, answers}, {toDevice, fromDevice});
                const Rows rows = rowsOf(pcap(packets.sliced(start)));
                EXPECT_EQ(rows.values, QStringList(2, "peak-load=10.03"));
                EXPECT_EQ(rows.frames[0].source->endpoint.host, "10.0.0.5");
            }
}

TEST(CyclicDirection, IsADoubtWhereNothingShowsIt) {
    const QString as = "cps-press+enip?mode=static";
    const QStringList still{"00000000 01", "00000000 02", "00000000 01", "00000000 02"};
    const Rows rows = rowsOf(pcap(cyclicPackets(still, {})), as);
    EXPECT_EQ(rows.values, QStringList());
    EXPECT_TRUE(contains(rows.warnings, "whether 10.0.0.5 or 10.0.0.9"));
    EXPECT_NE(
        rowsOf(pcap(cyclicPackets(still, {})), "cps-press+enip://10.0.0.5?mode=static").values,
        QStringList());
    const Rows banked =
        rowsOf(pcap(cyclicPackets(still + QStringList{"00000040", "00000040"}, {}).sliced(1)), as);
    EXPECT_EQ(banked.frames[0].direction, Direction::FromDevice);
    EXPECT_EQ(banked.frames[0].mark, Mark::None);
}

TEST(Gaps, ALostCyclicAnswerIsNoEarlyStrobe) {
    const QString as = "cps-press+enip://10.0.0.5?mode=static";
    const auto packets = [](const char* answer) {
        return cyclicPackets({"00", "00", "00000040", answer, "00000050", "00000050"},
                             {true, false});
    };
    EXPECT_EQ(rowsOf(pcap(packets("00")), as).rules(), QStringList{"strobe-before-echo"});
    QByteArrayList sound = packets("00000040");
    sound.removeAt(3);
    const Rows rows = rowsOf(pcap(sound), as);
    EXPECT_EQ(rows.rules(), QStringList());
    EXPECT_EQ(rows.gaps, QStringList{"Gap: cyclic packets that are not in the capture: 1"});
}

} // namespace
} // namespace fb::test
