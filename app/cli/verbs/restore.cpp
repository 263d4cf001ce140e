#include "app/cli/restore_dialogue.h"
#include "app/cli/verbs/verbs.h"
#include "core/snapshot/backup_csv.h"

namespace fb::cli {
namespace {

struct RestoreArguments {
    Parameters& take;
    QString file =
        take.required("FILE", Tr::tr("A backup file, or a CSV table of points and values"));
    DeviceName device = deviceArgument(take);
    RestoreFlags flags = restoreFlags(take);
};

Result<ExitCode> runRestore(Invocation& call, const RestoreArguments& given) {
    FB_ASSIGN(const auto session, call.open(given.device));
    FB_ASSIGN(const Snapshot backup,
              loadBackupOrCsv(given.file, session->address().kind().info().id, session->catalog()));
    return confirmAndRestore(call, given.flags, *session, backup);
}

} // namespace

Verb restoreVerb() {
    return {"restore", Tr::tr("Write what differs from a backup, and verify it"),
            "fieldbench-cli restore friday.json DEVICE --only set1 --persist", runRestore};
}

} // namespace fb::cli
