#include "core/scope/sampler.h"

#include "core/session/sampling_pace.h"

namespace fb::scope {
namespace {

constexpr Milliseconds afterFailure{200};

void dropStale(Device& device, const Points& points, Readings& readings,
               const FreshnessCheck& check, Job& job) {
    Result<bool> current = true;
    std::optional<std::vector<bool>> fresh;
    for (size_t i = 0; i < points.size(); ++i) {
        if (!readings[i])
            continue;
        if (current) // after a failure each point would cost its own time-outs
            current = device.isCurrent(points[i], job);
        if (!current) {
            readings[i] = fail(current.error());
        } else if (!*current) {
            if (!fresh)
                fresh = check ? check(device, points, job) : std::vector<bool>(points.size());
            if (!fresh->at(i))
                readings[i] = fail(Cause::BadValue, Tr::tr("The device may not be refreshing this "
                                                           "value, so it counts as stale."));
        }
    }
}

Connection::Work<Batch> batchReader(const Points& points, Milliseconds interval,
                                    Clock::time_point epoch, const FreshnessCheck& check) {
    return [=](Session& session, Job& job) -> Result<Batch> {
        session.link()->shared<SamplingPace>().nextDue = Clock::now() + interval;
        Batch batch;
        FB_ASSIGN(batch.readings, session.device().watch(points, job));
        batch.time = timeSince(epoch);
        dropStale(session.device(), points, batch.readings, check, job);
        return batch;
    };
}

} // namespace

Time timeSince(Clock::time_point epoch) {
    return std::chrono::duration_cast<Microseconds>(Clock::now() - epoch).count();
}

Sampler::Sampler(Connection& connection, const Points& points, Milliseconds interval,
                 Clock::time_point epoch, const FreshnessCheck& check,
                 std::function<void(const Batch&)> take)
    : interval_(interval), take_(std::move(take)),
      poller_(connection, std::max(2 * interval, afterFailure),
              batchReader(points, interval, epoch, check),
              Connection::Done<Batch>([this, epoch, count = points.size()](const auto& batch) {
                  pass(batch ? *batch
                             : Batch{.time = timeSince(epoch),
                                     .readings = Readings(count, fail(batch.error())),
                                     .failure = batch.error()});
              })) {
    // A poller only pauses between its jobs, which would stretch the interval. So this keeps the
    // beat, and the poller's own pause counts after a failure.
    beat_.setTimerType(Qt::PreciseTimer);
    beat_.callOnTimeout(&beat_, [this] {
        missedBeat_ = std::exchange(asked_, true);
        if (!failed_)
            poller_.pollNow();
    });
    beat_.start(interval);
    poller_.setRunning(true);
}

bool Sampler::isOverdue(Time now) const {
    // A slow line has its own pace. The shorter of two spacings is not that of a hole.
    const Time usual =
        std::max<Time>(interval_.count() * millisecond, std::min(spacings_[0], spacings_[1]));
    return !heard_ || now - *heard_ > std::max(second, 4 * usual);
}

void Sampler::pass(Batch batch) {
    if (heard_) {
        if (isOverdue(batch.time))
            batch.holeBegan = *heard_ + interval_.count() * millisecond;
        spacings_ = {spacings_[1], batch.time - *heard_};
    }
    heard_ = batch.time;
    failed_ = batch.failure.has_value();
    asked_ = std::exchange(missedBeat_, false) && !failed_;
    if (asked_)
        poller_.pollNow();
    const auto take = take_; // which may destroy this
    take(batch);
}

} // namespace fb::scope
