#include "app/cli/restore_dialogue.h"
#include "app/cli/verbs/verbs.h"
#include "core/snapshot/backup_csv.h"

namespace fb::cli {
namespace {

Result<ExitCode> runRestore(Invocation& call) {
    FB_ASSIGN(const auto session, call.openDevice());
    FB_ASSIGN(const Snapshot backup,
              loadBackupOrCsv(call.text("FILE"), session->address().kind().info().id,
                              session->catalog()));
    return confirmAndRestore(call, *session, backup, call.has("--persist"));
}

} // namespace

Verb restoreVerb() {
    return {"restore", Tr::tr("Write what differs from a backup, and verify it"),
            Parameters{{"FILE", Parameter::Required,
                        Tr::tr("A backup file, or a CSV table of points and values")},
                       deviceArgument()} +
                restoreFlags(),
            "fieldbench-cli restore friday.json DEVICE --only set1 --persist", runRestore};
}

} // namespace fb::cli
