#include "core/capture/decode/pairing.h"

namespace fb {
namespace {

constexpr size_t mostOpenRequests = 256;
constexpr qsizetype mostRequestsInAGap = 8;
/// Requests closer together than this were sent ahead; further apart, the earlier was given up.
constexpr Milliseconds sentAhead{20};
/// No device here answers this late.
constexpr std::chrono::seconds forgotten{30};

/// A serial line, also behind a device server: one request at a time, and any may go unanswered.
bool isLine(const FrameSource& source) {
    return source.endpoint.serial || source.endpoint.transport == Transport::Serial;
}

/// A dump has no client, and no sequence numbers either, whatever link it was taken from.
bool hidesLosses(const FrameSource& source, bool judge) {
    return source.endpoint.transport != Transport::Tcp || (judge && source.client.isEmpty());
}

} // namespace

void Pairing::pair(FrameRef& frame, bool judge) {
    if (frame.isCyclic())
        return;
    // Our own drivers have one request out at a time, and marked each reply that was not its own.
    const bool ours = !judge && frame.source().client.isEmpty();
    if (frame.isRequest()) {
        const RequestTraits traits = frame.traits();
        sentToMany_ = !traits.answered && !traits.observes;
        if (ours)
            open_.clear();
        if (ours || traits.answered)
            noteRequest(frame, judge, traits.answered);
    } else if (ours && frame.mark == Mark::Doubtful && !open_.empty()) {
        open_.back().lapses = frame.time;
    } else if (frame.mark == Mark::Timeout || (ours && frame.mark == Mark::None)) {
        if (!open_.empty())
            give(open_.size() - 1, frame);
    } else if (frame.mark == Mark::None || frame.mark == Mark::Doubtful) {
        noteReply(frame, judge);
    }
}

bool Pairing::echoes(QByteArrayView bytes) const {
    return awaitsReply() && QByteArrayView(open_.back().bytes) == bytes;
}

bool Pairing::awaits(const Origin& origin, QByteArrayView reply) const {
    return awaitsReply() &&
           origin.decoder->dissector().fits({Direction::FromDevice, reply, open_.back().bytes,
                                             origin.source->endpoint.transport});
}

void Pairing::noteRequest(FrameRef& frame, bool judge, bool expectsReply) {
    heardRequest_ = true;
    if (std::exchange(lastWasAnswered_, false)) {
        lastPace_ = frame.time - answered_.time;
        slowestPace_ = std::max(slowestPace_.value_or(lastPace_), lastPace_);
    }
    if (shortestRequest_ == 0 || frame.bytes.size() < shortestRequest_)
        shortestRequest_ = frame.bytes.size();
    if (!open_.empty()) {
        if (echoes(frame.bytes) && frame.time - open_.back().time > sentAhead) {
            open_.pop_back();
            if (judge)
                frame.mark = Mark::Retry;
        }
        std::erase_if(open_, [&](const Request& request) {
            return frame.time >= request.lapses.value_or(request.time + forgotten);
        });
        if (open_.size() >= mostOpenRequests)
            open_.erase(open_.begin());
    }
    open_.push_back({std::move(answered_.bytes), frame.time, frame.number, expectsReply});
    open_.back().bytes.assign(frame.bytes.begin(), frame.bytes.end());
}

void Pairing::noteReply(FrameRef& frame, bool judge) {
    findCandidates(frame);
    // On a serial port, a reply to any but the latest request came too late for its master.
    if (candidates_.empty() || (frame.source().endpoint.transport == Transport::Serial &&
                                candidates_.back() + 1 != open_.size())) {
        if (judge && heardRequest_)
            frame.mark = Mark::Unexpected;
    } else if (judge && open_.size() == 1 && hidesLosses(frame.source(), judge) &&
               isATurnLate(frame)) {
        open_.clear();
        frame.mark = Mark::Doubtful;
    } else if (const auto index = candidates_.size() == 1 ? std::optional(candidates_.front())
                                                          : chooseAmongCandidates(frame)) {
        give(*index, frame);
    } else if (judge) {
        frame.mark = Mark::Doubtful;
    }
}

/// With a reply and the next request both missing, only time shows it: a reply that looks like the
/// last one comes a whole turn of the polling late. A request that is that slow twice is believed.
bool Pairing::isATurnLate(const FrameRef& reply) {
    constexpr Milliseconds shortestTurn{15}; // anything less is a computer's jitter
    const Request& request = open_.front();
    return lastPace_ >= shortestTurn && !request.bytes.empty() && reply.origin->timed &&
           reply.bytes.size() == lastReplyBytes_ &&
           reply.time - request.time >= slowestReply_ + lastPace_ * 3 / 4 &&
           slowRequests_.size() < mostOpenRequests && slowRequests_.insert(request.bytes).second;
}

void Pairing::findCandidates(const FrameRef& reply) {
    candidates_.clear();
    for (size_t i = 0; i < open_.size(); ++i)
        if (open_[i].bytes.empty() ||
            reply.dissector().answers(open_[i].bytes, reply.bytes) != false)
            candidates_.push_back(i);
    if (candidates_.size() < 2)
        return;
    const size_t latest = candidates_.back();
    std::erase_if(candidates_, [&](size_t i) {
        FrameView view = reply.view();
        view.request = open_[i].bytes;
        return !view.request.isEmpty() && !reply.dissector().fits(view);
    });
    if (candidates_.empty())
        candidates_.push_back(latest);
}

/// Nothing if the reply is in doubt. It has then taken the oldest candidate out.
std::optional<size_t> Pairing::chooseAmongCandidates(const FrameRef& reply) {
    const size_t oldest = candidates_.front();
    const Request& first = open_[oldest];
    const Microseconds apart = open_[candidates_[1]].time - first.time;
    const bool line = isLine(reply.source());
    // The second left long before a reply to the first could have come.
    const bool ahead = 4 * apart < reply.time - open_[candidates_[1]].time &&
                       (!quickestReply_ || 2 * apart < *quickestReply_);
    sendsAhead_ = sendsAhead_ || (ahead && !line && !first.bytes.empty());
    // Over TCP a device answers every request, so requests this close may well both be open.
    const bool stream = !line && !hidesLosses(reply.source(), true);
    const bool together = apart <= sentAhead && (stream || ahead || sendsAhead_);
    const bool same =
        std::ranges::all_of(candidates_, [&](size_t i) { return open_[i].bytes == first.bytes; });
    if (stream && together && (same || (sendsAhead_ && !first.bytes.empty() && !first.lapses)))
        return oldest;
    for (const size_t i : candidates_)
        open_[i].lapses = together ? reply.time + 2 * (reply.time - first.time) : reply.time;
    if (same)
        return candidates_.back();
    open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(oldest));
    return std::nullopt;
}

void Pairing::give(size_t index, FrameRef& reply) {
    std::swap(answered_, open_[index]);
    const auto at = open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(index));
    if (index > 0 && reply.mark == Mark::None && isLine(reply.source()))
        open_.erase(open_.begin(), at);
    if (answered_.bytes.empty())
        return;
    reply.request = answered_.bytes;
    reply.requestNumber = answered_.number;
    if (reply.mark != Mark::None)
        return;
    lastWasAnswered_ = open_.empty();
    // It was still open after a reply in doubt, so that one was an earlier request's.
    sendsAhead_ = sendsAhead_ || (answered_.lapses > reply.time && !isLine(reply.source()));
    const Microseconds latency = reply.time - answered_.time;
    if (latency < Microseconds(0))
        return;
    quickestReply_ = std::min(quickestReply_.value_or(latency), latency);
    slowestReply_ = std::max(slowestReply_, latency);
    lastReplyBytes_ = reply.bytes.size();
    if (reply.origin->timed)
        reply.latency = latency;
}

std::optional<int> Pairing::lastStation(const Origin& origin) const {
    const FrameView request{
        Direction::ToDevice, open_.back().bytes, {}, origin.source->endpoint.transport};
    return origin.decoder->dissector().dissect(request, Detail::Verdict).station;
}

/// One missing reply proves no silence, unless the master was seen to wait for it.
bool Pairing::isSilenceInDoubt(const FrameRef& next) const {
    constexpr Milliseconds shortestTimeout{100};
    if (!awaitsReply() || !open_.back().expectsReply || open_.back().bytes.empty())
        return false;
    const Microseconds apart = next.time - open_.back().time;
    const bool couldHaveCome =
        quickestReply_ ? 2 * apart >= *quickestReply_ : echoes(next.bytes) && apart > sentAhead;
    const bool waited = slowestPace_ && apart > 2 * *slowestPace_ + shortestTimeout;
    return couldHaveCome && !waited && !excused_.contains(lastStation(*next.origin));
}

Gap Pairing::lossBefore(const FrameRef& frame, bool judge) const {
    if (!hidesLosses(frame.source(), judge) || frame.isCyclic())
        return {};
    if (frame.isRequest())
        return isSilenceInDoubt(frame) ? Gap{Gap::Cause::Unheard, Direction::FromDevice} : Gap();
    const bool asked = sentToMany_ || std::ranges::any_of(open_, &Request::expectsReply);
    return frame.mark == Mark::None && heardRequest_ && !asked
               ? Gap{Gap::Cause::Unheard, Direction::ToDevice}
               : Gap();
}

void Pairing::noteGap(const Gap& gap, const Origin& origin) {
    if (gap.cause == Gap::Cause::Unheard) {
        // The request stays a candidate: its reply may only be late.
        if (gap.direction == Direction::FromDevice && !open_.empty())
            excused_.insert(lastStation(origin));
        else
            open_.clear();
        return;
    }
    const bool line = isLine(*origin.source);
    const FrameTime since = open_.empty() ? answered_.time : open_.back().time;
    sendsAhead_ = sendsAhead_ || (!line && open_.size() > 1 && !open_.back().bytes.empty() &&
                                  since - open_[open_.size() - 2].time <= sentAhead);
    forgive();
    lastWasAnswered_ = false;
    for (Request& request : open_)
        request.bytes.clear();
    if (gap.isOneWay() && gap.direction == Direction::ToDevice) {
        const qsizetype fitting = gap.cause == Gap::Cause::Bytes && shortestRequest_ > 0
                                      ? gap.amount / shortestRequest_
                                      : 1;
        // What is too short for a request on a line is a closing acknowledgement, or a reset.
        const qsizetype hidden =
            std::clamp<qsizetype>(fitting, line ? 0 : 1, sendsAhead_ ? mostRequestsInAGap : 1);
        if (open_.size() < mostOpenRequests)
            open_.insert(open_.end(), static_cast<size_t>(hidden), {.time = since});
    } else if (!sendsAhead_) {
        open_.clear();
    } else if (!open_.empty()) {
        open_.erase(open_.begin());
    }
}

} // namespace fb
