#include "core/capture/file/dump_traffic.h"
#include "tests/core/capture/logs.h"

#include <QStringEncoder>

namespace fb::test {
namespace {

Opened openLog(const QString& log, const QString& as = {}) {
    return open(log.toUtf8(), as);
}

const std::array logLayouts{
    "[2026-01-31 {time}] {raw}\r\n",
    "\r\n31.01.2026 {time} [{TX|RX}] - {named}\r\n",
    "1/31/2026 {time} PM [{TX|RX}] - {hex} \r\n",
    "\"31/01/2026 {time}\",{packed}\r\n",
    "{time}:\r\n{hex}\r\n",
    "{packed}",
    "{n}\t0.00003\tapp.exe\tIOCTL_SERIAL_SET_CHAR\tSerial0\tSUCCESS\tXON:11 XOFF:13\r\n"
    "{n}\t0.00012\tapp.exe\tIRP_MJ_{WRITE|READ}\tSerial0\tSUCCESS\tLength {length}: {hex} \t\r\n",
    "[31/01/2026 {time}] {Written|Read} data (COM3)\n    {hex}    {dots}\n",
    "{time} DEBUG {tx|rx} b'{escaped}' ({length} bytes)\n",
    "{n} {hex}\n",
    "{n};{time};{TX|RX};{length};{hex}\n",
    "{TX|RX}: {short}\n",
    "{time} {-->|<--} [{decimal}]\n",
    "[{n}] {time} {送信|受信}：{square}\n",
    "{time} {TX|RX} {endless}\n",
    "{time} [RX] - {hex}\n",
    "{time} {RX|TX} {named}\n",
    "{time} {named}\n{time} waiting\n{time} 10 polls done\n",
    "{time} {TX|RX} {hex}\n{time} {TX|RX} {named}\n"};

TEST(SerialLog, EveryLayoutGivesTheSameFramesWholeOrSplit) {
    for (const char* layout : logLayouts)
        for (const auto& [talk, size] : {std::pair(cplTalk(), 999), std::pair(driveTalk(), 5)}) {
            const Opened opened = openLog(logOf(talk, layout, size));
            EXPECT_TRUE(talkIn(opened) == talk) << layout << size;
            EXPECT_EQ(opened.rules().join(u' '), "") << layout << size;
        }
}

TEST(SerialLog, ABadChecksumStaysOneInEveryLayout) {
    for (const char* layout : logLayouts)
        for (const auto& [talk, size] : {std::pair(cplTalk(1), 7), std::pair(driveTalk(1), 999)}) {
            const Opened opened = openLog(logOf(talk, layout, size));
            EXPECT_TRUE(talkIn(opened) == talk) << layout << size;
            EXPECT_EQ(opened.rules().join(u' '), "wrong-checksum") << layout << size;
        }
}

TEST(SerialLog, AFrameMayComeOneByteToALine) {
    for (const char* layout : {logLayouts[0], logLayouts[1], logLayouts[6], logLayouts[10]})
        EXPECT_TRUE(talkIn(openLog(logOf(cplTalk(1), layout, 1))) == cplTalk(1)) << layout;
}

TEST(SerialLog, TheEncodingDoesNotMatter) {
    const QString log = logOf(driveTalk(), "{time} {送信|受信} {raw}\r\n", 6);
    const QByteArray shiftJis =
        log.toUtf8().replace("送信", "\x91\x97\x90\x4D").replace("受信", "\x8E\xF3\x90\x4D");
    for (const QByteArray& file : QByteArrayList{
             shiftJis, "\xEF\xBB\xBF" + log.toUtf8(),
             QStringEncoder(QStringConverter::Utf16BE)(log),
             QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(log)})
        EXPECT_TRUE(talkIn(open(file)) == driveTalk()) << toHex(file.first(30)).toStdString();
}

TEST(SerialLog, TimesAreReadWithTheirDateAndHalfOfTheDay) {
    for (const auto& [name, hour] :
         {std::pair("log-named-characters.txt", 12), std::pair("log-raw-with-time.txt", 12),
          std::pair("log-twelve-hour.txt", 13)}) {
        const Opened opened = open(captureFixture(name));
        ASSERT_EQ(opened.frames.size(), 4) << name;
        EXPECT_EQ(opened.bytes()[2], cpl("WS,1002W,789"));
        EXPECT_EQ(opened.frames[0].time.time_since_epoch().count() / 1000,
                  QDateTime(QDate(2026, 1, 31), QTime(hour, 34, 50, 100)).toMSecsSinceEpoch());
        EXPECT_EQ(opened.frames[1].latency, std::chrono::seconds(1));
        EXPECT_TRUE(opened.findings.empty());
    }
    const Opened late = openLog("23:59:59.990 " + toHex(cpl("RS,1001W,1")) + "\n00:00:00.010 " +
                                toHex(cpl("00,5")));
    EXPECT_EQ(late.frames.at(1).latency, Milliseconds(20));
}

TEST(SerialLog, ATitlesTimeIsNoFramesAndANewSessionIsAGap) {
    const QString session =
        "=~=~= PuTTY log 2026.01.31 12:34:50 =~=~=\r\n" + logOf(cplTalk(), "{raw}");
    const Opened opened = openLog(session + session);
    ASSERT_EQ(opened.frames.size(), 16);
    EXPECT_FALSE(opened.frames[1].latency);
    EXPECT_TRUE(opened.frames[8].gap);
    EXPECT_EQ(opened.counters.gaps, 1);
}

TEST(SerialLog, MayBeginAndEndWithinAFrame) {
    Talk talk = cplTalk();
    talk.insert(talk.begin(), {false, cpl("00,123,456").sliced(9)});
    talk.push_back({true, cpl("RS,1001W,3").first(9)});
    for (const char* layout : {"{raw}", "{time} {TX|RX} {hex}\n", "{time} {TX|RX} {named}\n"}) {
        const Opened opened = openLog(logOf(talk, layout));
        EXPECT_TRUE(talkIn(opened) == cplTalk()) << layout;
        EXPECT_TRUE(contains(opened.warnings, "bytes were skipped"));
    }
}

TEST(SerialLog, WhatALogHasLostIsAGapAndNoFault) {
    const QString whole = toHex(cplTalk()[1].bytes);
    const QString log = logOf(cplTalk(1), "{time} {WRITE|READ} Length {length}: {hex}\n");
    for (const QString& damaged : {whole.left(29), QString(whole).replace("2D", "2?")}) {
        const Opened opened = openLog(QString(log).replace(whole, damaged));
        EXPECT_EQ(opened.frames.size(), 7) << damaged.toStdString();
        EXPECT_EQ(opened.counters.gaps, 1);
        EXPECT_EQ(opened.rules(), QStringList{"wrong-checksum"});
    }
}

TEST(SerialLog, NoiseAnEchoAndAMissingLineEndAreStillShown) {
    EXPECT_EQ(openLog(logOf(cplTalk(), "{time} {TX|RX 00} {hex}\n")).rules(), QStringList{"noise"});
    Talk echoed;
    for (const Said& said : cplTalk()) {
        echoed.push_back(said);
        if (said.sent)
            echoed.push_back({false, said.bytes});
    }
    const Opened opened = openLog(logOf(echoed, "{time} {TX|RX} {hex}\n"));
    EXPECT_EQ(std::ranges::count(opened.frames, Mark::Echo, &Frame::mark), 4);
    EXPECT_TRUE(opened.findings.empty());
    const Opened endless = openLog(logOf({driveTalk()[0]}, "{time} TX {endless}\n"), "vc2");
    ASSERT_EQ(endless.findings.size(), 1);
    EXPECT_TRUE(contains(endless.findings[0].finding.advice, "add CR and LF"));
}

TEST(SerialLog, AFormFeedsNameIsAResetAndATableOfNumbersIsNoLog) {
    const Opened opened = openLog("<FF><CR><LF>\n" + logOf(driveTalk(), "{named}\n"));
    EXPECT_EQ(opened.frames.at(0).bytes, "\f\r\n");
    EXPECT_TRUE(opened.findings.empty());
    EXPECT_FALSE(openPath(scratchFile("table", QByteArray("2,7,8,9,7,8,9,7,8,10\n").repeated(60))));
}

TEST(SerialLog, MayChangeItsNotation) {
    const Opened opened =
        openLog(logOf(cplTalk(), "{TX|RX} {hex}\n") + logOf(cplTalk(), "{TX|RX} {named}\n"));
    EXPECT_EQ(opened.frames.size(), 16);
    EXPECT_EQ(opened.counters.errors, 0);
}

TEST(SerialLog, EachDirectionMayHaveItsOwnNotationInPiecesOfAnySize) {
    for (const int size : {1, 2, 3, 999})
        for (const bool sentInHex : {false, true}) {
            QString log;
            for (const Said& said : cplTalk())
                log += logOf(
                    {said}, said.sent == sentInHex ? "{TX|RX} {hex}\n" : "{TX|RX} {named}\n", size);
            const Opened opened = openLog(log);
            EXPECT_TRUE(talkIn(opened) == cplTalk()) << size << sentInHex;
            EXPECT_EQ(opened.rules().join(u' '), "") << size << sentInHex;
        }
}

TEST(SerialLog, ControlCharactersMayBeNamedAmidHex) {
    for (const int size : {1, 999}) {
        QString log = logOf(cplTalk(1), "{time} {TX|RX} {hex}\n", size);
        log.replace(" 02", " <STX>").replace(" 03", " <ETX>");
        log.replace(" 0D", " <CR>").replace(" 0A", " <LF>");
        EXPECT_TRUE(talkIn(openLog(log)) == cplTalk(1)) << size;
    }
}

TEST(SerialLog, EachPortOfAMonitorIsALineOfItsOwn) {
    const QStringList first = logOf(cplTalk(), "COM3 {TX|RX} {hex}\n", 9).split(u'\n');
    const QStringList second = logOf(driveTalk(), "COM4 {TX|RX} {hex}\n", 9).split(u'\n');
    QString log;
    for (qsizetype i = 0; i < std::max(first.size(), second.size()); ++i)
        log += first.value(i) + u'\n' + second.value(i) + u'\n';
    const Opened opened = openLog(log);
    EXPECT_TRUE(talkIn(opened, "COM3") == cplTalk());
    EXPECT_TRUE(talkIn(opened, "COM4") == driveTalk());
    EXPECT_TRUE(opened.findings.empty());
    EXPECT_EQ(openLog(logOf(cplTalk(), "{COM3|COM4} {hex}\n")).requests.back(), 7);
}

TEST(SerialLog, OneEndlessLineIsReadInParts) {
    constexpr int rounds = 70;
    for (const char* layout : {"{packed}", "{hex} ", "{named}"}) {
        const Opened opened = openLog("RX " + logOf(cplTalk(), layout).repeated(rounds), "cmc10b");
        EXPECT_EQ(opened.frames.size(), 8 * rounds) << layout;
        EXPECT_EQ(opened.counters.errors, 0) << layout;
    }
}

TEST(SerialLog, FramesMayComeLateOrAsBareBytes) {
    const Opened late = openLog(QString("starting\n").repeated(700) + logOf(cplTalk(), "{hex}\n"));
    EXPECT_TRUE(talkIn(late) == cplTalk());
    EXPECT_TRUE(contains(late.warnings, "left out: 700."));
    EXPECT_EQ(open(liveRequest + liveReply).bytes(), (QByteArrayList{liveRequest, liveReply}));
    EXPECT_TRUE(failsWith(openPath(scratchFile("dots", logOf(cplTalk(), "{dots}\n").toUtf8())),
                          Cause::BadInput, "No capture"));
}

TEST(SerialLog, TheReleasedFunctionsStillReadADump) {
    const HexDump dump =
        must(parseHexDump(logOf(cplTalk(), "Title\n{time} {TX|RX} {hex}\n"), Job()));
    ASSERT_EQ(dump.lines.size(), 8);
    EXPECT_EQ(dump.lines[1].direction, Direction::FromDevice);
    Decoders decoders(allKinds());
    Opened opened;
    FrameOutlet outlet{[&](const FrameRef& frame) { opened.frames.push_back(frame.toFrame()); }};
    must(overhearDump(dump, decoders, {}, outlet));
    ASSERT_TRUE(talkIn(opened) == cplTalk());
    EXPECT_EQ(opened.frames[1].time, dump.lines[1].time);
}

TEST(PacketDump, IsReadWithOrWithoutItsLinkHeaderAndTimes) {
    const Opened modbus = open(captureFixture("tshark-x.txt"));
    EXPECT_EQ(modbus.frames.size(), 20);
    EXPECT_EQ(modbus.counters.errors, 0);
    EXPECT_FALSE(modbus.frames.at(1).latency);

    const QByteArrayList talk{liveRequest, liveReply};
    for (const QByteArray& link :
         {QByteArray(), QByteArray(12, '\2') + hex("0800"), QByteArray(14, 0) + hex("0800")}) {
        QByteArray tcpdump;
        QByteArray stream;
        QByteArray arrays;
        for (int i = 0; const QByteArray& ip : Wire().talk(talk)) {
            const QByteArray packet = link + ip;
            stream += packet.toHex() + '\n';
            arrays += "static const unsigned char pkt1[60] = {\n";
            tcpdump += "12:00:00.00" + QByteArray::number(i++) +
                       "000 IP 10.0.0.9.40000 > 10.0.0.5.50000: length 12\n";
            for (qsizetype at = 0; at < packet.size(); at += 16) {
                QByteArray row = packet.mid(at, 16);
                arrays += "0x" + row.toHex(',').replace(",", ", 0x") + ", /* ........ */\n";
                tcpdump += "\t0x" + hexDigits(at, 4).toLatin1() + ": ";
                for (qsizetype word = 0; word < row.size(); word += 2)
                    tcpdump += ' ' + row.mid(word, 2).toHex();
                std::ranges::replace_if(
                    row, [](char c) { return c <= ' ' || c > '~'; }, '.');
                tcpdump += "  " + row + '\n';
            }
        }
        const Opened opened = open(tcpdump);
        ASSERT_EQ(opened.bytes(), talk) << tcpdump.toStdString();
        EXPECT_EQ(opened.frames[1].latency, Milliseconds(1));
        EXPECT_EQ(open(stream).bytes(), talk);
        EXPECT_EQ(open(arrays).bytes(), talk);
    }
}

TEST(PacketDump, AMissingRowIsAGap) {
    QByteArray text;
    for (const QByteArray& packet : Wire().talk({liveRequest, liveReply, liveRequest, liveReply}))
        text += dumped(packet);
    const qsizetype row = text.indexOf("0030");
    const Opened opened = open(text.remove(row, text.indexOf('\n', row) - row));
    EXPECT_EQ(opened.bytes(), (QByteArrayList{liveRequest, liveRequest, liveReply}));
    EXPECT_EQ(opened.counters.gaps, 1);
    EXPECT_EQ(opened.counters.errors, 0);
}

} // namespace
} // namespace fb::test
