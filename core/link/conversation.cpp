#include "core/link/conversation.h"

#include "core/link/greeting.h"
#include "core/link/log.h"

namespace fb {
namespace {

using namespace std::chrono_literals;

/// A device with one socket needs a moment to free it.
constexpr auto socketIsFreedIn = 50ms;

/// The next whole frame in `unread`. What precedes it goes to `junk`, as does an echo of `echo`.
std::optional<QByteArray> takeFrame(QByteArray& unread, const Framer& framer,
                                    const QByteArray& echo, QByteArray& junk) {
    while (!unread.isEmpty()) {
        const bool echoed = !echo.isEmpty() && unread.startsWith(echo);
        const FrameScan scan = echoed ? FrameScan::junk(echo.size()) : framer(unread);
        if (scan.state == FrameScan::State::NeedMore)
            break;
        QByteArray taken = unread.first(scan.length);
        unread.remove(0, scan.length);
        if (scan.state == FrameScan::State::Complete)
            return taken;
        junk += taken;
    }
    return std::nullopt;
}

/// A device server can lose a session without closing it. A station that is switched off looks the
/// same, so the session is replaced ever more rarely until something answers.
struct SilentSession {
    int attempts = 0; ///< In a row, that got not one byte.
    int tolerated = 2;
};

} // namespace

Conversation::Conversation(std::shared_ptr<Link> link, Timing timing,
                           std::shared_ptr<const FrameSource> source, FrameSink sink)
    : link_(std::move(link)), timing_(timing), source_(std::move(source)), sink_(std::move(sink)) {}

Result<QByteArray> Conversation::exchange(const Exchange& exchange, const Job& job) {
    const Job uninterrupted;
    std::optional<Error> failure;
    for (int attempt = 0; attempt <= (exchange.repeatable ? timing_.retries : 0); ++attempt) {
        if (failure && failure->cause == Cause::NoLink)
            FB_TRY(job.sleep(socketIsFreedIn));
        if (const Status ready = prepare(exchange, job); !ready) {
            if (!failure || !ready.error().isLinkFailure() || !checkAlone())
                return fail(ready.error());
            failure = ready.error();
            continue;
        }
        const QByteArray request =
            attempt > 0 && exchange.resend ? exchange.resend() : exchange.request;
        if (failure)
            qCInfo(linkLog) << link_->endpoint().name() << "retry" << attempt
                            << "after:" << failure->message;
        link_->replyOwed = true;
        link_->shared<RivalWatch>().noteRequest(request);
        if (exchange.onSend)
            exchange.onSend();
        auto reply = transmit(request, attempt > 0 ? Mark::Retry : Mark::None).and_then([&] {
            return awaitReply(exchange, request, exchange.repeatable ? job : uninterrupted);
        });
        weighStrays();
        if (reply) {
            link_->replyOwed = false;
            return reply;
        }
        if (!reply.error().isLinkFailure())
            return reply;
        failure = reply.error();
    }
    return fail(*failure);
}

Status Conversation::recover(const Exchange& exchange, const Job& job) {
    auto& silent = link_->shared<SilentSession>();
    if (link_->replyOwed && exchange.recovery == Recovery::Reconnect) {
        link_->close();
    } else if (silent.attempts >= silent.tolerated && link_->endpoint().isDeviceServer()) {
        constexpr int mostTolerated = 8;
        qCInfo(linkLog) << link_->endpoint().name() << "has gone silent";
        silent = {0, std::min(2 * silent.tolerated, mostTolerated)};
        link_->close();
        FB_TRY(job.sleep(socketIsFreedIn));
    }
    FB_TRY(link_->ensureOpen(timing_.timeout, job));
    if (link_->replyOwed && exchange.recovery == Recovery::Drain) {
        if (!exchange.reset.isEmpty())
            FB_TRY(transmit(exchange.reset, Mark::None));
        FB_TRY(drain(exchange.framer, exchange.quiet, job));
    }
    link_->replyOwed = false;
    return {};
}

Status Conversation::prepare(const Exchange& exchange, const Job& job) {
    FB_TRY(job.check());
    FB_TRY(recover(exchange, job));
    // A read that needs no gap may queue behind a frame that is still being sent.
    if (exchange.gap > 0us || !exchange.repeatable)
        FB_TRY(job.sleepUntil(link_->lastActivity + exchange.gap));

    // Nothing that is here before the request can be its reply.
    const auto more = receiveMore(Clock::now(), job);
    discardUnread(exchange.framer);
    if (!more) // The peer left while the link was idle; the job may refuse to go on after that.
        FB_TRY(link_->ensureOpen(timing_.timeout, job));
    else if (*more && exchange.gap > 0us)
        FB_TRY(drain(exchange.framer, std::chrono::ceil<Milliseconds>(exchange.gap), job));
    if (!link_->hurried)
        FB_TRY(checkAlone());
    return job.check();
}

Status Conversation::checkAlone() const {
    const auto& watch = link_->shared<RivalWatch>();
    if (rules_ == nullptr || watch.state() != RivalWatch::State::Contested)
        return {};
    return fail(Cause::Garbled,
                Tr::tr("Another master is using the line at %1. %2")
                    .arg(link_->endpoint().name(), watch.evidence()),
                Tr::tr("Its replies could pass for ours, so no value is given. Stop the other "
                       "program, PLC or panel, or let the device server accept only one client."));
}

Status Conversation::send(const QByteArray& frame, const Job& job, Microseconds gap) {
    FB_TRY(link_->ensureOpen(timing_.timeout, job));
    FB_TRY(job.sleepUntil(link_->lastActivity + gap));
    return transmit(frame, Mark::None);
}

Status Conversation::transmit(const QByteArray& frame, Mark mark) {
    if (!link_->channel().isOpen())
        return fail(Cause::NoLink,
                    Tr::tr("The link to %1 was lost.").arg(link_->endpoint().name()));
    lastSent_ = frame;
    record({.direction = Direction::ToDevice, .mark = mark, .bytes = frame});
    link_->lastActivity =
        std::max(link_->lastActivity, Clock::now()) + link_->wireTime(frame.size());
    return link_->channel().send(frame);
}

Result<QByteArray> Conversation::awaitReply(const Exchange& exchange, const QByteArray& request,
                                            const Job& job) {
    const auto sent = Clock::now();
    const Milliseconds timeout =
        link_->hurried ? std::min(timing_.timeout, 500ms) : timing_.timeout;
    // The request, and whatever it queued behind, is on the wire until `lastActivity`.
    const Microseconds allowed =
        timeout + exchange.extraTime +
        std::max(link_->wireTime(request.size()),
                 std::chrono::ceil<Microseconds>(link_->lastActivity - sent)) +
        link_->wireTime(exchange.replyBytes);
    const QByteArray echo = exchange.replyMayEqualRequest ? QByteArray() : request;
    std::optional<Error> foreign;
    QByteArray junk;
    Result<bool> more = true;
    for (bool last = false; more && *more && !last;) {
        last = Clock::now() > sent + allowed; // a peer that never stops talking must not hold us
        more = receiveMore(sent + allowed, job);
        while (const auto frame = takeFrame(link_->unread, exchange.framer, echo, junk)) {
            recordJunk(std::exchange(junk, {}));
            const Status verdict = exchange.matches(*frame);
            if (!verdict && verdict.error().cause == Cause::Mismatch) {
                foreign = verdict.error();
                noteStray(*frame);
                continue;
            }
            const auto latency = std::chrono::duration_cast<Microseconds>(Clock::now() - sent);
            record({.direction = Direction::FromDevice,
                    .bytes = *frame,
                    .request = request,
                    .latency = latency});
            FB_TRY(verdict);
            noteAnswered(exchange, request, *frame, latency);
            return *frame;
        }
    }
    recordJunk(junk);
    const QByteArray partial = std::exchange(link_->unread, {});
    recordReceived(partial, Mark::Incomplete);
    FB_TRY(more);
    record({.direction = Direction::FromDevice, .mark = Mark::Timeout, .request = request});
    qCInfo(linkLog) << link_->endpoint().name() << "timed out on" << request.toHex(' ');
    link_->shared<RivalWatch>().noteTimeout();
    if (exchange.extraTime == 0ms) // others are passed on, or need no answer
        ++link_->shared<SilentSession>().attempts;
    if (foreign)
        return fail(Cause::Garbled, foreign->message, foreign->advice);
    return fail(silence(allowed, partial.size(), QByteArray(junk).replace(request, "")));
}

void Conversation::noteAnswered(const Exchange& exchange, const QByteArray& request,
                                const QByteArray& reply, Microseconds latency) {
    constexpr qsizetype shortExchange = 100;
    link_->shared<SilentSession>() = {};
    weighStrays(); // those before a first reply count for less
    link_->shared<RivalWatch>().noteReply(request, reply, link_->openings());
    auto& times = link_->shared<ReplyTimes>();
    times.coverLast =
        request.size() + exchange.replyBytes <= shortExchange && exchange.extraTime == 0ms;
    if (times.coverLast) // one slow reply is forgotten by and by
        times.slowest = std::max(latency, times.slowest * 7 / 8);
}

void Conversation::noteStray(const QByteArray& frame) {
    qCInfo(linkLog) << link_->endpoint().name() << "unexpected frame" << frame.toHex(' ');
    recordReceived(frame, Mark::Unexpected);
    link_->shared<RivalWatch>().noteStray(frame, rules_);
}

void Conversation::weighStrays() {
    if (link_->shared<RivalWatch>().weigh(link_->openings()))
        qCInfo(linkLog) << link_->endpoint().name() << "has another master";
}

Error Conversation::silence(Microseconds waited, qsizetype partialBytes,
                            const QByteArray& junk) const {
    const QString name = link_->endpoint().name();
    const bool serial = link_->endpoint().serial.has_value();
    if (partialBytes > 0)
        return {Cause::Timeout,
                Tr::tr("Timed out: the reply from %1 stopped after %2 bytes.")
                    .arg(name)
                    .arg(partialBytes),
                Tr::tr("Check the cable, or allow a longer time-out.")};
    if (!junk.isEmpty())
        return {Cause::Garbled,
                Tr::tr("%1 sent %2 bytes that are no valid reply.").arg(name).arg(junk.size()),
                link_->endpoint().isDeviceServer() && hasTelnetCommand(junk) ? telnetAdvice()
                : serial ? Tr::tr("Check the baud rate, the format and the line's termination.")
                         : Tr::tr("Check that this address belongs to this kind of device.")};
    return {Cause::Timeout,
            Tr::tr("Timed out: no reply from %1 within %2 ms.")
                .arg(name)
                .arg(std::chrono::duration_cast<Milliseconds>(waited).count()),
            serial ? Tr::tr("Check the station number, baud rate, format, wiring and power.")
                   : Tr::tr("Check that the device is on, and that the port and protocol are the "
                            "ones that it is set to.")};
}

Status Conversation::drain(const Framer& framer, Milliseconds quiet, const Job& job) {
    const auto giveUp = Clock::now() + quiet + 4 * timing_.timeout;
    Result<bool> more = true;
    while (more && *more && Clock::now() < giveUp)
        more = receiveMore(std::max(link_->lastActivity, Clock::now()) + quiet, job);
    discardUnread(framer);
    FB_TRY(more);
    if (*more)
        return fail(Cause::Garbled, Tr::tr("%1 never falls quiet.").arg(link_->endpoint().name()),
                    Tr::tr("Another master may be using the line, or it picks up noise."));
    return {};
}

Status Conversation::listen(const Framer& framer, Clock::time_point until, const Job& job) {
    constexpr auto longestPause = 50ms;
    Result<bool> more = link_->channel().isOpen();
    for (bool last = false; more && *more && !last;) {
        last = Clock::now() > until;
        more = receiveMore(until, job);
    }
    for (const auto giveUp = Clock::now() + timing_.timeout; more && Clock::now() < giveUp;) {
        discardUnread(framer, true);
        if (link_->unread.isEmpty() ||
            !receiveMore(link_->lastActivity + longestPause, job).value_or(false))
            break;
    }
    discardUnread(framer);
    return job.check();
}

Result<bool> Conversation::receiveMore(Clock::time_point until, const Job& job) {
    FB_ASSIGN(const QByteArray bytes, link_->channel().receive(until, job));
    if (bytes.isEmpty())
        return false;
    link_->unread += bytes;
    link_->lastActivity = Clock::now();
    link_->shared<SilentSession>().attempts = 0;
    return true;
}

void Conversation::discardUnread(const Framer& framer, bool keepingPart) {
    QByteArray junk;
    while (const auto frame = takeFrame(link_->unread, framer, lastSent_, junk)) {
        recordJunk(std::exchange(junk, {}));
        noteStray(*frame);
    }
    recordJunk(junk + (keepingPart ? QByteArray() : std::exchange(link_->unread, {})));
    weighStrays();
}

void Conversation::recordJunk(const QByteArray& junk) const {
    if (junk.isEmpty())
        return;
    if (const qsizetype at = lastSent_.isEmpty() ? -1 : junk.indexOf(lastSent_); at >= 0) {
        recordReceived(junk.first(at), Mark::Noise);
        recordReceived(lastSent_, Mark::Echo);
        recordReceived(junk.sliced(at + lastSent_.size()), Mark::Noise);
        return;
    }
    const bool partOfRequest = junk.count('\0') < junk.size() && lastSent_.contains(junk);
    recordReceived(junk, partOfRequest ? Mark::Echo : Mark::Noise);
}

void Conversation::recordReceived(const QByteArray& bytes, Mark mark) const {
    if (!bytes.isEmpty())
        record({.direction = Direction::FromDevice, .mark = mark, .bytes = bytes});
}

void Conversation::record(Frame frame) const {
    qCDebug(linkLog) << link_->endpoint().name()
                     << (frame.direction == Direction::ToDevice ? "sent" : "received")
                     << frame.bytes.toHex(' ');
    if (!sink_)
        return;
    if (frame.time == decltype(frame.time)())
        frame.time = std::chrono::time_point_cast<Microseconds>(std::chrono::system_clock::now());
    if (!frame.source)
        frame.source = source_;
    sink_(std::move(frame));
}

} // namespace fb
