#include "core/backup/snapshot.h"

#include "core/device/session.h"
#include "core/flash/flash_ledger.h"

#include <QSet>

namespace fb {

size_t Snapshot::unreadCount() const {
    return static_cast<size_t>(
        std::ranges::count_if(entries, [](const SnapshotEntry& entry) { return !entry.reading; }));
}

Readings Snapshot::readings() const {
    Readings all;
    all.reserve(entries.size());
    for (const SnapshotEntry& entry : entries)
        all.push_back(entry.reading);
    return all;
}

SnapshotEntry entryFor(const Point& point, Reading reading) {
    return {point.name(), std::move(reading), point->unit,
            point->labelled ? point.number() : QString(), point->coding};
}

Result<Point> pointOf(const SnapshotEntry& entry, const Catalog& catalog) {
    return catalog.find(entry.number.isEmpty() ? entry.name : entry.number);
}

Snapshot recoded(Snapshot snapshot, const Catalog& catalog) {
    catalog.recode(snapshot);
    return snapshot;
}

Snapshot emptySnapshot(const Session& session) {
    return {.kind = session.address().kind().info().id,
            .device = session.name(),
            .address = session.address().toString(),
            .created = QDateTime::currentDateTime()};
}

Result<Snapshot> takeSnapshot(Session& session, const std::optional<Points>& only, Job& job) {
    Points points = only ? Points() : session.catalog().settings();
    QSet<QString> seen;
    for (const Point& point : only.value_or(Points())) {
        if (!seen.contains(point.name()))
            points.push_back(point);
        seen.insert(point.name());
    }
    Snapshot snapshot = emptySnapshot(session);
    snapshot.partial = only.has_value();
    if (!only)
        snapshot.omissions = session.catalog().omissions();

    snapshot.entries.reserve(points.size());
    job.beginStep(Tr::tr("Reading the settings"));
    FB_ASSIGN(snapshot.unit, session.device().prove(job));
    FB_ASSIGN(const Readings readings, session.device().read(points, job));
    FlashLedger::notice(session, points, readings, job); // if that fails, the backup is still good
    for (size_t i = 0; i < points.size(); ++i)
        if (readings[i] || readings[i].error().cause != Cause::Absent)
            snapshot.entries.push_back(entryFor(points[i], readings[i]));
    if (!points.empty() && snapshot.unreadCount() == snapshot.entries.size())
        return fail(snapshot.entries.empty() ? readings.front().error()
                                             : snapshot.entries.front().reading.error());
    return snapshot;
}

} // namespace fb
