#pragma once

#include "core/device/address.h"
#include "core/files/file_names.h"
#include "core/files/files.h"
#include "core/snapshot/snapshot.h"

namespace fb {

/// Where a device's backups were kept before devices had ids; see `DeviceStore`.
inline QString backupFolderIn(const QString& dataFolder, const QString& device) {
    return dataFolder + "/backups/" + formerFileNameFor(device);
}

QByteArray toJson(const Snapshot& snapshot);
Result<Snapshot> parseBackup(const QString& text);
Result<Snapshot> loadBackup(const QString& path);

/// A backup without its values, which is much quicker to load.
struct BackupOutline {
    Snapshot head;
    qsizetype values = 0;
    qsizetype unread = 0; ///< Of those.
};
Result<BackupOutline> loadBackupOutline(const QString& path);

/// Gives the name that an earlier file at `path` was kept under, if there was one.
Result<QString> saveBackup(const Snapshot& snapshot, const QString& path,
                           IfExists ifExists = IfExists::KeepOld);

/// The catalog to show a backup by when no device is at hand: that of its own address, or the
/// plain one of its kind if that address needs a file that is gone, or is another by now.
Result<std::shared_ptr<const Catalog>> catalogOf(const Snapshot& snapshot, const Kinds& kinds);

} // namespace fb
