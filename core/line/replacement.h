#pragma once

#include "core/backup/restore.h"
#include "core/device/address.h"
#include "core/device/introduction.h"
#include "core/project/backup_choice.h"
#include "core/project/project.h"

namespace fb {

/// Puts a spare in a device's place. The steps come in the order of these functions, with
/// `executeRestore` after `plan`, and only `finish` changes the project. Any thread may use a copy.
class Replacement {
public:
    /// Chooses the backup, or takes `backupFile` if that is not empty.
    static Result<Replacement> begin(const DeviceStore& device, const Kinds& kinds,
                                     const QString& backupFile = {});

    const BackupChoice& choice() const { return choice_; }

    /// The device's entry as it will be, to open the spare with. An empty `address` is the old
    /// device's. The spare inherits the files that the old address names, such as its labels, but
    /// no setting whose key ends in `-verified`: those tell what was seen of the old unit.
    /// Refuses another kind, and the address of another device of the project.
    Result<ProjectDevice> spareAt(const QString& address) const;

    /// Proves by reads alone what the spare is, and that it can be written and read back.
    Result<Introduction> check(Session& spare, Job& job) const;

    /// Always to flash: a spare that forgets its settings at power-off replaces nothing.
    Result<RestorePlan> plan(Session& spare, RestoreOptions options, Job& job) const;

    /// What to ask in place of a plan that has nothing to write.
    static QString question();

    /// Refuses unless the restore went through. Marks the replacement in the device's history, and
    /// gives the device the spare's address under the same id. The project is not saved yet.
    Result<ProjectDevice> finish(const QString& address, const WriteReport& restored,
                                 const QString& reason = {}) const;

    /// What the backup could not bring to the spare, and what to do next.
    QStringList advice() const;

private:
    Replacement(DeviceStore device, Kinds kinds, BackupChoice choice);

    DeviceStore device_;
    Kinds kinds_;
    BackupChoice choice_;
    struct Seen;
    std::shared_ptr<Seen> seen_; ///< What `check` saw, on any copy.
};

} // namespace fb
