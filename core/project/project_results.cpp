// Whose the results in a project's archive are.

#include "core/archive/recording/source.h"
#include "core/archive/store/archive.h"
#include "core/project/project_store.h"

#include <QDir>

namespace fb {
namespace {

archive::Source sourceOfRecord(const DeviceRecord& record, const archive::Source& bare) {
    return {archive::keyOfDevice(record.id), record.name, bare.address, bare.kind, bare.simulated};
}

/// Results that were recorded under a name before devices had ids, or under a bare address.
Status claimResults(archive::Archive& file, const archive::StoredDevice& bare, const Roster& roster,
                    const Kinds& kinds) {
    for (const DeviceRecord& record : roster.devices)
        if (!record.former.name.isEmpty() && record.former.name == bare.source.name &&
            record.former.address.startsWith(bare.source.kind + u'+', Qt::CaseInsensitive))
            return file.reassign(bare.id, sourceOfRecord(record, bare.source), {}, {});
    for (const Tenure& tenure : roster.tenures(kinds))
        if (const auto address = DeviceAddress::parse(tenure.address, kinds);
            address && archive::sourceOf(*address).key == bare.source.key)
            FB_TRY(file.reassign(bare.id,
                                 sourceOfRecord(*roster.find(tenure.deviceId), bare.source),
                                 tenure.from, tenure.to));
    return {};
}

} // namespace

ProjectStore::Pointer ProjectStore::owning(const QString& resultsPath, const Kinds& kinds) {
    const QFileInfo results(resultsPath);
    const QString stem = QDir::cleanPath(results.absolutePath());
    if (results.fileName() != u"results.sqlite" || !stem.endsWith(u"-data"))
        return nullptr;
    for (const char* ending : {".fieldbench", ".json"})
        if (const auto store = open(stem.chopped(5) + ending, kinds))
            return *store;
    return nullptr;
}

archive::Source ProjectStore::sourceAt(const DeviceAddress& address) const {
    archive::Source source = archive::sourceOf(address);
    for (const ProjectDevice& device : project().devices)
        if (const auto own = DeviceAddress::parse(device.address, kinds_);
            own && archive::sourceOf(*own).key == source.key) {
            source.key = archive::keyOfDevice(device.id);
            break;
        }
    return source;
}

Status ProjectStore::gatherResults() {
    return whileInPlace([this]() -> Status {
        if (QFileInfo(resultsPath()).size() == 0)
            return {};
        FB_ASSIGN(const auto file, archive::Archive::open(resultsPath()));
        const Roster known = roster();
        FB_ASSIGN(auto devices, file->devices());
        for (const archive::StoredDevice& device : devices)
            if (archive::deviceIdOf(device.source.key).isEmpty())
                FB_TRY(claimResults(*file, device, known, kinds_));
        FB_ASSIGN(devices, file->devices());
        for (const auto& [id, source] : devices)
            if (const DeviceRecord* record = known.find(archive::deviceIdOf(source.key))) {
                // A later device of its name must not be taken for it.
                const QString name =
                    record->isRemoved() ? Tr::tr("%1 (removed)").arg(record->name) : record->name;
                if (name != source.name)
                    FB_TRY(file->rename(id, name));
            }
        return {};
    });
}

} // namespace fb
