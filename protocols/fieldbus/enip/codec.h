#pragma once

// EtherNet/IP's encapsulation, and the CIP messages in it. What is decoded points into its bytes.

#include "core/link/framer.h"
#include "core/link/job.h"

#include <QByteArray>

namespace fb::fieldbus::enip {

constexpr quint16 messagePort = 44818;
constexpr quint16 ioPort = 2222;
constexpr qsizetype headerBytes = 24;

enum Command {
    ListServices = 0x04,
    ListIdentity = 0x63,
    ListInterfaces = 0x64,
    RegisterSession = 0x65,
    UnregisterSession = 0x66,
    SendRrData = 0x6F,
    SendUnitData = 0x70,
};
enum Service {
    GetAll = 0x01,
    GetOne = 0x0E,
    SetOne = 0x10,
    ForwardClose = 0x4E,
    UnconnectedSend = 0x52,
    ForwardOpen = 0x54,
};
enum ObjectClass { IdentityClass = 1, AssemblyClass = 4, ConnectionManagerClass = 6 };
constexpr int replyBit = 0x80;
constexpr int dataAttribute = 3;
constexpr int statusAttribute = 5;
constexpr int connectionFailure = 0x01; ///< The general status that has an extended one.
constexpr int connectionInUse = 0x0100;
constexpr int ownershipConflict = 0x0106;
constexpr int invalidSession = 0x64;

struct Packet {
    int command = 0;
    quint32 session = 0;
    quint32 status = 0;
    quint64 context = 0;
    QByteArrayView data;
};
FrameScan scanPacket(QByteArrayView bytes);
std::optional<Packet> decodePacket(QByteArrayView bytes);
QByteArray encode(const Packet& packet);

/// The data of SendRRData and SendUnitData.
struct Envelope {
    QByteArrayView message;
    quint16 adapterPort = 0; ///< Where class 1 output should go, if that is announced.
    quint16 scannerPort = 0; ///< Where class 1 input should go.
};
std::optional<Envelope> decodeEnvelope(QByteArrayView data);
QByteArray encode(const Envelope& envelope);

/// The logical segments of a path; 0 where it has none.
struct Path {
    int objectClass = 0;
    int instance = 0;
    int attribute = 0;
    int outPoint = 0;
    int inPoint = 0;
    bool operator==(const Path&) const = default;
};

struct Request {
    int service = 0;
    Path path;
    QByteArrayView data;
};
/// Gives the inner request of an Unconnected_Send.
std::optional<Request> decodeRequest(QByteArrayView message);
QByteArray encode(const Request& request);

struct Reply {
    int service = 0; ///< Without the reply bit.
    int status = 0;
    int extended = 0;
    QByteArrayView data;
};
std::optional<Reply> decodeReply(QByteArrayView message);
QByteArray encode(const Reply& reply);

/// What names a connection to its Forward_Close: serial number, vendor and originator.
constexpr qsizetype triadBytes = 8;

/// A class 1 connection, as Forward_Open asks for it and as its reply grants it.
struct IoConnection {
    quint32 outId = 0;
    quint32 inId = 0;
    QByteArray triad;
    int multiplier = 0; ///< It times out after 4 << multiplier intervals.
    Microseconds outInterval{0};
    Microseconds inInterval{0};
    int outSize = 0; ///< With the sequence count and the run/idle header.
    int inSize = 0;
    bool multicast = false;
    int transport = 1;
    Path path;

    Microseconds timeout() const { return outInterval * (4 << multiplier); }
    Microseconds inTimeout() const { return inInterval * (4 << multiplier); }
};
QByteArray encodeOpen(const IoConnection& connection);
std::optional<IoConnection> decodeOpen(QByteArrayView data);
QByteArray encodeOpened(const IoConnection& connection);
/// `asked`, with the identifiers and intervals that the adapter chose.
std::optional<IoConnection> decodeOpened(QByteArrayView data, IoConnection asked);
QByteArray encodeClose(const IoConnection& connection);

/// A class 1 datagram.
struct IoPacket {
    quint32 connection = 0;
    quint32 sequence = 0;
    QByteArrayView data; ///< After the sequence count. A run/idle header may lead it.
};
constexpr qsizetype runHeaderBytes = 4;
/// The data of a packet. Its header, if it has one, says "run".
QByteArray withRunHeader(const QByteArray& image, bool header);
inline bool saysRun(QByteArrayView header) {
    return (header[0] & 1) != 0;
}
/// False for a datagram that was overtaken or doubled on its way. The numbers wrap around.
inline bool isNewer(const IoPacket& packet, std::optional<quint32> lastTaken) {
    return !lastTaken || static_cast<qint32>(packet.sequence - *lastTaken) > 0;
}
FrameScan scanIoPacket(QByteArrayView bytes);
std::optional<IoPacket> decodeIoPacket(QByteArrayView bytes);
QByteArray encode(const IoPacket& packet);

/// Attributes 1 to 7 of the Identity object.
struct Identity {
    int vendor = 0;
    int deviceType = 0;
    int product = 0;
    int major = 0;
    int minor = 0;
    int status = 0;
    quint32 serial = 0;
    QByteArray name;
};
constexpr int ownedBit = 1;
/// Bits 4 to 7 of the status, the extended device status.
enum IoState { IoFaulted = 0x20, NoIo = 0x30, IoRunning = 0x60, IoIdle = 0x70 };
constexpr int ioStateMask = 0xF0;
/// What precedes those attributes in the reply to ListIdentity.
constexpr qsizetype listedIdentityOffset = 24;
std::optional<Identity> decodeIdentity(QByteArrayView data);
QByteArray encode(const Identity& identity);

} // namespace fb::fieldbus::enip
