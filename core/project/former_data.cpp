#include "core/project/former_data.h"

#include "core/files/file_names.h"
#include "core/snapshot/backup_file.h"

#include <QDir>

namespace fb {
namespace {

bool isSameName(const QString& a, const QString& b) {
    return a.compare(b, Qt::CaseInsensitive) == 0;
}

/// By the name, or else by the address: a device may have been renamed since.
const DeviceRecord* formerOwner(const Roster& roster, const QString& name, const QString& address) {
    const DeviceRecord* atAddress = nullptr;
    for (const DeviceRecord& record : roster.devices) {
        if (record.former.name.isEmpty())
            continue;
        if (isSameName(record.former.name, name))
            return &record;
        if (atAddress == nullptr && record.former.address == address)
            atAddress = &record;
    }
    return atAddress;
}

} // namespace

QFileInfoList formerBackups(const QString& dataFolder, const Roster& roster, const QString& id) {
    QFileInfoList files;
    for (const QFileInfo& folder :
         QDir(dataFolder + "/backups").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        QStringList owners; // "Press 1" and "Press #1" shared a folder
        for (const DeviceRecord& record : roster.devices)
            if (!record.former.name.isEmpty() &&
                isSameName(formerFileNameFor(record.former.name), folder.fileName()))
                owners << record.id;
        if (!owners.isEmpty() && !owners.contains(id))
            continue;
        for (const QFileInfo& file :
             QDir(folder.filePath()).entryInfoList({"*.json"}, QDir::Files)) {
            const Snapshot backup =
                owners.size() == 1 ? Snapshot() : loadBackup(file.filePath()).value_or(Snapshot());
            const DeviceRecord* owner = formerOwner(roster, backup.device, backup.address);
            if ((owner != nullptr ? owner->id : owners.value(0)) == id)
                files << file;
        }
    }
    return files;
}

void identifyDevices(LineState& snapshot, const Roster& roster) {
    for (DeviceState& device : snapshot.devices) {
        if (roster.find(device.id) != nullptr)
            continue;
        const DeviceRecord* owner = formerOwner(roster, device.name, device.address);
        const bool isOwn = owner != nullptr && (isSameName(owner->former.name, device.name) ||
                                                snapshot.find(owner->former.name) == nullptr);
        // An id that no device has keeps it from passing for a later device of its name.
        device.id = isOwn ? owner->id : idMadeFrom(device.name.toCaseFolded());
    }
}

} // namespace fb
