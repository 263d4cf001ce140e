#include "app/cli/restore_dialogue.h"

#include "app/cli/console.h"
#include "app/cli/write_dialogue.h"

namespace fb::cli {

Parameters restoreFlags() {
    return Parameters{
               {"--only", Parameter::Any, Tr::tr("Only these points, ranges or blocks"), "POINTS"},
               {"--identity", Parameter::Switch, Tr::tr("Also restore what identifies the unit")},
               {"--communication", Parameter::Switch,
                Tr::tr("Also restore communication settings")},
               {"--rewrite", Parameter::Switch,
                Tr::tr("With --persist: also write values that match in RAM")}} +
           writeFlags();
}

Result<RestoreOptions> restoreOptionsOf(const Invocation& call, const Catalog& catalog) {
    RestoreOptions options{.write = writeOptionsOf(call),
                           .identity = call.has("--identity"),
                           .communication = call.has("--communication")};
    options.write.purpose = "restore";
    options.write.evenIfEqual = call.has("--rewrite");
    FB_ASSIGN(options.only, call.onlyPoints(catalog));
    return options;
}

Result<ExitCode> confirmAndRestore(Invocation& call, Session& session, const Snapshot& backup,
                                   bool persist) {
    FB_ASSIGN(RestoreOptions options, restoreOptionsOf(call, session.catalog()));
    options.write.persist = persist;
    FB_ASSIGN(const RestorePlan plan, planRestore(session, backup, options, call.job()));
    RestoreReport report;
    return confirmAndRestore(call, session, plan, persist, report);
}

Result<ExitCode> confirmAndRestore(Invocation& call, Session& session, const RestorePlan& plan,
                                   bool persist, RestoreReport& report) {
    auto code =
        confirmAndWrite(call, session, plan.write, [&](QJsonObject& extra) -> Result<WriteReport> {
            FB_ASSIGN(report, executeRestore(session, plan, call.job()));
            extra.insert("undo", report.undoPath);
            return report.write;
        });
    if (report.write.touchedDevice() && report.write.error)
        printNote(Tr::tr("The restore stopped halfway. To resume it, run the same command again."));
    QString undo = QStringLiteral("fieldbench-cli restore '%1' '%2'")
                       .arg(report.undoPath, session.address().toString());
    for (const char* flag : {"--identity", "--communication", "--allow-unlisted"})
        undo += call.has(flag) ? QString(u' ') + flag : QString();
    if (report.write.touchedDevice() && !report.undoPath.isEmpty())
        printNote(Tr::tr("To undo it: %1").arg(undo + (persist ? " --persist" : "")));
    return code;
}

} // namespace fb::cli
