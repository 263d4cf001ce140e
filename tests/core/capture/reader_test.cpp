#include "core/capture/file/hex_dump.h"
#include "tests/core/capture/captures.h"

#include <random>
#include <rapidcheck.h>

namespace fb::test {
namespace {

const QByteArrayList oneExchange{liveRequest, liveReply};

TEST(Pcap, ReadsEveryLinkTypeInBothByteOrders) {
    const QByteArray macs(12, '\2');
    const std::vector<std::pair<int, QByteArray>> links{{1, macs + hex("0800")},
                                                        {1, macs + hex("8100 0005 0800")},
                                                        {1, macs + hex("88A8 0001 8100 0005 0800")},
                                                        {113, QByteArray(14, 0) + hex("0800")},
                                                        {276, hex("0800") + QByteArray(18, 0)},
                                                        {0, hex("02000000")},
                                                        {108, hex("00000002")},
                                                        {101, {}}};
    for (const auto& [type, header] : links)
        for (const auto order : {little, big}) {
            const Opened opened = open(pcap(Wire().talk(oneExchange), 1500, type, header, order));
            ASSERT_EQ(opened.bytes(), oneExchange) << type;
            EXPECT_EQ(opened.frames[1].latency, Microseconds(1500));
            EXPECT_EQ(opened.frames[1].source->address, "dsp3000+tcp://10.0.0.5:50000");
            EXPECT_EQ(opened.warnings, "");
        }
}

TEST(Pcap, PaddingOfShortEthernetFramesIsNoData) {
    Wire wire;
    const Opened opened =
        open(pcap({wire.up(liveRequest), wire.down({}) + QByteArray(6, 0), wire.down(liveReply)}));
    EXPECT_EQ(opened.bytes(), oneExchange);
}

TEST(Pcap, AFileCutAnywhereGivesItsWholeFramesAndAWarning) {
    const QByteArray file = pcap(Wire().talk(oneExchange + oneExchange));
    const QList<qsizetype> ends{24, 86, 156, 218, 288};
    ASSERT_EQ(file.size(), ends.last());
    for (qsizetype size = 24; size < file.size(); ++size) {
        const Opened opened = open(file.first(size));
        EXPECT_EQ(std::ssize(opened.frames),
                  std::ranges::upper_bound(ends, size) - ends.begin() - 1);
        EXPECT_EQ(opened.warnings.contains("cut off"), !ends.contains(size)) << size;
    }
    EXPECT_TRUE(failsWith(openPath(scratchFile("cut", file.first(10))), Cause::BadInput, "header"));
}

TEST(Pcap, OtherFilesAreRefusedByName) {
    EXPECT_TRUE(failsWith(openPath(scratch("none")), Cause::BadInput, "Cannot open"));
    EXPECT_TRUE(failsWith(openPath(scratchFile("a", {})), Cause::BadInput, "empty"));
    EXPECT_TRUE(
        failsWith(openPath(scratchFile("b", hex("1F8B0800"))), Cause::BadInput, "compressed"));
    EXPECT_TRUE(
        failsWith(openPath(scratchFile("c", "Dear all,\nno bytes.")), Cause::BadInput, "no hex"));
    EXPECT_TRUE(contains(open(pcap({"x"}, 1, 105)).warnings, "link type 105"));
}

TEST(Pcap, DamageNeverCrashes) {
    const QByteArrayList files{pcap(Wire().talk(oneExchange + oneExchange)),
                               contentsOf(sourcePath("tests/fixtures/capture-v1.pcapng"))};
    std::minstd_rand random(1);
    int opened = 0;
    for (int round = 0; round < 400; ++round) {
        QByteArray file = files[round % 2];
        for (int i = 0; i < 4; ++i)
            file[static_cast<qsizetype>(random() % file.size())] = static_cast<char>(random());
        opened += openPath(scratchFile("damaged", file)) ? 1 : 0;
    }
    EXPECT_GT(opened, 200);
}

TEST(Reassembly, AnySegmentationOrderAndRepetitionGivesTheSameFrames) {
    const QByteArray stream = liveReply + noSuchAxis + liveReply + liveReply;
    EXPECT_TRUE(rc::check([&] {
        Wire wire;
        QByteArrayList packets = wire.open();
        QByteArrayList parts;
        for (qsizetype at = 0; at < stream.size();) {
            const auto size = *rc::gen::inRange<qsizetype>(1, 20);
            parts << wire.down(stream.mid(at, size));
            if (*rc::gen::arbitrary<bool>())
                parts << parts[*rc::gen::inRange<qsizetype>(0, parts.size())];
            at += size;
        }
        std::shuffle(parts.begin(), parts.end(), std::minstd_rand(*rc::gen::arbitrary<quint32>()));
        RC_ASSERT(open(pcap(packets + parts)).bytes().join('|') ==
                  QByteArrayList({liveReply, noSuchAxis, liveReply, liveReply}).join('|'));
    }));
}

TEST(Reassembly, AGapCostsOnlyTheFramesThatItTouches) {
    Wire wire;
    QByteArrayList packets = wire.open() << wire.up(liveRequest) << wire.down(liveReply.first(5));
    wire.down(liveReply.sliced(5, 4));
    packets << wire.down(liveReply.sliced(9)) << wire.talk(oneExchange);
    const Opened opened = open(pcap(packets, 100'000));
    EXPECT_EQ(opened.bytes(), QByteArrayList{liveRequest} + oneExchange);
    EXPECT_EQ(opened.counters.errors, 0);
    EXPECT_EQ(opened.requests.back(), 2);
    EXPECT_TRUE(contains(opened.warnings, "Gaps"));
}

TEST(Reassembly, AStartInMidFrameIsNoError) {
    Wire wire;
    QByteArrayList packets{wire.down(liveReply.sliced(6))};
    const Opened opened = open(pcap(packets + wire.talk(oneExchange)));
    EXPECT_EQ(opened.bytes(), oneExchange);
    EXPECT_TRUE(contains(opened.warnings, "8 bytes were skipped"));
}

TEST(Reassembly, AReplyThatStopsHalfwayDoesNotSwallowTheNext) {
    const QByteArray half = hex("FD 00 01 88 06 20 26");
    const Opened opened = open(pcap(Wire().talk(
        {liveRequest, liveReply, hex("FD 01 00 88 20 FE"), half, liveRequest, liveReply})));
    ASSERT_EQ(opened.frames.size(), 6);
    EXPECT_EQ(opened.frames[4].mark, Mark::Incomplete);
    EXPECT_EQ(opened.frames[5].bytes, liveReply);
    EXPECT_EQ(opened.counters.errors, 1);
}

TEST(Reassembly, ANewConnectionMayUseTheSamePorts) {
    QByteArrayList packets;
    for (const quint32 start : {9000U, 100U}) {
        Wire wire{.next = {start, start}};
        packets << wire.open();
        packets << wire.talk(oneExchange);
    }
    EXPECT_EQ(open(pcap(packets)).bytes(), oneExchange + oneExchange);
}

TEST(Reassembly, JoinsADatagramThatIpCutUp) {
    const QByteArray whole = Wire{.udp = true}.down(liveReply);
    const auto fragment = [&](qsizetype from, qsizetype size, int flags) {
        return whole.first(2) + big(20 + size, 2) + big(7, 2) + big(flags | from / 8, 2) +
               whole.sliced(8, 12) + whole.sliced(20 + from, size);
    };
    EXPECT_EQ(open(pcap({fragment(0, 16, 0x2000), fragment(16, 6, 0)})).bytes(),
              QByteArrayList{liveReply});
}

TEST(Reassembly, ABrokenModbusFrameIsOneErrorAndRegistersAreNoHeader) {
    const QByteArrayList sound{hex("0002 0000 0006 01 03 0000 0001"),
                               hex("0002 0000 0005 01 03 02 1234")};
    Wire wire{.port = 502};
    QByteArrayList packets{wire.down(hex("07 0001 0000 0003 0103 09 0000 0000"))};
    packets << wire.talk(sound + QByteArrayList{hex("0003 0001 0006 01 03 0000 0000"), {}} + sound);
    const Opened opened = open(pcap(packets, 100'000));
    EXPECT_EQ(opened.frames.size(), 5);
    EXPECT_EQ(opened.counters.errors, 1);
}

TEST(Pairing, RequestsSentAheadGetTheirOwnReplies) {
    Wire wire;
    const Opened opened =
        open(pcap({wire.up(liveRequest + hex("FD 02 00 87 20 FE") + liveRequest),
                   wire.down(hex("FD 00 02 87 20 FE") + liveReply + liveReply + liveReply)}));
    EXPECT_EQ(opened.requests, (std::vector<qint64>{0, 0, 0, 2, 1, 3, 0}));
    EXPECT_EQ(opened.frames.back().mark, Mark::Unexpected);
}

TEST(Pairing, ARepeatedRequestIsARetry) {
    const Opened opened =
        open(pcap(Wire().talk({liveRequest, {}, liveRequest, liveReply}), 500'000));
    EXPECT_EQ(opened.counters.retries, 1);
    EXPECT_EQ(opened.frames.back().latency, Microseconds(500'000));
}

TEST(DecodeAs, CoversOtherPortsAndLeavesOtherTrafficAlone) {
    QByteArrayList packets =
        Wire{.port = 8080}.talk({"GET / HTTP/1.1\r\n\r\n", "HTTP/1.1 200 OK\r\n\r\n"});
    packets << Wire{.port = 443, .clientPort = 50000}.talk({"hello", "there"});
    Wire wire{.port = 45000, .clientPort = 1025};
    packets << wire.up(liveRequest.first(2)) << wire.up(liveRequest.sliced(2))
            << wire.down(liveReply);
    const Opened plain = open(pcap(packets));
    EXPECT_TRUE(plain.frames.empty());
    EXPECT_TRUE(contains(plain.warnings, "--as"));
    for (const char* as : {"dsp3000", "dsp3000+tcp", "dsp3000+tcp://10.0.0.5:45000",
                           "dsp3000+udp dsp3000+tcp://0.0.0.0:45000"}) {
        const Opened opened = open(pcap(packets), as);
        ASSERT_EQ(opened.bytes(), oneExchange) << as;
        EXPECT_EQ(opened.frames[0].source->client, "10.0.0.9:1025");
    }
    EXPECT_TRUE(open(pcap(packets), "dsp3000+tcp://10.0.0.6:45000").frames.empty());
}

TEST(DecodeAs, PacketsAllOfOneWayStillGetTheirDirections) {
    Wire wire;
    const Opened opened = open(pcap({wire.up(liveRequest), wire.up(liveReply)}));
    ASSERT_EQ(opened.bytes(), oneExchange);
    EXPECT_EQ(opened.frames[1].direction, Direction::FromDevice);
    Wire turned;
    EXPECT_EQ(open(pcap({turned.down(liveRequest), turned.up(liveReply)})).requests,
              (std::vector<qint64>{0, 1}));
}

TEST(HexDump, ReadsWhatTerminalsAndWatchWindowsShow) {
    for (const char* text : {
             "FD 01 00 87 20 FE\nFD 00 01 87 06 00 12 34 02 12 34 56 03 FE",
             "fd01008720fefd000187060012340212345603fe",
             "Log of press 3\r\nTX: FD 01 00 87 20 FE\r\nRX: FD 00 01 87 06 00 12\r\n34 02 12 34 "
             "56 03 FE\r\n",
             ">> 0xFD,0x01,0x00,0x87,0x20,0xFE // live\n<< "
             "FD-00-01-87-06-00-12-34-02-12-34-56-03-FE",
             "[RX] FDH 01H 00H 87H 20H 0FEH\n[TX] fd:00:01:87:06:00:12:34:02:12:34:56:03:fe",
             "00000000  fd 01 00 87 20 fe fd 00  01 87 06 00 12 34 02 12  |.... ........4..|\n"
             "00000010  34 56 03 fe                                       |4V..|\n00000014\n",
             "00000000: fd01 0087 20fe fd00 0187 0600 1234 0212  .... ........4..\n"
             "00000010: 3456 03fe                                4V..\n",
             "0000   fd 01 00 87 20 fe fd 00 01 87 06 00 12 34 02 12   .... ........4..\n0010   34 "
             "56 03 fe   4V..",
             "\"\\xfd\\x01\\x00\\x87\\x20\\xfe\" "
             "\\\n\"\\xfd\\x00\\x01\\x87\\x06\\x00\\x12\\x34\\x02\\x12\\x34\\x56\\x03\\xfe\"",
             "Device\tValue\nD100\tH01FD\nD101\tH8700\nD102\tHFE20\nD200\t00FD 8701 0006 3412 1202 "
             "5634 FE03",
             "Send[0]\tByte\t16#FD\nSend[1]\tByte\t16#01\nDB1.DBW2 W#16#0087\n%MW4 16#20FE\n"
             "FD 00 01 87 06 00 12 34 02 12 34 56 03 FE",
         }) {
        const Opened opened = open(text);
        ASSERT_EQ(opened.bytes(), oneExchange) << text;
        EXPECT_EQ(opened.requests[1], 1) << text;
        EXPECT_FALSE(opened.frames[1].latency) << text;
    }
}

TEST(HexDump, TimesGiveLatency) {
    const Opened opened = open("[2026-01-31 12:34:56.100] TX FD 01 00 87 20 FE\n"
                               "2026/01/31 12:34:56,1125 [RX] - FD 00 01 87 20 FE\n",
                               "dsp3000");
    ASSERT_EQ(opened.frames.size(), 2);
    EXPECT_EQ(opened.frames[1].latency, Microseconds(12'500));
}

TEST(HexDump, ATypingMistakeIsNamedWithItsLine) {
    EXPECT_TRUE(failsWith(openPath(scratchFile("dump", "\nFD 01 0O 87 20 FE")), Cause::BadInput,
                          "Line 2: \"0O\""));
    EXPECT_TRUE(failsWith(openPath(scratchFile("dump", "11 22 33")), Cause::BadInput, "no frame"));
}

TEST(HexDump, TerminalTextReadsBack) {
    EXPECT_TRUE(rc::check([](const std::vector<char>& some) {
        const QByteArray bytes = '\2' + QByteArrayView(some).toByteArray();
        RC_ASSERT(spelledBytes(terminalText(bytes)) == bytes);
    }));
}

} // namespace
} // namespace fb::test
