#pragma once

#include "protocols/cmc10b/cpl/command.h"
#include "protocols/cmc10b/cpl/envelope.h"

#include <deque>

namespace fb::cmc10b {

/// A request that has had no reply yet.
struct OwedRequest {
    int sub = 0;
    char letter = 'X';
    std::optional<Command> command; ///< Empty for a user's frame that does not parse.
    qint64 exchange = 0;            ///< The same for a request and its resends.

    static OwedRequest of(const Envelope& request);
    bool fits(const Envelope& reply, const Answer& answer) const;
};

char otherLetter(char letter);

/// What one converter still owes. A reply names neither command nor address, so only its
/// sub-address, its letter and its number of values tell it from another. A request is:
///
/// | State   | From when                                | A reply that fits it                 |
/// |---------|------------------------------------------|--------------------------------------|
/// | Owed    | It is sent                               | Is taken only if it is the open one  |
/// | Overdue | A later one is answered, or it is, late  | Is dropped once, and blames nobody   |
/// | Closed  | It is answered, or was overdue for 10 s  | Is a copy, or another master's       |
///
/// Always:
/// 1. The converter answers in order, so a reply belongs to the oldest owed request that it fits.
/// 2. A new request takes a letter that no owed request to its sub-address has. If both are taken,
///    the client first reads something whose reply has a length of its own.
/// 3. No overdue request fits a reply that was taken since.
/// 4. Owed requests are left in a note for the next run, since a reply can outlive this one.
class RequestLedger {
public:
    const std::deque<OwedRequest>& owed() const { return owed_; }
    bool owes(int sub, char letter) const;
    /// `confirming` is for a reply that may have been a copy, and so needs the other letter.
    char letterFor(int sub, bool confirming, bool mustDifferFromLast) const;

    qint64 nextExchange() { return ++exchanges_; }
    void add(const OwedRequest& request);
    /// Books a reply. Fails with `Mismatch` unless it is the one to `open`.
    Status book(const OwedRequest& open, const Envelope& reply, const Answer& answer);
    /// Whether a reply that was not taken is a late one of ours.
    bool accountsFor(const Envelope& reply, const Answer& answer);
    /// The converter has answered for itself, so it has given up on what it was to pass through.
    void giveUpPassedOn();
    /// Whether the reply just taken may be a copy of the one before, which answered something else.
    bool mayBeCopy(const Command& command, const QByteArray& reply);

    bool noted = false; ///< A note for the next run may exist.

private:
    void makeOverdue(qsizetype oldest, const std::function<bool(const OwedRequest&)>& which);

    std::deque<OwedRequest> owed_; ///< The oldest first.
    std::deque<std::pair<OwedRequest, Clock::time_point>> overdue_;
    qint64 exchanges_ = 0;
    char lastLetter_ = 'x';
    char preferred_ = 'X'; ///< Not that of a reply that was skipped.
    Clock::time_point preferredUntil_;
    QByteArray lastReply_;
    Command lastCommand_;
    Clock::time_point alternateUntil_;
};

/// The failure for a sound frame that does not answer the open request.
Status foreignReply(const QString& message);

} // namespace fb::cmc10b
