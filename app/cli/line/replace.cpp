#include "app/cli/console.h"
#include "app/cli/line/opened_project.h"
#include "app/cli/line/verbs.h"
#include "app/cli/restore_dialogue.h"
#include "core/line/replacement.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

struct ReplaceArguments {
    Parameters& take;
    QString project = projectArgument(take);
    QString name = take.required("NAME", Tr::tr("The device's name in the project"));
    QString spare =
        take.text("SPARE", Tr::tr("The spare's address, if it differs; the project is updated"));
    QString from =
        take.text("--from FILE", Tr::tr("A backup file, instead of the newest complete backup"));
    RestoreFlags flags = restoreFlags(take);
};

Result<ExitCode> runReplace(Invocation& call, const ReplaceArguments& given) {
    FB_ASSIGN(const OpenedProject opened, OpenedProject::open(given.project));
    FB_ASSIGN(const ProjectDevice entry, deviceNamed(*opened.store, given.name));
    FB_ASSIGN(const Replacement replacement,
              Replacement::begin(opened.store->device(entry.id), allKinds(), given.from));
    FB_ASSIGN(const ProjectDevice spare, replacement.spareAt(given.spare));
    FB_ASSIGN(const auto session, call.open(FoundDevice{spare, opened.store}));
    FB_ASSIGN(const Introduction found, replacement.check(*session, call.job()));
    printNote(Tr::tr("The spare: %1").arg(describeFacts(found.rows())));
    printNote(Tr::tr("The backup, from %1: %2")
                  .arg(replacement.choice().source, replacement.choice().describe()));

    FB_ASSIGN(const RestoreOptions options, given.flags.options(session->catalog()));
    FB_ASSIGN(const RestorePlan plan, replacement.plan(*session, options, call.job()));
    if (plan.write.changes.empty() && !given.flags.consent.yes && !confirm(Replacement::question()))
        return fail(Cause::NotAllowed, Tr::tr("Not confirmed, so the project is as it was."),
                    Tr::tr("The spare already holds these values. Give --yes to take it."));
    RestoreFlags toFlash = given.flags;
    toFlash.consent.options.persist = true;
    RestoreReport report;
    FB_ASSIGN(const ExitCode code, confirmAndRestore(call, toFlash, *session, plan, report));
    if (code != ExitCode::Done)
        return code;
    const Status kept =
        replacement.finish(given.spare, report.write, given.flags.consent.options.reason)
            .and_then([&](const ProjectDevice& now) {
                return now == entry ? Status() : opened.store->save();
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
            "fieldbench-cli line replace line.fieldbench 'Bearing press' --yes", runReplace};
}

} // namespace fb::cli
