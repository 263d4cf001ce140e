#include "core/project/adoption.h"

#include "core/archive/audit_trail.h"
#include "core/archive/store/archive.h"
#include "core/link/best_effort.h"
#include "core/project/draft.h"
#include "core/project/folder_copy.h"
#include "core/project/named_files.h"
#include "core/project/snapshot_folder.h"
#include "core/snapshot/backup_file.h"

#include <QDir>

namespace fb {
namespace {

class Adoption {
public:
    explicit Adoption(ProjectStore& store) : store_(store) {}

    Status takeFile(const QString& name) {
        const QString path = leftoverFolder() + u'/' + name;
        if (name == u"results.sqlite")
            return takeResults(path);
        if (name.startsWith(u"snapshots/"))
            return {};
        const auto backup = name.startsWith(u"backups/") ? loadBackup(path) : fail(Error());
        const QString target = backup ? deviceAt(backup->device, backup->address).folder() +
                                            "/backups/" + QFileInfo(path).fileName()
                                      : store_.folder() + "/adopted/" + name;
        if (const auto there = readTextFile(target);
            there && *there == readTextFile(path).value_or(QString()))
            return {};
        return store_.write([&] { return copyDataFile(path, unusedPath(target)); });
    }

    Status takeSnapshots() {
        const auto own = listLineSnapshots(store_.snapshotFolder());
        for (const SnapshotSummary& summary : listLineSnapshots(historyIn(leftoverFolder()))) {
            auto state = loadLineSnapshot(summary.folder);
            if (!state || std::ranges::count(own, summary.created, &SnapshotSummary::created) > 0)
                continue;
            for (DeviceState& device : state->devices)
                device.id = deviceAt(device.name, device.address).id();
            FB_TRY(store_.addSnapshot(*state));
        }
        return {};
    }

private:
    /// By the address alone: many projects shared the folder, and their devices shared names.
    DeviceStore deviceAt(const QString& name, const QString& address) {
        Project project = store_.project();
        for (const ProjectDevice& device : project.devices)
            if (writeTargetOf(device.address, store_.kinds()) ==
                writeTargetOf(address, store_.kinds()))
                return store_.device(device.id);
        const QString stem = name.isEmpty() ? address : name;
        ProjectDevice added{.name = stem, .address = address, .id = newId()};
        const auto isNamesake = [&](const ProjectDevice& device) {
            return device.name.compare(added.name, Qt::CaseInsensitive) == 0;
        };
        for (int n = 2; std::ranges::any_of(project.devices, isNamesake); ++n)
            added.name = QStringLiteral("%1 (%2)").arg(stem, QString::number(n));
        project.devices.push_back(added);
        goOnAfter("noting an adopted device", store_.update(project));
        return store_.device(added.id);
    }

    Status takeResults(const QString& path) {
        FB_ASSIGN(const auto left, archive::Archive::open(path));
        FB_ASSIGN(auto devices, left->devices());
        for (auto& [id, source] : devices) {
            const DeviceStore device = deviceAt(source.name, source.address);
            source.key = archive::keyOfDevice(device.id());
            source.name = device.name();
        }
        FB_ASSIGN(const auto own, archive::Archive::openOrCreate(store_.resultsPath()));
        return own->takeEarlier(path, devices);
    }

    ProjectStore& store_;
};

} // namespace

QString leftoverFolder() {
    return dataPath("unsaved");
}

bool hasLeftovers() {
    return holdsWork(leftoverFolder(), false);
}

Result<QString> adoptLeftovers(ProjectStore& store) {
    Adoption adoption(store);
    FB_TRY(adoption.takeSnapshots());
    for (const QString& name : dataFilesIn(leftoverFolder()))
        FB_TRY(adoption.takeFile(name));
    const QString kept = unusedPath(dataPath("unsaved-adopted"));
    if (!QDir().rename(leftoverFolder(), kept))
        return fail(Cause::Storage, Tr::tr("Cannot write %1: %2.").arg(kept, qt_error_string()));
    // Label files were offered a place in that folder.
    FB_TRY(store.update(withFiles(store.project(), store.kinds(),
                                  following(leftoverFolder(), store.folder() + "/adopted"))));
    return kept;
}

} // namespace fb
