#include "core/recording/cycle_poller.h"

#include "core/device/cycle_reader.h"
#include "core/device/kind.h"
#include "core/session/sampling_pace.h"

namespace fb {

std::unique_ptr<Poller> pollCycles(Connection& connection, const CyclePolling& polling,
                                   const Connection::Done<std::optional<Cycle>>& done) {
    using Found = std::optional<Cycle>;
    const auto reader = std::make_shared<CycleReader>(connection.address().kind().info());
    const auto self = std::make_shared<Poller*>();
    auto* watch = new QTimer(&connection);
    watch->setTimerType(Qt::PreciseTimer);
    const Connection::Work<Found> work = [reader, curve = polling.curve](Session& session,
                                                                         Job& job) {
        reader->endTurnAt(session.link()->shared<SamplingPace>().turnEnds());
        return reader->poll(session.device(), curve, job);
    };
    const Connection::Done<Found> polled = [=](const Result<Found>& found) {
        const bool closely = found && (reader->isSampling() || reader->expectsStroke() ||
                                       (polling.watchesAlways && reader->canStream()));
        // It also ticks for a stroke that comes unexpected, which would keep the link otherwise.
        const Milliseconds pause = closely ? polling.watchInterval : polling.interval;
        if (!found || !(closely || reader->canStream()))
            watch->stop();
        else if (!watch->isActive() || watch->intervalAsDuration() != pause)
            watch->start(pause);
        if (found && reader->isStreaming())
            (*self)->pollNow();
        done(found);
    };
    auto poller = std::make_unique<Poller>(connection, polling.interval, work, polled);
    *self = poller.get();
    QObject::connect(watch, &QTimer::timeout, watch, [reader, self] {
        reader->offerLink();
        (*self)->pollNow();
    });
    poller->interruptLongJobs();
    poller->setRunning(true);
    return poller;
}

} // namespace fb
