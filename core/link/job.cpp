#include "core/link/job.h"

#include "core/platform/fine_sleep.h"

#include <QEventLoop>
#include <QTimer>

#include <optional>

namespace fb {

using namespace std::chrono_literals;

Status Job::check() const {
    if (cancelled_)
        return fail(Cause::Cancelled, Tr::tr("Cancelled."));
    if (Clock::now() > deadline_)
        return fail(Cause::Timeout, Tr::tr("The job did not finish within its deadline."));
    return gate_ ? gate_() : Status();
}

void Job::beginStep(const QString& step) {
    step_ = step;
    lastReport_ = {};
    report(0, 0);
}

void Job::report(qint64 done, qint64 total) {
    if (!observer_ || (done < total && Clock::now() - lastReport_ < 50ms))
        return;
    lastReport_ = Clock::now();
    observer_({done, total, step_});
}

Result<bool> Job::wait(QEventLoop& loop, Clock::time_point until,
                       const std::function<bool()>& ready) const {
    // Waking this often is how a cancel from another thread or a signal handler is noticed.
    constexpr Milliseconds cancelLatency = 20ms;
    std::optional<QTimer> timer; // every exchange also waits for no time at all, which needs none
    while (!ready()) {
        FB_TRY(check());
        const auto left =
            std::chrono::ceil<Milliseconds>(std::min<Clock::duration>(until - Clock::now(), 1h));
        if (left <= 0ms) {
            // This thread may have been kept from running while the answer came in time.
            loop.processEvents();
            return ready();
        }
        if (!timer) {
            timer.emplace().setSingleShot(true);
            timer->setTimerType(Qt::PreciseTimer);
            QObject::connect(&*timer, &QTimer::timeout, &loop, &QEventLoop::quit);
        }
        timer->start(std::min(left, cancelLatency));
        loop.exec();
    }
    return true;
}

Status Job::sleepUntil(Clock::time_point until) const {
    // Timers count whole milliseconds, which would stretch every gap on a serial line.
    constexpr auto timerError = 2ms;
    if (until - Clock::now() > timerError) {
        QEventLoop loop;
        FB_TRY(wait(loop, until - timerError, [] { return false; }));
    }
    platform::sleepUntil(until);
    return check();
}

} // namespace fb
