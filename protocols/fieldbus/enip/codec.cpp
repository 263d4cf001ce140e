#include "protocols/fieldbus/enip/codec.h"

#include "protocols/fieldbus/wire.h"

namespace fb::fieldbus::enip {

namespace {

enum ItemType {
    ConnectedData = 0xB1,
    UnconnectedData = 0xB2,
    AdapterSocket = 0x8000,
    ScannerSocket = 0x8001,
    SequencedAddress = 0x8002,
};

// Two seconds for a router to pass the request on: 14 ticks of 2^7 ms.
constexpr int tickTime = 7;
constexpr int ticks = 14;

template <typename T>
std::optional<T> ifWhole(const Reader& reader, T decoded) {
    return reader.ok() ? std::optional(std::move(decoded)) : std::nullopt;
}

/// With 8-bit segments, which every adapter takes, and led by its length in words.
QByteArray encodePath(const Path& path, bool padded = false) {
    Writer segments;
    for (const auto& [type, value] :
         {std::pair(0x20, path.objectClass), std::pair(0x24, path.instance),
          std::pair(0x30, path.attribute), std::pair(0x2C, path.outPoint),
          std::pair(0x2C, path.inPoint)})
        if (value != 0)
            segments.u8(type).u8(value);
    return Writer().u8(segments.bytes().size() / 2).zeros(padded).add(segments.bytes()).bytes();
}

/// Stops at the first segment that is not logical, such as a tag name or configuration data.
Path decodePath(Reader& outer) {
    Reader reader(outer.take(qsizetype{2} * outer.u8()));
    Path path;
    while (reader.left() > 0) {
        const int type = reader.u8();
        // An electronic key, a port, or a network segment such as the production inhibit time.
        if (type == 0x34 || type < 0x10 || (type & 0xF0) == 0x40) {
            reader.take(type == 0x34 ? 9 : 1);
            continue;
        }
        if ((type & 0xE2) != 0x20)
            break;
        const bool wide = (type & 1) != 0;
        reader.take(wide ? 1 : 0);
        const int value = wide ? reader.le16() : reader.u8();
        if ((type & 0xFC) == 0x20)
            path.objectClass = value;
        else if ((type & 0xFC) == 0x30)
            path.attribute = value;
        else if ((type & 0xFC) == 0x24 && path.instance == 0)
            path.instance = value;
        else
            (path.outPoint == 0 ? path.outPoint : path.inPoint) = value;
    }
    return path;
}

std::optional<Request> decodeOneRequest(QByteArrayView message) {
    Reader reader(message);
    const Request request{reader.u8(), decodePath(reader), reader.rest()};
    return (request.service & replyBit) == 0 ? ifWhole(reader, request) : std::nullopt;
}

} // namespace

FrameScan scanPacket(QByteArrayView bytes) {
    const int command = byteAt(bytes, 0);
    const bool known = command == ListServices ||
                       (command >= ListIdentity && command <= UnregisterSession) ||
                       command == SendRrData || command == SendUnitData;
    if (!known || (bytes.size() > 1 && bytes[1] != 0))
        return FrameScan::junk(1);
    if (bytes.size() < headerBytes)
        return FrameScan::needMore();
    if (Reader(bytes.sliced(20)).le32() != 0) // the options are always zero
        return FrameScan::junk(1);
    return frameOfLength(headerBytes + littleEndian16(bytes, 2), bytes);
}

std::optional<Packet> decodePacket(QByteArrayView bytes) {
    if (bytes.isEmpty() || scanPacket(bytes) != FrameScan::complete(bytes.size()))
        return std::nullopt;
    Reader reader(bytes.sliced(4));
    Packet packet{byteAt(bytes, 0), reader.le32(), reader.le32(), reader.le32(),
                  bytes.sliced(headerBytes)};
    packet.context |= quint64{reader.le32()} << 32;
    return packet;
}

QByteArray encode(const Packet& packet) {
    Writer writer;
    writer.le16(packet.command).le16(packet.data.size()).le32(packet.session).le32(packet.status);
    writer.le32(static_cast<quint32>(packet.context));
    writer.le32(static_cast<quint32>(packet.context >> 32));
    return writer.le32(0).add(packet.data).bytes();
}

std::optional<Envelope> decodeEnvelope(QByteArrayView data) {
    Reader reader(data);
    reader.take(6); // interface handle and time-out
    Envelope envelope;
    for (int count = reader.le16(); count > 0 && reader.ok(); --count) {
        const int type = reader.le16();
        const QByteArrayView item = reader.take(reader.le16());
        if (type == UnconnectedData)
            envelope.message = item;
        else if (type == ConnectedData && item.size() >= 2)
            envelope.message = item.sliced(2);
        else if ((type == AdapterSocket || type == ScannerSocket) && item.size() >= 4)
            (type == AdapterSocket ? envelope.adapterPort : envelope.scannerPort) =
                bigEndian16(item, 2);
    }
    return envelope.message.isEmpty() ? std::nullopt : ifWhole(reader, envelope);
}

QByteArray encode(const Envelope& envelope) {
    Writer writer;
    writer.zeros(6).le16(2 + (envelope.adapterPort != 0) + (envelope.scannerPort != 0));
    writer.zeros(4).le16(UnconnectedData).le16(envelope.message.size()).add(envelope.message);
    for (const auto& [type, port] : {std::pair(AdapterSocket, envelope.adapterPort),
                                     std::pair(ScannerSocket, envelope.scannerPort)})
        if (port != 0) // a sockaddr_in, whose address a point-to-point connection ignores
            writer.le16(type).le16(16).be16(2).be16(port).zeros(12);
    return writer.bytes();
}

std::optional<Request> decodeRequest(QByteArrayView message) {
    const auto request = decodeOneRequest(message);
    if (!request || request->service != UnconnectedSend ||
        request->path.objectClass != ConnectionManagerClass)
        return request;
    Reader reader(request->data);
    reader.take(2);
    return decodeOneRequest(reader.take(reader.le16()));
}

QByteArray encode(const Request& request) {
    return Writer().u8(request.service).add(encodePath(request.path)).add(request.data).bytes();
}

std::optional<Reply> decodeReply(QByteArrayView message) {
    Reader reader(message);
    const int service = reader.le16() & 0xFF;
    const Reply reply{service & ~replyBit, reader.u8(),
                      Reader(reader.take(qsizetype{2} * reader.u8())).le16(), reader.rest()};
    return (service & replyBit) != 0 ? ifWhole(reader, reply) : std::nullopt;
}

QByteArray encode(const Reply& reply) {
    Writer writer;
    writer.le16(reply.service | replyBit).u8(reply.status).u8(reply.extended != 0);
    if (reply.extended != 0)
        writer.le16(reply.extended);
    return writer.add(reply.data).bytes();
}

QByteArray encodeOpen(const IoConnection& connection) {
    constexpr int scheduledPointToPoint = 0x4800;
    Writer writer;
    writer.u8(tickTime).u8(ticks).le32(connection.outId).le32(connection.inId);
    writer.add(connection.triad).le32(connection.multiplier);
    writer.le32(connection.outInterval.count()).le16(scheduledPointToPoint | connection.outSize);
    writer.le32(connection.inInterval.count()).le16(scheduledPointToPoint | connection.inSize);
    return writer.u8(connection.transport).add(encodePath(connection.path)).bytes();
}

std::optional<IoConnection> decodeOpen(QByteArrayView data) {
    Reader reader(data);
    reader.take(2);
    IoConnection connection{reader.le32(), reader.le32(), reader.take(triadBytes).toByteArray(),
                            static_cast<int>(reader.le32() & 7), Microseconds(reader.le32())};
    connection.outSize = reader.le16() & 0x1FF;
    connection.inInterval = Microseconds(reader.le32());
    const int parameters = reader.le16();
    connection.inSize = parameters & 0x1FF;
    connection.multicast = (parameters >> 13 & 3) == 1;
    connection.transport = reader.u8();
    connection.path = decodePath(reader);
    return ifWhole(reader, connection);
}

QByteArray encodeOpened(const IoConnection& connection) {
    Writer writer;
    writer.le32(connection.outId).le32(connection.inId).add(connection.triad);
    writer.le32(connection.outInterval.count()).le32(connection.inInterval.count());
    return writer.zeros(2).bytes();
}

std::optional<IoConnection> decodeOpened(QByteArrayView data, IoConnection asked) {
    Reader reader(data);
    asked.outId = reader.le32();
    asked.inId = reader.le32();
    reader.take(triadBytes);
    for (Microseconds* interval : {&asked.outInterval, &asked.inInterval})
        if (const quint32 granted = reader.le32(); granted > 0)
            *interval = Microseconds(granted);
    return ifWhole(reader, std::move(asked));
}

QByteArray encodeClose(const IoConnection& connection) {
    Writer writer;
    writer.u8(tickTime).u8(ticks).add(connection.triad);
    return writer.add(encodePath(connection.path, true)).bytes();
}

QByteArray withRunHeader(const QByteArray& image, bool header) {
    return header ? Writer().le32(1).add(image).bytes() : image;
}

FrameScan scanIoPacket(QByteArrayView bytes) {
    constexpr qsizetype lengthAt = 16;
    if (!bytes.startsWith(QByteArrayView("\x02\x00\x02\x80\x08\x00", 6)))
        return FrameScan::junk(1);
    if (bytes.size() < lengthAt + 2)
        return FrameScan::needMore();
    return frameOfLength(lengthAt + 2 + littleEndian16(bytes, lengthAt), bytes);
}

std::optional<IoPacket> decodeIoPacket(QByteArrayView bytes) {
    if (scanIoPacket(bytes) != FrameScan::complete(bytes.size()))
        return std::nullopt;
    Reader reader(bytes.sliced(6));
    IoPacket packet{reader.le32(), reader.le32()};
    const bool isData = reader.le16() == ConnectedData;
    reader.take(4); // length and sequence count
    packet.data = reader.rest();
    return isData ? ifWhole(reader, packet) : std::nullopt;
}

QByteArray encode(const IoPacket& packet) {
    Writer writer;
    writer.le16(2).le16(SequencedAddress).le16(8).le32(packet.connection).le32(packet.sequence);
    writer.le16(ConnectedData).le16(packet.data.size() + 2).le16(packet.sequence);
    return writer.add(packet.data).bytes();
}

std::optional<Identity> decodeIdentity(QByteArrayView data) {
    Reader reader(data);
    Identity identity{
        reader.le16(), reader.le16(), reader.le16(), reader.u8(),
        reader.u8(),   reader.le16(), reader.le32(), reader.take(reader.u8()).toByteArray()};
    return ifWhole(reader, std::move(identity));
}

QByteArray encode(const Identity& identity) {
    Writer writer;
    writer.le16(identity.vendor).le16(identity.deviceType).le16(identity.product);
    writer.u8(identity.major).u8(identity.minor).le16(identity.status).le32(identity.serial);
    return writer.u8(identity.name.size()).add(identity.name).bytes();
}

} // namespace fb::fieldbus::enip
