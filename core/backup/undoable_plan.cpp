#include "core/backup/undoable_plan.h"

namespace fb {

RestorePlan undoablePlan(const Session& session, const WritePlan& plan) {
    Snapshot before = emptySnapshot(session);
    before.partial = true;
    before.note = Tr::tr("The state before a restore. Restore this file to undo it.");
    for (const Change& change : plan.changes)
        if (change.before)
            before.entries.push_back(entryFor(change.point, *change.before));
    return {plan, before};
}

} // namespace fb
