#include "core/capture/dissector.h"
#include "protocols/fieldbus/enip/codec.h"
#include "protocols/fieldbus/modbus/codec.h"
#include "protocols/fieldbus/s7/codec.h"
#include "protocols/fieldbus/slmp/codec.h"
#include "protocols/fieldbus/wire.h"
#include "protocols/registry.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <rapidcheck.h>

namespace fb::fieldbus {
namespace {

using namespace test;

QByteArray asBytes(const std::string& text) {
    return QByteArray::fromStdString(text).left(200);
}

Dissection dissected(const QString& link, Direction direction, const char* bytes,
                     const QByteArray& request = {}) {
    const auto address = must(DeviceAddress::parseLoosely("cps-press+" + link, allKinds()));
    return address.kind().makeDissector(address)->dissect({direction, hex(bytes), request},
                                                          Detail::Fields);
}

TEST(Codecs, RoundTrip) {
    EXPECT_TRUE(rc::check([](quint16 number, quint32 wide, const std::string& text) {
        const QByteArray data = asBytes(text);
        const QByteArray modbusFrame = modbus::encode({number, 1, 16, data});
        RC_ASSERT(modbus::decode(modbusFrame)->transaction == number);
        RC_ASSERT(modbus::decode(modbusFrame)->data == data);

        const enip::Path path{4, number % 255 + 1, 3};
        const QByteArray packet = enip::encode(
            enip::Packet{enip::SendRrData, wide, 0, quint64{wide} << 20,
                         enip::encode(enip::Envelope{
                             enip::encode(enip::Request{enip::SetOne, path, data}), 0, number})});
        const auto envelope = enip::decodeEnvelope(enip::decodePacket(packet)->data);
        RC_ASSERT(enip::decodePacket(packet)->context == quint64{wide} << 20);
        RC_ASSERT(envelope->scannerPort == number);
        RC_ASSERT(enip::decodeRequest(envelope->message)->path == path);
        RC_ASSERT(enip::decodeRequest(envelope->message)->data == data);
        const QByteArray datagram = enip::encode(enip::IoPacket{wide, number, data});
        RC_ASSERT(enip::decodeIoPacket(datagram)->data == data);

        const slmp::Transfer transfer{
            true, {{0x9D, number}, {0xA8, number}}, Writer().le32(wide).bytes()};
        const QByteArray request = slmp::encodeRequest(slmp::routeTo(), transfer);
        RC_ASSERT(*slmp::transferOf(*slmp::decode(request)) == transfer);

        const s7::Variables variables{{{s7::DataBlock, number, number}, data.size() + 1},
                                      {{s7::Outputs, 0, 3}, 1, 5}};
        const QByteArray job =
            s7::encode({s7::JobPdu, number, 0, s7::encodeVariables(s7::WriteVariables, variables),
                        s7::encodeData({{0, data + 'x'}, {0, "\x01", true}})});
        RC_ASSERT(*s7::variablesOf(*s7::decodePdu(job)) == variables);
        RC_ASSERT(s7::dataOf(*s7::decodePdu(job))->front().bytes == data + 'x');
        RC_ASSERT(s7::dataOf(*s7::decodePdu(job))->back().isBit);
    }));
}

TEST(Codecs, ConnectionsRepliesAndIdentitiesRoundTrip) {
    EXPECT_TRUE(rc::check([](quint8 small, quint16 number, quint32 wide, const std::string& text) {
        const QByteArray data = asBytes(text);
        const enip::IoConnection asked{.outId = wide,
                                       .inId = ~wide,
                                       .triad = data.leftJustified(enip::triadBytes, 'x', true),
                                       .multiplier = small % 8,
                                       .outInterval = Microseconds(wide | 1),
                                       .inInterval = Microseconds(number + 1),
                                       .outSize = number % 512,
                                       .inSize = small,
                                       .path = {4, small % 255 + 1, 0, 150, number % 255 + 1}};
        const QByteArray open = enip::encodeOpen(asked);
        RC_ASSERT(enip::encodeOpen(*enip::decodeOpen(open)) == open);
        const enip::IoConnection blank{.triad = asked.triad};
        const QByteArray opened = enip::encodeOpened(asked);
        RC_ASSERT(enip::encodeOpened(*enip::decodeOpened(opened, blank)) == opened);

        const QByteArray reply = enip::encode(enip::Reply{small % 128, small, number, data});
        RC_ASSERT(enip::encode(*enip::decodeReply(reply)) == reply);
        const QByteArray identity =
            enip::encode(enip::Identity{number, small, number / 2, small, 1, number, wide, data});
        RC_ASSERT(enip::encode(*enip::decodeIdentity(identity)) == identity);

        const slmp::Place place{small % 2 == 0 ? 0x9C : 0xA8, number};
        const bool octal = small % 3 == 0;
        RC_ASSERT(*slmp::Place::parse(place.toString(octal), octal) == place);
        const int area = s7::Peripheral + small % 5;
        const s7::Location at{area, area == s7::DataBlock ? small + 1 : 0, number};
        RC_ASSERT(*s7::Location::parse(at.toString(octal)) == at);
    }));
}

TEST(Enip, APathMayStartWithAKeyAndAnInhibitTime) {
    const QByteArray request = hex("0E 09 34 04 00 00 00 00 00 00 00 00 43 02 20 04 24 64 30 03");
    EXPECT_EQ(enip::decodeRequest(request)->path, (enip::Path{4, 100, 3}));
}

TEST(Slmp, FourWordsAtD1100AreThePublishedBytes) {
    const auto map = must(slmp::WordMap::parse("X1000,D1000", "Y1000,D1100", false, {12, 2}));
    EXPECT_EQ(slmp::encodeRequest(slmp::routeTo(), {false, {map.out.begin() + 2, map.out.end()}}),
              hex("50 00 00 ff ff 03 00 0c 00 04 00 01 04 00 00 4c 04 00 a8 04 00"));
}

TEST(Slmp, EachSeriesNumbersItsDevicesItsOwnWay) {
    EXPECT_EQ(must(slmp::Place::parse("x1000", false)), (slmp::Place{0x9C, 0x1000}));
    EXPECT_EQ(must(slmp::Place::parse("Y100", true)), (slmp::Place{0x9D, 64}));
    EXPECT_EQ(must(slmp::Place::parse("M100", true)), (slmp::Place{0x90, 100}));
    EXPECT_EQ(must(slmp::Place::parse("B1F0", true)), (slmp::Place{0xA0, 0x1F0}));
    EXPECT_EQ(must(slmp::Place::parse("W1A", true)), (slmp::Place{0xB4, 0x1A}));
    for (const auto& [text, code] : {std::pair("L100", 0x92), {"R100", 0xAF}, {"ZR100", 0xB0}}) {
        EXPECT_EQ(must(slmp::Place::parse(text, true)), (slmp::Place{code, 100}));
        EXPECT_EQ((slmp::Place{code, 100}.toString(false)), text);
    }
    EXPECT_TRUE(failsWith(slmp::WordMap::parse("R100", "ZR103", false, {12, 2}), Cause::BadInput,
                          "overlap at ZR103"));
    for (const char* wrong : {"X18", "D1A", "Z1", "ZR", "ZR1A", "R+1", "D", "D-1", ""})
        EXPECT_TRUE(failsWith(slmp::Place::parse(wrong, true), Cause::BadInput)) << wrong;
    EXPECT_TRUE(failsWith(slmp::WordMap::parse("D100", "D105", false, {12, 2}), Cause::BadInput,
                          "overlap at D105"));
}

TEST(Slmp, FileRegistersAndLatchRelaysAreNamedInFramesAndTags) {
    const auto map = must(slmp::WordMap::parse("L16,ZR70000", "R10", false, {12, 2}));
    EXPECT_EQ(slmp::encodeRequest(slmp::routeTo(), {false, {map.in.begin(), map.in.begin() + 3}}),
              hex("50 00 00 ff ff 03 00 14 00 04 00 03 04 00 00 03 00"
                  "10 00 00 92  20 00 00 92  70 11 01 b0"));
    EXPECT_EQ(dissected("slmp", Direction::ToDevice,
                        "50 00 00 ff ff 03 00 0c 00 04 00 01 04 00 00 70 11 01 b0 04 00")
                  .summary,
              "Read 4 points from ZR70000");
    const QString tags = runCli({"cps-tags", "cps-press+slmp?in=L16,ZR70000&out=R10"}).out;
    for (const char* name : {"R10.3", "L21", "ZR70001"})
        EXPECT_TRUE(contains(tags, name));
    EXPECT_TRUE(contains(runCli({"cps-frame", "cps-press+slmp?out=L0,ZR10",
                                 "ZR10 4003\nZR11 4300\nZR12 0000\nZR13 0000"})
                             .out,
                         "peak-load"));
}

TEST(Plcs, EveryAreaCarriesTheImage) {
    const std::vector<std::pair<QString, QStringList>> maps{
        {"slmp", {"in=M100,W10", "out=B200,D7", "series=iq-r"}},
        {"slmp", {"in=X100,D0", "out=Y100,D50", "series=iq-f", "mode=static4x"}},
        {"slmp", {"in=D0", "out=D100"}},
        {"slmp", {"in=L0,R100", "out=L64,ZR100000"}},
        {"slmp-udp", {"in=ZR0", "out=R32700", "mode=dynamic4x"}},
        {"s7", {"in=DB10.DBB0", "out=DB10.DBB65", "mode=static4x"}},
        {"s7", {"in=PIB256", "out=PQB256"}},
        {"s7", {"mode=dynamic4x", "pdu=100"}}};
    for (const auto& [link, options] : maps) {
        Rig rig("cps-press", options + QStringList{"role=master", "cycle=0"},
                link + "://127.0.0.1:0");
        Probe probe(rig.address() + "&listen=0");
        EXPECT_TRUE(succeeded(probe.write({"load.1=12.34"}))) << rig.address().toStdString();
    }
}

TEST(Plcs, ErrorsComeWithTheirCure) {
    const auto failure = [](const QString& link, const QStringList& options, const QString& query,
                            Milliseconds timeout = Milliseconds(10'000)) {
        Rig rig("cps-press", options, link + "://127.0.0.1:0");
        return Probe(rig.address() + query, timeout, 0).read("pout");
    };
    EXPECT_TRUE(failsWith(failure("slmp", {"data-code=ascii"}, {}, Milliseconds(300)),
                          Cause::Timeout, "binary"));
    EXPECT_TRUE(failsWith(failure("slmp", {}, "&in=D70000"), Cause::Refused, "C056H"));
    EXPECT_TRUE(failsWith(failure("s7", {"put-get=no"}, {}), Cause::Refused, "PUT/GET"));
    EXPECT_TRUE(failsWith(failure("s7", {}, "&in=DB9.DBB0"), Cause::Refused, "does not exist"));
    EXPECT_TRUE(failsWith(failure("s7", {}, "&in=IB60000"), Cause::Refused, "out of range"));
    EXPECT_TRUE(failsWith(failure("s7", {"pdu=32"}, {}), Cause::Refused, "PDU size"));

    Rig single("cps-press", {"role=master"}, "slmp://127.0.0.1:0");
    single.setFaults({"single-client"});
    Probe first(single.address());
    first.text("pout");
    EXPECT_TRUE(failsWith(Probe(single.address()).read("pout"), Cause::NoLink, "one client"));
    EXPECT_TRUE(failsWith(DeviceAddress::parse("cps-press+s7://h?in=QB0&out=IB0", allKinds()),
                          Cause::BadInput, "wrong way round"));
}

/// An adapter that answers every Forward_Open alike, and never sends cyclic input.
QByteArray answerAsAdapter(const QByteArray& frame, int extended) {
    enip::Packet packet = *enip::decodePacket(frame);
    packet.session = 1;
    if (packet.command != enip::SendRrData)
        return packet.command == enip::RegisterSession ? enip::encode(packet) : QByteArray();
    const enip::Request request = *enip::decodeRequest(enip::decodeEnvelope(packet.data)->message);
    const bool opens = request.service == enip::ForwardOpen;
    const QByteArray data =
        opens ? enip::encodeOpened(*enip::decodeOpen(request.data)) : QByteArray(12, '\0');
    const QByteArray message = enip::encode(
        enip::Reply{request.service, opens && extended != 0, opens ? extended : 0, data});
    // Output goes back to the scanner's own port, so that it reaches nothing else.
    const QByteArray envelope =
        enip::encode(enip::Envelope{message, enip::decodeEnvelope(packet.data)->scannerPort});
    packet.data = envelope;
    return enip::encode(packet);
}

TEST(Enip, RefusalsAndAFirewallAreExplained) {
    for (const auto& [extended, words] :
         {std::pair(0x0106, "0106H: another master"),
          std::pair(0x0127, "output image is wrong. Set the options mode"),
          std::pair(0x0128, "input image is wrong"),
          std::pair(0x0315, "options in, out and config"), std::pair(0, "firewall")}) {
        Rig rig(
            "cps-press", "listen=0&io-port=0", enip::scanPacket,
            [code = extended](const QByteArray& frame) { return answerAsAdapter(frame, code); },
            "enip://127.0.0.1:0");
        Probe probe(rig.address(), Milliseconds(extended == 0 ? 700 : 10'000));
        EXPECT_TRUE(failsWith(probe.read("code.3"), extended == 0 ? Cause::Timeout : Cause::Refused,
                              words));
    }
    Rig wide("cps-press", {"mode=dynamic4x"}, "enip://127.0.0.1:0");
    EXPECT_TRUE(failsWith(Probe(wide.address().remove("4x")).read("code.3"), Cause::WrongDevice,
                          "size 40 bytes"));
    EXPECT_TRUE(failsWith(Probe(wide.address() + "&in=101").read("code.3"), Cause::Refused,
                          "assembly instances"));
}

TEST(Enip, OpensAsTheNotesSayAndClosesCleanly) {
    Rig rig("cps-press", {"cycle=0"}, "enip://127.0.0.1:0");
    std::vector<Frame> frames;
    const auto address = must(DeviceAddress::parse(rig.address(), allKinds()));
    {
        const auto session = must(
            Session::open(address, {.timeout = Milliseconds(10'000),
                                    .sink = [&](const Frame& frame) { frames.push_back(frame); }}));
        Job job;
        EXPECT_EQ(must(session->device().identify(job)).front().text, "01.02.60");
    }
    const auto dissector = address.kind().makeDissector(address);
    QStringList summaries;
    QByteArray sent;
    for (const Frame& frame : frames) {
        summaries << explain(frame, *dissector, Detail::Fields).summary;
        sent += frame.bytes;
    }
    EXPECT_TRUE(sent.contains(hex("12 48 10 27 00 00 0E 48 01 04 20 04 24 01 2C 96 2C 64")));
    EXPECT_TRUE(contains(summaries.join(u'\n'), "Answer: software-version"));
    EXPECT_EQ(summaries.last(2), (QStringList{"Reply: Forward_Close", "UnRegisterSession"}));
}

TEST(Enip, CyclicIoComesBackAfterARestart) {
    Rig rig("cps-press", {"cycle=0", "rpi=2"}, "enip://127.0.0.1:0");
    Probe probe(rig.address(), Milliseconds(300));
    EXPECT_TRUE(eventually([&] { return probe.read("load.1").has_value(); }));
    rig.powerCycle();
    EXPECT_FALSE(probe.read("load.2"));
    EXPECT_TRUE(eventually([&] { return probe.read("load.2") == Value(number("25.10")); }));
}

TEST(Modbus, TrafficThatIsNoImageIsSoundAndExceptionsAreRefused) {
    EXPECT_EQ(
        dissected("modbus", Direction::ToDevice, "00 01 00 00 00 06 11 01 00 13 00 25").summary,
        "Read coils 19..55");
    EXPECT_EQ(
        dissected("modbus", Direction::FromDevice, "00 01 00 00 00 05 01 2B 0E 01 00").verdict,
        Verdict::Sound);
    const char* registers = "00 01 00 00 00 0F 01 04 0C 11 22 33 44 55 E6 77 88 99 AA BB CC";
    EXPECT_EQ(dissected("modbus", Direction::FromDevice, registers).verdict, Verdict::Sound);
    EXPECT_EQ(dissected("modbus", Direction::FromDevice, "00 01 00 00 00 03 01 83 02").verdict,
              Verdict::Refused);
    EXPECT_EQ(
        dissected("modbus", Direction::FromDevice, "00 01 00 00 00 05 01 03 04 00 01").verdict,
        Verdict::Malformed);
}

TEST(Dissectors, LiftOnlyWhatTheRequestAskedFor) {
    const QByteArray fourWords =
        hex("50 00 00 ff ff 03 00 0c 00 04 00 01 04 00 00 e8 03 00 a8 04 00");
    EXPECT_EQ(dissected("slmp", Direction::FromDevice,
                        "D0 00 00 FF FF 03 00 0C 00 00 00 03 40 00 19 D2 04 00 00 00 00", fourWords)
                  .summary,
              "Reply: Read 4 points from D1000");
    // With Anybus addressing, function 4 reads the outputs back as well as function 3.
    const QString anybus = "modbus?order=low-first&addressing=anybus";
    const Dissection holding = dissected(anybus, Direction::FromDevice,
                                         "00 01 00 00 00 0B 01 03 08 60 20 56 00 04 D2 00 00",
                                         hex("00 01 00 00 00 06 01 03 04 02 00 04"));
    const Dissection input = dissected(anybus, Direction::FromDevice,
                                       "00 01 00 00 00 0B 01 04 08 60 20 56 00 04 D2 00 00",
                                       hex("00 01 00 00 00 06 01 04 04 02 00 04"));
    EXPECT_TRUE(contains(holding.summary, "load.1"));
    EXPECT_EQ(input.summary, holding.summary);
}

TEST(Dissectors, DecodeDownToItems) {
    EXPECT_EQ(dissected("modbus?order=low-first&addressing=anybus", Direction::ToDevice,
                        "00 01 00 00 00 0F 01 10 04 02 00 04 08 60 20 56 00 04 D2 00 00")
                  .summary,
              "Write load.1 = 12.34 kN");
    EXPECT_EQ(dissected("modbus", Direction::FromDevice,
                        "00 01 00 00 00 0F 01 04 0C 00 00 00 00 FE C0 00 BE 00 00 00 00")
                  .verdict,
              Verdict::Refused);
    EXPECT_EQ(dissected("slmp", Direction::FromDevice,
                        "D0 00 00 FF FF 03 00 0A 00 00 00 03 40 00 19 D2 04 00 00",
                        hex("50 00 00 ff ff 03 00 0c 00 04 00 01 04 00 00 e8 03 00 a8 04 00"))
                  .summary,
              "Answer: peak-load = 12.34 kN");
    const Dissection write =
        dissected("s7", Direction::ToDevice,
                  "03 00 00 2B 02 F0 80 32 01 00 00 00 07 00 0E 00 0C 05 01 12 0A 10 02 00 08 00 "
                  "00 82 00 08 20 00 04 00 40 20 60 00 56 D2 04 00 00");
    ASSERT_EQ(write.points.size(), 1U);
    EXPECT_TRUE(write.points[0].written);
    EXPECT_EQ(write.fields.back().offset, 35);
}

} // namespace
} // namespace fb::fieldbus
