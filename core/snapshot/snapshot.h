#pragma once

// The settings of a device or a line as they were read at one time, their files, and how two of
// them differ. Nothing here talks to a device: `core/backup` reads and restores them.

#include "core/device/device.h"

namespace fb {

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

} // namespace fb
