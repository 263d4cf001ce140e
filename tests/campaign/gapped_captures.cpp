#include "tests/campaign/gapped_captures.h"

#include "core/capture/file/capture_writer.h"
#include "tests/core/capture/captures.h"

namespace fb::test {
namespace {

constexpr qsizetype recordHeader = 16;

QByteArray recordOf(const QByteArray& packet, FrameTime time) {
    const qint64 micro = time.time_since_epoch().count();
    const QByteArray length = little(packet.size(), 4);
    return little(micro / 1'000'000, 4) + little(micro % 1'000'000, 4) + length + length + packet;
}

struct NetworkForm {
    QString name;
    bool opens = true;   ///< The capture holds the start and the end of the connection.
    bool splits = false; ///< Each frame takes two segments.
};

PacketList networkCapture(const std::vector<Frame>& frames, const NetworkForm& form) {
    const FrameSource& first = *frames.front().source;
    const Decoder decoder(first.address, allKinds());
    const bool cyclicBeside = decoder.dissector().cyclicPort() != 0;
    Wire main{.port = decoder.usualPort() != 0 ? decoder.usualPort() : 4001,
              .udp = first.endpoint.transport == Transport::Udp};
    Wire cyclic{.port = 2222, .clientPort = 2222, .udp = true};
    std::array<quint32, 2> sequences{};
    PacketList list{form.name, pcap({})};
    if (form.opens && !main.udp)
        for (const QByteArray& packet : {main.packet(true, {}, 0x02), main.packet(false, {}, 0x12),
                                         main.packet(true, {}, 0x10)})
            list.packets << recordOf(packet, frames.front().time);
    for (const Frame& frame : frames) {
        const bool up = frame.direction == Direction::ToDevice;
        const auto add = [&](const QByteArray& packet) {
            list.packets << recordOf(packet, frame.time);
        };
        if (cyclicBeside && frame.source->endpoint.transport == Transport::Udp) {
            // Our recorder leaves out packets that change nothing, so they are numbered afresh.
            add(cyclic.packet(
                up, QByteArray(frame.bytes).replace(10, 4, little(++sequences.at(up ? 0 : 1), 4))));
        } else if (form.splits && !main.udp) {
            add(main.packet(up, frame.bytes.first(frame.bytes.size() / 2)));
            add(main.packet(up, frame.bytes.sliced(frame.bytes.size() / 2)));
            add(main.packet(!up, {}, 0x10));
        } else {
            add(main.packet(up, frame.bytes));
        }
    }
    if (form.opens && !main.udp)
        for (const bool up : {true, false})
            list.packets << recordOf(main.packet(up, {}, 0x11), frames.back().time);
    return list;
}

PacketList terminalLog(const std::vector<Frame>& frames, bool directions) {
    PacketList list{directions ? "log with directions" : "log"};
    for (const Frame& frame : frames) {
        const char* way = frame.direction == Direction::ToDevice ? " TX " : " RX ";
        list.packets << (clockText(frame.time) + (directions ? way : " ") + toHex(frame.bytes) +
                         u'\n')
                            .toUtf8();
    }
    return list;
}

PacketList ownCapture(const std::vector<Frame>& frames) {
    static Decoders decoders(allKinds());
    const QString path = scratch("own.pcapng");
    const auto writer = must(CaptureWriter::open(path, decoders));
    for (const Frame& frame : frames)
        must(writer->write(frame));
    must(writer->flush());
    PacketList list{"our own"};
    for (QByteArray rest = contentsOf(path); !rest.isEmpty();) {
        const auto length = qFromLittleEndian<quint32>(rest.constData() + 4);
        if (rest[0] == 6) // an enhanced packet block
            list.packets << rest.first(length);
        else
            list.head += rest.first(length);
        rest.remove(0, length);
    }
    return list;
}

} // namespace

QByteArray PacketList::without(qsizetype index) const {
    QByteArrayList rest = packets;
    if (cuts) {
        rest[index].chop(3);
        rest[index].replace(8, 4, little(rest[index].size() - recordHeader, 4));
    } else {
        rest.removeAt(index);
    }
    return head + rest.join();
}

std::vector<PacketList> capturesOf(const std::vector<Frame>& frames) {
    if (frames.front().source->endpoint.transport == Transport::Serial)
        return {terminalLog(frames, false), terminalLog(frames, true), ownCapture(frames)};
    PacketList cut = networkCapture(frames, {"cut short"});
    cut.cuts = true;
    return {
        networkCapture(frames, {"plain"}),
        networkCapture(frames, {.name = "split, in mid-stream", .opens = false, .splits = true}),
        cut, ownCapture(frames)};
}

} // namespace fb::test
