#pragma once

#include "core/capture/decode/frame_ref.h"

#include <set>

namespace fb {

/// The open requests of one connection or line. A reply gets its request only if it can have no
/// other. Devices answer in order, so each reply that is in doubt still rules the oldest one out.
class Pairing {
public:
    /// Notes a request, or gives a reply its request and latency. These stay valid until the next
    /// call. With `judge` it also marks retries, and replies that are unasked for or in doubt.
    void pair(FrameRef& frame, bool judge);

    /// UDP and serial lines have no numbers that show a loss. Gives the gap that would explain why
    /// this frame is out of turn on such a link, if one would.
    Gap lossBefore(const FrameRef& frame, bool judge) const;
    /// Closes the open requests. Replies that may still come for them are given to no other.
    void noteGap(const Gap& gap, const Origin& origin);

    bool awaitsReply() const { return !open_.empty() && !open_.back().lapses; }
    /// Whether these bytes have the form of a reply to the latest request.
    bool awaits(const Origin& origin, QByteArrayView reply) const;
    /// Whether these bytes repeat the latest request that is still open.
    bool echoes(QByteArrayView bytes) const;
    /// After a hole in the capture, a reply without a request is no fault.
    void forgive() { heardRequest_ = false; }

private:
    struct Request {
        std::vector<char> bytes; ///< Empty for one that a gap has closed or hidden.
        FrameTime time;
        qint64 number = 0;
        bool expectsReply = true;
        /// It may have been answered. A request at or after this time shows that it was.
        std::optional<FrameTime> lapses;
    };

    void noteRequest(FrameRef& frame, bool judge, bool expectsReply);
    void noteReply(FrameRef& frame, bool judge);
    void findCandidates(const FrameRef& reply);
    std::optional<size_t> chooseAmongCandidates(const FrameRef& reply);
    bool isATurnLate(const FrameRef& reply);
    void give(size_t index, FrameRef& reply);
    bool isSilenceInDoubt(const FrameRef& next) const;
    std::optional<int> lastStation(const Origin& origin) const;

    std::vector<Request> open_;
    std::vector<size_t> candidates_;
    Request answered_; ///< Its buffer is used again for the next request.
    bool heardRequest_ = false;
    bool lastWasAnswered_ = false;
    bool sentToMany_ = false; ///< The latest request was to a group, which may yet answer.
    bool sendsAhead_ = false; ///< The client has been seen not to wait for each reply.
    qsizetype shortestRequest_ = 0;
    std::optional<Microseconds> quickestReply_;
    std::optional<Microseconds> slowestPace_; ///< From an answered request to the next.
    Microseconds lastPace_{0};
    Microseconds slowestReply_{0};
    qsizetype lastReplyBytes_ = 0;
    std::set<std::vector<char>> slowRequests_;
    /// Stations whose one missing reply was put down to the capture.
    std::set<std::optional<int>> excused_;
};

} // namespace fb
