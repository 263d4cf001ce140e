#include "core/health/standing.h"

#include "core/archive/audit_trail.h"
#include "core/archive/store/archive.h"
#include "core/history/entry_values.h"
#include "core/history/found_changes.h"
#include "core/project/project_store.h"
#include "core/session/session.h"

#include <QDir>
#include <QJsonArray>

namespace fb {
namespace {

constexpr auto driftKey = "drift";

QString isoText(const QDateTime& time) {
    return time.toUTC().toString(Qt::ISODateWithMs);
}

/// The latest that is known of each setting since a backup: whether it differs from it.
class DriftLedger {
public:
    DriftLedger(const Snapshot& backup, const Catalog& catalog)
        : catalog_(catalog), from_(backup.created) {
        for (const SnapshotEntry& entry : backup.entries)
            entries_.insert(entry.name, &entry);
    }

    const QDateTime& from() const { return from_; }

    /// It covers every setting, so nothing earlier counts.
    void takeCheck(const QDateTime& time, const QJsonArray& points) {
        from_ = time;
        for (const auto& point : points)
            note(point.toString(), time, true);
    }

    void takeFound(const FoundChanges& found) {
        for (const FoundChange& change : found.changes)
            if (const SnapshotEntry* entry = entryOf(change.point)) {
                Difference kept;
                if (const auto point = pointOf(*entry, catalog_))
                    kept.point = *point;
                note(entry->name, found.time, kept.describe(*entry) != change.after);
            }
    }

    void takeWrite(const AuditEntry& write) {
        const SnapshotEntry* entry = entryOf(write.point);
        if (!write.mayHaveChanged())
            return;
        if (entry != nullptr && entry->reading)
            return note(entry->name, write.time, entry->reading->toString() != write.after);
        // The next backup will hold it, as it does a cam that was written.
        if (const auto point = catalog_.find(write.point);
            entry == nullptr && point && (*point)->role == Role::Setting)
            note(point->name(), write.time, true);
    }

    QStringList drifted() const {
        QStringList names;
        for (const auto& [name, sighting] : sightings_)
            if (sighting.second)
                names << name;
        return names;
    }

private:
    /// A word may have been labelled since the record was made.
    const SnapshotEntry* entryOf(const QString& name) const {
        if (const SnapshotEntry* entry = entries_.value(name))
            return entry;
        const auto point = catalog_.find(name);
        return point ? entries_.value(point->name()) : nullptr;
    }

    void note(const QString& point, const QDateTime& time, bool differs) {
        if (time < from_)
            return;
        if (auto& known = sightings_[point]; !known.first.isValid() || known.first < time)
            known = {time, differs};
    }

    const Catalog& catalog_;
    QDateTime from_;
    QHash<QString, const SnapshotEntry*> entries_;
    std::map<QString, std::pair<QDateTime, bool>> sightings_;
};

bool wasReplacedAfter(const QDateTime& time, const DeviceStore& device) {
    return std::ranges::any_of(device.events(), [&](const DeviceEvent& event) {
        return event.kind == DeviceEvent::Kind::Replaced && event.time > time;
    });
}

} // namespace

bool isOldUnitsBackup(const Snapshot& backup, const DeviceStore& device) {
    return wasReplacedAfter(backup.created.addSecs(1), device); // its file keeps whole seconds
}

QString standingStamp(const DeviceStore& device) {
    const QStringList snapshots =
        QDir(device.project().snapshotFolder()).entryList(QDir::Dirs | QDir::NoDotAndDotDot);
    QStringList parts = device.backupFiles() + snapshots + foundChangesFiles(device);
    parts << device.state(driftKey).value_or(QJsonObject()).value("checked").toString()
          << QString::number(device.events().size());
    // The audit trail is shared, so its own stamp would change with a write to any device.
    for (const AuditEntry& newest : device.audit({.limit = 1}).value_or(std::vector<AuditEntry>()))
        parts << isoText(newest.time) + newest.origin;
    return QString::number(qHash(parts));
}

Standing standingOf(const DeviceStore& device, const Catalog& catalog) {
    const auto backup = device.newestBackup();
    return backup ? standingSince(*backup, device, catalog) : Standing();
}

Standing standingSince(const Snapshot& newest, const DeviceStore& device, const Catalog& catalog) {
    const Snapshot backup = recoded(newest, catalog);
    Standing standing{.backedUp = backup.created, .isOldUnits = isOldUnitsBackup(backup, device)};
    DriftLedger ledger(backup, catalog);
    const QJsonObject check = device.state(driftKey).value_or(QJsonObject());
    const QDateTime checked = QDateTime::fromString(check["checked"].toString(), Qt::ISODateWithMs);
    // What was compared with the unit before a spare took its place says nothing of the spare.
    if (check["backup"] == isoText(backup.created) && checked.isValid() &&
        !wasReplacedAfter(checked, device)) {
        standing.checked = checked;
        ledger.takeCheck(checked, check["points"].toArray());
        if (const int unread = check["unread"].toInt(); unread > 0)
            standing.problem = Tr::tr("Settings that could not be compared: %1.").arg(unread);
    }
    for (const QString& path : foundChangesFiles(device))
        if (const auto found = loadFoundChanges(path))
            ledger.takeFound(*found);
    const auto writes = device.audit({.from = ledger.from(), .limit = 100'000});
    if (!writes)
        standing.problem = writes.error().message;
    for (const AuditEntry& write : writes.value_or(std::vector<AuditEntry>()))
        ledger.takeWrite(write);
    standing.drifted = ledger.drifted();
    return standing;
}

Status checkDrift(Session& session, Job& job) {
    if (session.store() == nullptr)
        return fail(Cause::Unsupported, Tr::tr("Only a device of a project has backups."));
    const DeviceStore& device = *session.store();
    FB_ASSIGN(const Snapshot backup, device.newestBackup());
    FB_ASSIGN(const Comparison comparison, compareWithPast(session, backup, job));
    QJsonArray points;
    for (const Difference& difference : comparison.differences)
        if (!difference.isUncertain())
            points << difference.name;
    return device.setState(
        driftKey, {{"backup", isoText(backup.created)},
                   {"checked", isoText(QDateTime::currentDateTime())},
                   {"points", points},
                   {"unread", qint64{std::ssize(comparison.differences) - points.size()}}});
}

Result<std::map<QString, archive::Totals>> recentTotals(const ProjectStore& project,
                                                        const QStringList& deviceIds) {
    std::map<QString, archive::Totals> totals;
    if (!QFileInfo::exists(project.resultsPath()))
        return totals;
    FB_ASSIGN(const auto results, archive::Archive::open(project.resultsPath()));
    for (const QString& id : deviceIds) {
        FB_ASSIGN(totals[id],
                  results->totals({.device = archive::keyOfDevice(id), .newest = yieldResults}));
    }
    return totals;
}

} // namespace fb
