#pragma once

#include "core/device/device.h"

namespace fb {

class Session;

struct SnapshotEntry {
    QString name; ///< The catalog's name for the point.
    Reading reading;
    QString unit;
    /// The numeric form, where the name comes from a label file that a reader may not have.
    QString number;
    QString coding; ///< See `PointSpec::coding`.
    /// For a point that is here only because it was used (see `usedPoints`): when it was last
    /// written, which is invalid if it was only plotted.
    std::optional<QDateTime> joined;
};

/// The values of a device's points at one time: a backup.
struct Snapshot {
    QString kind;
    QString device; ///< Its name in the project.
    QString address;
    QDateTime created;
    QString note;
    bool partial = false;  ///< Holds only chosen points, so others are not missing from it.
    QStringList omissions; ///< What could not be included, in words.
    std::vector<SnapshotEntry> entries;
    Identification unit; ///< The one that it was read from.
    QString author;
    QMap<QString, QString> names; ///< See `BlockNames`.

    size_t unreadCount() const;
    Readings readings() const;
};

SnapshotEntry entryFor(const Point& point, Reading reading);

/// The point of `catalog` that an entry stands for.
Result<Point> pointOf(const SnapshotEntry& entry, const Catalog& catalog);

/// The snapshot in this catalog's terms; see `Catalog::recode`.
Snapshot recoded(Snapshot snapshot, const Catalog& catalog);

/// A snapshot of this session's device, taken now, that has no entries yet.
Snapshot emptySnapshot(const Session& session);

/// Reads every setting, or `only` these points. A point that fails is kept with its cause; if all
/// do, so does the snapshot.
Result<Snapshot> takeSnapshot(Session& session, const std::optional<Points>& only, Job& job);
/// Reads every setting, and these points too.
Result<Snapshot> takeSnapshotWith(Session& session, const Points& more, Job& job);

} // namespace fb
