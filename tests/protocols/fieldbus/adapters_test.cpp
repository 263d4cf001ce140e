// EtherNet/IP adapters with other habits than the usual ones, and who else is connected to them.

#include "protocols/fieldbus/enip/io_port.h"
#include "protocols/fieldbus/enip/messenger.h"
#include "tests/protocols/fieldbus/bare_link.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QNetworkDatagram>
#include <QThread>
#include <QUdpSocket>

namespace fb::fieldbus {
namespace {

using namespace test;

Rig adapterWith(const QStringList& options, const QString& host = "127.0.0.1") {
    return Rig("cps-press", options + QStringList{"cycle=0"}, "enip://" + host + ":0");
}

/// A scanner that is not Fieldbench. It sends no output, so it has ten seconds.
struct ForeignScanner {
    explicit ForeignScanner(const Rig& rig)
        : messenger({std::make_shared<Link>(
                         must(DeviceAddress::parse(rig.address(), allKinds())).endpoint()),
                     {Milliseconds(10'000), 0},
                     std::make_shared<FrameSource>(),
                     {}}) {
        input.bind(QHostAddress::LocalHost);
    }

    Result<enip::Messenger::Answer> open() {
        const enip::IoConnection connection{.triad = hex("01 00 01 00 78 56 34 12"),
                                            .multiplier = 7,
                                            .outInterval = Milliseconds(1000),
                                            .inInterval = Milliseconds(1000),
                                            .outSize = 18,
                                            .inSize = 14,
                                            .path = {4, 1, 0, 150, 100}};
        return messenger.ask({enip::ForwardOpen, {6, 1}, enip::encodeOpen(connection)}, false,
                             Job(), input.localPort());
    }
    int status() { return must(messenger.identity(Job())).status; }

    enip::Messenger messenger;
    QUdpSocket input;
};

/// Another copy of Fieldbench, which holds the cyclic connection once this returns.
std::unique_ptr<Background> watching(const Rig& rig, const QString& query = {}) {
    auto copy = std::make_unique<Background>(
        cliPath(), QStringList{"watch", rig.address() + query, "load.1", "--json", "--interval",
                               "600000", "--timeout", "10000"});
    EXPECT_TRUE(contains(copy->nextLine(), "25"));
    return copy;
}

void kill(Background& copy) {
    copy.process().kill();
    copy.process().waitForFinished();
}

QString freeUdpPort() {
    QUdpSocket probe;
    probe.bind(QHostAddress::LocalHost);
    return QString::number(probe.localPort());
}

TEST(Adapters, AScannersConnectionIsRespectedWithOrWithoutTheOwnedBit) {
    for (const QString owned : {"yes", "no"}) {
        Rig rig = adapterWith({"owned-bit=" + owned});
        ForeignScanner plc(rig);
        must(plc.open());
        for (const char* io : {"&io=explicit", "&io=cyclic"}) {
            const test::Run run = runCli({"write", rig.address() + io, "load.1=1", "--yes"});
            EXPECT_EQ(run.code, 4);
            EXPECT_TRUE(contains(run.err, "master, such as a PLC"));
        }
        EXPECT_EQ(plc.status(), owned == u"yes" ? 0x71 : 0x70);
        EXPECT_EQ(rig.takeChanges(), QStringList());
    }
}

TEST(Adapters, ALiveCopyIsNamedAndKeepsItsConnection) {
    const Rig rig = adapterWith({"owned-bit=no", "rpi=100"});
    const auto copy = watching(rig);
    const QString process = QStringLiteral("(process %1)").arg(copy->process().processId());
    for (const char* io : {"&io=explicit", "&io=cyclic"}) {
        const BareLink second(rig.address() + io);
        EXPECT_TRUE(failsWith(second->checkUnowned(second.job), Cause::Refused, process));
    }
    EXPECT_TRUE(failsWith(BareLink(rig.address()).write({}), Cause::Refused, process));
    EXPECT_EQ(ForeignScanner(rig).status(), 0x60);
}

TEST(Adapters, ACopyWhoseConnectionLapsedLeavesItsSuccessorAlone) {
    Rig rig = adapterWith({});
    BareLink first(rig.address());
    must(first.write({}));
    rig.powerCycle();
    ASSERT_TRUE(eventually([&] { return !first->ownsOutputs(); }));
    const BareLink second(rig.address());
    must(second.write({}));
    EXPECT_TRUE(failsWith(first->checkUnowned(first.job), Cause::Refused, "Another copy"));
    first.image.reset();
    EXPECT_EQ(ForeignScanner(rig).status(), 0x61);
}

TEST(Adapters, TheConnectionOfACopyThatWasJustKilledIsClosed) {
    // At this interval the adapter would keep it for twelve seconds.
    for (const char* habit : {"owned-bit=yes", "owned-bit=no", "refusals=general"}) {
        const Rig rig = adapterWith({habit});
        Background copy(cliPath(), {"read", rig.address() + "&rpi=3000", "load.1"});
        ForeignScanner onlooker(rig);
        ASSERT_TRUE(eventually([&] { return onlooker.status() >= 0x60; }));
        kill(copy);
        const BareLink next(rig.address() + "&io=explicit");
        must(next->checkUnowned(next.job));
        EXPECT_TRUE(next->succeedsKilledCopy());
    }
    const Rig rig = adapterWith({});
    kill(*watching(rig, "&rpi=100"));
    must(BareLink(rig.address()).write({}));
}

TEST(Adapters, TheRequestOfACopyThatWasJustKilledIsNoPlcs) {
    const Rig rig = adapterWith({});
    Background copy(cliPath(), {"read", rig.address() + "&rpi=3000", "table.0..table.60"});
    const BareLink onlooker(rig.address());
    ASSERT_TRUE(eventually([&] { return must(onlooker->sample(onlooker.job)).out[5] != 0; }));
    kill(copy);
    EXPECT_EQ(Probe(rig.address()).text("load.1"), "25.00");
}

TEST(Adapters, ATimedOutConnectionIsHandedBackToThisComputer) {
    const Rig rig = adapterWith({"timed-out=kept"});
    kill(*watching(rig));
    ForeignScanner plc(rig);
    ASSERT_TRUE(eventually([&] { return plc.status() == 0x20; }));
    EXPECT_TRUE(failsWith(plc.open(), Cause::Refused, "0106H"));
    EXPECT_EQ(Probe(rig.address()).text("load.1"), "25.00");
}

TEST(Adapters, RunIdleHeadersAreFoundWhateverTheRefusalsSay) {
    for (const QString out : {"yes", "no"})
        for (const QString in : {"yes", "no"})
            for (const QString refusals : {"extended", "general"}) {
                Rig rig =
                    adapterWith({"out-header=" + out, "in-header=" + in, "refusals=" + refusals});
                Probe probe(rig.address() + "&listen=0");
                EXPECT_EQ(probe.text("load.1"), "25.00");
                EXPECT_EQ(probe.text("pin"), "0");
            }
}

TEST(Adapters, AHeaderThatTheAddressFixesIsNotChanged) {
    const Rig rig = adapterWith({"out-header=no", "in-header=yes"});
    const auto read = [&](const char* query) {
        return Probe(rig.address() + query).read("load.1");
    };
    EXPECT_TRUE(failsWith(read("&out-header=yes"), Cause::Refused, "0127H"));
    EXPECT_TRUE(failsWith(read("&in-header=no"), Cause::Refused, "out-header and in-header"));
    must(read("&out-header=no&in-header=yes"));
}

TEST(Adapters, AHeaderIsNeverGuessedForAnImageOfAnotherSize) {
    // Sixteen bytes without a header are as long as twelve with one.
    const Rig rig = adapterWith({"bus=profinet", "out-header=no"});
    EXPECT_TRUE(failsWith(BareLink(rig.address()).write({}), Cause::Refused, "0128H"));
}

TEST(Adapters, ARefusalWithOnlyAGeneralStatusIsPutInWords) {
    const Rig rig = adapterWith({"refusals=general"});
    EXPECT_TRUE(failsWith(Probe(rig.address() + "&config=7").read("load.1"), Cause::Refused,
                          "refused with 01H: the connection failed"));
}

TEST(Adapters, ThoseThatAlwaysSendToOnePortShareItAcrossThreads) {
    // All choose the same connection ID, and two have the same IP address too.
    const QString port = freeUdpPort();
    std::deque<Rig> rigs;
    for (const char* host : {"127.0.0.1", "127.0.0.1", "127.0.0.2"})
        rigs.push_back(adapterWith({"input-port=" + port, "input-id=own"}, host));
    std::atomic<int> connected = 0;
    std::vector<std::unique_ptr<QThread>> threads;
    for (const Rig& rig : rigs) {
        const QString own = QString::number(threads.size() + 1) + ".00";
        EXPECT_TRUE(succeeded(Probe(rig.address() + "&io=explicit").write({"load.1=" + own})));
        threads.emplace_back(QThread::create([&, own] {
            Probe probe(rig.address() + "&io-port=" + port);
            const auto check = [&] {
                EXPECT_EQ(probe.read("load.1").value_or(Value()).toString(), own);
            };
            check();
            for (++connected; connected < 3;)
                check();
            for (int again = 0; again < 10; ++again)
                check();
        }));
        threads.back()->start();
    }
    for (const auto& thread : threads)
        thread->wait();
}

TEST(Adapters, APortThatAnotherProgramHoldsIsNotBlamedOnAFirewall) {
    const QString port = freeUdpPort();
    const Rig rig = adapterWith({"input-port=" + port});
    const auto advice = [&] {
        const Status opened =
            BareLink(rig.address() + "&io-port=" + port, Milliseconds(700)).write({});
        return opened ? QString() : opened.error().advice;
    };
    {
        QUdpSocket holder;
        ASSERT_TRUE(holder.bind(QHostAddress::LocalHost, port.toUShort(),
                                QAbstractSocket::DontShareAddress));
        const QString given = advice();
        EXPECT_TRUE(contains(given, port + " is in use by another program"));
        EXPECT_FALSE(contains(given, "firewall"));
    }
    const Rig other = adapterWith({});
    const auto copy = watching(other, "&io-port=" + port);
    EXPECT_TRUE(contains(advice(), QStringLiteral("another copy of Fieldbench (process %1)")
                                       .arg(copy->process().processId())));
}

TEST(Adapters, InputThatIsIdleOrOfAnotherSizeIsNamedAndNotTaken) {
    const auto outcomeWith = [](const QByteArray& data, const QString& query) {
        // It accepts any connection, and sends one packet for each output.
        const auto respond = [data](const QByteArray& frame) {
            enip::Packet packet = *enip::decodePacket(frame);
            packet.session = 1;
            if (packet.command != enip::SendRrData)
                return enip::encode(packet);
            const enip::Envelope asked = *enip::decodeEnvelope(packet.data);
            const enip::Request request = *enip::decodeRequest(asked.message);
            const auto connection = enip::decodeOpen(request.data).value_or(enip::IoConnection());
            auto* socket = new QUdpSocket;
            QObject::connect(QThread::currentThread(), &QThread::finished, socket,
                             &QObject::deleteLater);
            socket->bind(QHostAddress::LocalHost);
            QObject::connect(socket, &QIODevice::readyRead, socket, [=] {
                while (socket->hasPendingDatagrams())
                    socket->receiveDatagram();
                socket->writeDatagram(enip::encode(enip::IoPacket{connection.inId, 1, data}),
                                      QHostAddress::LocalHost, asked.scannerPort);
            });
            const QByteArray reply = enip::encode(enip::Envelope{
                enip::encode(enip::Reply{request.service, 0, 0, enip::encodeOpened(connection)}),
                socket->localPort()});
            packet.data = reply;
            return enip::encode(packet);
        };
        const Rig rig("cps-press", "io-port=0" + query, enip::scanPacket, respond,
                      "enip://127.0.0.1:0");
        return BareLink(rig.address(), Milliseconds(700)).write({});
    };
    const QByteArray image(smallImage.bytes, '\0');
    EXPECT_TRUE(
        failsWith(outcomeWith(hex("01 00 00 00") + image, {}), Cause::Garbled, "in-header"));
    must(outcomeWith(hex("01 00 00 00") + image, "&in-header=yes"));
    EXPECT_TRUE(failsWith(outcomeWith(hex("00 00 00 00") + image, "&in-header=yes"), Cause::Timeout,
                          "idle"));
}

TEST(Adapters, InputFromAnotherHostIsNotTaken) {
    QObject context;
    const auto port = enip::IoPort::open(QHostAddress::LocalHost, 0);
    port->connectTo({QHostAddress("127.0.0.2"), 1, 7}, &context, [] {});
    for (const auto& [host, id] :
         {std::pair("127.0.0.3", 7U), {"127.0.0.2", 8U}, {"127.0.0.2", 7U}}) {
        QUdpSocket sender;
        ASSERT_TRUE(sender.bind(QHostAddress(host)));
        sender.writeDatagram(enip::encode(enip::IoPacket{id, 1, host}), QHostAddress::LocalHost,
                             port->number());
    }
    std::deque<QByteArray> taken;
    ASSERT_TRUE(eventually([&] { return !(taken = port->take()).empty(); }));
    EXPECT_EQ(taken, std::deque{enip::encode(enip::IoPacket{7, 1, "127.0.0.2"})});
    EXPECT_EQ(port->stranger().toString(), "127.0.0.3");
}

} // namespace
} // namespace fb::fieldbus
