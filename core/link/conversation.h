#pragma once

#include "core/link/frame.h"
#include "core/link/framer.h"
#include "core/link/link.h"
#include "core/link/rival_watch.h"

namespace fb {

struct Timing {
    Milliseconds timeout{1000}; ///< For a reply, on top of the time on the wire.
    int retries = 2;            ///< Of reads. Writes are never repeated.
};

/// How to make sure that the reply to an unanswered request is not taken for the next one's.
enum class Recovery {
    Reconnect, ///< Open a new socket, which the late reply cannot reach.
    Drain,     ///< Send `Exchange::reset`, and wait until the line has been quiet.
    None,      ///< Replies identify their request, so `Exchange::matches` tells them apart.
};

/// One request, and how to know its reply.
struct Exchange {
    QByteArray request;
    Framer framer;
    /// Fails with `Mismatch` for a sound frame that answers something else, which is skipped, and
    /// with any other cause for a damaged one, which ends the attempt.
    std::function<Status(QByteArrayView)> matches;
    qsizetype replyBytes = 0; ///< About how long the reply is, for its time on the wire.
    bool repeatable = false;  ///< Only for requests that change nothing.
    /// Gives the request for each further attempt, where that differs from the first.
    std::function<QByteArray()> resend;
    bool replyMayEqualRequest = false; ///< Otherwise such a frame is an adapter's echo.
    Microseconds gap{0};               ///< The silence that must precede the request.
    Milliseconds extraTime{0};         ///< For a request that the device is slow to answer.
    Recovery recovery = Recovery::Reconnect;
    QByteArray reset;
    Milliseconds quiet{0};
    /// Is called just before each attempt is sent, from when on its reply is owed.
    std::function<void()> onSend;
};

/// How long short exchanges have lately taken on a link.
struct ReplyTimes {
    Microseconds slowest{0};
    bool coverLast = false; ///< The last exchange was such a one.
};

/// One device's requests and replies over a link that it may share. Skips echoes and noise,
/// retries reads, reconnects, and records every byte for the monitor.
///
/// Before each request the link is in one of these states:
///
/// | State      | Since                                       | What is done first      |
/// |------------|---------------------------------------------|-------------------------|
/// | In step    | The last request was answered               | Nothing                 |
/// | Reply owed | It was not, or was cancelled                | The request's `Recovery`|
/// | Silent     | A device server gave no byte, several times | A new connection        |
///
/// Always: one request is out at a time; what came before a request is never its reply; and a
/// request that is not repeatable is sent once. No recovery stops a reply that is late enough, so a
/// protocol whose replies do not name their request also keeps a ledger of those that are owed.
class Conversation {
public:
    Conversation(std::shared_ptr<Link> link, Timing timing,
                 std::shared_ptr<const FrameSource> source, FrameSink sink);

    /// The reply. A request that is not repeatable is waited for even if the job is cancelled.
    Result<QByteArray> exchange(const Exchange& exchange, const Job& job);

    /// Sends a frame that has no reply, after `gap` of silence.
    Status send(const QByteArray& frame, const Job& job, Microseconds gap = {});

    /// Records and drops what comes until the line has been quiet for `quiet`.
    Status drain(const Framer& framer, Milliseconds quiet, const Job& job);

    /// Records and drops what comes until `until`, and the rest of a frame that has begun by then.
    /// Fails only if the job does.
    Status listen(const Framer& framer, Clock::time_point until, const Job& job);

    /// While there are rules, frames that nobody asked for are evidence of another master.
    void setRules(const LineRules* rules) { rules_ = rules; }
    const LineRules* rules() const { return rules_; }
    /// Fails while there is such evidence.
    Status checkAlone() const;

    /// For traffic that a driver moves by other means. Fills in the time, and the source if
    /// the frame has none.
    void record(Frame frame) const;

    Link& link() const { return *link_; }
    const Timing& timing() const { return timing_; }
    const FrameSource& source() const { return *source_; }

private:
    Status recover(const Exchange& exchange, const Job& job);
    Status prepare(const Exchange& exchange, const Job& job);
    Status transmit(const QByteArray& frame, Mark mark);
    Result<QByteArray> awaitReply(const Exchange& exchange, const QByteArray& request,
                                  const Job& job);
    void noteAnswered(const Exchange& exchange, const QByteArray& request, const QByteArray& reply,
                      Microseconds latency);
    void noteStray(const QByteArray& frame);
    void weighStrays();
    Result<bool> receiveMore(Clock::time_point until, const Job& job);
    void recordReceived(const QByteArray& bytes, Mark mark) const;
    void recordJunk(const QByteArray& junk) const;
    /// With `keepingPart`, a frame that has only begun stays.
    void discardUnread(const Framer& framer, bool keepingPart = false);
    Error silence(Microseconds waited, qsizetype partialBytes, const QByteArray& junk) const;

    std::shared_ptr<Link> link_;
    Timing timing_;
    std::shared_ptr<const FrameSource> source_;
    FrameSink sink_;
    QByteArray lastSent_;
    const LineRules* rules_ = nullptr;
};

} // namespace fb
