#pragma once

#include "core/link/framer.h"
#include "core/link/job.h"

#include <QByteArrayList>

namespace fb {

/// What a protocol knows of a line whose replies do not name their request.
struct LineRules {
    Framer framer;
    /// Replies of one length that begin with this many equal bytes could pass for each other.
    qsizetype headerBytes = 0;
    /// Whether a frame is sound, and no unanswered request of ours accounts for it.
    std::function<bool(QByteArrayView)> isForeign;
    /// Makes one short read. Empty where nothing can be asked.
    std::function<Status(const Job&)> marker;
    Milliseconds gap{0}; ///< The silence that must follow a reply anyway.
};

/// Tells from a link's traffic whether another master uses the line. It does no I/O.
///
/// A frame that answers no request of ours is evidence of one, unless it is:
/// - an echo of what we sent, or a late reply, which `LineRules::isForeign` knows;
/// - a copy of a reply of ours just before it, or the reply whose place such a copy took;
/// - the only reply to a request that then timed out, which is ours with a wrong address or length;
/// - one frame before a connection's first reply, which an earlier program may have asked for.
///
/// None of these excuses a frame that could be the true answer to a request that we took another
/// frame for.
class RivalWatch {
public:
    enum class State {
        Alone,     ///< No other master was ever heard.
        Contested, ///< One was heard just now. Nothing is sent, and no value is given.
        Wary,      ///< One may come: it was heard earlier, or the user said so.
    };

    State state() const;
    Clock::time_point contestedUntil() const { return lastSeen_ + holdOff_; }
    /// What showed it, as a sentence.
    const QString& evidence() const { return evidence_; }
    /// The last reply, until it is known that no second answer to its request follows.
    const QByteArray& unconfirmed() const { return unconfirmed_; }
    /// The `Link::openings` of the last reply.
    int answeredOn() const { return answeredOn_; }

    void expectRival() { expected_ = true; }
    void noteRequest(const QByteArray& request);
    /// A frame was taken as the answer to `request`.
    void noteReply(const QByteArray& request, const QByteArray& reply, int opening);
    /// A whole frame was not. Without `rules` it is evidence of nothing.
    void noteStray(const QByteArray& frame, const LineRules* rules);
    void noteTimeout();
    /// The line has stayed silent for longer than a reply takes.
    void noteConfirmed();
    /// For a protocol that has found one by its own means.
    void noteRival(const QString& evidence);
    /// Weighs the strays since the last call, and says whether they show another master.
    bool weigh(int opening);

private:
    QByteArrayList lastSent_;
    QByteArray lastHeard_;
    bool lastWasSuspect_ = false;
    QByteArray lastRequest_;
    QByteArray unconfirmed_;
    qsizetype displacedLength_ = 0; ///< Of a reply that is still to come if the last was a copy.
    int suspects_ = 0;
    bool suspectCameTwice_ = false;
    bool suspectIsTwin_ = false; ///< One of them could pass for `unconfirmed_`.
    int answeredOn_ = 0;
    int excusedOn_ = 0; ///< The opening whose one leftover frame has come.
    Clock::time_point lastSeen_;
    Milliseconds holdOff_{3000};
    bool expected_ = false;
    QString evidence_;
};

} // namespace fb
