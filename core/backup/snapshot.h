#pragma once

// Reading a device's settings, and writing them back. A restore plans only what differs, saves the
// present state first, and goes through the write guard like any other write.

#include "core/snapshot/snapshot.h"

namespace fb {

class Session;

/// A snapshot of this session's device, taken now, that has no entries yet.
Snapshot emptySnapshot(const Session& session);

/// Reads every setting, or `only` these points. A point that fails is kept with its cause; if all
/// do, so does the snapshot.
Result<Snapshot> takeSnapshot(Session& session, const std::optional<Points>& only, Job& job);
/// Reads every setting, and these points too.
Result<Snapshot> takeSnapshotWith(Session& session, const Points& more, Job& job);

} // namespace fb
