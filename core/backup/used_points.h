#pragma once

// Some memories are too large to back up whole, and nothing says which parts a machine uses. What
// the user has worked with joins the backup: see `Catalog::joinsBackup`.

#include "core/value/point.h"

#include <QDateTime>

namespace fb {

class DeviceStore;
class Session;

struct UsedPoint {
    Point point;
    QDateTime written; ///< The last time; invalid if it was only plotted.
};

/// Those that the audit trail shows as written, and in a project those that were plotted.
Result<std::vector<UsedPoint>> usedPoints(Session& session);

/// `range` is in the form of `Catalog::expand`.
Status notePlotted(const DeviceStore& device, const QString& range);

} // namespace fb
