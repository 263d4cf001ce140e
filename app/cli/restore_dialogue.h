#pragma once

#include "app/cli/verb.h"
#include "core/backup/restore.h"

namespace fb::cli {

/// The write flags, with --only, --identity, --communication and --rewrite.
Parameters restoreFlags();

/// Plans a restore, gets it confirmed and carries it out, and says how to resume or undo it.
Result<ExitCode> confirmAndRestore(Invocation& call, Session& session, const Snapshot& backup,
                                   bool persist);

/// The two halves of that, for a plan that is made by other means.
Result<RestoreOptions> restoreOptionsOf(const Invocation& call, const Catalog& catalog);
Result<ExitCode> confirmAndRestore(Invocation& call, Session& session, const RestorePlan& plan,
                                   bool persist, RestoreReport& report);

} // namespace fb::cli
