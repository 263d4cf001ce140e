#pragma once

// What comparisons of a device with its own past have found. Each is a file in the device's data.

#include "core/project/snapshot_folder.h"

namespace fb {

class DeviceStore;
class ProjectStore;

struct FoundChange {
    QString point;
    QString before; ///< In words, with its unit.
    QString after;
};

struct FoundChanges {
    QDateTime time;
    QDateTime since; ///< When the values that the device was compared with were read.
    QString author;
    std::vector<FoundChange> changes;
};

/// Keeps the certain differences of a comparison that has the device, as it is now, for its side B.
/// Keeps nothing if there are none, or if the last comparison found the same.
Status noteChangesFound(const DeviceStore& device, const QDateTime& since,
                        const Comparison& comparison);

/// Compares a state of the project's line with the line as it is `now`, and keeps what it finds. A
/// project that cannot be written is compared all the same.
std::vector<DeviceDrift> findChanges(ProjectStore& project, const LineState& before,
                                     const LineState& now, const Kinds& kinds);

/// As `findChanges`, but it takes the line's devices as they are read and loads their backups one
/// by one, so that the work is done while the links are busy and neither side is held whole.
class ChangeFinder {
public:
    ChangeFinder(ProjectStore& project, StoredSnapshot before)
        : project_(project), before_(std::move(before)) {}

    /// Compares the line's device at this position.
    void take(size_t position, const DeviceState& device);
    /// Once all devices of `now` were taken. Those that only the snapshot has come last.
    std::vector<DeviceDrift> drifts(const LineState& now) const;

private:
    ProjectStore& project_;
    StoredSnapshot before_;
    std::map<size_t, DeviceDrift> drifts_;
};

/// The oldest first.
QStringList foundChangesFiles(const DeviceStore& device);
Result<FoundChanges> loadFoundChanges(const QString& path);

} // namespace fb
