#include "app/cli/line/chosen_entry.h"
#include "app/cli/line/verbs.h"
#include "app/cli/restore_dialogue.h"
#include "core/history/entry_values.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

struct RevertArguments {
    Parameters& take;
    QString project = projectArgument(take);
    QString entry =
        take.required("ENTRY", Tr::tr("An entry's id, or \"latest\" for the latest snapshot"));
    QString device = historyDeviceOption(take);
    RestoreFlags flags = restoreFlags(take);
};

Result<ExitCode> runRevert(Invocation& call, const RevertArguments& given) {
    FB_ASSIGN(const OpenedProject opened, OpenedProject::open(given.project));
    FB_ASSIGN(const auto entry, chosenEntry(opened, given.entry, given.device));
    if (entry.deviceId.isEmpty())
        return fail(Cause::BadInput, Tr::tr("A snapshot is restored one device at a time."),
                    Tr::tr("Name the device with --device."));
    FB_ASSIGN(const Snapshot backup, backupIn(*opened.store, entry, {}, allKinds()));
    FB_ASSIGN(const auto session, openDeviceOf(call, opened, entry));
    return confirmAndRestore(call, given.flags, *session, backup);
}

} // namespace

Verb revertVerb() {
    return {
        "revert", Tr::tr("Restore a device from an entry of its history"),
        "fieldbench-cli line revert line.fieldbench 3fa81c02 --why 'Back to Friday'\n"
        "fieldbench-cli line revert line.fieldbench latest --device 'Bearing press' --only set1",
        runRevert};
}

} // namespace fb::cli
