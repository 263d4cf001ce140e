#include "core/session/poller.h"

namespace fb {

void Poller::setRunning(bool running) {
    if (std::exchange(running_, running) == running)
        return;
    timer_.stop();
    if (!running)
        return;
    pollNow();
    if (reportsDelays_ && waiting_) // what the view shows is from before its pause
        timer_.start(Milliseconds(300));
}

void Poller::pollNow() {
    if (waiting_ || !connection_)
        return;
    timer_.stop();
    waiting_ = true;
    *begun_ = false;
    submit_();
    if (reportsDelays_)
        timer_.start(Milliseconds(2000));
}

void Poller::reportDelay() {
    if (!*begun_)
        failWith_({Cause::Timeout, Tr::tr("The link is busy with other work.")});
}

void Poller::scheduleNext(bool answered) {
    // A dead station costs a time-out each poll, which the others on its line would pay for.
    constexpr Milliseconds whileOffline{2000};
    waiting_ = false;
    timer_.stop();
    if (running_)
        timer_.start(!answered && (connection_->state() == LinkState::Offline ||
                                   connection_->state() == LinkState::Disconnected)
                         ? std::max(interval_, whileOffline)
                         : interval_);
}

} // namespace fb
