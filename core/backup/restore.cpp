#include "core/backup/restore.h"

#include "core/backup/diff.h"
#include "core/device/simulated_address.h"
#include "core/project/device_store.h"
#include "core/session/session.h"
#include "core/snapshot/backup_csv.h"
#include "core/snapshot/backup_file.h"

#include <QDir>
#include <QSet>

namespace fb {
namespace {

Status checkScaling(const SnapshotEntry& entry, const Point& point) {
    const QString advice = Tr::tr("Use the labels and options that the backup was made with.");
    if (entry.unit.compare(point->unit, Qt::CaseInsensitive) != 0)
        return fail(Cause::BadInput,
                    Tr::tr("%1 has the unit \"%2\" in the backup and \"%3\" here.")
                        .arg(entry.name, entry.unit, point->unit),
                    advice);
    // A label gives the raw word its scale, so with another label the same number is another word.
    if (entry.coding != point->coding)
        return fail(Cause::BadInput,
                    Tr::tr("%1 is scaled differently in the backup and here.").arg(entry.name),
                    advice);
    return {};
}

/// Why a point that differs is not restored; empty if it is.
QString reasonToSkip(const Point& point, const RestoreOptions& options) {
    if (point->access == Access::ReadOnly)
        return point->role == Role::Live ? Tr::tr("it is a measurement")
                                         : Tr::tr("it is read-only");
    switch (point->role) {
    case Role::Identity: return options.identity ? QString() : Tr::tr("it identifies the unit");
    case Role::Communication:
        return options.communication ? QString() : Tr::tr("it is a communication setting");
    case Role::Setting: return {};
    default: return Tr::tr("it is no setting");
    }
}

Result<Assignments> wantedValues(const Snapshot& backup, const Catalog& catalog,
                                 QStringList& warnings) {
    Assignments wanted;
    for (const SnapshotEntry& entry : backup.entries) {
        FB_ASSIGN(const Point point, pointOf(entry, catalog));
        if (!entry.reading) {
            warnings
                << Tr::tr("%1 is left as it is: the backup could not read it.").arg(entry.name);
            continue;
        }
        FB_TRY(checkScaling(entry, point));
        if (point->access != Access::WriteOnly)
            wanted.push_back({point, *entry.reading});
    }
    return wanted;
}

QStringList notInBackup(const Points& asked, const Snapshot& backup, const Catalog& catalog) {
    QSet<QString> held;
    for (const SnapshotEntry& entry : backup.entries)
        held.insert(pointOf(entry, catalog).map(&Point::name).value_or(QString()));
    QStringList warnings;
    for (const Point& point : asked)
        if (!held.contains(point.name()))
            warnings
                << Tr::tr("%1 is left as it is: the backup does not hold it.").arg(point.name());
    return warnings;
}

/// What the user should know of the unit that a backup came from.
QStringList originNotes(const Identification& origin, const Identification& target) {
    const auto differ = [](const QString& a, const QString& b) {
        return !a.isEmpty() && !b.isEmpty() && a != b;
    };
    QStringList notes;
    if (differ(origin.serialNumber, target.serialNumber))
        notes << Tr::tr("This is another unit: the backup is of serial number %1, and the device "
                        "has %2.")
                     .arg(origin.serialNumber, target.serialNumber);
    if (differ(origin.firmware, target.firmware))
        notes << Tr::tr("The backup was made with firmware %1, and the device has %2.")
                     .arg(origin.firmware, target.firmware);
    for (const QString& doubt : origin.doubts)
        if (!target.doubts.contains(doubt))
            notes << Tr::tr("When the backup was made: %1").arg(doubt);
    return notes;
}

QStringList shortened(QStringList warnings) {
    constexpr qsizetype most = 8;
    if (const qsizetype more = warnings.size() - most; more > 1) {
        warnings.resize(most);
        warnings << Tr::tr("%1 more points are left as they are.").arg(more);
    }
    return warnings;
}

} // namespace

Result<RestorePlan> planRestore(Session& session, const Snapshot& backup,
                                const RestoreOptions& options, Job& job) {
    FB_TRY(checkSameKind(backup.kind, session.address().kind().info().id));
    FB_TRY(session.device().checkWritable());
    const Catalog& catalog = session.catalog();
    const Snapshot chosen =
        options.only ? narrowed(backup, *options.only, catalog) : recoded(backup, catalog);
    if (chosen.entries.empty())
        return fail(Cause::BadInput, Tr::tr("The backup holds none of these points."));
    QStringList warnings =
        options.only ? notInBackup(*options.only, chosen, catalog) : QStringList();
    FB_ASSIGN(const Assignments wanted, wantedValues(chosen, catalog, warnings));

    const Points points = pointsOf(wanted);
    job.beginStep(Tr::tr("Reading the present values"));
    FB_ASSIGN(const Identification unit, session.device().prove(job));
    FB_ASSIGN(const Readings readings, session.device().read(points, job));

    Assignments assignments;
    Readings present;
    for (size_t i = 0; i < wanted.size(); ++i) {
        const auto& [point, value] = wanted[i];
        QString reason = reasonToSkip(point, options);
        if (!readings[i] && readings[i].error().cause == Cause::Absent)
            reason = Tr::tr("the device does not have it");
        if (reason.isEmpty()) {
            assignments.push_back(wanted[i]);
            present.push_back(readings[i]);
        } else if (!readings[i] || *readings[i] != value) {
            warnings << Tr::tr("%1 is %2 in the backup and %3 here, and is left as it is: %4.")
                            .arg(point.name(), describeValue(point.spec(), value),
                                 readings[i] ? describeValue(point.spec(), *readings[i])
                                             : Tr::tr("absent"),
                                 reason);
        }
    }

    RestorePlan plan{.before = emptySnapshot(session)};
    FB_ASSIGN(plan.write, session.guard().plan(assignments, options.write, job, &present));
    plan.write.warnings = tableWarnings(backup) + originNotes(backup.unit, unit) +
                          shortened(warnings) + plan.write.warnings;
    if (isSimulation(backup.address) && !isSimulation(session.address()))
        plan.write.warnings.prepend(
            Tr::tr("This backup was made in a simulation, not of a real device."));
    if (options.write.persist && !options.write.evenIfEqual && plan.write.unchanged > 0 &&
        std::ranges::any_of(points,
                            [](const Point& p) { return p->storage == Storage::RamOrFlash; }))
        plan.write.warnings << Tr::tr("Values that already match are not written to flash. Flash "
                                      "cannot be read, and may hold others.");
    plan.before.unit = unit;
    plan.before.partial = true;
    plan.before.note = Tr::tr("The state before a restore. Restore this file to undo it.");
    for (const Change& change : plan.write.changes)
        if (change.before)
            plan.before.entries.push_back(entryFor(change.point, *change.before));
    return plan;
}

Result<RestoreReport> executeRestore(Session& session, const RestorePlan& plan, Job& job) {
    RestoreReport report;
    if (!plan.before.entries.empty()) {
        const auto saveIn = [&](const QString& folder) {
            QDir().mkpath(folder);
            report.undoPath =
                unusedPath(folder + plan.before.created.toString("/yyyyMMdd-HHmmss-") +
                           fileNameFor(session.name()) + ".json");
            return saveBackup(plan.before, report.undoPath, IfExists::Refuse);
        };
        // A project that cannot be written must not keep a machine from being restored.
        if (session.store() == nullptr || !saveIn(session.store()->undoFolder()))
            FB_TRY(saveIn(dataPath("undo")));
    }
    report.write = session.guard().execute(plan.write, job);
    return report;
}

} // namespace fb
