#pragma once

#include "core/archive/audit_trail.h"
#include "core/archive/store/archive.h"
#include "core/project/project_store.h"
#include "core/snapshot/backup_file.h"
#include "protocols/registry.h"
#include "tests/support/rig.h"

namespace fb::test {

inline QString pressAt(int axis) {
    return QStringLiteral("dsp3000+tcp://127.0.0.1:1?axis=%1").arg(axis);
}

inline ProjectStore::Pointer openWritten(const std::vector<ProjectDevice>& devices) {
    must(saveProject({"", devices}, scratch("line.fieldbench")));
    return must(ProjectStore::open(scratch("line.fieldbench"), allKinds()));
}

inline DeviceStore deviceAt(const ProjectStore::Pointer& store, size_t index) {
    return store->device(store->project().devices.at(index).id);
}

inline Snapshot notedBackup(const QString& note, const QString& device = {},
                            const QString& address = {}) {
    return {"dsp3000", device, address, QDateTime::currentDateTime(), note};
}

inline QStringList backupNotes(const DeviceStore& device) {
    QStringList notes;
    for (const QString& path : device.backupFiles())
        notes << must(loadBackup(path)).note;
    notes.sort();
    return notes;
}

/// The newest first.
inline QStringList writtenValues(const DeviceStore& device) {
    QStringList values;
    for (const AuditEntry& entry : must(device.audit({})))
        values << entry.after;
    return values;
}

inline QStringList recordedParts(const DeviceStore& device) {
    QStringList parts;
    if (const auto file = archive::Archive::open(device.project().resultsPath()))
        for (const auto& stored :
             must((*file)->results({.device = archive::keyOfDevice(device.id())})))
            parts << stored.result.partId;
    return parts;
}

} // namespace fb::test
