#pragma once

// A snapshot of a line is a dated folder: snapshot.json, a backup file for each device, and a copy
// of the project.

#include "core/project/project.h"
#include "core/snapshot/line_state.h"

namespace fb {

/// Makes a new folder under `history`, whole or not at all, and gives its path.
Result<QString> saveLineSnapshot(const LineState& state, const Project& project,
                                 const QString& history);

Result<LineState> loadLineSnapshot(const QString& folder);

struct SnapshotSummary {
    QString folder;
    QDateTime created;
    QString note;
    int devices = 0;
    QStringList unread; ///< The devices that could not be read.
    QString problem;    ///< Why the snapshot cannot be opened; empty if it can.
    QString author;
    std::vector<DeviceState> members; ///< With only their names, addresses and ids.

    /// How many devices it holds and which it lacks, or its problem.
    QString contents() const;
};

/// The newest first. Reads no backup file.
std::vector<SnapshotSummary> listLineSnapshots(const QString& history);

/// The newest backup under a device's name. `DeviceStore::newestBackup` goes by its id.
Result<Snapshot> newestBackupOf(const QString& device, const QString& history);

/// Where a project keeps its snapshots, under its data folder.
inline QString historyIn(const QString& dataFolder) {
    return dataFolder + "/snapshots";
}

} // namespace fb
