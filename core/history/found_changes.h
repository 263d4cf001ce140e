#pragma once

// What comparisons of a device with its own past have found. Each is a file in the device's data.

#include "core/snapshot/line_state.h"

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

/// The oldest first.
QStringList foundChangesFiles(const DeviceStore& device);
Result<FoundChanges> loadFoundChanges(const QString& path);

} // namespace fb
