#include "core/device/connection.h"

namespace fb {

using namespace std::chrono_literals;

namespace {

/// Whether the device that the address means is not there, or no longer.
bool isOutOfReach(const Status& outcome) {
    return !outcome &&
           (outcome.error().isLinkFailure() || outcome.error().cause == Cause::WrongDevice);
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
    }
    return worker;
}

/// What the two threads have in common. It outlives the connection while jobs remain.
struct Connection::Shared {
    std::mutex mutex;
    Connection* owner = nullptr;
    std::unique_ptr<Session> session; ///< Made, used and destroyed on the worker.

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
};

Result<std::unique_ptr<Connection>> Connection::open(const DeviceAddress& address,
                                                     SessionSettings settings, WorkerPool& pool) {
    FB_ASSIGN(auto catalog, address.kind().catalog(address));
    FB_ASSIGN(auto worker, pool.workerFor(address.endpoint()));
    return std::make_unique<Connection>(address, std::move(catalog), std::move(settings),
                                        std::move(worker));
}

Connection::Connection(DeviceAddress address, std::shared_ptr<const Catalog> catalog,
                       SessionSettings settings, std::shared_ptr<Worker> worker)
    : address_(std::move(address)), catalog_(std::move(catalog)), worker_(std::move(worker)),
      shared_(std::make_shared<Shared>()) {
    shared_->owner = this;
    worker_->post(Priority::Urgent, nullptr,
                  [shared = shared_, thread = worker_.get(), where = address_, points = catalog_,
                   chosen = std::move(settings)] {
                      auto session =
                          std::make_unique<Session>(where, points, chosen, thread->link());
                      const std::scoped_lock lock(shared->mutex);
                      shared->session = std::move(session);
                  });
    heartbeat_.setSingleShot(true);
    connect(&heartbeat_, &QTimer::timeout, this, &Connection::heartbeat);
    heartbeat();
}

Connection::~Connection() {
    blockSignals(true);
    arm(Arming::ReadOnly);
    for (const auto& job : jobs_)
        job->cancel();
    {
        const std::scoped_lock lock(shared_->mutex);
        shared_->owner = nullptr;
    }
    // Last in the last queue, so that every job of ours still finds its session.
    worker_->post(Priority::Poll, nullptr, [shared = shared_] { shared->session.reset(); });
}

std::shared_ptr<Job> Connection::post(Priority priority, QObject* receiver, Work<void> work,
                                      std::function<void()> done, ProgressObserver progress) {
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
    const auto finish = [this, job, alive, report = std::move(done)](const Status& outcome) {
        std::erase(jobs_, job);
        noteOutcome(outcome);
        if (alive)
            report();
    };
    worker_->post(priority, job, [shared = shared_, job, priority, finish, run = std::move(work)] {
        WriteGuard& guard = shared->session->guard();
        if (priority != Priority::Urgent && guard.holdsMotion() && guard.arming() != Arming::Motion)
            guard.releaseMotion(); // left set by a lost link: clear them as soon as it is back
        job->setDeadline(priority == Priority::Poll ? 2min : 4h);
        const Status outcome = run(*shared->session, *job);
        if (isOutOfReach(outcome))
            guard.arm(Arming::ReadOnly);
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
        [this](const Result<Status>& alive) {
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
    const auto pressing = submit<void>(
        Priority::User, this,
        [signalValues](Session& session, Job& job) -> Status {
            FB_ASSIGN(const WritePlan plan,
                      session.guard().plan(signalValues, {.allowMotion = true}, job));
            const WriteReport report = session.guard().execute(plan, job);
            return report.error ? Status(fail(*report.error)) : Status();
        },
        [this](const Status& held) {
            if (!held && held.error().cause != Cause::Cancelled)
                emit motionFailed(held.error().text());
        });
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
    if (!pressed && !holding)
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
        [] {}, {});
}

} // namespace fb
