#pragma once

// A snapshot of a line is a dated folder: snapshot.json, a backup file for each device, and a copy
// of the project.

#include "core/project/project.h"
#include "core/snapshot/line_state.h"

#include <map>

namespace fb {

class ProjectStore;

/// A snapshot in the making. It keeps the backups that it is given as compressed files, in a
/// thirtieth of the memory, and touches no disk until it is saved.
class SnapshotDraft {
public:
    /// Takes the backup of the line's device at this position, so that the line need not hold it.
    void take(size_t position, const DeviceState& device);
    /// How many values that backup has which could be read.
    qint64 valuesOf(size_t position) const;

    /// As `saveLineSnapshot`. What was not taken comes from `state`.
    Result<QString> save(const LineState& state, const Project& project,
                         const QString& history) const;
    /// Saves it among the project's snapshots.
    Result<QString> addTo(ProjectStore& project, const LineState& state) const;

private:
    struct Backup {
        QByteArray compressed;
        qint64 values = 0;
    };
    std::map<size_t, Backup> backups_;
};

/// A saved snapshot, whose backups are loaded only when they are asked for.
class StoredSnapshot {
public:
    static Result<StoredSnapshot> open(const QString& folder);
    /// With the ids that its devices have in this project, whatever they were called then.
    static Result<StoredSnapshot> open(const ProjectStore& project, const QString& folder);

    /// Its devices, without their settings.
    const LineState& line() const { return line_; }
    /// Loads the settings of one of them.
    Result<Snapshot> settingsOf(size_t position) const;
    /// The backup file of one of them; empty if it could not be read.
    QString fileOf(size_t position) const { return files_.value(static_cast<qsizetype>(position)); }
    LineState whole() const;

private:
    LineState line_;
    QStringList files_;     ///< Empty for a device that could not be read.
    QStringList addresses_; ///< Those that the devices have now, where they are known.
    Kinds kinds_;
};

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
