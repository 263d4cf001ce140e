#include "protocols/vc2/tasks/import.h"

#include "core/backup/undoable_plan.h"
#include "core/session/session.h"
#include "protocols/vc2/driver/driver.h"
#include "protocols/vc2/tasks/value_csv.h"

namespace fb::vc2 {

Result<RestorePlan> planImport(Session& session, const QString& path, const WriteOptions& options,
                               Job& job) {
    FB_ASSIGN(const ValueFile file, loadValueFile(path, driveCatalog(session.catalog())));
    // Read first, so that a never-write or unlabelled word matters only if it differs.
    Readings present;
    if (session.device().canRead()) {
        job.beginStep(Tr::tr("Reading the present values"));
        FB_ASSIGN(present, session.device().read(pointsOf(file.values), job));
    }
    FB_ASSIGN(WritePlan plan, session.guard().plan(file.values, options, job,
                                                   present.empty() ? nullptr : &present));
    plan.warnings = file.warnings + plan.warnings;
    return undoablePlan(session, plan);
}

} // namespace fb::vc2
