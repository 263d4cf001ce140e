#include "core/history/timeline.h"

#include "core/history/entry_values.h"
#include "core/project/former_data.h"
#include "core/project/project_store.h"
#include "core/project/snapshot_folder.h"
#include "core/snapshot/backup_file.h"

#include <QCryptographicHash>
#include <QDir>

namespace fb {
namespace {

using EntryKind = HistoryEntry::Kind;
using HistoryEntries = std::vector<HistoryEntry>;

HistoryEntry entryOfFile(EntryKind kind, const QString& path) {
    const QFileInfo file(path);
    return {.kind = kind, .id = file.fileName(), .time = file.lastModified(), .path = path};
}

HistoryEntry unreadable(HistoryEntry entry, const Error& error) {
    entry.summary = error.text();
    entry.troubled = true;
    return entry;
}

HistoryEntry backupEntry(EntryKind kind, const QString& path) {
    HistoryEntry entry = entryOfFile(kind, path);
    const auto outline = loadBackupOutline(path);
    if (!outline)
        return unreadable(entry, outline.error());
    const Snapshot& head = outline->head;
    // A backup's own time has whole seconds. The file's puts it in order with that second's writes.
    if (head.created.isValid())
        entry.time = std::clamp(entry.time, head.created, head.created.addMSecs(999)).toLocalTime();
    entry.author = head.author;
    entry.note = kind == EntryKind::Backup ? head.note : QString();
    entry.omissions = head.omissions;
    entry.holds = head.partial ? HistoryEntry::Holds::Some : HistoryEntry::Holds::All;
    entry.troubled = outline->unread > 0;
    entry.summary = Tr::tr("Values: %1").arg(outline->values - outline->unread);
    if (entry.troubled)
        entry.summary += "; " + Tr::tr("not read: %1").arg(outline->unread);
    return entry;
}

HistoryEntry foundChangesEntry(const QString& path) {
    HistoryEntry entry = entryOfFile(EntryKind::ChangesFound, path);
    const auto found = loadFoundChanges(path);
    if (!found)
        return unreadable(entry, found.error());
    entry.time = found->time;
    entry.author = found->author;
    entry.changes = found->changes;
    entry.summary =
        Tr::tr("Changes since %1: %2.").arg(historyTime(found->since)).arg(found->changes.size());
    return entry;
}

HistoryEntry eventEntry(const DeviceEvent& event) {
    static const QMap<DeviceEvent::Kind, EntryKind> kinds{
        {DeviceEvent::Kind::Added, EntryKind::Added},
        {DeviceEvent::Kind::Renamed, EntryKind::Renamed},
        {DeviceEvent::Kind::Readdressed, EntryKind::Readdressed},
        {DeviceEvent::Kind::Replaced, EntryKind::Replaced},
        {DeviceEvent::Kind::Removed, EntryKind::Removed}};
    QStringList sides{event.before, event.after};
    sides.removeAll(QString());
    sides.removeDuplicates();
    return {.kind = kinds.value(event.kind),
            .id = QString::number(event.time.toMSecsSinceEpoch()) + event.after,
            .time = event.time.toLocalTime(),
            .author = event.details.value("author").toString(),
            .note = event.details.value("why").toString(),
            .summary = sides.join(" → ")};
}

HistoryEntries entriesOfDevice(const DeviceStore& device, const DeviceRecord& record) {
    HistoryEntries entries;
    for (const DeviceEvent& event : record.events)
        entries.push_back(eventEntry(event));
    for (const QString& path : device.backupFiles())
        entries.push_back(backupEntry(EntryKind::Backup, path));
    for (const QFileInfo& file : QDir(device.undoFolder()).entryInfoList({"*.json"}, QDir::Files))
        entries.push_back(backupEntry(EntryKind::BeforeRestore, file.filePath()));
    for (const QString& path : foundChangesFiles(device))
        entries.push_back(foundChangesEntry(path));
    for (HistoryEntry& entry : entries)
        entry.deviceId = record.id;
    return entries;
}

/// Nothing if the snapshot is from a time when the line did not have that device.
std::optional<HistoryEntry> snapshotEntry(const SnapshotSummary& summary, const QString& deviceId,
                                          const Roster& roster) {
    HistoryEntry entry = entryOfFile(EntryKind::Snapshot, summary.folder);
    entry.time = summary.created;
    entry.deviceId = deviceId;
    entry.author = summary.author;
    entry.note = summary.note;
    entry.summary = summary.contents();
    entry.troubled = !summary.problem.isEmpty() || !summary.unread.isEmpty();
    if (summary.devices > summary.unread.size())
        entry.holds = entry.troubled ? HistoryEntry::Holds::Some : HistoryEntry::Holds::All;
    if (deviceId.isEmpty() || !summary.problem.isEmpty())
        return entry;

    LineState members{.created = summary.created, .devices = summary.members};
    identifyDevices(members, roster);
    const auto own = std::ranges::find(members.devices, deviceId, &DeviceState::id);
    if (own == members.devices.end())
        return std::nullopt;
    entry.troubled = summary.unread.contains(own->name);
    entry.holds = entry.troubled ? HistoryEntry::Holds::Nothing : HistoryEntry::Holds::All;
    return entry;
}

/// Short enough to type.
QString shortIdOf(const HistoryEntry& entry) {
    const QString key = entry.kindName() + entry.deviceId + entry.id;
    return QCryptographicHash::hash(key.toUtf8(), QCryptographicHash::Sha1).toHex().first(8);
}

} // namespace

Result<HistoryEntry> HistoryListing::find(const QString& id) const {
    const auto found = std::ranges::find(entries, id.trimmed(), &HistoryEntry::id);
    if (found == entries.end())
        return fail(Cause::BadInput, Tr::tr("The history has no entry \"%1\".").arg(id.left(60)),
                    Tr::tr("\"fieldbench-cli line history PROJECT --all\" lists them."));
    return *found;
}

HistoryListing timelineOf(ProjectStore& project, const QString& deviceId, const Kinds& kinds) {
    constexpr int mostWrites = 200'000;
    HistoryListing timeline;
    HistoryEntries& entries = timeline.entries;
    const Roster roster = project.roster();
    for (const DeviceRecord& record : roster.devices)
        if (deviceId.isEmpty() || record.id == deviceId)
            std::ranges::move(entriesOfDevice(project.device(record.id), record),
                              std::back_inserter(entries));
    for (const SnapshotSummary& summary : listLineSnapshots(project.snapshotFolder()))
        if (auto entry = snapshotEntry(summary, deviceId, roster))
            entries.push_back(std::move(*entry));
    std::ranges::reverse(entries); // of events in one millisecond, the last comes first

    const auto writes = project.audit({.limit = mostWrites, .deviceId = deviceId});
    if (!writes)
        timeline.problems << writes.error().text();
    else if (writes->size() == mostWrites)
        timeline.problems << Tr::tr("Only the last %1 written values are listed.").arg(mostWrites);
    WrittenValues written(kinds);
    for (HistoryEntry& plan : writes ? plansOf(*writes) : HistoryEntries()) {
        if (written.holdsAny(plan.writes))
            plan.holds = HistoryEntry::Holds::Some;
        entries.push_back(std::move(plan));
    }
    for (HistoryEntry& entry : entries) {
        if (entry.kind != EntryKind::Snapshot)
            entry.id = shortIdOf(entry);
        if (const DeviceRecord* record = roster.find(entry.deviceId))
            entry.device = record->name;
    }
    std::ranges::stable_sort(entries, std::greater(), &HistoryEntry::time);
    return timeline;
}

} // namespace fb
