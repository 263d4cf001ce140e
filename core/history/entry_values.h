#pragma once

// The values that an entry of a timeline holds, to compare or to restore.

#include "core/backup/diff.h"
#include "core/history/timeline.h"

namespace fb {

/// Turns audit entries back into values. The trail keeps no label's scale, so only verified
/// settings that no label scales count.
class WrittenValues {
public:
    explicit WrittenValues(Kinds kinds) : kinds_(std::move(kinds)) {}

    bool holdsAny(const std::vector<AuditEntry>& writes);
    /// A partial backup of what one plan wrote.
    Result<Snapshot> backupOf(const std::vector<AuditEntry>& writes);

private:
    std::optional<SnapshotEntry> entryOf(const AuditEntry& write);

    Kinds kinds_;
    QHash<QString, std::shared_ptr<const Catalog>> catalogs_; ///< By address; null if it is gone.
};

/// What an entry holds of its device. For a snapshot of the whole line, `deviceId` says which.
Result<Snapshot> backupIn(const ProjectStore& project, const HistoryEntry& entry,
                          const QString& deviceId, const Kinds& kinds);

/// What differs from an earlier state.
struct ChangesSince {
    QDateTime since;
    std::vector<DeviceDrift> drifts;
    Status completeness; ///< Of the later state.
};

Result<ChangesSince> compareSnapshots(const ProjectStore& project, const QString& earlierFolder,
                                      const QString& laterFolder, const Kinds& kinds);

/// Two snapshots of the line are compared device by device. With any other entry, only its device
/// is; two entries may be of different devices of one kind.
Result<std::vector<DeviceDrift>> compareEntries(const ProjectStore& project, const HistoryEntry& a,
                                                const HistoryEntry& b, const Kinds& kinds);

/// Compares a device with one of its own earlier states, and notes in its history what it finds.
Result<Comparison> compareWithPast(Session& session, const Snapshot& earlier, Job& job);

/// What the comparisons leave out. Devices that leave out the same share a line.
QStringList omissionsOf(const std::vector<DeviceDrift>& drifts);

} // namespace fb
