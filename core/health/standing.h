#pragma once

// What a project's records say of a device: its last backup, how far it has drifted from that, and
// its yield. These read the disk.

#include "core/archive/store/records.h"
#include "core/project/device_store.h"

#include <map>

namespace fb {

class Catalog;
class Job;
class Session;

struct Standing {
    QDateTime backedUp; ///< When its newest complete backup was read; invalid if it has none.
    /// The settings that were last seen, or written, with another value than that backup's.
    QStringList drifted;
    QDateTime checked;       ///< When `checkDrift` last compared them all; invalid if it has not.
    QString problem;         ///< Why the drift may be larger than that.
    bool isOldUnits = false; ///< A spare has taken the place of the unit that the backup is of.

    bool operator==(const Standing&) const = default;
};

/// Differs whenever `standingOf` might. It opens no backup.
QString standingStamp(const DeviceStore& device);
/// The device is not asked.
Standing standingOf(const DeviceStore& device, const Catalog& catalog);
/// The same for a caller that has its newest backup.
Standing standingSince(const Snapshot& newest, const DeviceStore& device, const Catalog& catalog);
/// Whether a spare took the device's place after this backup was read.
bool isOldUnitsBackup(const Snapshot& backup, const DeviceStore& device);
/// Reads the device's settings, compares them with its newest backup, and keeps the outcome.
Status checkDrift(Session& session, Job& job);

/// The number of a device's newest results that its yield is taken from.
constexpr qint64 yieldResults = 100;

/// By device id. Empty while the project has no archive.
Result<std::map<QString, archive::Totals>> recentTotals(const ProjectStore& project,
                                                        const QStringList& deviceIds);

} // namespace fb
