#include "core/snapshot/snapshot.h"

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

} // namespace fb
