#pragma once

#include "core/link/link.h"

#include <QThread>

#include <array>
#include <deque>
#include <mutex>

namespace fb {

enum class Priority {
    Urgent, ///< Clearing motion bits.
    User,
    Poll,
    Result, ///< A poll that also runs whenever a user's job yields.
};

/// The thread of one physical link. Runs jobs in turn, and the thread's events between them.
class Worker {
public:
    explicit Worker(Endpoint endpoint);
    /// Runs what is still queued, then ends the thread. Cancel jobs first to make that quick.
    ~Worker();

    const Endpoint& endpoint() const { return endpoint_; }

    void post(Priority priority, std::shared_ptr<Job> job, std::function<void()> work);
    /// Makes room for an urgent job.
    void cancelRunning();

    /// Only from within a job.
    const std::shared_ptr<Link>& link();
    /// Only from within a user's job: whether it has had its share, and others wait for the link.
    bool isInterludeDue();
    /// Only from within `host`: runs the urgent jobs, and each result poll that waits now.
    void runInterlude(const Job& host);

private:
    struct Entry {
        std::shared_ptr<Job> job;
        std::function<void()> work;
        Priority priority = Priority::Poll;
    };

    void runQueued();
    std::optional<Entry> takeNext();
    std::optional<Entry> takeGuest(const Job& host, qsizetype& resultsLeft);
    std::deque<Entry>& queueOf(Priority priority);
    qsizetype waitingResults();

    Endpoint endpoint_;
    QThread thread_;
    QObject* inThread_ = new QObject;
    std::shared_ptr<Link> link_;
    bool busy_ = false;
    /// While users' jobs follow each other: until when they keep the link to themselves.
    std::optional<Clock::time_point> shareEnds_;

    std::mutex mutex_;
    std::array<std::deque<Entry>, 3> queues_;
    std::shared_ptr<Job> running_;
    std::shared_ptr<Job> guest_; ///< Runs inside `running_`.
    bool ending_ = false;
};

} // namespace fb
