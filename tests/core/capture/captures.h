#pragma once

// Makes packets without the product's writer, and reads captures into something to assert on.

#include "core/capture/analysis/examination.h"
#include "core/capture/file/capture_reader.h"
#include "protocols/registry.h"
#include "tests/support/testing.h"

#include <QtEndian>

namespace fb::test {

inline const QByteArray liveRequest = QByteArray::fromHex("FD01008720FE");
inline const QByteArray liveReply = QByteArray::fromHex("FD000187060012340212345603FE");
inline const QByteArray noSuchAxis = QByteArray::fromHex("FD00018720FE");

inline QByteArray little(quint64 number, int bytes) {
    number = qToLittleEndian(number);
    return {reinterpret_cast<const char*>(&number), bytes};
}

inline QByteArray big(quint64 number, int bytes) {
    number = qToBigEndian(number);
    return {reinterpret_cast<const char*>(&number) + 8 - bytes, bytes};
}

/// One TCP connection or UDP conversation from 10.0.0.CLIENT to 10.0.0.5, as IPv4 packets.
struct Wire {
    int port = 50000;
    int client = 9;
    int clientPort = 40000;
    bool udp = false;
    std::array<quint32, 2> next{0xFFFFFFF0, 5000}; ///< The first soon wraps around.

    QByteArray packet(bool up, const QByteArray& data, int flags = 0x18) {
        const QByteArray ports = big(up ? clientPort : port, 2) + big(up ? port : clientPort, 2);
        const QByteArray inner = udp ? ports + big(8 + data.size(), 2) + big(0, 2) + data
                                     : ports + big(next[up ? 0 : 1], 4) + big(next[up ? 1 : 0], 4) +
                                           big(0x5000 | flags, 2) + big(0xFFFF, 2) + big(0, 4) +
                                           data;
        next[up ? 0 : 1] += static_cast<quint32>(data.size()) + ((flags & 3) != 0 ? 1 : 0);
        return big(0x4500, 2) + big(20 + inner.size(), 2) + big(0, 4) +
               big(udp ? 0x4011 : 0x4006, 2) + big(0, 2) + big(0x0A000000 + (up ? client : 5), 4) +
               big(0x0A000000 + (up ? 5 : client), 4) + inner;
    }
    QByteArray up(const QByteArray& data) { return packet(true, data); }
    QByteArray down(const QByteArray& data) { return packet(false, data); }
    QByteArrayList open() { return {packet(true, {}, 0x02), packet(false, {}, 0x12)}; }
    /// Requests and replies by turns; an empty one is left out.
    QByteArrayList talk(const QByteArrayList& frames) {
        QByteArrayList packets;
        for (qsizetype i = 0; i < frames.size(); ++i)
            if (!frames[i].isEmpty())
                packets << packet(i % 2 == 0, frames[i]);
        return packets;
    }
};

/// A pcap file with these packets, `apart` microseconds apart, each behind `linkHeader`.
inline QByteArray pcap(const QByteArrayList& packets, qint64 apart = 1000, int linkType = 101,
                       const QByteArray& linkHeader = {},
                       QByteArray (*order)(quint64, int) = little, qint64 later = 0) {
    QByteArray file = order(0xA1B2C3D4, 4) + order(2, 2) + order(4, 2) + order(0, 8) +
                      order(65535, 4) + order(linkType, 4);
    qint64 time = 1'700'000'000'000'000 + later;
    for (const QByteArray& packet : packets) {
        const QByteArray length = order(linkHeader.size() + packet.size(), 4);
        file += order(time / 1'000'000, 4) + order(time % 1'000'000, 4) + length + length +
                linkHeader + packet;
        time += apart;
    }
    return file;
}

struct Opened {
    std::vector<Frame> frames;
    std::vector<qint64> requests; ///< The number of each frame's request.
    QString warnings;
    Counters counters;
    std::vector<FindingGroup> findings;
    qint64 errorsOfTrials = 0;

    QByteArrayList bytes() const {
        QByteArrayList all;
        for (const Frame& frame : frames)
            all << frame.bytes;
        return all;
    }
    QStringList rules() const {
        QStringList all;
        for (const FindingGroup& group : findings)
            all << group.finding.rule;
        return all;
    }
};

inline Result<Opened> openPath(const QString& path, const QString& as = {},
                               const FrameHandler& also = {}, bool gapRows = false) {
    static Decoders decoders(allKinds());
    Examination examination;
    Opened opened;
    Job job;
    const CaptureReader reader{decoders, must(parseDecodeAs(as, allKinds())),
                               [&](const FrameRef& frame) {
                                   opened.frames.push_back(frame.toFrame());
                                   opened.requests.push_back(frame.requestNumber);
                                   examination.add(frame);
                                   if (also)
                                       also(frame);
                               },
                               gapRows};
    FB_ASSIGN(const CaptureSummary summary, reader.readFile(path, job));
    opened.warnings = summary.warnings.join(u'\n');
    opened.counters = examination.counters();
    opened.errorsOfTrials = examination.errorsOfTrials();
    opened.findings = examination.findings();
    return opened;
}

inline Opened open(const QByteArray& file, const QString& as = {}, const FrameHandler& also = {}) {
    return must(openPath(scratchFile("capture", file), as, also));
}

/// As the programs read a capture: with a row for each gap.
inline Opened openWithGaps(const QByteArray& file, const QString& as = {},
                           const FrameHandler& also = {}) {
    return must(openPath(scratchFile("capture", file), as, also, true));
}

} // namespace fb::test
