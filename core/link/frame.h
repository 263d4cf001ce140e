#pragma once

#include "core/link/endpoint.h"

#include <QByteArray>

#include <memory>

namespace fb {

enum class Direction : quint8 { ToDevice, FromDevice };

/// What the link made of some bytes.
enum class Mark : quint8 {
    None,
    Retry,      ///< A request sent again.
    Echo,       ///< Our own request, heard back.
    Noise,      ///< Bytes outside any frame.
    Unexpected, ///< A whole frame that answers no open request: late, doubled or another's.
    Incomplete, ///< A frame that stopped halfway.
    Timeout,    ///< No bytes: the moment that a request was given up.
    Gap,        ///< No bytes: the capture lacks something here.
    /// A whole frame whose data cannot be named: a reply that may belong to several requests, or
    /// cyclic data that may run either way.
    Doubtful,
};

/// What a capture lacks of one connection or line. Nothing may be concluded across it.
struct Gap {
    enum class Cause : quint8 {
        None,
        Bytes,      ///< TCP's numbers show that `amount` bytes were sent.
        SnapLength, ///< A packet was cut to `amount` bytes.
        Datagrams,  ///< Cyclic data's numbers skip `amount` packets.
        Dropped,    ///< This program was too slow for `amount` frames, of either direction.
        Filtered,   ///< `amount` frames of either direction were not saved.
        Unheard,    ///< A request or a reply lacks its partner, on a link that shows no losses.
    };

    Cause cause = Cause::None;
    Direction direction = Direction::ToDevice; ///< Of what is missing.
    quint32 amount = 0;

    explicit operator bool() const { return cause != Cause::None; }
    bool isOneWay() const { return cause != Cause::Dropped && cause != Cause::Filtered; }
    bool operator==(const Gap&) const = default;
};

/// Whose traffic a frame is.
struct FrameSource {
    QString device;  ///< The name that the user gave it.
    QString address; ///< Its device address, which says how to decode the bytes.
    Endpoint endpoint;
    QString client; ///< `host:port` of the other end, where that is not this program.
};

struct Frame {
    std::chrono::sys_time<Microseconds> time;
    std::shared_ptr<const FrameSource> source;
    Direction direction = Direction::ToDevice;
    Mark mark = Mark::None;
    QByteArray bytes;
    QByteArray request;                  ///< For a reply, the request that it answers.
    std::optional<Microseconds> latency; ///< Since that request.
    /// With `Mark::Gap`, what this row stands for. Else a gap before this frame that has no row.
    Gap gap;
};

/// Is called on link threads.
using FrameSink = std::function<void(Frame)>;

} // namespace fb
