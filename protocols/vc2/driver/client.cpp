#include "protocols/vc2/driver/client.h"

namespace fb::vc2 {
namespace {

using namespace std::chrono_literals;

constexpr qsizetype anyLength = -1;
/// A USB adapter may hold bytes back for 16 ms.
constexpr Milliseconds adapterDelay = 20ms;
/// How long a group that may have no answering drive is waited for.
constexpr Milliseconds groupPatience = 200ms;

/// What may be taken as the answer to one request.
struct Expectation {
    Target target;
    std::optional<qsizetype> dataLength;
    int itemLength = 4;
    bool monitor = false;
    bool repeatable = false;
};

Status checkData(const Reply& reply, const Expectation& expected) {
    if (!expected.dataLength)
        return fail(Cause::Mismatch, Tr::tr("Data came where an acknowledgement was due."));
    // A drive that has lost its registration may answer MN with no words.
    if (*expected.dataLength == anyLength || reply.data.size() == *expected.dataLength ||
        (expected.monitor && reply.data.isEmpty()))
        return {};
    return fail(Cause::Mismatch,
                Tr::tr("The reply has %1 values instead of the %2 that were asked for.")
                    .arg(reply.data.size() / expected.itemLength)
                    .arg(*expected.dataLength / expected.itemLength),
                Tr::tr("It answers another request. Allow a longer time-out, and check that "
                       "nothing else is master on this line."));
}

Status checkReply(QByteArrayView frame, const Expectation& expected) {
    const auto reply = parseReply(frame);
    const QString advice = Tr::tr("Check the cable's shield and termination, and that no two "
                                  "drives have the same station number.");
    if (!reply)
        return fail(Cause::Garbled, Tr::tr("The reply has the shape of no VC II frame."), advice);
    if (!reply->sumHolds)
        return fail(Cause::Garbled, Tr::tr("The reply has a wrong checksum."), advice);
    // The manual does not say whether a group's drive answers under the group's number or its own.
    if (reply->station != expected.target.station && !expected.target.several)
        return fail(Cause::Mismatch, Tr::tr("The reply came from station %1 instead of %2.")
                                         .arg(reply->station)
                                         .arg(expected.target.station));
    if (reply->type == Reply::Type::Data)
        return checkData(*reply, expected);
    if (reply->type == Reply::Type::Accepted && expected.dataLength)
        return fail(Cause::Mismatch, Tr::tr("An acknowledgement came where data was due."));
    if (reply->type == Reply::Type::Refused && expected.repeatable && isLineFault(reply->code)) {
        Error error = refusalOf(reply->code);
        error.cause = Cause::Garbled; // which has the read sent again
        return fail(error);
    }
    return {};
}

bool looksLikeEcho(QByteArrayView junk) {
    return std::ranges::any_of(junk, [](char c) { return c > 0; });
}

Area areaRead(const Request& request) {
    return request.command == Command::MN ? Area::D : request.span.first.area;
}

} // namespace

LineState& Client::line() const {
    auto& state = conversation_.link().shared<LineState>();
    state.ledger.attach(conversation_.link().endpoint());
    return state;
}

SharedLine Client::sharedLine() {
    LineRules rules{.framer = scanFromDrive,
                    .headerBytes = commandAt,
                    .isForeign = [this](QByteArrayView frame) { return isForeign(frame); }};
    if (!target_.several)
        rules.marker = [this](const Job& job) { return readMarker(job); };
    return {conversation_, std::move(rules)};
}

bool Client::isForeign(QByteArrayView frame) const {
    const auto reply = parseReply(frame);
    if (!reply || !reply->sumHolds)
        return false;
    if (awaited_ && reply->station == target_.station &&
        (reply->type == Reply::Type::Refused || awaited_ == reply->data.size()))
        return false;
    if (reply->type == Reply::Type::Refused)
        return !line().ledger.owesAny(reply->station);
    if (reply->type == Reply::Type::Accepted && line().echoes) // our close has the same bytes
        return false;
    return !line().ledger.owes(reply->station, reply->data.size());
}

Status Client::readMarker(const Job& job) {
    Request marker{.command = Command::WR, .span = {{Area::D, 0}, 1}};
    while (isAmbiguous(marker, marker.span.count))
        ++marker.span.count;
    FB_TRY(fetchInTurn(marker, marker.span.count, job));
    return {};
}

Result<QByteArray> Client::exchange(const QByteArray& frame, std::optional<qsizetype> dataLength,
                                    bool repeatable, const Job& job) {
    const Request request = parseRequest(frame).request;
    const Expectation expected{target_, dataLength, itemLength(areaRead(request)),
                               request.command == Command::MN, repeatable};
    // For a raw read that is sound, so that its late reply is known by its length as well.
    const qsizetype due = !dataLength ? 0
                          : *dataLength != anyLength
                              ? *dataLength
                              : qsizetype(request.span.count) * expected.itemLength;
    ReplyLedger& ledger = line().ledger;
    const auto owe = [&] { ledger.noteOwed(target_.station, frame, due); };
    Milliseconds extraTime = waitAfter(request, false); // a drive may store before it answers
    if (target_.answer == Target::Answer::Perhaps)
        extraTime -= std::max(0ms, conversation_.timing().timeout - groupPatience);
    bool echoed = false;
    auto reply = conversation_.exchange(
        {.request = frame,
         .framer =
             [&](QByteArrayView bytes) {
                 const FrameScan scan = scanFromDrive(bytes);
                 if (scan.state == FrameScan::State::Junk)
                     echoed = echoed || looksLikeEcho(bytes.first(scan.length));
                 return scan;
             },
         .matches = [&](QByteArrayView bytes) { return checkReply(bytes, expected); },
         .replyBytes = dataReplyLength(due),
         .repeatable = repeatable,
         .resend = [&] { return owe(), frame; },
         .replyMayEqualRequest = true, // it cannot, but this lets the framer see an echo
         .extraTime = extraTime,
         .recovery = Recovery::Drain,
         .reset = resetFrame(),
         .quiet = 2 * adapterDelay,
         .onSend = [&] { awaited_ = due; }},
        job);
    awaited_.reset();
    line().echoes = line().echoes || echoed;
    // A NAK may be an earlier request's, with the data still to come.
    if (!reply || (dataLength && reply->front() == Nak))
        owe();
    // A retry may take its first try's reply, but the next sample must not: it would be an old
    // value.
    // A refused MN is left as it is, since a plain read and WM come before the next.
    if (!(expected.monitor && reply && reply->front() == Nak))
        ledger.closeRequest(target_.station, frame);
    if (!reply && reply.error().code != 0)
        return fail(refusalOf(reply.error().code));
    if (reply && reply->front() == Stx)
        closeRead(echoed);
    return reply;
}

void Client::closeRead(bool echoed) {
    const Job job; // a cancelled read is closed too: a stop may be waiting behind it
    const QByteArray close = encode(Reply{Reply::Type::Accepted, target_.station});
    Link& link = conversation_.link();
    // The data is in hand; if the link has failed, the next request will say so.
    if (!link.channel().isOpen() || !conversation_.send(close, job) || !echoed)
        return;
    // The close is byte for byte a drive's ACK, so its echo must be gone before a write is sent.
    const auto until = link.lastActivity + adapterDelay;
    while (!link.unread.contains(close) && Clock::now() < until + adapterDelay) {
        const auto more = link.channel().receive(until, job);
        if (!more || more->isEmpty())
            return;
        link.unread += *more;
    }
    if (const qsizetype at = link.unread.indexOf(close); at >= 0) {
        link.unread.remove(at, close.size());
        conversation_.record(
            {.direction = Direction::FromDevice, .mark = Mark::Echo, .bytes = close});
    }
}

bool Client::isAmbiguous(Request request, int count) const {
    request.station = target_.station;
    const qsizetype length = qsizetype(count) * itemLength(areaRead(request));
    return SharedLine::unconfirmedReply(conversation_.link()).size() == dataReplyLength(length) ||
           line().ledger.isAmbiguous(target_.station, encode(request), length);
}

Result<std::optional<Items>> Client::fetch(Request request, int count, const Job& job) {
    return sharedLine().vouch(job, [&] { return fetchInTurn(std::move(request), count, job); });
}

Result<std::optional<Items>> Client::fetchInTurn(Request request, int count, const Job& job) {
    request.station = target_.station;
    const QByteArray frame = encode(request);
    const Area area = areaRead(request);
    FB_ASSIGN(const QByteArray bytes,
              exchange(frame, qsizetype(count) * itemLength(area), true, job));
    const Reply reply = *parseReply(bytes);
    if (reply.type == Reply::Type::Refused)
        return fail(refusalOf(reply.code));
    if (reply.data.isEmpty())
        return fail(Cause::Refused, Tr::tr("The drive has no words registered for monitoring."));
    if (!line().ledger.noteData(target_.station, frame, reply.data.toByteArray()))
        return std::nullopt;
    auto items = decodeItems(reply.data, area);
    if (!items)
        return fail(Cause::Garbled, Tr::tr("The reply holds characters that are no values."));
    return items;
}

Result<QByteArray> Client::exchangeWrite(const QByteArray& frame, const Request& request,
                                         const Job& job) {
    Link& link = conversation_.link();
    FB_TRY(link.ensureOpen(conversation_.timing().timeout, job));
    FB_TRY(job.check());
    if (writes(request.command))
        line().ledger.noteWrite();
    Result<QByteArray> reply;
    if (target_.answer == Target::Answer::Never) {
        // A drive that heard half a frame would take this one for the rest of it.
        if (link.replyOwed)
            FB_TRY(conversation_.send(resetFrame(), job));
        FB_TRY(conversation_.send(frame, job));
    } else {
        reply = exchange(frame, std::nullopt, false, job);
    }
    if (!reply && reply.error().cause == Cause::Timeout &&
        target_.answer == Target::Answer::Perhaps)
        reply = QByteArray();
    // Waited for here, cancelled or not, since the next request may come from another program.
    if (const Milliseconds wait = waitAfter(request, target_.several); wait > 0ms)
        static_cast<void>(Job().sleepUntil(std::max(link.lastActivity, Clock::now()) + wait +
                                           (target_.several ? adapterDelay : 1ms)));
    return reply;
}

Status Client::store(Request request, const Job& job) {
    request.station = target_.station;
    SharedLine shared = sharedLine();
    return shared.hold(job, [&]() -> Status {
        FB_ASSIGN(const QByteArray bytes, exchangeWrite(encode(request), request, job));
        if (bytes.isEmpty())
            return {};
        const Reply reply = *parseReply(bytes);
        const bool refused = reply.type == Reply::Type::Refused;
        const bool certain = line().ledger.noteStatus(target_.station, refused);
        if (!refused)
            return {};
        Error error = refusalOf(reply.code);
        // `Refused` would promise that nothing was written, which one drive cannot say for its
        // group, nor a NAK that may be a stray one or another master's.
        if (!certain || target_.several || !shared.confirm(Job()))
            error.cause = Cause::Unconfirmed;
        return fail(error);
    });
}

Result<QByteArray> Client::transmit(const QByteArray& frame, const Job& job) {
    const Request request = parseRequest(frame).request;
    if (frame.front() == Enq && fetches(request.command))
        return transmitRead(frame, job);
    return sharedLine().vouch(job, [&]() -> Result<QByteArray> {
        if (frame.front() != Enq) {
            FB_TRY(conversation_.send(frame, job));
            return QByteArray();
        }
        if (request.command == Command::WM)
            line().registrations.clear();
        FB_ASSIGN(const QByteArray status, exchangeWrite(frame, request, job));
        if (!status.isEmpty())
            line().ledger.noteStatus(target_.station, status.front() == Nak);
        return status;
    });
}

Result<QByteArray> Client::transmitRead(const QByteArray& frame, const Job& job) {
    FB_ASSIGN(const QByteArray bytes,
              sharedLine().vouch(job, [&] { return exchange(frame, anyLength, false, job); }));
    // Its length could not be chosen, so this may have been a stray reply, or be doubled.
    line().ledger.noteOwed(target_.station, {}, parseReply(bytes)->data.size());
    return bytes;
}

} // namespace fb::vc2
