#include "app/cli/write_dialogue.h"

#include "app/cli/console.h"
#include "app/cli/flash_notes.h"
#include "core/link/system.h"

namespace fb::cli {
namespace {

QStringList planRow(const Change& change) {
    const PointSpec& spec = change.point.spec();
    return {change.point.name(), change.before ? describeValue(spec, *change.before) : "?", "->",
            describeValue(spec, change.after), storageTitle(change.toFlash)};
}

QJsonObject reportJson(const WritePlan& plan, const WriteReport& report, QJsonObject object) {
    QJsonArray changes;
    for (const auto& [change, outcome, readBack] : report.changes) {
        QJsonObject entry{{"name", change.point.name()},
                          {"old", change.before ? valueJson(*change.before) : QJsonValue()},
                          {"new", valueJson(change.after)},
                          {"unit", change.point->unit},
                          {"storage", change.toFlash ? "flash" : "ram"},
                          {"outcome", outcomeName(outcome)}};
        if (readBack)
            entry.insert("readBack", valueJson(*readBack));
        changes.append(entry);
    }
    object.insert("changes", changes);
    object.insert("unchanged", static_cast<qint64>(plan.unchanged));
    object.insert("warnings", QJsonArray::fromStringList(plan.warnings));
    object.insert("summary", report.summary());
    if (report.error)
        object.insert("error", report.error->text());
    return object;
}

void printReport(const WriteReport& report) {
    std::vector<QStringList> rows;
    for (const auto& [change, outcome, readBack] : report.changes) {
        rows.push_back(planRow(change) << outcomeTitle(outcome));
        if (outcome == Outcome::Mismatch && readBack)
            rows.back() << describeValue(change.point.spec(), *readBack);
    }
    printTable(rows);
    if (!report.changes.empty() || report.reply.isEmpty())
        printLine(report.summary());
}

bool getConfirmation(const Invocation& call, const WritePlan& plan) {
    std::vector<QStringList> rows;
    WriteReport unsent;
    for (const Change& change : plan.changes) {
        rows.push_back(planRow(change));
        unsent.changes.push_back({change});
    }
    if (!call.json())
        printTable(rows);
    // Whoever is asked must see the plan, wherever the output goes.
    if (isTerminal(stdin) && (call.json() || !isTerminal(stdout)))
        for (const QStringList& row : rows)
            printNote(row.join(u' '));
    if (confirm(Tr::tr("Write this to %1?").arg(plan.address)))
        return true;
    if (call.json())
        printJson(reportJson(plan, unsent, {}));
    return false;
}

} // namespace

QString whyOption(Parameters& take) {
    return take.text("--why TEXT", Tr::tr("Why it is written, for the history"));
}

bool unlistedOption(Parameters& take) {
    return take.flag("--allow-unlisted", Tr::tr("Allow words that no label describes"));
}

Consent plainConsent(Parameters& take) {
    return {take.yes(Tr::tr("Write without asking")), {.reason = whyOption(take)}};
}

Consent fullConsent(Parameters& take) {
    Consent consent = plainConsent(take);
    consent.options.persist = take.flag(
        "--persist", Tr::tr("Write to flash where there is a choice; the default is RAM"));
    consent.options.allowMotion = take.flag(
        "--allow-motion", Tr::tr("Allow signals that can move an axis; they are cleared on exit"));
    consent.hold = Milliseconds(
        take.number("--hold MS", Tr::tr("How long motion signals stay set (default 200)"), 0,
                    3'600'000)
            .value_or(200));
    consent.options.allowUnlisted = unlistedOption(take);
    return consent;
}

Result<ExitCode> confirmAndWrite(Invocation& call, const Consent& consent, Session& session,
                                 const WritePlan& plan, const Executor& execute) {

    for (const QString& warning : plan.warnings)
        printWarning(warning);
    if (!plan.changes.empty() && !consent.yes && !getConfirmation(call, plan))
        return fail(Cause::NotAllowed, Tr::tr("Not confirmed, so nothing was written."),
                    Tr::tr("Give --yes to carry out this plan."));

    WriteGuard& guard = session.guard();
    if (consent.options.allowMotion)
        catchSuspension();
    guard.arm(consent.options.allowMotion ? Arming::Motion : Arming::Writes);
    const FlashNote flash(session, plan);
    QJsonObject extra;
    FB_ASSIGN(WriteReport report, execute ? execute(extra) : guard.execute(plan, call.job()));
    if (guard.holdsMotion()) {
        if (!report.error)
            static_cast<void>(call.job().sleep(consent.hold)); // Ctrl-C only ends the hold early
        if (const Status released = guard.releaseMotion(); !released)
            report.error = released.error();
        else if (report.count(Outcome::Unknown) == 0)
            printNote(Tr::tr("The motion signals were cleared again."));
    }
    guard.arm(Arming::ReadOnly);

    if (!call.json())
        printReport(report);
    flash.tell(call, report, extra);
    if (call.json())
        printJson(reportJson(plan, report, extra));
    if (!report.error)
        return ExitCode::Done;
    printError(*report.error);
    const ExitCode code = exitCodeFor(*report.error);
    return code == ExitCode::BadInput && report.touchedDevice() ? ExitCode::Refused : code;
}

} // namespace fb::cli
