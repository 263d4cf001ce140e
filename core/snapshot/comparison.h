#pragma once

#include "core/snapshot/snapshot.h"

namespace fb {

/// A point on which two snapshots do not agree. A side is empty if it lacks the point.
struct Difference {
    QString name;
    std::optional<Point> point; ///< Empty if the catalog does not know it.
    std::optional<SnapshotEntry> a;
    std::optional<SnapshotEntry> b;
    QString givenName; ///< What the user calls its block or item; see `BlockNames`.

    /// A side could not be read, so the two may be equal after all.
    bool isUncertain() const { return (a && !a->reading) || (b && !b->reading); }
    /// `12.34 kN`, "not in it", or why it could not be read.
    QString describe(const std::optional<SnapshotEntry>& side) const;
};

struct Comparison {
    std::vector<Difference> differences;
    size_t compared = 0;
    QStringList omissions; ///< What it says nothing about, in words.
};

/// Compares by value, so 1.50 equals 1.5. A point that only one side has is a difference, unless
/// the other side is partial, or the point joined the backups later and has not been written since.
/// Refuses snapshots of different kinds.
Result<Comparison> compare(const Snapshot& a, const Snapshot& b, const Catalog& catalog);

/// The part of a snapshot that holds these points.
Snapshot narrowed(const Snapshot& snapshot, const Points& points, const Catalog& catalog);

Status checkSameKind(const QString& a, const QString& b);

} // namespace fb
