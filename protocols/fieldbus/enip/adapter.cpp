#include "protocols/fieldbus/cyclic_server.h"
#include "protocols/fieldbus/enip/adapter_io.h"
#include "protocols/fieldbus/wire.h"

namespace fb::fieldbus::enip {

namespace {

enum GeneralStatus {
    UnknownPath = 0x05,
    UnknownService = 0x08,
    NotSettable = 0x0E,
    TooLittleData = 0x13,
    UnknownAttribute = 0x14,
    TooMuchData = 0x15,
    NotGettable = 0x2C,
};

/// A simulated EtherNet/IP adapter.
class Adapter final : public CyclicServer, public Overhearable {
public:
    explicit Adapter(const ServerSetup& setup) : setup_(setup), io_(setup) {}

    Status start() { return io_.listen(setup_.listen); }

    FrameScan scanRequest(QByteArrayView bytes) const override { return scanPacket(bytes); }

    SimulatedReply respond(QByteArrayView frame, const Client& client) override {
        const Packet request = *decodePacket(frame);
        Packet reply{request.command, request.session, 0, request.context};
        QByteArray data;
        const auto session = static_cast<quint32>(client.id);
        switch (request.command) {
        case UnregisterSession: return {};
        case RegisterSession:
            reply.session = session;
            data = Writer().le16(1).le16(0).bytes();
            break;
        case ListIdentity: data = listedIdentity(); break;
        case ListServices: data = listedServices(); break;
        case ListInterfaces: data = Writer().le16(0).bytes(); break;
        case SendRrData:
            if (request.session == session)
                data = answer(request.data, client);
            reply.status = request.session != session ? invalidSession : data.isEmpty() ? 3 : 0;
            break;
        default: reply.status = 1; // an unsupported command
        }
        reply.data = data;
        return {encode(reply)};
    }

    void setConditions(const LinkConditions& conditions, std::function<void()> restart) override {
        io_.setConditions(conditions, std::move(restart));
    }

    void overhear(const Ear& ear) override { io_.overhear(ear); }

    void powerCycle() override {
        io_.drop();
        setup_.device->powerCycle();
    }

    QByteArray misaddressed(const QByteArray& reply) const override {
        Packet other = *decodePacket(reply);
        other.session += 0x10000;
        return encode(other);
    }

private:
    Identity identity() const {
        constexpr int communicationsAdapter = 12;
        const bool saysOwned = io_.isOwned() && habits_.saysOwned;
        const int status = io_.state() | (saysOwned ? ownedBit : 0);
        return {0xFFFF, communicationsAdapter, 1, 1, 1, status, 1, "Fieldbench simulator"};
    }

    QByteArray listedIdentity() const {
        constexpr int operational = 3;
        const quint32 host = QHostAddress(setup_.listen.host).toIPv4Address();
        Writer item;
        item.le16(1).be16(2).be16(setup_.listen.port).be16(host >> 16).be16(host).zeros(8);
        item.add(encode(identity())).u8(operational);
        return Writer().le16(1).le16(0x0C).le16(item.bytes().size()).add(item.bytes()).bytes();
    }

    static QByteArray listedServices() {
        constexpr int cipByTcpAndUdp = 0x0120;
        Writer writer;
        writer.le16(1).le16(0x100).le16(20).le16(1).le16(cipByTcpAndUdp);
        return writer.add("Communications").zeros(2).bytes();
    }

    /// Empty for data that is no request.
    QByteArray answer(QByteArrayView data, const Client& client) {
        const auto envelope = decodeEnvelope(data);
        const auto request = envelope ? decodeRequest(envelope->message) : std::nullopt;
        if (!request)
            return {};
        QByteArray message = encode(Reply{request->service, UnknownPath});
        if (request->path.objectClass == IdentityClass && request->path.instance == 1)
            message = onIdentity(*request);
        else if (request->path.objectClass == AssemblyClass)
            message = onAssembly(*request);
        else if (request->path.objectClass == ConnectionManagerClass)
            message = onConnection(*request, QHostAddress(client.host), envelope->scannerPort);
        const bool opened = request->service == ForwardOpen && decodeReply(message)->status == 0;
        return encode(Envelope{message, opened ? io_.port() : quint16{0}});
    }

    QByteArray onIdentity(const Request& request) const {
        const QByteArray all = encode(identity());
        const std::array<qsizetype, 8> starts{0, 2, 4, 6, 8, 10, 14, all.size()};
        const auto attribute = static_cast<size_t>(request.path.attribute);
        if (request.service == GetAll)
            return encode(Reply{.service = GetAll, .data = all});
        if (request.service != GetOne || attribute < 1 || attribute >= starts.size())
            return encode(Reply{request.service,
                                request.service == GetOne ? UnknownAttribute : UnknownService});
        return encode(Reply{.service = GetOne,
                            .data = all.first(starts[attribute]).sliced(starts[attribute - 1])});
    }

    QByteArray onAssembly(const Request& request) {
        const auto with = [&](int status, const QByteArray& data = {}) {
            return encode(Reply{request.service, status, 0, data});
        };
        const bool isOutput = request.path.instance == assemblies_.out;
        const qsizetype size = setup_.shape.bytes;
        if (!isOutput && request.path.instance != assemblies_.in)
            return with(UnknownPath);
        if (request.service == GetOne && request.path.attribute == dataAttribute + 1)
            return with(0, Writer().le16(size).bytes());
        if (request.path.attribute != dataAttribute)
            return with(UnknownAttribute);
        if (request.service == GetOne && isOutput && habits_.hidesOutputs)
            return with(NotGettable);
        if (request.service == GetOne)
            return with(0, isOutput ? setup_.device->output() : setup_.device->input());
        if (request.service != SetOne || !isOutput)
            return with(request.service == SetOne ? NotSettable : UnknownService);
        if (request.data.size() != size)
            return with(request.data.size() < size ? TooLittleData : TooMuchData);
        setup_.device->setOutput(request.data.toByteArray()); // owned or not, as some adapters do
        return with(0);
    }

    QByteArray onConnection(const Request& request, const QHostAddress& scanner, quint16 port) {
        const auto naming = [&](QByteArrayView triad, int refusal) {
            const bool terse = habits_.terseRefusals;
            return encode(Reply{request.service, refusal != 0 ? connectionFailure : 0,
                                terse ? 0 : refusal, Writer().add(triad).zeros(2).bytes()});
        };
        if (request.service == ForwardClose && request.data.size() >= 2 + triadBytes) {
            const QByteArrayView triad = request.data.sliced(2, triadBytes);
            return naming(triad, io_.close(triad) ? 0 : 0x0107);
        }
        auto asked = request.service == ForwardOpen ? decodeOpen(request.data) : std::nullopt;
        if (!asked)
            return encode(Reply{request.service, UnknownService});
        if (const int refusal = io_.open(*asked, scanner, port); refusal != 0)
            return naming(asked->triad, refusal);
        return encode(Reply{.service = ForwardOpen, .data = encodeOpened(*asked)});
    }

    ServerSetup setup_;
    AdapterOptions habits_ = optionsAs<AdapterOptions>(setup_.simulator);
    Assemblies assemblies_ = Assemblies::of(setup_.options);
    AdapterIo io_;
};

} // namespace

Result<std::shared_ptr<Simulator>> makeServer(const ServerSetup& setup) {
    auto adapter = std::make_shared<Adapter>(setup);
    FB_TRY(adapter->start());
    return adapter;
}

} // namespace fb::fieldbus::enip
