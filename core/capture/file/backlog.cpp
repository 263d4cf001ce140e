#include "core/capture/file/backlog.h"

namespace fb {
namespace {

constexpr size_t mostPacketsUntilResent = 4096;
/// A mirror port or a second network card mixes the two directions up by no more than this.
constexpr size_t mostOvertaken = 64;

bool isBefore(quint32 a, quint32 b) {
    return static_cast<qint32>(a - b) < 0;
}

} // namespace

void Backlog::push(const Segment& segment, FrameTime time) {
    Entry& entry = entries_.emplace_back(Entry{segment, time, segment.payload.toByteArray()});
    entry.segment.payload = entry.payload;
}

void Backlog::pop() {
    entries_.pop_front();
    search_.reset();
}

void Backlog::bringForward(size_t index) {
    const auto at = entries_.begin() + static_cast<std::ptrdiff_t>(index);
    at->time = std::min(at->time, entries_.front().time);
    // What it acknowledges may have been sent after the packets that it now goes ahead of.
    at->segment.flags &= static_cast<quint16>(~Segment::Ack);
    std::rotate(entries_.begin(), at, at + 1);
    search_.reset();
}

Backlog::Fate Backlog::fateOf(const Socket& sender, const TcpStream::Hole& hole, bool ended) {
    const Segment& first = entries_.front().segment;
    const Socket receiver = first.from == sender ? first.to : first.from;
    if (!search_ || search_->sender != sender || search_->hole != hole)
        search_ = Search{sender, hole};
    for (Search& search = *search_; search.next < entries_.size(); ++search.next) {
        if (search.next > mostPacketsUntilResent || search.laterSegments > mostOvertaken ||
            (search.acknowledgedAt && search.next > *search.acknowledgedAt + mostOvertaken))
            return Fate::Lost;
        const Segment& segment = entries_[search.next].segment;
        const bool forth = segment.from == sender && segment.to == receiver;
        if (segment.transport != Transport::Tcp ||
            (!forth && (segment.from != receiver || segment.to != sender)))
            continue;
        if (search.next > 0 && (segment.flags & (Segment::Syn | Segment::Ack)) == Segment::Syn)
            return Fate::Lost; // another connection between the same sockets
        const auto size = static_cast<quint32>(segment.payload.size()) + segment.missing;
        if (!forth) {
            if (!search.acknowledgedAt && (segment.flags & Segment::Ack) != 0 &&
                isBefore(hole.begin, segment.acknowledged))
                search.acknowledgedAt = search.next;
        } else if (size == 0 || !isBefore(segment.sequence, hole.end) ||
                   !isBefore(hole.begin, segment.sequence + size)) {
            search.laterSegments += size > 0 ? 1 : 0;
        } else if (search.acknowledgedAt) {
            bringForward(search.next);
            return Fate::Overtaken;
        } else {
            return Fate::Resent;
        }
    }
    return ended ? Fate::Lost : Fate::Unknown;
}

} // namespace fb
