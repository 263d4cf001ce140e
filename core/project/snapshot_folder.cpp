#include "core/project/snapshot_folder.h"

#include "core/archive/author.h"
#include "core/files/disk.h"
#include "core/files/json_file.h"
#include "core/snapshot/backup_file.h"

#include <QDir>
#include <QJsonArray>
#include <QTemporaryDir>

namespace fb {
namespace {

const char* const indexName = "/snapshot.json";

JsonFormat indexFormat() {
    return {"fieldbench-snapshot", Tr::tr("snapshot"), 1};
}

Result<QJsonObject> saveDevice(const DeviceState& device, const QString& folder) {
    QJsonObject entry{{"name", device.name}, {"address", device.address}};
    if (!device.id.isEmpty())
        entry.insert("id", device.id);
    if (!device.settings) {
        entry.insert("error", device.settings.error().message);
        return entry;
    }
    const QString path = unusedPath(folder + u'/' + fileNameFor(device.name) + ".json");
    FB_TRY(saveBackup(*device.settings, path, IfExists::Refuse));
    entry.insert("file", QFileInfo(path).fileName());
    QJsonArray facts;
    for (const Fact& fact : device.facts)
        facts.append(QJsonObject{{"name", fact.title}, {"value", fact.text}});
    entry.insert("facts", facts);
    return entry;
}

DeviceState listedDevice(const QJsonObject& entry) {
    DeviceState device{member(entry, "name").toString().trimmed(),
                       member(entry, "address").toString().trimmed()};
    device.id = safeId(member(entry, "id").toString());
    return device;
}

DeviceState loadDevice(const QJsonObject& entry, const QString& folder) {
    DeviceState device = listedDevice(entry);
    // Only the name counts, so that a snapshot cannot point outside its folder.
    const QString file = QFileInfo(member(entry, "file").toString().trimmed()).fileName();
    device.settings = file.isEmpty() ? fail(Cause::NoLink, member(entry, "error").toString())
                                     : loadBackup(folder + u'/' + file);
    for (const auto& fact : member(entry, "facts").toArray())
        device.facts.push_back({member(fact.toObject(), "name").toString(),
                                member(fact.toObject(), "value").toString()});
    return device;
}

QDateTime createdOf(const QJsonObject& index) {
    return QDateTime::fromString(member(index, "created").toString().trimmed(), Qt::ISODateWithMs)
        .toLocalTime();
}

} // namespace

Result<QString> saveLineSnapshot(const LineState& state, const Project& project,
                                 const QString& history) {
    QDir().mkpath(history);
    QTemporaryDir draft(history + "/.unfinished-XXXXXX");
    if (!draft.isValid())
        return fail(Cause::Storage,
                    Tr::tr("Cannot write %1: %2.").arg(history, draft.errorString()));
    QFile::setPermissions(draft.path(), QFile::permissions(history));
    FB_TRY(
        saveFile(draft.path() + indexName, {})); // keeps the name from a device called "snapshot"
    FB_TRY(saveProject(project, draft.filePath("project.fieldbench")));
    QJsonArray devices;
    for (const DeviceState& device : state.devices) {
        FB_ASSIGN(const QJsonObject entry, saveDevice(device, draft.path()));
        devices.append(entry);
    }
    const QDateTime created = state.created.toOffsetFromUtc(state.created.offsetFromUtc());
    FB_TRY(saveFile(draft.path() + indexName,
                    toJsonFile(indexFormat(), {{"name", state.name},
                                               {"created", created.toString(Qt::ISODateWithMs)},
                                               {"note", state.note},
                                               {"author", currentAuthor()},
                                               {"devices", devices}})));
    const QString folder = unusedPath(history + state.created.toString("/yyyy-MM-dd-HHmmss"));
    if (!QDir().rename(draft.path(), folder))
        return fail(Cause::Storage, Tr::tr("Cannot write %1: %2.").arg(folder, qt_error_string()));
    draft.setAutoRemove(false);
    syncToDisk(history);
    return folder;
}

Result<LineState> loadLineSnapshot(const QString& folder) {
    FB_ASSIGN(const QJsonObject index, loadJsonFile(indexFormat(), folder + indexName));
    LineState state{member(index, "name").toString(), createdOf(index),
                    member(index, "note").toString()};
    for (const auto& entry : member(index, "devices").toArray())
        state.devices.push_back(loadDevice(entry.toObject(), folder));
    return state;
}

QString SnapshotSummary::contents() const {
    if (!problem.isEmpty())
        return problem;
    return unread.isEmpty() ? Tr::tr("Devices: %1").arg(devices)
                            : Tr::tr("Devices: %1; not read: %2")
                                  .arg(devices - unread.size())
                                  .arg(unread.join(", "));
}

std::vector<SnapshotSummary> listLineSnapshots(const QString& history) {
    std::vector<SnapshotSummary> found;
    for (const QFileInfo& folder : QDir(history).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (folder.fileName().startsWith(u'.'))
            continue;
        SnapshotSummary& summary =
            found.emplace_back(SnapshotSummary{folder.filePath(), folder.lastModified()});
        const auto index = loadJsonFile(indexFormat(), summary.folder + indexName);
        if (!index) {
            summary.problem = index.error().text();
            continue;
        }
        summary.created = createdOf(*index);
        summary.author = member(*index, "author").toString();
        summary.note = member(*index, "note").toString();
        for (const auto& entry : member(*index, "devices").toArray()) {
            ++summary.devices;
            summary.members.push_back(listedDevice(entry.toObject()));
            if (!member(entry.toObject(), "file").isString())
                summary.unread << member(entry.toObject(), "name").toString();
        }
    }
    std::ranges::sort(found, std::greater(), &SnapshotSummary::created);
    return found;
}

Result<Snapshot> newestBackupOf(const QString& device, const QString& history) {
    for (const SnapshotSummary& summary : listLineSnapshots(history)) {
        const auto index = loadJsonFile(indexFormat(), summary.folder + indexName);
        for (const auto& entry : member(index.value_or(QJsonObject()), "devices").toArray())
            if (const QJsonObject object = entry.toObject();
                member(object, "file").isString() &&
                member(object, "name").toString().compare(device, Qt::CaseInsensitive) == 0)
                return loadDevice(object, summary.folder).settings;
    }
    return fail(Cause::BadInput, Tr::tr("No snapshot holds a backup of %1.").arg(device),
                Tr::tr("Name a backup file instead."));
}

} // namespace fb
