#include "app/cli/restore_dialogue.h"

#include "app/cli/console.h"
#include "app/cli/point_list.h"

namespace fb::cli {

RestoreFlags restoreFlags(Parameters& take) {
    return {onlyOption(take),
            take.flag("--identity", Tr::tr("Also restore what identifies the unit")),
            take.flag("--communication", Tr::tr("Also restore communication settings")),
            take.flag("--rewrite", Tr::tr("With --persist: also write values that match in RAM")),
            fullConsent(take)};
}

Result<RestoreOptions> RestoreFlags::options(const Catalog& catalog) const {
    RestoreOptions chosen{
        .write = consent.options, .identity = identity, .communication = communication};
    chosen.write.purpose = "restore";
    chosen.write.evenIfEqual = rewrite;
    FB_ASSIGN(chosen.only, onlyPoints(only, catalog));
    return chosen;
}

Result<ExitCode> confirmAndRestore(Invocation& call, const RestoreFlags& flags, Session& session,
                                   const Snapshot& backup) {
    FB_ASSIGN(const RestoreOptions options, flags.options(session.catalog()));
    FB_ASSIGN(const RestorePlan plan, planRestore(session, backup, options, call.job()));
    RestoreReport report;
    return confirmAndRestore(call, flags, session, plan, report);
}

Result<ExitCode> confirmAndRestore(Invocation& call, const RestoreFlags& flags, Session& session,
                                   const RestorePlan& plan, RestoreReport& report) {
    const auto execute = [&](QJsonObject& extra) -> Result<WriteReport> {
        FB_ASSIGN(report, executeRestore(session, plan, call.job()));
        extra.insert("undo", report.undoPath);
        return report.write;
    };
    auto code = confirmAndWrite(call, flags.consent, session, plan.write, execute);
    if (report.write.touchedDevice() && report.write.error)
        printNote(Tr::tr("The restore stopped halfway. To resume it, run the same command again."));
    const WriteOptions& allowed = flags.consent.options;
    const QString undo =
        QStringLiteral("fieldbench-cli restore '%1' %2")
            .arg(report.undoPath, deviceWord(session.address(), session.store())) +
        (flags.identity ? " --identity" : "") + (flags.communication ? " --communication" : "") +
        (allowed.allowUnlisted ? " --allow-unlisted" : "") + (allowed.persist ? " --persist" : "");
    if (report.write.touchedDevice() && !report.undoPath.isEmpty())
        printNote(Tr::tr("To undo it: %1").arg(undo));
    return code;
}

} // namespace fb::cli
