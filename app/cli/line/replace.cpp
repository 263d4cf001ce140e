#include "app/cli/console.h"
#include "app/cli/line/opened_project.h"
#include "app/cli/line/verbs.h"
#include "app/cli/restore_dialogue.h"
#include "core/backup/backup_file.h"
#include "core/device/introduction.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

Result<ExitCode> runReplace(Invocation& call) {
    FB_ASSIGN(OpenedProject opened, OpenedProject::open(call));
    const QString name = call.text("NAME");
    const auto entry =
        std::ranges::find_if(opened.project.devices, [&](const ProjectDevice& device) {
            return device.name.compare(name, Qt::CaseInsensitive) == 0;
        });
    if (entry == opened.project.devices.end())
        return fail(Cause::BadInput, Tr::tr("The project has no device \"%1\".").arg(name));
    const DeviceStore device = opened.store->device(entry->id);
    FB_ASSIGN(const Snapshot backup,
              call.has("--from") ? loadBackup(call.text("--from")) : device.newestBackup());
    FB_ASSIGN(
        const DeviceAddress spare,
        DeviceAddress::parse(call.has("SPARE") ? call.text("SPARE") : entry->address, allKinds()));
    FB_ASSIGN(const auto session,
              call.open(spare, entry->name, std::make_shared<DeviceStore>(device)));
    FB_ASSIGN(const Introduction found, introduce(session->device(), call.job()));
    printNote(Tr::tr("The spare: %1").arg(describeFacts(found.rows())));
    printNote(Tr::tr("The backup was made on %1.")
                  .arg(backup.created.toLocalTime().toString("yyyy-MM-dd HH:mm")));

    // A spare that forgets its settings at power-off replaces nothing.
    FB_ASSIGN(const ExitCode code, confirmAndRestore(call, *session, backup, true));
    if (code != ExitCode::Done)
        return code;
    if (const Status noted = device.noteReplacement(spare.toString()); !noted)
        printWarning(noted.error().text());
    if (!call.has("SPARE"))
        return code;
    entry->address = spare.toString();
    opened.store->update(opened.project);
    if (const Status saved = opened.store->save(); !saved) {
        printError(saved.error());
        return ExitCode::Refused; // exit code 2 would promise that nothing was written
    }
    printNote(Tr::tr("The project now has %1 at %2.").arg(entry->name, entry->address));
    return code;
}

} // namespace

Verb replaceVerb() {
    return {"replace", Tr::tr("Restore a device's newest backup onto its spare, to flash"),
            Parameters{projectArgument(),
                       {"NAME", Parameter::Required, Tr::tr("The device's name in the project")},
                       {"SPARE", Parameter::Optional,
                        Tr::tr("The spare's address, if it differs; the project is updated")},
                       {"--from", Parameter::Optional,
                        Tr::tr("A backup file, instead of the newest snapshot"), "FILE"}} +
                restoreFlags(),
            "fieldbench-cli replace line.fieldbench 'Bearing press' --yes", runReplace};
}

} // namespace fb::cli
