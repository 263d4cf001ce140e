#include "core/capture/file/tcp_stream.h"

namespace fb {
namespace {

constexpr size_t mostEarlySegments = 64;
/// Further back than this is no retransmission, but another connection on the same ports.
constexpr qint32 largestWindow = 1 << 20;

} // namespace

void TcpStream::add(const Segment& segment, FrameTime time) {
    const bool opens = (segment.flags & Segment::Syn) != 0;
    const quint32 sequence = segment.sequence + (opens ? 1 : 0);
    if (opens && !started_) {
        started_ = true;
        next_ = sequence;
    }
    if (segment.payload.isEmpty() && segment.missing == 0)
        return;
    if (segment.missing > 0)
        snapLength_ = segment.snapLength;
    if (!started_ || ahead(sequence) < -largestWindow) {
        flush();
        reader_.streamHole(side_, !std::exchange(started_, true));
        next_ = sequence;
    }
    if (ahead(sequence) <= 0) {
        take(sequence, segment.payload, segment.missing, time);
    } else {
        const auto after = std::ranges::find_if(
            early_, [&](const Early& held) { return ahead(held.sequence) > ahead(sequence); });
        early_.insert(after, {sequence, segment.payload.toByteArray(), segment.missing, time});
    }
    if (!early_.empty())
        release(false);
}

void TcpStream::take(quint32 sequence, QByteArrayView bytes, quint32 missing, FrameTime time) {
    const qint64 known = -qint64{ahead(sequence)};
    if (known >= bytes.size() + missing)
        return;
    next_ = sequence + static_cast<quint32>(bytes.size()) + missing;
    lastTime_ = time;
    if (known < bytes.size())
        reader_.streamBytes(side_, bytes.sliced(known), time);
    if (missing > 0)
        reader_.streamGap(side_, snapLength_ > 0
                                     ? Gap{.cause = Gap::Cause::SnapLength, .amount = snapLength_}
                                     : Gap{.cause = Gap::Cause::Bytes, .amount = missing});
}

std::optional<TcpStream::Hole> TcpStream::holeUpTo(quint32 sequence, bool byData) const {
    const qint32 size = ahead(sequence);
    // A FIN takes one number, so only data after it shows that a single byte is missing.
    if (size <= (byData ? 0 : 1) || (!started_ && next_ == 0) ||
        (size >= largestWindow && !(started_ && byData)))
        return std::nullopt;
    const bool held = !early_.empty() && ahead(early_.front().sequence) < size;
    return Hole{next_, held ? early_.front().sequence : sequence};
}

std::optional<TcpStream::Hole> TcpStream::holeBefore(const Segment& segment) const {
    if ((segment.flags & (Segment::Syn | Segment::Reset)) != 0)
        return std::nullopt;
    return holeUpTo(segment.sequence, !segment.payload.isEmpty() || segment.missing > 0);
}

std::optional<TcpStream::Hole> TcpStream::holeUnder(quint32 acknowledged) const {
    // Tools that make packets from a dump may put one made-up number in all of them.
    if (acknowledged_.value_or(acknowledged) == acknowledged)
        return std::nullopt;
    return holeUpTo(acknowledged, false);
}

void TcpStream::skip(const Hole& hole) {
    reader_.streamGap(side_, {.cause = Gap::Cause::Bytes, .amount = hole.end - hole.begin});
    next_ = hole.end;
    release(false);
}

void TcpStream::release(bool all) {
    while (!early_.empty()) {
        if (const qint32 hole = ahead(early_.front().sequence); hole > 0) {
            const bool passed = acknowledged_ && ahead(*acknowledged_) >= hole &&
                                ahead(*acknowledged_) < largestWindow + qint64{hole};
            if (!all && !passed && early_.size() <= mostEarlySegments)
                return;
            reader_.streamGap(side_, {.cause = Gap::Cause::Bytes, .amount = quint32(hole)});
            next_ = early_.front().sequence;
        }
        const Early held = std::move(early_.front());
        early_.pop_front();
        take(held.sequence, held.bytes, held.missing, std::max(held.time, lastTime_));
    }
}

} // namespace fb
