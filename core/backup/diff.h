#pragma once

#include "core/backup/snapshot.h"
#include "core/snapshot/comparison.h"

namespace fb {

/// Reads from the device what is needed to compare it with `other`.
Result<Snapshot> snapshotLike(Session& session, const Snapshot& other, Job& job);

} // namespace fb
