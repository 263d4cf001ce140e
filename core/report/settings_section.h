#pragma once

#include "core/report/html.h"
#include "core/snapshot/snapshot.h"

namespace fb {

/// A device's settings as tables. Blocks stand side by side, and equal ones only once.
void addSettings(Html& html, const Snapshot& snapshot, const Catalog& catalog);

/// Lower limits that lie above their upper ones.
QStringList crossedLimitsIn(const Snapshot& snapshot, const Catalog& catalog);

} // namespace fb
