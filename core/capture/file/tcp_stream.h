#pragma once

#include "core/capture/decode/frame_ref.h"
#include "core/capture/file/segment.h"

#include <deque>

namespace fb {

/// Puts the segments of one direction of a TCP connection in order, each byte once.
///
/// A segment that comes early waits, because the one before it is usually only sent again later.
/// The wait ends when the other end acknowledges those bytes: it has them, so only the capture lost
/// them.
class TcpStream {
public:
    class Reader {
    public:
        virtual ~Reader() = default;
        virtual void streamBytes(int side, QByteArrayView bytes, FrameTime time) = 0;
        /// Bytes are missing here. With `atStart`, the capture began after the connection.
        virtual void streamHole(int side, bool atStart) = 0;
        /// The same, where it is known what is missing. The gap has no direction yet.
        virtual void streamGap(int side, const Gap& /*gap*/) { streamHole(side, false); }
    };
    /// Sequence numbers, of which `end` is the first that is not missing.
    struct Hole {
        quint32 begin = 0;
        quint32 end = 0;
        bool operator==(const Hole&) const = default;
    };

    TcpStream(Reader& reader, int side) : reader_(reader), side_(side) {}

    void add(const Segment& segment, FrameTime time);
    /// The other end has all before `sequence`, so what the capture lacks of that will not come.
    void acknowledge(quint32 sequence) {
        acknowledged_ = sequence;
        if (!started_ && next_ == 0)
            next_ = sequence;
        if (!early_.empty())
            release(false);
    }
    /// Gives up waiting for what is missing.
    void flush() { release(true); }

    /// The first bytes that have not come, though this segment of the stream was sent after them.
    std::optional<Hole> holeBefore(const Segment& segment) const;
    /// The first bytes that have not come, though the other end acknowledges them.
    std::optional<Hole> holeUnder(quint32 acknowledged) const;
    /// Those bytes will not come.
    void skip(const Hole& hole);

private:
    struct Early {
        quint32 sequence;
        QByteArray bytes;
        quint32 missing;
        FrameTime time;
    };

    qint32 ahead(quint32 sequence) const { return static_cast<qint32>(sequence - next_); }
    void take(quint32 sequence, QByteArrayView bytes, quint32 missing, FrameTime time);
    void release(bool all);
    std::optional<Hole> holeUpTo(quint32 sequence, bool byData) const;

    Reader& reader_;
    int side_;
    bool started_ = false;
    quint32 next_ = 0; ///< Before the start, what the other end first acknowledged.
    quint32 snapLength_ = 0;
    std::optional<quint32> acknowledged_;
    FrameTime lastTime_;
    std::deque<Early> early_; ///< In the order of their sequence numbers.
};

} // namespace fb
