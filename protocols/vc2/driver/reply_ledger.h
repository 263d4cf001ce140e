#pragma once

#include "core/link/link_note.h"

#include <QByteArray>

#include <deque>
#include <map>

namespace fb::vc2 {

/// Keeps a late or doubled reply from being taken for the answer to another request.
///
/// A data reply names only its station, so its length is all that tells it from others. The ledger
/// knows the lengths of the replies that may still come from each station, and a read then asks
/// for another number of items. It is kept in a file between runs, as a reply can outlive one.
///
/// Always:
/// 1. A drive answers in order, but may skip a reply or give it twice.
/// 2. No read is sent whose reply is as long as one that is owed to another request.
/// 3. So data that is taken answers this request or an earlier try of it, unless it is byte for
///    byte the data before it. Then it is trusted only if the request is the same as well.
/// 4. An ACK or NAK has no length to tell it by, so it is certain only in `Verdicts::Settled`.
class ReplyLedger {
public:
    ReplyLedger() = default;
    ReplyLedger(const ReplyLedger&) = delete;
    ReplyLedger& operator=(const ReplyLedger&) = delete;
    ~ReplyLedger();

    /// Takes over what the last run on this line left. Only the first call does anything.
    void attach(const Endpoint& endpoint);

    /// Whether a reply with this much data could be the answer to something else than `request`.
    bool isAmbiguous(int station, const QByteArray& request, qsizetype length) const;
    /// Whether a late reply with this much data would be ours. An ACK has the length 0.
    bool owes(int station, qsizetype length) const;
    /// Whether a late NAK would be: it can answer any request.
    bool owesAny(int station) const;
    /// From now on the length of the last reply is ambiguous too, so that its double is told by
    /// length, and replies that merely look alike need not be asked for twice.
    void varyLengths(int station) { stations_[station].varies = true; }

    /// The reply to this request did not come when it should have, and may yet.
    void noteOwed(int station, const QByteArray& request, qsizetype length);
    /// Notes a data reply, and says whether to trust it. One that may be a double is not trusted.
    bool noteData(int station, const QByteArray& request, const QByteArray& data);
    /// Notes an ACK or NAK, and says whether it can only be the answer to the last request.
    bool noteStatus(int station, bool refused);
    /// From now on, what is owed to this request is no answer to a repeat of it.
    void closeRequest(int station, const QByteArray& request);
    /// After a write, an earlier reply to the very same read is no answer either.
    void noteWrite();

private:
    struct Owed {
        QByteArray request;
        qsizetype length = 0;
        Clock::time_point since;
    };
    enum class Verdicts {
        Settled, ///< The last exchange left no ACK or NAK that could still come.
        Owed,    ///< Until the next data that is trusted.
    };
    enum class Data {
        Unheard, ///< None has come in this run.
        Fresh,
        /// The same read was answered twice alike, which a double looks like too. That is a right
        /// answer, but each repeat of it may now be taking the reply of the one before.
        MayLag,
    };
    struct Station {
        std::deque<Owed> owed;
        QByteArray lastRequest;
        QByteArray lastData;
        bool varies = false;
        Verdicts verdicts = Verdicts::Settled;
        Data data = Data::Unheard;
    };

    void load(const QByteArray& bytes);
    bool save(bool inUse) const;

    std::map<int, Station> stations_;
    std::optional<LinkNote> note_;
    /// The last run ended without saving, so one reply of unknown length may be under way.
    bool unknownOwed_ = false;
};

} // namespace fb::vc2
