#include "core/link/worker.h"

namespace fb {

using namespace std::chrono_literals;

Worker::Worker(Endpoint endpoint) : endpoint_(std::move(endpoint)) {
    inThread_->moveToThread(&thread_);
    QObject::connect(&thread_, &QThread::finished, inThread_, &QObject::deleteLater);
    thread_.setObjectName("link");
    thread_.start();
}

Worker::~Worker() {
    {
        const std::scoped_lock lock(mutex_);
        ending_ = true;
        QMetaObject::invokeMethod(
            inThread_, [this] { runQueued(); }, Qt::QueuedConnection);
    }
    thread_.wait();
}

std::deque<Worker::Entry>& Worker::queueOf(Priority priority) {
    // Results take turns with other polls, which a line of many axes would otherwise starve.
    return queues_.at(static_cast<size_t>(std::min(priority, Priority::Poll)));
}

void Worker::post(Priority priority, std::shared_ptr<Job> job, std::function<void()> work) {
    const std::scoped_lock lock(mutex_);
    queueOf(priority).push_back({std::move(job), std::move(work), priority});
    QMetaObject::invokeMethod(
        inThread_, [this] { runQueued(); }, Qt::QueuedConnection);
}

void Worker::cancelRunning() {
    const std::scoped_lock lock(mutex_);
    if (running_)
        running_->cancel();
    if (guest_)
        guest_->cancel();
}

const std::shared_ptr<Link>& Worker::link() {
    if (!link_)
        link_ = std::make_shared<Link>(endpoint_);
    return link_;
}

std::optional<Worker::Entry> Worker::takeNext() {
    const std::scoped_lock lock(mutex_);
    running_.reset();
    for (auto& queue : queues_) {
        if (queue.empty())
            continue;
        Entry entry = std::move(queue.front());
        queue.pop_front();
        if (&queue != &queues_.front()) // one urgent job never cancels another
            running_ = entry.job;
        return entry;
    }
    if (ending_) {
        link_.reset();
        thread_.quit();
    }
    return std::nullopt;
}

void Worker::runQueued() {
    if (busy_) // a waiting job runs this thread's events, this call among them
        return;
    busy_ = true;
    while (const auto entry = takeNext()) {
        if (entry->priority != Priority::User)
            shareEnds_.reset();
        else if (!shareEnds_) // a short job is over by then, and so is never held up
            shareEnds_ = Clock::now() + 100ms;
        entry->work();
    }
    shareEnds_.reset();
    busy_ = false;
}

qsizetype Worker::waitingResults() {
    const std::scoped_lock lock(mutex_);
    return std::ranges::count(queueOf(Priority::Result), Priority::Result, &Entry::priority);
}

bool Worker::isInterludeDue() {
    if (!shareEnds_ || Clock::now() < *shareEnds_)
        return false;
    if (waitingResults() > 0)
        return true;
    const std::scoped_lock lock(mutex_);
    return !queueOf(Priority::Urgent).empty();
}

std::optional<Worker::Entry> Worker::takeGuest(const Job& host, qsizetype& resultsLeft) {
    const std::scoped_lock lock(mutex_);
    guest_.reset();
    // Under the lock: whoever closes the host's session cancels the host before it posts that.
    if (!host.check())
        return std::nullopt;
    const bool urgent = !queueOf(Priority::Urgent).empty();
    const Priority wanted = urgent ? Priority::Urgent : Priority::Result;
    auto& queue = queueOf(wanted);
    const auto found = std::ranges::find(queue, wanted, &Entry::priority);
    if (found == queue.end() || (!urgent && resultsLeft-- == 0))
        return std::nullopt;
    Entry entry = std::move(*found);
    queue.erase(found);
    if (!urgent)
        guest_ = entry.job;
    return entry;
}

void Worker::runInterlude(const Job& host) {
    const auto start = Clock::now();
    qsizetype resultsLeft = waitingResults();
    while (const auto entry = takeGuest(host, resultsLeft)) {
        if (entry->job)
            entry->job->markInterlude();
        entry->work();
    }
    // On a slow link the next polls are due at once, and the host must still get on.
    shareEnds_ = Clock::now() + std::min<Clock::duration>((Clock::now() - start) / 2, 500ms);
}

} // namespace fb
