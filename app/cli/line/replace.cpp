#include "app/cli/console.h"
#include "app/cli/line/opened_project.h"
#include "app/cli/line/verbs.h"
#include "app/cli/restore_dialogue.h"
#include "core/line/replacement.h"
#include "core/session/project_session.h"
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
    FB_ASSIGN(const Replacement replacement,
              Replacement::begin(opened.store->device(entry->id), allKinds(), call.text("--from")));
    FB_ASSIGN(const ProjectDevice spare, replacement.spareAt(call.text("SPARE")));
    FB_ASSIGN(const DeviceAddress address, DeviceAddress::parse(spare.address, allKinds()));
    FB_ASSIGN(const SessionSettings given, call.sessionSettings());
    FB_ASSIGN(const auto session,
              Session::open(address, sessionSettingsOf(spare, *opened.store, given)));
    FB_ASSIGN(const Introduction found, replacement.check(*session, call.job()));
    printNote(Tr::tr("The spare: %1").arg(describeFacts(found.rows())));
    printNote(Tr::tr("The backup, from %1: %2")
                  .arg(replacement.choice().source, replacement.choice().describe()));

    FB_ASSIGN(const RestoreOptions options, restoreOptionsOf(call, session->catalog()));
    FB_ASSIGN(const RestorePlan plan, replacement.plan(*session, options, call.job()));
    if (plan.write.changes.empty() && !call.has("--yes") && !confirm(Replacement::question()))
        return fail(Cause::NotAllowed, Tr::tr("Not confirmed, so the project is as it was."),
                    Tr::tr("The spare already holds these values. Give --yes to take it."));
    RestoreReport report;
    FB_ASSIGN(const ExitCode code, confirmAndRestore(call, *session, plan, true, report));
    if (code != ExitCode::Done)
        return code;
    const Status kept = replacement.finish(call.text("SPARE"), report.write, call.text("--why"))
                            .and_then([&](const ProjectDevice& now) {
                                return now == *entry ? Status() : opened.store->save();
                            });
    if (!kept) {
        printError(kept.error());
        return ExitCode::Refused; // exit code 2 would promise that nothing was written
    }
    printNote(Tr::tr("The project now has %1 at %2.").arg(spare.name, spare.address));
    printNote(replacement.advice().join(u'\n'));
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
                        Tr::tr("A backup file, instead of the newest complete backup"), "FILE"}} +
                restoreFlags(),
            "fieldbench-cli replace line.fieldbench 'Bearing press' --yes", runReplace};
}

} // namespace fb::cli
