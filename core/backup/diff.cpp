#include "core/backup/diff.h"

#include "core/session/session.h"

namespace fb {

Result<Snapshot> snapshotLike(Session& session, const Snapshot& other, Job& job) {
    FB_TRY(checkSameKind(other.kind, session.address().kind().info().id));
    Points points;
    for (const SnapshotEntry& entry : recoded(other, session.catalog()).entries)
        if (const auto point = pointOf(entry, session.catalog()))
            points.push_back(*point);
    FB_ASSIGN(Snapshot snapshot, other.partial ? takeSnapshot(session, points, job)
                                               : takeSnapshotWith(session, points, job));
    snapshot.partial = false; // what the file has and the device lacks is a difference
    return snapshot;
}

} // namespace fb
