#pragma once

#include "app/cli/write_dialogue.h"
#include "core/backup/restore.h"

namespace fb::cli {

struct RestoreFlags {
    QStringList only;
    bool identity = false;
    bool communication = false;
    bool rewrite = false;
    Consent consent;

    Result<RestoreOptions> options(const Catalog& catalog) const;
};

RestoreFlags restoreFlags(Parameters& take);

/// Plans a restore, gets it confirmed and carries it out, and says how to resume or undo it.
Result<ExitCode> confirmAndRestore(Invocation& call, const RestoreFlags& flags, Session& session,
                                   const Snapshot& backup);
/// The same for a plan that is made by other means.
Result<ExitCode> confirmAndRestore(Invocation& call, const RestoreFlags& flags, Session& session,
                                   const RestorePlan& plan, RestoreReport& report);

} // namespace fb::cli
