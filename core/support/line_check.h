#pragma once

#include "core/line/line_reader.h"
#include "core/support/bundle.h"

namespace fb {

using DeviceChecks = std::vector<DeviceCheck>;

/// Runs `checkDevice` on all devices at once, each on its own link. Destroying it cancels them.
class LineCheck final : public QObject {
public:
    using Done = std::function<void(const DeviceChecks&)>;

    /// `progress` and `done` are called on this thread, after the constructor has returned.
    LineCheck(const Project& project, const LineReader::Connector& connectionOf,
              Connection::ProgressObserver progress, Done done);
    ~LineCheck() override;
    Q_DISABLE_COPY_MOVE(LineCheck)

private:
    void start(size_t index, Connection& connection);
    void report();

    DeviceChecks checks_;
    std::map<size_t, std::shared_ptr<Job>> running_;
    Connection::ProgressObserver progress_;
    Done done_;
};

} // namespace fb
