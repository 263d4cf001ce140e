#include "protocols/cmc10b/cpl/client.h"

#include "core/value/tr.h"
#include "protocols/cmc10b/cpl/codes.h"
#include "protocols/cmc10b/cpl/owed_note.h"
#include "protocols/cmc10b/words.h"

#include <map>

namespace fb::cmc10b {

Client::Client(Conversation conversation, int station, Milliseconds localWait)
    : conversation_(std::move(conversation)), station_(station), localWait_(localWait) {}

SharedLine Client::sharedLine(std::function<void(qint16)> onMode) {
    const auto marker = [this, tell = std::move(onMode)](const Job& job) -> Status {
        // Two words after one, for the letter may be bound to be the same.
        const bool afterOneWord = repeatsShape(0, {Op::RD, {modeWord}});
        FB_ASSIGN(const Answer answer,
                  askInTurn(0, {Op::RD, consecutive(modeWord, afterOneWord ? 2 : 1)}, job));
        if (tell && answer.code == Normal)
            tell(answer.values.front());
        return {};
    };
    return {conversation_,
            {.framer = scanFrame,
             .headerBytes = headerBytes,
             .isForeign = [this](QByteArrayView frame) { return isForeign(frame); },
             .marker = marker,
             .gap = requiredGap}};
}

bool Client::repeatsShape(int sub, const Command& command) const {
    const QByteArray last = SharedLine::unconfirmedReply(link());
    const auto reply = unseal(last);
    const auto answer = reply ? parseAnswer(reply->text) : std::nullopt;
    return answer && reply->station == station_ && reply->sub == sub &&
           hasRightCount(command, *answer);
}

bool Client::isForeign(QByteArrayView frame) {
    const auto envelope = unseal(frame);
    if (!envelope || !envelope->isIntact())
        return false;
    if (!envelope->isReply())
        return true;
    const auto answer = parseAnswer(envelope->text);
    return answer && !ledgerOf(envelope->station).accountsFor(*envelope, *answer);
}

RequestLedger& Client::ledgerOf(int station) {
    const auto [entry, isNew] = link().shared<std::map<int, RequestLedger>>().try_emplace(station);
    RequestLedger& book = entry->second;
    for (const QByteArray& frame :
         isNew ? loadOwedNote(link().endpoint(), station) : QByteArrayList()) {
        book.noted = true;
        if (const auto request = unseal(frame))
            book.add(OwedRequest::of(*request));
    }
    return book;
}

void Client::leaveNote() {
    RequestLedger& book = ledger();
    QByteArrayList frames;
    for (const OwedRequest& entry : book.owed())
        frames << seal({station_, entry.sub, entry.letter,
                        entry.command ? commandText(*entry.command) : QByteArray()});
    if (std::exchange(book.noted, !frames.isEmpty()) || book.noted)
        saveOwedNote(conversation_.link().endpoint(), station_, frames);
}

Result<QByteArray> Client::converse(OwedRequest request, const QByteArray& frame, bool repeatable,
                                    const Job& job) {
    RequestLedger& book = ledger();
    request.exchange = book.nextExchange();
    const auto matches = [&](QByteArrayView bytes) -> Status {
        const auto reply = unseal(bytes);
        if (!reply || !reply->isIntact())
            return fail(damageOf(bytes));
        if (!reply->isReply())
            return foreignReply(Tr::tr("A request came instead of a reply."));
        if (reply->station != station_)
            return foreignReply(Tr::tr("The reply is from station %1, and station %2 was asked.")
                                    .arg(reply->station)
                                    .arg(station_));
        const auto answer = parseAnswer(reply->text);
        if (!answer)
            return fail(Cause::Garbled, Tr::tr("The reply's values are malformed."));
        return book.book(request, *reply, *answer);
    };
    const auto resend = [&] {
        request.letter = otherLetter(request.letter);
        return seal({station_, request.sub, request.letter, unseal(frame)->text});
    };
    const bool passedOn = request.sub >= 1 && request.sub <= mostStations;
    auto outcome = conversation_.exchange(
        {.request = frame,
         .framer = scanFrame,
         .matches = matches,
         .replyBytes = request.command ? replyBytes(*request.command) : longestFrame,
         .repeatable = repeatable,
         .resend = resend,
         .gap = requiredGap,
         .extraTime = passedOn ? localWait_ : Milliseconds(0),
         .recovery = Recovery::None,
         .onSend = [&] { book.add(request); }},
        job);
    if (outcome) // the gap counts from the time that a capture gives the reply
        conversation_.link().lastActivity = Clock::now();
    leaveNote();
    return outcome;
}

Status Client::catchUp(const Job& job) {
    // A marker that had to be resent may leave replies owed itself.
    constexpr int mostRounds = 3;
    for (int round = 0; round < mostRounds && !ledger().owed().empty(); ++round) {
        Command marker{Op::RU, {sizeWord}};
        const auto sameLength = [&](const OwedRequest& entry) {
            return entry.command && entry.command->addresses.size() == marker.addresses.size();
        };
        while (std::ranges::any_of(ledger().owed(), sameLength))
            marker.addresses.push_back(sizeWord);
        FB_TRY(
            converse({0, 'X', marker}, seal({station_, 0, 'X', commandText(marker)}), true, job));
        ledger().giveUpPassedOn();
    }
    return {};
}

Result<Answer> Client::ask(int sub, const Command& command, const Job& job) {
    SharedLine line = sharedLine();
    if (!command.isWrite())
        return line.vouch(job, [&] { return askInTurn(sub, command, job); });
    return line.hold(job, [&]() -> Result<Answer> {
        FB_ASSIGN(Answer answer, askInTurn(sub, command, job));
        // Reading back checks a write that was accepted. Nothing checks a refusal.
        if (answer.code != Normal)
            FB_TRY(line.confirm(Job()));
        return answer;
    });
}

Result<Answer> Client::askInTurn(int sub, const Command& command, const Job& job) {
    RequestLedger& book = ledger();
    // Twice at most, since the second time it is the same command as the last.
    for (bool confirming = false;; confirming = true) {
        if (book.owes(sub, 'X') && book.owes(sub, 'x'))
            FB_TRY(catchUp(job));
        const bool repeats = repeatsShape(sub, command);
        const char letter = book.letterFor(sub, confirming, repeats);
        // Where the letter is not free to differ, a read of another length goes between.
        const Command between{Op::RD, consecutive(modeWord, command.addresses.size() == 1 ? 2 : 1)};
        if (repeats && unseal(SharedLine::unconfirmedReply(link()))->letter == letter &&
            !command.isWrite() && !repeatsShape(0, between)) {
            FB_TRY(askInTurn(0, between, job));
            return askInTurn(sub, command, job);
        }
        FB_ASSIGN(const QByteArray reply,
                  converse({sub, letter, command},
                           seal({station_, sub, letter, commandText(command)}), !command.isWrite(),
                           job));
        if (!book.mayBeCopy(command, reply))
            return *parseAnswer(unseal(reply)->text);
    }
}

Result<QByteArray> Client::transmit(const QByteArray& frame, const Job& job) {
    const auto envelope = unseal(frame);
    if (!envelope)
        return fail(Cause::BadInput, damageOf(frame).message);
    return sharedLine().vouch(job, [&]() -> Result<QByteArray> {
        if (ledger().owes(envelope->sub, envelope->letter))
            FB_TRY(catchUp(job));
        return converse(OwedRequest::of(*envelope), frame, false, job);
    });
}

} // namespace fb::cmc10b
