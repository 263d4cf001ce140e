#pragma once

#include "core/capture/decode/frame_ref.h"

class QIODevice;

namespace fb {

/// What a capture file says of the place where packets were taken.
struct CaptureInterface {
    int serial = 0; ///< Counts the interfaces of all the file's sections.
    int linkType = 0;
    QString name;
    QString description;
    QString comment;
    quint8 resolution = 6; ///< As pcapng codes it: a power of ten, or with 80H one of two.
    qint64 offsetSeconds = 0;
};

/// Valid only during the call that it is given to.
struct Packet {
    const CaptureInterface* tap = nullptr;
    FrameTime time;
    QByteArrayView bytes;
    QByteArrayView comment;
    std::optional<bool> inbound;
    bool cut = false; ///< By the snap length: it was longer on the wire.
};

/// Gives false to stop reading.
using PacketHandler = std::function<bool(const Packet&)>;

/// Whether a file that starts with these bytes is pcap or pcapng.
bool isPacketFile(QByteArrayView start);

/// Reads pcap or pcapng in either byte order, holding one buffer of it at a time. Gives a warning
/// if the file is cut or damaged after its header, and else an empty text.
Result<QString> readPackets(QIODevice& file, const PacketHandler& handler);

/// The numbers of the pcapng format.
namespace pcapng {
constexpr quint32 sectionBlock = 0x0A0D0D0A;
constexpr quint32 byteOrderMagic = 0x1A2B3C4D;
constexpr quint32 interfaceBlock = 1;
constexpr quint32 oldPacketBlock = 2;
constexpr quint32 simplePacketBlock = 3;
constexpr quint32 packetBlock = 6;
constexpr quint16 commentOption = 1;
constexpr quint16 nameOption = 2;
constexpr quint16 flagsOption = 2;
constexpr quint16 descriptionOption = 3;
constexpr quint16 applicationOption = 4;
constexpr quint16 resolutionOption = 9;
constexpr quint16 offsetOption = 14;
} // namespace pcapng

} // namespace fb
