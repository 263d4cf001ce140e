#include "protocols/cmc10b/cpl/request_ledger.h"

#include "core/link/log.h"

namespace fb::cmc10b {
namespace {

/// How long an oddity on the line changes the choice of letters.
constexpr std::chrono::seconds wariness{10};
constexpr size_t mostRequestsKept = 32;

} // namespace

char otherLetter(char letter) {
    return letter == 'X' ? 'x' : 'X';
}

Status foreignReply(const QString& message) {
    return fail(Cause::Mismatch, message,
                Tr::tr("Another master may be using the line, or a reply came late."));
}

OwedRequest OwedRequest::of(const Envelope& request) {
    const auto parsed = parseCommand(request.text);
    return {request.sub, request.letter, parsed ? std::optional(*parsed) : std::nullopt};
}

bool OwedRequest::fits(const Envelope& reply, const Answer& answer) const {
    return reply.sub == sub && reply.letter == letter &&
           (!command || hasRightCount(*command, answer));
}

bool RequestLedger::owes(int sub, char letter) const {
    return std::ranges::any_of(owed_, [&](const OwedRequest& entry) {
        return entry.sub == sub && entry.letter == letter;
    });
}

char RequestLedger::letterFor(int sub, bool confirming, bool mustDifferFromLast) const {
    char letter = 'X';
    if (Clock::now() < preferredUntil_ && !confirming)
        letter = preferred_;
    else if (Clock::now() < alternateUntil_ || mustDifferFromLast)
        letter = otherLetter(lastLetter_);
    return owes(sub, letter) ? otherLetter(letter) : letter;
}

void RequestLedger::add(const OwedRequest& request) {
    if (owed_.size() == mostRequestsKept)
        owed_.pop_front();
    owed_.push_back(request);
}

void RequestLedger::makeOverdue(qsizetype oldest,
                                const std::function<bool(const OwedRequest&)>& which) {
    for (const OwedRequest& entry : std::exchange(owed_, {})) {
        if (oldest-- > 0 && which(entry))
            overdue_.emplace_back(entry, Clock::now());
        else
            owed_.push_back(entry);
    }
    while (overdue_.size() > mostRequestsKept)
        overdue_.pop_front();
}

Status RequestLedger::book(const OwedRequest& open, const Envelope& reply, const Answer& answer) {
    const auto fitting = std::ranges::find_if(
        owed_, [&](const OwedRequest& entry) { return entry.fits(reply, answer); });
    const bool known = fitting != owed_.end();
    const bool sameHeader = reply.sub == open.sub && reply.letter == open.letter;
    // Another number of values is no damage: it may be the true reply to the request before.
    if (!known && sameHeader && open.command)
        if (const Status counted = checkAnswers(*open.command, answer); !counted)
            return foreignReply(counted.error().message);
    const bool ours = known && fitting->exchange == open.exchange && sameHeader;
    const size_t owedBefore = owed_.size();
    makeOverdue(known ? fitting - owed_.begin() + 1 : 0,
                [&](const OwedRequest& entry) { return entry.sub == reply.sub; });
    if (!ours)
        return foreignReply(reply.sub == open.sub
                                ? Tr::tr("The only reply that came answers an earlier request.")
                                : Tr::tr("The reply has sub-address %1, and the request %2.")
                                      .arg(reply.sub)
                                      .arg(open.sub));
    overdue_.pop_back(); // the open request itself
    std::erase_if(overdue_, [&](const auto& entry) { return entry.first.fits(reply, answer); });
    lastLetter_ = reply.letter;
    if (owedBefore - owed_.size() > 1) {
        qCInfo(driverLog) << "CMC10B station" << reply.station << "skipped a reply";
        preferred_ = open.letter; // should it come after all, it will have the other letter
        preferredUntil_ = Clock::now() + wariness;
    }
    return {};
}

bool RequestLedger::accountsFor(const Envelope& reply, const Answer& answer) {
    const auto late = std::ranges::find_if(overdue_, [&](const auto& entry) {
        return Clock::now() - entry.second < wariness && entry.first.fits(reply, answer);
    });
    if (late == overdue_.end())
        return std::ranges::any_of(
            owed_, [&](const OwedRequest& entry) { return entry.fits(reply, answer); });
    overdue_.erase(late);
    return true;
}

void RequestLedger::giveUpPassedOn() {
    makeOverdue(std::ssize(owed_), [](const OwedRequest& entry) { return entry.sub != 0; });
}

bool RequestLedger::mayBeCopy(const Command& command, const QByteArray& reply) {
    const bool sameBytes = std::exchange(lastReply_, reply) == reply;
    const bool sameCommand = std::exchange(lastCommand_, command) == command;
    if (!sameBytes || sameCommand || command.isWrite())
        return false;
    alternateUntil_ = Clock::now() + wariness;
    return true;
}

} // namespace fb::cmc10b
