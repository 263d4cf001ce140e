#include "core/history/entry_values.h"

#include "core/link/best_effort.h"
#include "core/project/project_store.h"
#include "core/project/snapshot_folder.h"
#include "core/session/session.h"
#include "core/snapshot/backup_file.h"

namespace fb {
namespace {

Status checkHoldsValues(const HistoryEntry& entry) {
    if (entry.holds == HistoryEntry::Holds::Nothing)
        return fail(Cause::BadInput, Tr::tr("\"%1\" holds no values.").arg(entry.caption()),
                    Tr::tr("Choose a backup, a snapshot, or a write of settings."));
    return {};
}

} // namespace

std::optional<SnapshotEntry> WrittenValues::entryOf(const AuditEntry& write) {
    if (write.outcome != Outcome::Verified)
        return std::nullopt;
    if (!catalogs_.contains(write.address))
        catalogs_.insert(write.address, DeviceAddress::parseLoosely(write.address, kinds_)
                                            .and_then([](const DeviceAddress& address) {
                                                return address.kind().catalog(address);
                                            })
                                            .value_or(nullptr));
    const auto catalog = catalogs_.value(write.address);
    const auto point = catalog ? catalog->find(write.point) : fail(Error());
    if (!point || point->name() != write.point || (*point)->role != Role::Setting ||
        (*point)->labelled || !(*point)->coding.isEmpty() || (*point)->unit != write.unit)
        return std::nullopt;
    const auto value = parseValue(point->spec(), write.after);
    // With other decimals than it has now, a label scaled it then.
    const auto fitted = value ? fitValue(point->spec(), *value, *value) : value;
    if (!fitted || fitted->toString() != write.after)
        return std::nullopt;
    return entryFor(*point, *fitted);
}

bool WrittenValues::holdsAny(const std::vector<AuditEntry>& writes) {
    return std::ranges::any_of(writes,
                               [this](const AuditEntry& w) { return entryOf(w).has_value(); });
}

Result<Snapshot> WrittenValues::backupOf(const std::vector<AuditEntry>& writes) {
    const AuditEntry& first = writes.at(0);
    FB_ASSIGN(const auto address, DeviceAddress::parseLoosely(first.address, kinds_));
    Snapshot backup{.kind = address.kind().info().id,
                    .device = first.device,
                    .address = first.address,
                    .created = first.time,
                    .note = first.reason,
                    .partial = true,
                    .author = first.author};
    for (const AuditEntry& write : writes)
        if (auto entry = entryOf(write))
            backup.entries.push_back(std::move(*entry));
    if (const size_t others = writes.size() - backup.entries.size(); others > 0)
        backup.omissions << Tr::tr("Values of this write that were not verified, are no settings, "
                                   "or are scaled by a label: %1.")
                                .arg(others);
    return backup;
}

Result<Snapshot> backupIn(const ProjectStore& project, const HistoryEntry& entry,
                          const QString& deviceId, const Kinds& kinds) {
    FB_TRY(checkHoldsValues(entry));
    if (entry.kind == HistoryEntry::Kind::Write)
        return WrittenValues(kinds).backupOf(entry.writes);
    if (entry.kind != HistoryEntry::Kind::Snapshot)
        return loadBackup(entry.path);
    const QString wanted = entry.deviceId.isEmpty() ? deviceId : entry.deviceId;
    FB_ASSIGN(const auto stored, StoredSnapshot::open(project, entry.path));
    const std::vector<DeviceState>& listed = stored.line().devices;
    const auto own = std::ranges::find(listed, wanted, &DeviceState::id);
    auto settings = own == listed.end() ? Snapshot() : stored.settingsOf(own - listed.begin());
    if (!settings || settings->entries.empty())
        return fail(
            Cause::BadInput,
            Tr::tr("\"%1\" holds no values of %2.").arg(entry.caption(), project.nameOf(wanted)),
            settings ? QString() : settings.error().message);
    return settings;
}

Result<ChangesSince> compareSnapshots(const ProjectStore& project, const QString& earlierFolder,
                                      const QString& laterFolder, const Kinds& kinds) {
    FB_ASSIGN(const LineState before, project.loadSnapshot(earlierFolder));
    FB_ASSIGN(const LineState after, project.loadSnapshot(laterFolder));
    return ChangesSince{before.created, compareLines(before, after, kinds), after.completeness()};
}

Result<std::vector<DeviceDrift>> compareEntries(const ProjectStore& project, const HistoryEntry& a,
                                                const HistoryEntry& b, const Kinds& kinds) {
    if (a.deviceId.isEmpty() && b.deviceId.isEmpty())
        return compareSnapshots(project, a.path, b.path, kinds).map([](ChangesSince found) {
            return std::move(found.drifts);
        });
    FB_ASSIGN(const Snapshot before, backupIn(project, a, b.deviceId, kinds));
    FB_ASSIGN(const Snapshot after, backupIn(project, b, a.deviceId, kinds));
    FB_ASSIGN(const auto catalog, catalogOf(after, kinds));
    FB_ASSIGN(const Comparison comparison, compare(before, after, *catalog));
    QStringList names{a.device, b.device};
    names.removeAll(QString());
    names.removeDuplicates();
    return std::vector{DeviceDrift{names.join(" / "), comparison}};
}

Result<Comparison> compareWithPast(Session& session, const Snapshot& earlier, Job& job) {
    FB_ASSIGN(const Snapshot now, snapshotLike(session, earlier, job));
    FB_ASSIGN(const Comparison comparison, compare(earlier, now, session.catalog()));
    if (session.store() != nullptr) // a project that cannot be written is compared all the same
        goOnAfter("noting changes",
                  noteChangesFound(*session.store(), earlier.created, comparison));
    return comparison;
}

QStringList omissionsOf(const std::vector<DeviceDrift>& drifts) {
    QStringList lines;
    QHash<QString, QStringList> devices;
    for (const DeviceDrift& drift : drifts) {
        if (!drift.comparison || drift.comparison->omissions.isEmpty())
            continue;
        const QString text = drift.comparison->omissions.join(u' ');
        if (!devices.contains(text))
            lines << text;
        devices[text] << drift.name;
    }
    if (drifts.size() > 1)
        for (QString& line : lines)
            line = devices.value(line).join(", ") + ": " + line;
    return lines;
}

} // namespace fb
