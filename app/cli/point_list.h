#pragma once

#include "app/cli/parameters.h"
#include "core/device/device.h"

#include <QJsonArray>

namespace fb::cli {

/// For each reading, whether the device may have given an old copy.
struct Staleness {
    std::vector<bool> marks;
    QString warning; ///< Empty if none is marked.

    /// Never fails: a device that cannot tell leaves its values standing, and marked.
    static Staleness of(Device& device, const Points& points, const Readings& readings, Job& job);
};

/// The points that a command line names, each under the name that the user gave it.
struct PointList {
    Points points;
    QStringList names;

    static Result<PointList> resolve(const Catalog& catalog, const QStringList& expressions);
    void warnOfLabels(const Catalog& catalog) const;

    QJsonArray toJson(const Readings& readings, const Staleness& stale = {}) const;
    /// `12.34 kN`, with a remark if it may be stale, or the error.
    QString textOf(qsizetype index, const Readings& readings, const Staleness& stale) const;
};

QStringList pointsArgument(Parameters& take);
QStringList onlyOption(Parameters& take);
/// The points of `--only`, if it was given.
Result<std::optional<Points>> onlyPoints(const QStringList& only, const Catalog& catalog);

/// Prints each distinct cause among the readings that failed, and says whether any did.
bool reportFailures(const Readings& readings);

} // namespace fb::cli
