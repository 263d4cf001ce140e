#include "app/cli/console.h"
#include "app/cli/verbs/verbs.h"
#include "app/cli/write_dialogue.h"
#include "core/flash/flash_ledger.h"
#include "core/project/project_store.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

using Sessions = std::vector<std::unique_ptr<Session>>;

bool namesOneDevice(const Invocation& call) {
    return call.has("NAME") || DeviceAddress::resembles(call.text("TARGET"));
}

Result<Sessions> openFlashTargets(Invocation& call) {
    Sessions sessions;
    const QString target = call.text("TARGET");
    const QString name = call.text("NAME");
    if (DeviceAddress::resembles(target)) {
        if (call.has("NAME"))
            return fail(Cause::BadInput,
                        Tr::tr("A name goes with a project, not with an address."));
        FB_ASSIGN(sessions.emplace_back(), call.open(target));
        return sessions;
    }
    FB_ASSIGN(const auto store, ProjectStore::open(target, allKinds()));
    for (const ProjectDevice& entry : store->project().devices) {
        if (call.has("NAME") && entry.name.compare(name, Qt::CaseInsensitive) != 0)
            continue;
        auto session = call.open(entry, std::make_shared<DeviceStore>(store->device(entry.id)));
        if (session)
            sessions.push_back(std::move(*session));
        else if (call.has("NAME"))
            return fail(session.error());
        else
            printWarning(session.error().about(entry.name).message);
    }
    if (call.has("NAME") && sessions.empty())
        return fail(Cause::BadInput, Tr::tr("The project has no device \"%1\".").arg(name));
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

Result<ExitCode> listLedgers(Invocation& call, const Sessions& sessions) {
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
        if (call.has("--forget"))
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
        printJson(namesOneDevice(call) ? devices.first().toObject()
                                       : QJsonObject{{"devices", devices}});
    return code;
}

Result<ExitCode> runFlash(Invocation& call) {
    const bool writes = call.has("--yes") || call.has("--rewrite");
    if (writes && call.has("--forget"))
        return fail(Cause::BadInput, Tr::tr("Give --forget without --yes and --rewrite."));
    if (call.has("--persist") && !call.has("--rewrite"))
        return fail(Cause::BadInput,
                    Tr::tr("--persist goes with --rewrite. To store, give --yes."));
    FB_ASSIGN(const Sessions sessions, openFlashTargets(call));
    if (!writes)
        return listLedgers(call, sessions);
    if (!namesOneDevice(call))
        return fail(Cause::BadInput, Tr::tr("Name the device to write to."));
    Session& session = *sessions.front();
    FB_ASSIGN(WritePlan plan, call.has("--rewrite")
                                  ? planRewriting(session, writeOptionsOf(call), call.job())
                                  : planStoring(session, call.job()));
    plan.reason = call.text("--why");
    return confirmAndWrite(call, session, plan);
}

} // namespace

Verb flashVerb() {
    return {"flash",
            Tr::tr("List the values that are not in flash, or store them"),
            {{"TARGET", Parameter::Required, Tr::tr("A device address or a project file")},
             {"NAME", Parameter::Optional, Tr::tr("The device's name in the project")},
             {"-y,--yes", Parameter::Switch,
              Tr::tr("Store them in flash; with --rewrite: write without asking")},
             whyOption(),
             {"--rewrite", Parameter::Switch, Tr::tr("Write the lost values again")},
             {"--persist", Parameter::Switch, Tr::tr("With --rewrite: write them to flash")},
             {"--forget", Parameter::Switch, Tr::tr("Take lost and changed values off the list")}},
            "fieldbench-cli flash line.fieldbench\n"
            "fieldbench-cli flash DEVICE --yes\n"
            "fieldbench-cli flash DEVICE --rewrite --persist --yes",
            runFlash};
}

} // namespace fb::cli
