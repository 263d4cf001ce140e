#pragma once

#include "core/value/result.h"

#include <atomic>
#include <chrono>
#include <functional>

class QEventLoop;

namespace fb {

using Milliseconds = std::chrono::milliseconds;
using Microseconds = std::chrono::microseconds;
using Clock = std::chrono::steady_clock;

struct Progress {
    qint64 done = 0;
    qint64 total = 0;
    QString step;
};

/// The deadline, progress and cancel flag of one piece of work. `cancel()` works from any thread.
class Job {
public:
    using Gate = std::function<Status()>;
    /// How a long job lends its link to the result polls that wait for it.
    struct Yielding {
        std::function<bool()> isDue;
        std::function<Status()> run;
    };

    Job() = default;
    /// A job that also stops as soon as `gate` gives an error.
    explicit Job(Gate gate) : gate_(std::move(gate)) {}

    void cancel() { cancelled_ = true; }
    void setDeadline(Milliseconds fromNow) { deadline_ = Clock::now() + fromNow; }
    /// Fails once the job is cancelled or past its deadline.
    Status check() const;

    void onProgress(std::function<void(const Progress&)> observer) {
        observer_ = std::move(observer);
    }
    /// Names the step that following reports belong to.
    void beginStep(const QString& step);
    /// Passes at most about twenty reports a second on to the observer.
    void report(qint64 done, qint64 total);

    /// A job that is made with a gate does not inherit this, so it shields a part of the work.
    void allowYielding(Yielding yielding) { yielding_ = std::move(yielding); }
    bool shouldYield() const { return yielding_.isDue && yielding_.isDue(); }
    /// Runs the result polls that wait, if any do. They may call the same driver, so this belongs
    /// only between whole exchanges, and the unit may be another one afterwards.
    Status yield() const { return shouldYield() ? yielding_.run() : Status(); }
    /// Whether this job runs inside another one's `yield`, and so should do only what cannot wait.
    bool isInterlude() const { return interlude_; }
    void markInterlude() { interlude_ = true; }

    /// Runs this thread's events until `ready()` holds or `until` passes, and says which.
    /// Whatever makes `ready()` true must quit `loop`.
    Result<bool> wait(QEventLoop& loop, Clock::time_point until,
                      const std::function<bool()>& ready) const;
    Status sleepUntil(Clock::time_point until) const;
    Status sleep(Microseconds duration) const { return sleepUntil(Clock::now() + duration); }

private:
    std::atomic<bool> cancelled_ = false;
    Clock::time_point deadline_ = Clock::time_point::max();
    Gate gate_;
    std::function<void(const Progress&)> observer_;
    QString step_;
    Clock::time_point lastReport_;
    Yielding yielding_;
    bool interlude_ = false;
};

} // namespace fb
