#include "core/support/line_check.h"

namespace fb {

LineCheck::LineCheck(const Project& project, const LineReader::Connector& connectionOf,
                     Connection::ProgressObserver progress, Done done)
    : progress_(std::move(progress)), done_(std::move(done)) {
    for (const ProjectDevice& entry : project.devices) {
        checks_.push_back({.name = entry.name, .address = entry.address});
        if (const auto connection = connectionOf(entry))
            start(checks_.size() - 1, **connection);
        else
            checks_.back().outcome = fail(connection.error());
    }
    QMetaObject::invokeMethod(
        this, [this] { report(); }, Qt::QueuedConnection);
}

LineCheck::~LineCheck() {
    for (const auto& [index, job] : running_)
        job->cancel();
}

void LineCheck::start(size_t index, Connection& connection) {
    const auto finish = [this, index](const Result<DeviceCheck>& check) {
        if (running_.erase(index) == 0)
            return;
        if (check)
            checks_[index] = *check;
        else
            checks_[index].outcome = fail(check.error());
        report();
    };
    running_[index] = connection.submit<DeviceCheck>(Priority::User, this, checkDevice, finish);
    connect(&connection, &QObject::destroyed, this, [finish] {
        finish(fail(Cause::NoLink, Tr::tr("The device was closed while it was being read.")));
    });
}

void LineCheck::report() {
    progress_({std::ssize(checks_) - std::ssize(running_), std::ssize(checks_),
               Tr::tr("Checking the devices")});
    if (running_.empty() && done_)
        std::exchange(done_, nullptr)(checks_);
}

} // namespace fb
