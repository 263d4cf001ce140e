#pragma once

#include "core/project/device_store.h"
#include "core/snapshot/snapshot.h"

namespace fb {

/// The backup that a spare is to get.
struct BackupChoice {
    Snapshot backup;
    QString source;       ///< Its file, or the folder of the snapshot that holds it.
    QStringList warnings; ///< Why the spare may not end up as the old device was.

    /// How many values, of which device, when they were read, and the note.
    QString describe() const;
};

/// A backup of a device, in its own folder or in a snapshot of the line.
struct ListedBackup {
    QString path;
    QString title;
};

/// The file saved last comes first. Reads none of them.
std::vector<ListedBackup> listBackups(const DeviceStore& device);

/// Of the device's own backups and those in the line's snapshots, the one that was read last among
/// those that are complete and of its present kind. It warns of newer ones that it passed over.
Result<BackupChoice> chooseBackup(const DeviceStore& device);

/// A file that the user named. It may be incomplete or another device's, and then has a warning.
Result<BackupChoice> chooseBackupFile(const DeviceStore& device, const QString& path);

} // namespace fb
