#include "core/session/connection.h"

#include "core/link/best_effort.h"
#include "core/platform/leaving.h"
#include "core/project/simulated_project.h"

#include <set>

namespace fb {

using namespace std::chrono_literals;

namespace {

/// Whether the device that the address means is not there, or no longer.
bool isOutOfReach(const Status& outcome) {
    return !outcome &&
           (outcome.error().isLinkFailure() || outcome.error().cause == Cause::WrongDevice);
}

Error disconnected() {
    return {Cause::NoLink, Tr::tr("The device is disconnected."),
            Tr::tr("Choose Connect in the Device menu.")};
}

/// The guards of all the devices on a link.
struct LinkGuards {
    std::set<const WriteGuard*> all;
};

/// `hurried` covers the write of a signal and its read-back, which may hold nothing.
bool mayBeMoving(Link& link) {
    return link.hurried ||
           std::ranges::any_of(link.shared<LinkGuards>().all, &WriteGuard::holdsMotion);
}

} // namespace

Result<std::shared_ptr<Worker>> WorkerPool::workerFor(const Endpoint& endpoint) {
    std::weak_ptr<Worker>& slot = workers_[endpoint.name()];
    auto worker = slot.lock();
    if (!worker) {
        slot = worker = std::make_shared<Worker>(endpoint);
    } else if (const auto& used = worker->endpoint().serial;
               endpoint.transport == Transport::Serial && used && used != endpoint.serial) {
        return fail(Cause::BadInput,
                    Tr::tr("%1 is already in use at %2.").arg(endpoint.name(), used->toString()),
                    Tr::tr("Devices on one line need the same baud rate and format."));
    } else if (worker->endpoint().rts != endpoint.rts || worker->endpoint().dtr != endpoint.dtr) {
        return fail(Cause::BadInput,
                    Tr::tr("%1 is already in use with other settings for RTS and DTR.")
                        .arg(endpoint.name()));
    }
    return worker;
}

/// What the two threads have in common. It outlives the connection while jobs remain.
struct Connection::Shared {
    std::mutex mutex;
    Connection* owner = nullptr;
    std::unique_ptr<Session> session; ///< Made, used and destroyed on the worker.
    Status lastLoss;                  ///< How a job found the device gone. Only for the worker.

    Job::Yielding yieldingOf(const Job& job, Worker& worker) {
        return {[&worker] { return worker.isInterludeDue() && !mayBeMoving(*worker.link()); },
                [this, &job, &worker]() -> Status {
                    lastLoss = {};
                    worker.runInterlude(job);
                    FB_TRY(job.check());
                    // A driver says only once that another unit answers, and a poll heard it.
                    return lastLoss;
                }};
    }

    Status run(const Work<void>& work, Job& job, Priority priority) {
        if (!session)
            return fail(Cause::Cancelled, Tr::tr("Cancelled."));
        WriteGuard& guard = session->guard();
        if (priority != Priority::Urgent && guard.holdsMotion() && guard.arming() != Arming::Motion)
            goOnAfter("clearing what a lost link left set", guard.releaseMotion());
        job.setDeadline(priority == Priority::Poll || priority == Priority::Result ? 2min : 4h);
        // Many short jobs in a row, such as a snapshot's, are as long as one.
        Status outcome = job.yield().and_then([&] { return work(*session, job); });
        if (isOutOfReach(outcome)) {
            guard.arm(Arming::ReadOnly);
            lastLoss = outcome;
        }
        return outcome;
    }

    void callOwner(std::function<void()> call) {
        const std::scoped_lock lock(mutex);
        if (owner != nullptr)
            QMetaObject::invokeMethod(owner, std::move(call), Qt::QueuedConnection);
    }

    /// The guard's own arming calls are the only ones that another thread may make.
    template <typename T>
    T askGuard(T fallback, const std::function<T(WriteGuard&)>& question) {
        const std::scoped_lock lock(mutex);
        return session ? question(session->guard()) : fallback;
    }

    /// The guard is disarmed at once, so that no press gets in before the owner's thread has run.
    platform::MotionStopper beforeSleep{[this] {
        const bool mayMove = askGuard<bool>(false, [](WriteGuard& guard) {
            const bool armed = guard.arming() == Arming::Motion;
            if (armed)
                guard.arm(Arming::ReadOnly);
            return armed;
        });
        if (mayMove)
            callOwner([this] { owner->arm(Arming::ReadOnly); });
    }};
};

Result<std::unique_ptr<Connection>> Connection::open(const DeviceAddress& address,
                                                     SessionSettings settings, WorkerPool& pool) {
    FB_ASSIGN(auto connection, openDisconnected(address, std::move(settings)));
    FB_TRY(connection->connectDevice(pool));
    return connection;
}

Result<std::unique_ptr<Connection>> Connection::openDisconnected(const DeviceAddress& address,
                                                                 SessionSettings settings) {
    FB_TRY(checkMayOpen(address, settings.store.get()));
    FB_ASSIGN(auto catalog, address.kind().catalog(address));
    return std::make_unique<Connection>(address, std::move(catalog), std::move(settings), nullptr);
}

Connection::Connection(DeviceAddress address, std::shared_ptr<const Catalog> catalog,
                       SessionSettings settings, std::shared_ptr<Worker> worker)
    : address_(std::move(address)), catalog_(std::move(catalog)), settings_(std::move(settings)),
      worker_(std::move(worker)), shared_(std::make_shared<Shared>()),
      state_(LinkState::Disconnected), lastError_(disconnected()) {
    shared_->owner = this;
    heartbeat_.setSingleShot(true);
    connect(&heartbeat_, &QTimer::timeout, this, &Connection::heartbeat);
    if (worker_)
        openSession();
}

Connection::~Connection() {
    blockSignals(true);
    if (state_ != LinkState::Disconnected)
        closeSession([] {});
    const std::scoped_lock lock(shared_->mutex);
    shared_->owner = nullptr;
}

void Connection::openSession() {
    worker_->post(Priority::Urgent, nullptr,
                  [shared = shared_, thread = worker_.get(), where = address_, points = catalog_,
                   chosen = settings_] {
                      auto session =
                          std::make_unique<Session>(where, points, chosen, thread->link());
                      thread->link()->shared<LinkGuards>().all.insert(&session->guard());
                      const std::scoped_lock lock(shared->mutex);
                      shared->session = std::move(session);
                  });
    state_ = LinkState::Connecting;
    lastError_ = {};
    heartbeat();
}

void Connection::closeSession(std::function<void()> closed) {
    heartbeat_.stop();
    arm(Arming::ReadOnly);
    for (const auto& job : jobs_)
        job->cancel();
    // Behind the clearing of motion bits, and ahead of any other device's long job.
    worker_->post(Priority::Urgent, nullptr, [shared = shared_, done = std::move(closed)] {
        std::unique_ptr<Session> session;
        {
            const std::scoped_lock lock(shared->mutex);
            session = std::move(shared->session);
        }
        session->link()->shared<LinkGuards>().all.erase(&session->guard());
        session.reset();
        shared->callOwner(done);
    });
}

void Connection::disconnectDevice() {
    if (state_ == LinkState::Disconnected)
        return;
    // Letting go of the last hold on a worker waits for it, so that comes once it is idle.
    closeSession([this, which = ++disconnections_] {
        if (state_ == LinkState::Disconnected && which == disconnections_)
            worker_.reset();
    });
    state_ = LinkState::Disconnected;
    lastError_ = disconnected();
    suggest({});
    emit stateChanged();
}

Status Connection::connectDevice(WorkerPool& pool) {
    if (state_ != LinkState::Disconnected)
        return {};
    FB_ASSIGN(worker_, pool.workerFor(address_.endpoint()));
    openSession();
    emit stateChanged();
    return {};
}

std::shared_ptr<Job> Connection::post(Priority priority, QObject* receiver, Work<void> work,
                                      std::function<void(const Status&)> done,
                                      ProgressObserver progress, bool yields) {
    auto job = std::make_shared<Job>();
    const QPointer<QObject> alive(receiver);
    if (progress)
        job->onProgress(
            [shared = shared_, alive, observer = std::move(progress)](const Progress& p) {
                shared->callOwner([alive, observer, p] {
                    if (alive)
                        observer(p);
                });
            });
    jobs_.push_back(job);
    const auto finish = [this, job, alive, report = std::move(done), before = disconnections_,
                         tried = state_ != LinkState::Disconnected](const Status& outcome) {
        std::erase(jobs_, job);
        if (tried && before == disconnections_)
            noteOutcome(outcome);
        if (alive)
            report(outcome);
    };
    if (state_ == LinkState::Disconnected) {
        shared_->callOwner([finish] { finish(fail(disconnected())); });
        return job;
    }
    if (priority == Priority::User && yields)
        job->allowYielding(shared_->yieldingOf(*job, *worker_));
    worker_->post(priority, job, [shared = shared_, job, priority, finish, run = std::move(work)] {
        const Status outcome = shared->run(run, *job, priority);
        shared->callOwner([finish, outcome] { finish(outcome); });
    });
    return job;
}

void Connection::noteOutcome(const Status& outcome) {
    if (!outcome && !outcome.error().address.isEmpty())
        suggest(outcome.error());
    if (isOutOfReach(outcome)) {
        const bool changed =
            state_ != LinkState::Offline || outcome.error().message != lastError_.message;
        state_ = LinkState::Offline;
        lastError_ = outcome.error();
        if (changed)
            emit stateChanged();
    }
    const auto arming = shared_->askGuard<Arming>(Arming::ReadOnly, &WriteGuard::arming);
    if (arming != arming_)
        arm(arming);
}

void Connection::suggest(const std::optional<Error>& refusal) {
    const auto addressOf = [](const auto& error) { return error ? error->address : QString(); };
    if (addressOf(std::exchange(suggestion_, refusal)) != addressOf(refusal))
        emit suggestionChanged();
}

void Connection::heartbeat() {
    // Only this says "online": other jobs also succeed when a gateway refuses every point on behalf
    // of an axis that is not there.
    submit<Status>(
        Priority::Poll, this,
        [proving = state_ != LinkState::Online](Session& session, Job& job) -> Result<Status> {
            if (Status alive = session.device().ping(job); !alive) {
                Error& error = alive.error();
                if (error.cause != Cause::Cancelled && error.cause != Cause::WrongDevice)
                    error.cause = Cause::NoLink;
                return fail(error);
            }
            // A device that is there but cannot be proven stays online, so that its views can help
            // to find out why. Its driver gives no value meanwhile.
            const Status proven =
                proving ? session.device().prove(job).map([](auto&&) {}) : Status();
            if (!proven && proven.error().cause == Cause::WrongDevice)
                return fail(proven.error());
            return Result<Status>(tl::in_place, proven);
        },
        [this, before = disconnections_](const Result<Status>& alive) {
            if (before != disconnections_)
                return;
            heartbeat_.start(2s);
            if (alive && std::exchange(state_, LinkState::Online) != LinkState::Online) {
                const bool suggests = !*alive && !alive->error().address.isEmpty();
                suggest(suggests ? std::optional(alive->error()) : std::nullopt);
                lastError_ = {};
                emit stateChanged();
            }
        });
}

void Connection::arm(Arming arming) {
    if (state_ != LinkState::Online)
        arming = Arming::ReadOnly;
    arming = shared_->askGuard<Arming>(Arming::ReadOnly, [arming](WriteGuard& guard) {
        guard.arm(arming);
        return arming;
    });
    if (arming != Arming::Motion)
        releaseMotion();
    if (std::exchange(arming_, arming) != arming)
        emit armingChanged();
}

void Connection::holdMotion(const Assignments& signalValues) {
    const auto pressing = post(
        Priority::User, this,
        [signalValues](Session& session, Job& job) -> Status {
            FB_TRY(job.check());
            FB_ASSIGN(const WritePlan plan,
                      session.guard().plan(signalValues, {.allowMotion = true}, job));
            const WriteReport report = session.guard().execute(plan, job);
            return report.error ? Status(fail(*report.error)) : Status();
        },
        [this](const Status& held) {
            if (!held && held.error().cause != Cause::Cancelled)
                emit motionFailed(held.error().text());
        },
        {}, false);
    for (const Assignment& signal : signalValues)
        motionJobs_.emplace(signal.point.name(), pressing);
}

void Connection::releaseMotion(const QStringList& only) {
    // A press that is still queued must not run after its release.
    const bool pressed = 0 < std::erase_if(motionJobs_, [&](const auto& entry) {
                             const bool chosen = only.isEmpty() || only.contains(entry.first);
                             if (const auto job = entry.second.lock(); job && chosen)
                                 job->cancel();
                             return chosen;
                         });
    const bool holding = shared_->askGuard<bool>(false, &WriteGuard::holdsMotion);
    if ((!pressed && !holding) || state_ == LinkState::Disconnected)
        return;
    if (holding)
        worker_->cancelRunning();
    post(
        Priority::Urgent, this,
        [shared = shared_, this, only](Session& session, Job&) -> Status {
            Status released = session.guard().releaseMotion(only);
            if (!released)
                shared->callOwner(
                    [this, text = released.error().text()] { emit motionFailed(text); });
            return released;
        },
        [](const Status&) {}, {});
}

} // namespace fb
