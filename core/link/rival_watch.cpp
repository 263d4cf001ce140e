#include "core/link/rival_watch.h"

namespace fb {

RivalWatch::State RivalWatch::state() const {
    if (lastSeen_ == Clock::time_point())
        return expected_ ? State::Wary : State::Alone;
    return Clock::now() < contestedUntil() ? State::Contested : State::Wary;
}

void RivalWatch::noteRequest(const QByteArray& request) {
    constexpr qsizetype mostKept = 4;
    if (lastSent_.size() == mostKept)
        lastSent_.removeFirst();
    lastSent_ << request;
}

void RivalWatch::noteReply(const QByteArray& request, const QByteArray& reply, int opening) {
    // While one request is repeated, each may be taking the reply of the one before.
    if (reply == lastHeard_ && !lastWasSuspect_)
        displacedLength_ = reply.size();
    else if (request != lastRequest_)
        displacedLength_ = 0;
    lastRequest_ = request;
    lastWasSuspect_ = false;
    lastHeard_ = unconfirmed_ = reply;
    answeredOn_ = opening;
}

void RivalWatch::noteStray(const QByteArray& frame, const LineRules* rules) {
    // A master that polls a steady word sends copies too.
    const bool isCopy = std::exchange(lastHeard_, frame) == frame;
    const bool copiesOurs = isCopy && !lastWasSuspect_;
    lastWasSuspect_ = rules == nullptr;
    if (copiesOurs || rules == nullptr || lastSent_.contains(frame) || !rules->isForeign(frame))
        return;
    if (frame.size() == displacedLength_) {
        displacedLength_ = 0;
        return;
    }
    suspectCameTwice_ = ++suspects_ == 2 && isCopy;
    lastWasSuspect_ = true;
    suspectIsTwin_ =
        suspectIsTwin_ || (rules->headerBytes > 0 && frame.size() == unconfirmed_.size() &&
                           unconfirmed_.startsWith(frame.left(rules->headerBytes)));
}

void RivalWatch::noteTimeout() {
    if ((suspects_ == 1 || suspectCameTwice_) && !suspectIsTwin_)
        suspects_ = 0;
}

void RivalWatch::noteConfirmed() {
    unconfirmed_.clear();
    displacedLength_ = 0;
}

void RivalWatch::noteRival(const QString& evidence) {
    // One that polls slowly must not pass for gone between its requests.
    constexpr Milliseconds longestHoldOff{30'000};
    const auto pause = std::chrono::ceil<Milliseconds>(Clock::now() - lastSeen_);
    if (lastSeen_ != Clock::time_point() && pause > holdOff_ && pause < longestHoldOff)
        holdOff_ = std::min(2 * pause, longestHoldOff);
    lastSeen_ = Clock::now();
    evidence_ = evidence;
}

bool RivalWatch::weigh(int opening) {
    suspectIsTwin_ = suspectCameTwice_ = false;
    const int suspects = std::exchange(suspects_, 0);
    if (suspects == 0)
        return false;
    if (suspects == 1 && answeredOn_ != opening && lastSeen_ == Clock::time_point() &&
        std::exchange(excusedOn_, opening) != opening)
        return false;
    noteRival(Tr::tr("Frames came that nobody here asked for."));
    return true;
}

} // namespace fb
