#pragma once

#include "core/session/connection.h"

namespace fb {

/// Repeats a job, never more than one at a time, and slows down while the link is lost.
class Poller {
public:
    template <typename T>
    Poller(Connection& connection, Milliseconds interval, Connection::Work<T> work,
           Connection::Done<T> done)
        : connection_(&connection), interval_(interval) {
        failWith_ = [done](const Error& error) { done(fail(error)); };
        const Connection::Work<T> noted = [begun = begun_, work = std::move(work)](Session& session,
                                                                                   Job& job) {
            *begun = true;
            return work(session, job);
        };
        submit_ = [this, noted, done = std::move(done)] {
            return connection_->submit<T>(
                priority_, &timer_, noted, [this, done](const Result<T>& result) {
                    scheduleNext(result.has_value());
                    if (result || result.error().cause != Cause::Cancelled)
                        done(result);
                });
        };
        timer_.setSingleShot(true);
        QObject::connect(&timer_, &QTimer::timeout, &timer_,
                         [this] { waiting_ ? reportDelay() : pollNow(); });
        // So that a view shows at once that its values are old, and new ones soon after.
        QObject::connect(&connection, &Connection::stateChanged, &timer_, [this] {
            if (running_ && (connection_->state() == LinkState::Disconnected ||
                             connection_->state() == LinkState::Connecting))
                pollNow();
        });
    }

    /// Starts with a poll at once. A poller begins stopped.
    void setRunning(bool running);
    void setInterval(Milliseconds interval) { interval_ = interval; }
    /// For a view of live values: `done` also gets a time-out when other work keeps a poll from the
    /// link, so that what is shown does not pass for the present.
    void reportDelays() { reportsDelays_ = true; }
    /// For results, which a device holds only until its next cycle: long jobs yield to these polls.
    void interruptLongJobs() { priority_ = Priority::Result; }
    /// Polls without waiting for the interval, unless a poll is under way.
    void pollNow();

private:
    void scheduleNext(bool answered);
    void reportDelay();

    QPointer<Connection> connection_;
    Milliseconds interval_;
    std::function<std::shared_ptr<Job>()> submit_;
    std::function<void(const Error&)> failWith_;
    std::shared_ptr<std::atomic<bool>> begun_ = std::make_shared<std::atomic<bool>>();
    QTimer timer_; ///< Until the next poll, or while one waits, until it is overdue.
    Priority priority_ = Priority::Poll;
    bool reportsDelays_ = false;
    bool running_ = false;
    bool waiting_ = false;
};

} // namespace fb
