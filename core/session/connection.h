#pragma once

#include "core/link/worker.h"
#include "core/session/session.h"

#include <QPointer>
#include <QTimer>

namespace fb {

/// Gives devices on one port or socket the same worker.
class WorkerPool {
public:
    /// Refuses a serial port that is already in use with other settings.
    Result<std::shared_ptr<Worker>> workerFor(const Endpoint& endpoint);

private:
    std::map<QString, std::weak_ptr<Worker>> workers_;
};

enum class LinkState {
    Connecting,
    Online,
    Offline,
    Disconnected, ///< By the user's wish, so nothing is tried.
};

/// A device for a thread that must not wait: jobs run on its link's worker, and their results come
/// back as calls on this thread. It keeps trying a lost link, and disarms when that happens.
class Connection : public QObject {
    Q_OBJECT

public:
    template <typename T>
    using Work = std::function<Result<T>(Session&, Job&)>;
    template <typename T>
    using Done = std::function<void(const Result<T>&)>;
    using ProgressObserver = std::function<void(const Progress&)>;

    static Result<std::unique_ptr<Connection>> open(const DeviceAddress& address,
                                                    SessionSettings settings, WorkerPool& pool);

    /// The same, but it sends nothing until `connectDevice`.
    static Result<std::unique_ptr<Connection>> openDisconnected(const DeviceAddress& address,
                                                                SessionSettings settings);

    /// Without a worker it begins disconnected.
    Connection(DeviceAddress address, std::shared_ptr<const Catalog> catalog,
               SessionSettings settings, std::shared_ptr<Worker> worker);
    /// Cancels its jobs, and has motion bits cleared.
    ~Connection() override;

    const DeviceAddress& address() const { return address_; }
    const std::shared_ptr<const Catalog>& catalog() const { return catalog_; }
    LinkState state() const { return state_; }
    /// Why it is offline.
    const Error& lastError() const { return lastError_; }

    /// The last refusal that named an address which would work, for as long as it stands.
    const std::optional<Error>& suggestion() const { return suggestion_; }

    /// Clears motion bits, disarms, cancels its jobs and closes its driver. The port or socket is
    /// freed once no other device uses it. From then on every job fails at once.
    void disconnectDevice();
    /// Fails if its serial port is now in use with other settings.
    Status connectDevice(WorkerPool& pool);

    Arming arming() const { return arming_; }
    /// Arms only while online. Lowering it clears motion bits.
    void arm(Arming arming);

    /// Queues `work`. `done` and `progress` are called on this thread while `receiver` lives.
    /// `work` runs on another thread: it must own, by value, all that it uses.
    template <typename T>
    std::shared_ptr<Job> submit(Priority priority, QObject* receiver, Work<T> work, Done<T> done,
                                const ProgressObserver& progress = {}) {
        auto result = std::make_shared<Result<T>>(fail(Error()));
        return post(
            priority, receiver,
            [result, work = std::move(work)](Session& session, Job& job) -> Status {
                *result = job.check().and_then([&] { return work(session, job); });
                FB_TRY(*result);
                return {};
            },
            [result, done = std::move(done)](const Status& outcome) {
                if (!outcome)
                    *result = fail(outcome.error());
                done(*result);
            },
            progress);
    }

    /// Sets motion signals until `releaseMotion`: the press of a hold-to-run button.
    void holdMotion(const Assignments& signalValues);
    /// Clears them, or `only` those of these names, ahead of everything else on the link.
    void releaseMotion(const QStringList& only = {});

signals:
    void stateChanged();
    void suggestionChanged();
    void armingChanged();
    /// Setting or clearing a motion signal failed.
    void motionFailed(const QString& message);

private:
    struct Shared;

    std::shared_ptr<Job> post(Priority priority, QObject* receiver, Work<void> work,
                              std::function<void(const Status&)> done, ProgressObserver progress,
                              bool yields = true);
    void openSession();
    void closeSession(std::function<void()> closed);
    void noteOutcome(const Status& outcome);
    void suggest(const std::optional<Error>& refusal);
    void heartbeat();

    DeviceAddress address_;
    std::shared_ptr<const Catalog> catalog_;
    SessionSettings settings_;
    std::shared_ptr<Worker> worker_;
    std::shared_ptr<Shared> shared_;
    std::vector<std::shared_ptr<Job>> jobs_;
    std::multimap<QString, std::weak_ptr<Job>> motionJobs_; ///< By the name of each signal.
    LinkState state_ = LinkState::Connecting;
    Arming arming_ = Arming::ReadOnly;
    Error lastError_;
    std::optional<Error> suggestion_;
    QTimer heartbeat_;
    int disconnections_ = 0; ///< How a job ended says nothing of a later connection.
};

} // namespace fb
