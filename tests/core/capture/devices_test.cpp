// Each device's traffic and each classic mistake, all the way through a capture file.

#include "core/capture/analysis/write_log.h"
#include "core/capture/file/capture_writer.h"
#include "core/capture/file/hex_dump.h"
#include "core/capture/live/frame_builder.h"
#include "tests/core/capture/captures.h"
#include "tests/support/rig.h"

namespace fb::test {
namespace {

Opened throughAFile(const std::vector<Frame>& frames) {
    static Decoders decoders(allKinds());
    const auto writer = must(CaptureWriter::open(scratch("own.pcapng"), decoders));
    for (const Frame& frame : frames)
        must(writer->write(frame));
    must(writer->flush());
    return must(openPath(scratch("own.pcapng")));
}

std::string wordsOf(const Opened& opened) {
    QString text;
    for (const FindingGroup& group : opened.findings)
        text += group.finding.message + u' ' + group.finding.advice + u'\n';
    return text.toStdString();
}

class EveryLink : public ::testing::TestWithParam<const char*> {};

TEST_P(EveryLink, CleanTrafficGivesNoFindingOursOrOverheard) {
    const QStringList words = QString(GetParam()).split(u' ');
    const Rig rig(words[0], words.mid(3), words[1] == u"pty" ? "pty" : words[1] + "://127.0.0.1:0");
    Probe probe(rig.address());
    must(probe.device().identify(probe.job));
    ASSERT_TRUE(succeeded(probe.write({words[2]}, {.allowUnlisted = true})));
    const auto frames = probe.takeFrames();
    const Opened ours = throughAFile(frames);
    EXPECT_EQ(wordsOf(ours), "");
    EXPECT_TRUE(std::ranges::equal(ours.frames, frames, {}, &Frame::request, &Frame::request));

    // Without our notes in it, the file is what Wireshark would have captured.
    const QString as = words[0] + u'+' +
                       must(DeviceAddress::parse(rig.address(), allKinds())).link() + u'?' +
                       rig.address().section(u'?', 1);
    WriteLog log;
    const Opened overheard =
        open(contentsOf(scratch("own.pcapng")).replace("fieldbench/", "otherthing/"), as,
             [&](const FrameRef& frame) { log.add(frame); });
    EXPECT_EQ(wordsOf(overheard), "");
    EXPECT_EQ(overheard.bytes(), ours.bytes());
    EXPECT_TRUE(
        std::ranges::equal(overheard.frames, frames, {}, &Frame::direction, &Frame::direction));
    EXPECT_TRUE(std::ranges::equal(overheard.frames, frames, {}, &Frame::request, &Frame::request));
    const auto writes = log.finish();
    ASSERT_EQ(writes.size(), 1);
    EXPECT_EQ(writes[0].point.value, Value(number(words[2].section(u'=', 1))));
    EXPECT_EQ(writes[0].times, 1);
}

INSTANTIATE_TEST_SUITE_P(Simulators, EveryLink,
                         ::testing::Values("dsp3000 tcp set3.105=12.34",
                                           "dsp3000 udp set3.105=12.34",
                                           "cps-press enip table.32=3 cycle=0",
                                           "cps-press modbus table.32=3 cycle=0 mode=dynamic4x",
                                           "cps-press slmp table.32=3 cycle=0 role=master",
                                           "cps-press s7 table.32=3 cycle=0 role=master",
                                           "cps-nutrunner modbus program3.129.4=7 cycle=0",
                                           "cmc10b pty 802=1", "cmc10b tcp 802=1",
                                           "vc2 pty R0037=5", "vc2 tcp R0037=5"));

TEST(CpsFindings, EachMistakeOfAPlcIsNamed) {
    for (const auto& [mistake, rule] :
         std::vector<std::pair<QString, QString>>{{"wrong-checksum", "wrong-checksum"},
                                                  {"swapped-bytes", "swapped-bytes"},
                                                  {"swapped-words", "swapped-words"},
                                                  {"valid-stuck", "valid-not-cleared"},
                                                  {"no-read-tbl", "table-without-read-tbl"}}) {
        const Rig rig("cps-press", ("role=monitor cycle=200 stroke=50 plc=" + mistake).split(u' '),
                      "slmp://127.0.0.1:0");
        Probe probe(rig.address());
        std::vector<Frame> frames;
        Opened opened;
        EXPECT_TRUE(eventually([&] {
            for (int i = 0; i < 20; ++i)
                static_cast<void>(probe.device().ping(probe.job));
            std::ranges::move(probe.takeFrames(), std::back_inserter(frames));
            opened = throughAFile(frames);
            return !opened.findings.empty();
        }));
        QStringList rules = opened.rules();
        // A slow run also sees the controller refuse the request.
        if (mistake != u"valid-stuck")
            rules.removeAll("refused");
        EXPECT_EQ(rules, QStringList{rule}) << wordsOf(opened);
    }
}

TEST(CpsFindings, MistakesOfTimingShowInAPlcsOwnTraffic) {
    const auto reads = [](const char* pout) {
        return QByteArrayList{hex("0001 0000 0006 01 04 0000 0006"),
                              hex("0001 0000 000F 01 04 0C") + hex(pout) + QByteArray(8, 0)};
    };
    const auto writes = [](const char* image) {
        return QByteArrayList{hex("0002 0000 0013 01 10 0000 0006 0C") +
                                  hex(image).leftJustified(12, 0),
                              hex("0002 0000 0006 01 10 0000 0006")};
    };
    const auto rules = [](const QByteArrayList& talk, qint64 apart, const char* as) {
        return open(pcap(Wire{.port = 502}.talk(talk), apart), as).rules().join(u' ');
    };
    // RUN, then OK, then a request for code 3.
    const QByteArrayList result =
        reads("10000000") + reads("20000000") + writes("00000000 03400043");
    EXPECT_EQ(rules(result, 9'000, ""), "result-read-too-early");
    EXPECT_EQ(rules(result, 11'000, ""), "");
    // Bank 2, then its strobe.
    const char* as = "cps-press+modbus?mode=static";
    const QByteArrayList bank = writes("00000000") + writes("00000040");
    EXPECT_EQ(rules(bank + reads("00000000") + writes("00000050"), 5000, as), "strobe-before-echo");
    EXPECT_EQ(rules(bank + reads("00000040") + writes("00000050"), 5000, as), "");
}

/// A terminal's log of a serial line: a time in seconds, then the frame, whose checksum is filled
/// in where it is `##`.
Opened logged(const QString& kind, const QStringList& lines) {
    QString text;
    for (const QString& line : lines) {
        QByteArray frame = *spelledBytes(line.section(u' ', 1));
        const bool cpl = kind == u"cmc10b";
        const QByteArray summed = frame.left(frame.indexOf("##")).mid(cpl ? 0 : 1);
        const int sum = std::accumulate(summed.begin(), summed.end(), 0);
        frame.replace("##", hexDigits((cpl ? -sum : sum) & 0xFF, 2).toLatin1());
        text += "08:00:0" + line.section(u' ', 0, 0) + u' ' + terminalText(frame) + "<CR><LF>\n";
    }
    return open(text.toUtf8(), kind);
}

TEST(SerialFindings, EachMistakeInATerminalsLogIsNamed) {
    const QString cplAsk = " <STX>0100XRS,1001W,1<ETX>##";
    const QString cplAnswer = " <STX>0100X00,7<ETX>##";
    const QString driveAsk = " <ENQ>01FFWR0R003701##";
    const QString driveAnswer = " <STX>01FF0005<ETX>##";
    const QString driveWrite = " <ENQ>01FFWW0R00370200050006##";
    for (const auto& [kind, lines, rule, part] :
         std::vector<std::tuple<QString, QStringList, QString, QString>>{
             {"cmc10b",
              {"0.000" + cplAsk, "0.020" + cplAnswer, "0.031" + cplAsk, "0.050" + cplAnswer},
              "",
              ""},
             {"cmc10b",
              {"0.000" + cplAsk, "0.020" + cplAnswer, "0.023" + cplAsk, "0.050" + cplAnswer},
              "cpl-gap",
              "3.0 ms"},
             {"cmc10b", {"0.000 <STX>0100XWS,1001W,2,65<ETX>02"}, "wrong-checksum", "FE"},
             {"cmc10b",
              {"0.000 <STX>1000XRS,1001W,1<ETX>##", "2.000" + cplAsk, "2.020" + cplAnswer},
              "station-in-decimal",
              "\"0A\""},
             {"vc2",
              {"0.000" + driveWrite, "0.004 <ACK>01FF", "0.030" + driveAsk, "0.035" + driveAnswer,
               "0.036 <ACK>01FF"},
              "",
              ""},
             {"vc2",
              {"0.000" + driveWrite, "0.004 <ACK>01FF", "0.005" + driveAsk, "0.009" + driveAnswer},
              "write-without-wait",
              "10 ms"},
             {"vc2", {"0.000 <ENQ>FFFFWW0R003701123400"}, "wrong-checksum", "3D"},
             {"vc2",
              {"0.000 <ENQ>10FFWR0R003701##", "1.000" + driveAsk, "1.005" + driveAnswer},
              "station-in-decimal",
              "\"0A\""},
             {"vc2",
              {"0.000" + driveAsk, "0.003 <ENQ>02FFWR0D000001##", "0.006" + driveAsk,
               "0.009 <ENQ>02FFWR0D000001##"},
              "two-masters",
              "one master"}}) {
        const Opened opened = logged(kind, lines);
        EXPECT_EQ(opened.rules().join(u' '), rule) << wordsOf(opened);
        EXPECT_TRUE(contains(QString::fromStdString(wordsOf(opened)), part));
    }
}

/// What a receiver makes of 8N1 bytes that are sent `ratio` times as fast as it expects.
QByteArray atWrongRate(const QByteArray& bytes, double ratio) {
    const auto level = [&](double time) {
        const auto bit = static_cast<qsizetype>(time);
        return bit / 10 >= bytes.size() ||
               (((byteAt(bytes, bit / 10) | 0x100) << 1) >> bit % 10 & 1) != 0;
    };
    QByteArray read;
    for (int start = 0; start < bytes.size() * 10; ++start) {
        if (level(start) || (start > 0 && !level(start - 1)))
            continue;
        int byte = 0;
        for (int bit = 0; bit < 8; ++bit)
            byte |= (level(start + (bit + 1.5) * ratio) ? 1 : 0) << bit;
        read += static_cast<char>(byte);
        start += static_cast<int>(9.5 * ratio);
    }
    return read;
}

TEST(SerialFindings, AWrongBaudRateButNotStrayZeros) {
    for (const char* kind : {"cmc10b", "vc2"}) {
        const QByteArray frame =
            must(buildFrame(must(DeviceAddress::parseLoosely(kind, allKinds())),
                            {kind == QLatin1String("vc2") ? "read R0037" : "read 1001"}));
        for (const double ratio : {0.25, 0.5, 2.0, 56.0 / 19.2})
            EXPECT_EQ(
                open((toHex(atWrongRate(frame, ratio)) + u'\n').repeated(5).toUtf8(), kind).rules(),
                QStringList{"wrong-baud-rate"})
                << kind << ratio;
        EXPECT_EQ(open(toHex(QByteArray(3, 0) + frame + QByteArray(9, 0)).toUtf8(), kind).rules(),
                  QStringList{"noise"});
    }
}

TEST(Builder, AWrongChecksumReachesTheDeviceAndIsFound) {
    for (const QString& recipe : QStringList{"cmc10b pty read 1001", "vc2 pty read R0037",
                                             "cps-press modbus://127.0.0.1:0 read code.3"}) {
        const Rig rig(recipe.section(u' ', 0, 0), {}, recipe.section(u' ', 1, 1));
        Probe probe(rig.address(), Milliseconds(500));
        const QByteArray frame = must(buildFrame(probe.session().address(),
                                                 {recipe.section(u' ', 2), ChecksumChoice::Wrong}));
        probe.guard().execute(must(probe.guard().planFrame(frame, {}, probe.job)), probe.job);
        EXPECT_TRUE(throughAFile(probe.takeFrames()).rules().contains("wrong-checksum"))
            << recipe.toStdString();
    }
}

} // namespace
} // namespace fb::test
