#include "app/cli/line/chosen_entry.h"
#include "app/cli/line/verbs.h"
#include "app/cli/restore_dialogue.h"
#include "core/history/entry_values.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

Result<ExitCode> runRevert(Invocation& call) {
    FB_ASSIGN(const OpenedProject opened, OpenedProject::open(call));
    FB_ASSIGN(const auto entry, chosenEntry(opened, call.text("ENTRY"), call.text("--device")));
    if (entry.deviceId.isEmpty())
        return fail(Cause::BadInput, Tr::tr("A snapshot is restored one device at a time."),
                    Tr::tr("Name the device with --device."));
    FB_ASSIGN(const Snapshot backup, backupIn(*opened.store, entry, {}, allKinds()));
    FB_ASSIGN(const auto session, openDeviceOf(call, opened, entry));
    return confirmAndRestore(call, *session, backup, call.has("--persist"));
}

} // namespace

Verb revertVerb() {
    return {
        "line revert", Tr::tr("Restore a device from an entry of its history"),
        Parameters{projectArgument(),
                   {"ENTRY", Parameter::Required,
                    Tr::tr("An entry's id, or \"latest\" for the latest snapshot")},
                   historyDeviceOption()} +
            restoreFlags(),
        "fieldbench-cli line revert line.fieldbench 3fa81c02 --why 'Back to Friday'\n"
        "fieldbench-cli line revert line.fieldbench latest --device 'Bearing press' --only set1",
        runRevert};
}

} // namespace fb::cli
