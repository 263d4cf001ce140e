#include "protocols/vc2/tasks/import.h"

#include "core/backup/undoable_plan.h"
#include "core/session/session.h"
#include "protocols/vc2/driver/driver.h"
#include "protocols/vc2/tasks/value_csv.h"

namespace fb::vc2 {

Result<RestorePlan> planImport(Session& session, const QString& path, const WriteOptions& options,
                               Job& job) {
    FB_ASSIGN(const Assignments assignments, loadValues(path, driveCatalog(session.catalog())));
    // Read first, so that a never-write or unlabelled word matters only if it differs.
    Readings present;
    if (session.device().canRead()) {
        job.beginStep(Tr::tr("Reading the present values"));
        FB_ASSIGN(present, session.device().read(pointsOf(assignments), job));
    }
    FB_ASSIGN(const WritePlan plan, session.guard().plan(assignments, options, job,
                                                         present.empty() ? nullptr : &present));
    return undoablePlan(session, plan);
}

} // namespace fb::vc2
