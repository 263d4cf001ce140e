#include "core/project/snapshot_folder.h"

#include "core/archive/author.h"
#include "core/files/disk.h"
#include "core/files/json_file.h"
#include "core/project/folder_copy.h"
#include "core/project/former_data.h"
#include "core/project/named_files.h"
#include "core/project/project_store.h"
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

Result<QJsonObject> saveDevice(const DeviceState& device, const QByteArray& compressed,
                               const QString& folder) {
    QJsonObject entry{{"name", device.name}, {"address", device.address}};
    if (!device.id.isEmpty())
        entry.insert("id", device.id);
    if (!device.settings) {
        entry.insert("error", device.settings.error().message);
        return entry;
    }
    const QString path = unusedPath(folder + u'/' + fileNameFor(device.name) + ".json");
    FB_TRY(saveFile(path, compressed.isEmpty() ? toJson(*device.settings) : qUncompress(compressed),
                    IfExists::Refuse));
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

/// A stored address names its files where they lay then, perhaps on another computer.
QString withPresentFiles(const QString& stored, const QString& present, const Kinds& kinds) {
    return withFiles(stored, kinds, [own = namedFiles(present, kinds)](const QString& path) {
        for (const QString& candidate : own)
            if (QFileInfo(candidate).fileName() == QFileInfo(path).fileName())
                return candidate;
        return path;
    });
}

QDateTime createdOf(const QJsonObject& index) {
    return QDateTime::fromString(member(index, "created").toString().trimmed(), Qt::ISODateWithMs)
        .toLocalTime();
}

} // namespace

void SnapshotDraft::take(size_t position, const DeviceState& device) {
    constexpr int quickest = 1;
    if (const Result<Snapshot>& backup = device.settings) {
        Backup& kept = backups_[position];
        kept.compressed = qCompress(toJson(*backup), quickest);
        kept.compressed.squeeze();
        kept.values = static_cast<qint64>(backup->entries.size() - backup->unreadCount());
    }
}

qint64 SnapshotDraft::valuesOf(size_t position) const {
    return backups_.contains(position) ? backups_.at(position).values : 0;
}

Result<QString> SnapshotDraft::save(const LineState& state, const Project& project,
                                    const QString& history) const {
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
    for (size_t i = 0; i < state.devices.size(); ++i) {
        const QByteArray taken = backups_.contains(i) ? backups_.at(i).compressed : QByteArray();
        FB_ASSIGN(const QJsonObject entry, saveDevice(state.devices[i], taken, draft.path()));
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

Result<QString> SnapshotDraft::addTo(ProjectStore& project, const LineState& state) const {
    QString made;
    FB_TRY(project.write([&]() -> Status {
        FB_ASSIGN(made, save(state, project.project(), project.snapshotFolder()));
        return {};
    }));
    return made;
}

Result<QString> saveLineSnapshot(const LineState& state, const Project& project,
                                 const QString& history) {
    return SnapshotDraft().save(state, project, history);
}

Result<StoredSnapshot> StoredSnapshot::open(const QString& folder) {
    FB_ASSIGN(const QJsonObject index, loadJsonFile(indexFormat(), folder + indexName));
    StoredSnapshot stored;
    stored.line_ = {member(index, "name").toString(), createdOf(index),
                    member(index, "note").toString()};
    for (const auto& element : member(index, "devices").toArray()) {
        const QJsonObject entry = element.toObject();
        DeviceState& device = stored.line_.devices.emplace_back(listedDevice(entry));
        device.settings = fail(Cause::NoLink, member(entry, "error").toString());
        for (const auto& fact : member(entry, "facts").toArray())
            device.facts.push_back({member(fact.toObject(), "name").toString(),
                                    member(fact.toObject(), "value").toString()});
        // Only the name counts, so that a snapshot cannot point outside its folder.
        const QString file = QFileInfo(member(entry, "file").toString().trimmed()).fileName();
        stored.files_ << (file.isEmpty() ? file : folder + u'/' + file);
    }
    return stored;
}

Result<StoredSnapshot> StoredSnapshot::open(const ProjectStore& project, const QString& folder) {
    FB_ASSIGN(StoredSnapshot stored, open(folder));
    const Roster known = project.roster();
    const auto isKnown = [&](const DeviceState& device) {
        return known.find(device.id) != nullptr;
    };
    if (liesWithin(folder, project.folder()) || std::ranges::any_of(stored.line_.devices, isKnown))
        identifyDevices(stored.line_, known);
    else // another line's, to be compared by names
        for (DeviceState& device : stored.line_.devices)
            device.id.clear();
    for (const DeviceState& device : stored.line_.devices)
        stored.addresses_ << (isKnown(device) ? known.find(device.id)->address : QString());
    stored.kinds_ = project.kinds();
    return stored;
}

Result<Snapshot> StoredSnapshot::settingsOf(size_t position) const {
    const auto at = static_cast<qsizetype>(position);
    if (files_.at(at).isEmpty())
        return line_.devices.at(position).settings;
    FB_ASSIGN(Snapshot settings, loadBackup(files_.at(at)));
    if (const QString present = addresses_.value(at); !present.isEmpty())
        settings.address = withPresentFiles(settings.address, present, kinds_);
    return settings;
}

LineState StoredSnapshot::whole() const {
    LineState state = line_;
    for (size_t i = 0; i < state.devices.size(); ++i)
        state.devices[i].settings = settingsOf(i);
    return state;
}

Result<LineState> loadLineSnapshot(const QString& folder) {
    return StoredSnapshot::open(folder).map(&StoredSnapshot::whole);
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
    for (const SnapshotSummary& summary : listLineSnapshots(history))
        for (size_t i = 0; i < summary.members.size(); ++i)
            if (const QString& name = summary.members[i].name;
                name.compare(device, Qt::CaseInsensitive) == 0 && !summary.unread.contains(name)) {
                FB_ASSIGN(const auto stored, StoredSnapshot::open(summary.folder));
                return stored.settingsOf(i);
            }
    return fail(Cause::BadInput, Tr::tr("No snapshot holds a backup of %1.").arg(device),
                Tr::tr("Name a backup file instead."));
}

} // namespace fb
