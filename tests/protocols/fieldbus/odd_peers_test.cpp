// Adapters and PLCs that answer otherwise than our servers do.

#include "protocols/fieldbus/enip/codec.h"
#include "protocols/fieldbus/modbus/codec.h"
#include "protocols/fieldbus/s7/codec.h"
#include "tests/protocols/fieldbus/bare_link.h"
#include "tests/support/rig.h"

namespace fb::fieldbus {
namespace {

using namespace test;

/// A simulated press on `link`, whose replies pass through `alter`.
Rig altered(const QString& link, const std::function<QByteArray(QByteArray)>& alter) {
    const QString listen = link + "://127.0.0.1:0";
    const DeviceKind* kind = must(findKind(allKinds(), "cps-press"));
    const auto server = must(kind->makeSimulator(must(simulationSettings(*kind, listen, {}))));
    return {"cps-press", "role=master",
            [server](QByteArrayView bytes) { return server->scanRequest(bytes); },
            [server, alter](const QByteArray& request) {
                return alter(server->respond(request, {1, "127.0.0.1"}).bytes);
            },
            listen};
}

TEST(OddPeers, AModbusWriteThatIsConfirmedForOtherRegistersFails) {
    const Rig rig = altered("modbus", [](QByteArray reply) { return reply.replace(8, 1, "\x04"); });
    EXPECT_TRUE(
        failsWith(BareLink(rig.address()).write({}), Cause::Garbled, "register 1024, not 0"));
    for (const int defined : {5, 8})
        EXPECT_FALSE(contains(modbus::exceptionError(defined).message, "does not define"));
}

TEST(OddPeers, AnS7WriteThatIsConfirmedForNoVariableFails) {
    const Rig rig = altered("s7", [](const QByteArray& reply) {
        const auto pdu = s7::decodePdu(reply);
        return pdu && pdu->function() == s7::WriteVariables
                   ? s7::encode({s7::AckDataPdu, pdu->reference, 0, hex("05 00")})
                   : reply;
    });
    EXPECT_TRUE(failsWith(BareLink(rig.address()).write({}), Cause::Garbled, "does not fit"));
}

TEST(OddPeers, AnEmptyPacketMayPrecedeEachS7Reply) {
    const Rig rig = altered("s7", [](const QByteArray& reply) {
        return s7::decodePdu(reply) ? hex("03 00 00 07 02 F0 00") + reply : reply;
    });
    const BareLink plc(rig.address());
    must(plc.write(hex("00 00 00 00 01 02")));
    EXPECT_EQ(must(plc->sample(plc.job)).out.mid(4, 2), hex("01 02"));
}

TEST(OddPeers, ASessionThatTheAdapterForgotIsRegisteredAnew) {
    const auto respond = [sessions = quint32{0}](const QByteArray& frame) mutable {
        enip::Packet packet = *enip::decodePacket(frame);
        const QByteArray done =
            enip::encode(enip::Envelope{enip::encode(enip::Reply{enip::SetOne})});
        if (packet.command == enip::RegisterSession)
            packet.session = ++sessions;
        else if (packet.session == 1)
            packet.status = enip::invalidSession;
        else
            packet.data = done;
        return enip::encode(packet);
    };
    const Rig rig("cps-press", "io=explicit", enip::scanPacket, respond, "enip://127.0.0.1:0");
    const BareLink adapter(rig.address());
    EXPECT_TRUE(failsWith(adapter.write({}), Cause::NoLink, "session"));
    must(adapter.write({}));
}

TEST(OddPeers, AnAdapterMayHideItsOutputs) {
    const Rig rig("cps-press", {"outputs=hidden"}, "enip://127.0.0.1:0");
    const BareLink adapter(rig.address());
    const Images images = must(adapter->sample(adapter.job));
    EXPECT_EQ(images.in.size(), smallImage.bytes);
    EXPECT_TRUE(images.out.isEmpty());
}

TEST(OddPeers, AConnectionThatClosedUnnoticedIsGreetedAgainBeforeAWrite) {
    Rig rig("cps-press", {"io=explicit"}, "enip://127.0.0.1:0");
    const BareLink adapter(rig.address());
    must(adapter.write({}));
    rig.powerCycle();
    must(adapter.write({}));
}

} // namespace
} // namespace fb::fieldbus
