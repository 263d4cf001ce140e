#include "app/cli/console.h"
#include "app/cli/verbs/verbs.h"
#include "app/cli/write_dialogue.h"
#include "core/flash/flash_ledger.h"
#include "core/project/project_store.h"

namespace fb::cli {
namespace {

struct FlashArguments {
    Parameters& take;
    QString target =
        take.required("TARGET", Tr::tr("A device address, PROJECT:NAME or a project file"));
    std::optional<QString> name = take.optional("NAME", Tr::tr("The device's name in the project"));
    std::optional<QString> project = projectOption(take);
    bool yes = take.yes(Tr::tr("Store them in flash; with --rewrite: write without asking"));
    QString why = whyOption(take);
    bool rewrite = take.flag("--rewrite", Tr::tr("Write the lost values again"));
    bool persist = take.flag("--persist", Tr::tr("With --rewrite: write them to flash"));
    bool forget = take.flag("--forget", Tr::tr("Take lost and changed values off the list"));
};

using Sessions = std::vector<std::unique_ptr<Session>>;

/// Nothing for a whole project.
Result<std::optional<DeviceName>> flashDevice(const FlashArguments& given) {
    const auto device = DeviceName::of(given.target, given.project);
    if (given.name && device.isDevice())
        return fail(Cause::BadInput, Tr::tr("A name goes with a project, not with an address."));
    if (given.name)
        return DeviceName{*given.name, given.target};
    return device.isDevice() ? std::optional(device) : std::nullopt;
}

Result<Sessions> openAllDevices(Invocation& call, const QString& project) {
    Sessions sessions;
    FB_ASSIGN(const auto store, openProject(project));
    for (const ProjectDevice& entry : store->project().devices) {
        if (auto session = call.open(FoundDevice{entry, store}))
            sessions.push_back(std::move(*session));
        else
            printWarning(session.error().about(entry.name).message);
    }
    return sessions;
}

QJsonObject ledgerJson(const FlashLedger& ledger) {
    const auto optional = [](const std::optional<Value>& value) {
        return value ? valueJson(*value) : QJsonValue();
    };
    QJsonArray values;
    for (const RamValue& ours : ledger.listed())
        values.append(QJsonObject{
            {"name", ours.point.name()},
            {"state", ours.stateName()},
            {"old", optional(ours.original)},
            {"value", valueJson(ours.value)},
            {"found", ours.state == RamValue::State::InRam ? QJsonValue() : optional(ours.found)},
            {"unit", ours.point->unit},
            {"uncertain", ours.uncertain},
            {"time", ours.written.toUTC().toString(Qt::ISODate)}});
    return {{"notInFlash", ledger.count(RamValue::State::InRam)},
            {"lost", ledger.count(RamValue::State::Lost)},
            {"changed", ledger.count(RamValue::State::Changed)},
            {"values", values}};
}

void printLedger(const Session& session, const FlashLedger& ledger) {
    printLine(session.name() + ": " +
              (hasFlashChoice(session.catalog())
                   ? ledger.countText()
                   : Tr::tr("nothing to store, since it has no choice between RAM and flash")));
    std::vector<QStringList> rows{RamValue::headings()};
    for (const RamValue& ours : ledger.listed())
        rows.push_back(ours.row());
    if (rows.size() > 1)
        printTable(rows);
    if (ledger.count(RamValue::State::InRam) > 0)
        printNote(Tr::tr("Give --yes to store them in flash."));
    if (ledger.count(RamValue::State::Lost) > 0)
        printNote(Tr::tr("Give --rewrite to write the lost values again."));
    if (!ledger.lossText().isEmpty())
        printNote(Tr::tr("Give --forget to take lost and changed values off this list."));
}

Result<ExitCode> listLedgers(Invocation& call, const FlashArguments& given,
                             const Sessions& sessions, bool oneDevice) {
    ExitCode code = ExitCode::Done;
    QJsonArray devices;
    for (const auto& session : sessions) {
        auto ledger = FlashLedger::check(*session, call.job());
        QJsonObject output{{"device", session->name()}, {"checked", ledger.has_value()}};
        if (!ledger) {
            FB_TRY(call.job().check());
            printError(ledger.error().about(session->name()));
            printNote(Tr::tr("The device could not be read, so this is the list on record."));
            code = std::max(code, exitCodeFor(ledger.error()));
            output.insert("error", ledger.error().text());
            FB_ASSIGN(ledger, FlashLedger::load(*session));
        }
        if (given.forget)
            FB_TRY(ledger->forgetLosses());
        if (!ledger->listed().empty())
            code = std::max(code, ExitCode::Different);
        const QJsonObject counts = ledgerJson(*ledger);
        for (const QString& key : counts.keys())
            output.insert(key, counts[key]);
        devices.append(output);
        if (!call.json())
            printLedger(*session, *ledger);
    }
    if (call.json())
        printJson(oneDevice ? devices.first().toObject() : QJsonObject{{"devices", devices}});
    return code;
}

Result<ExitCode> runFlash(Invocation& call, const FlashArguments& given) {
    const bool writes = given.yes || given.rewrite;
    if (writes && given.forget)
        return fail(Cause::BadInput, Tr::tr("Give --forget without --yes and --rewrite."));
    if (given.persist && !given.rewrite)
        return fail(Cause::BadInput,
                    Tr::tr("--persist goes with --rewrite. To store, give --yes."));
    FB_ASSIGN(const auto device, flashDevice(given));
    Sessions sessions;
    if (device) {
        FB_ASSIGN(sessions.emplace_back(), call.open(*device));
    } else {
        FB_ASSIGN(sessions, openAllDevices(call, given.target));
    }
    if (!writes)
        return listLedgers(call, given, sessions, device.has_value());
    if (!device)
        return fail(Cause::BadInput, Tr::tr("Name the device to write to."));
    const Consent consent{given.yes, {.persist = given.persist, .reason = given.why}};
    Session& session = *sessions.front();
    FB_ASSIGN(WritePlan plan, given.rewrite ? planRewriting(session, consent.options, call.job())
                                            : planStoring(session, call.job()));
    plan.reason = given.why;
    return confirmAndWrite(call, consent, session, plan);
}

} // namespace

Verb flashVerb() {
    return {"flash", Tr::tr("List the values that are not in flash, or store them"),
            "fieldbench-cli flash line.fieldbench\n"
            "fieldbench-cli flash DEVICE --yes\n"
            "fieldbench-cli flash DEVICE --rewrite --persist --yes",
            runFlash};
}

} // namespace fb::cli
