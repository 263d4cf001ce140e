#pragma once

#include "core/capture/decode/decoders.h"

namespace fb {

using FrameTime = std::chrono::sys_time<Microseconds>;

FrameTime frameTimeNow();

/// Whose frames these are, and how to explain them.
struct Origin {
    std::shared_ptr<const FrameSource> source;
    const Decoder* decoder = nullptr;
    bool timed = true; ///< False for a dump without times, whose frames are set a second apart.
};

/// A frame of a capture that borrows its bytes, so that millions pass without an allocation.
struct FrameRef {
    const Origin* origin = nullptr;
    qint64 number = 0; ///< In the capture, from 1.
    FrameTime time;
    Direction direction = Direction::ToDevice;
    Mark mark = Mark::None;
    QByteArrayView bytes;
    QByteArrayView request;
    qint64 requestNumber = 0; ///< 0 if it has none.
    std::optional<Microseconds> latency;
    Gap gap; ///< As in `Frame`.

    const FrameSource& source() const { return *origin->source; }
    const Dissector& dissector() const { return origin->decoder->dissector(); }
    FrameView view() const {
        return {direction, bytes, request, source().endpoint.transport, !source().client.isEmpty()};
    }
    /// Whether it is a whole frame, rather than noise, an echo, a fragment, a time-out or a gap.
    bool isWhole() const {
        return mark == Mark::None || mark == Mark::Retry || mark == Mark::Unexpected ||
               mark == Mark::Doubtful;
    }
    bool isRequest() const { return direction == Direction::ToDevice && isWhole(); }
    /// Of a request: cyclic data is an image that nothing answers.
    RequestTraits traits() const;
    bool isCyclic() const {
        return source().endpoint.transport == Transport::Udp && dissector().cyclicPort() != 0;
    }

    Dissection explain(Detail detail) const;
    Frame toFrame() const;
    /// Its gap alone, as a row.
    FrameRef gapRow() const {
        return {origin, number, time, gap.direction, Mark::Gap, {}, {}, 0, {}, gap};
    }
};

inline FrameRef borrow(const Frame& frame, const Origin& origin, qint64 number,
                       qint64 requestNumber = 0) {
    return {&origin,     number,        frame.time,    frame.direction, frame.mark,
            frame.bytes, frame.request, requestNumber, frame.latency,   frame.gap};
}

/// The frame is valid only during the call.
using FrameHandler = std::function<void(const FrameRef&)>;

/// `retry`, `noise`, …: the spelling in files, filters and JSON. Empty for `Mark::None`.
QLatin1String markName(Mark mark);
std::optional<Mark> markNamed(QLatin1String name);

/// `12:34:56.789012`, by this computer's zone.
QString clockText(FrameTime time);
/// `1.25 ms`
QString latencyText(Microseconds latency);
/// Bytes as a terminal would show them: `<STX>0100X00<ETX>82<CR><LF>`.
QString terminalText(QByteArrayView bytes);
/// The ASCII control character of a name such as `STX`.
std::optional<char> controlNamed(const QString& name);

} // namespace fb
