#include "app/cli/cmc10b/common.h"
#include "app/cli/cmc10b/verbs.h"
#include "app/cli/console.h"
#include "app/cli/write_dialogue.h"
#include "core/value/ranges.h"
#include "protocols/cmc10b/catalog.h"
#include "protocols/cmc10b/live/diagnosis.h"
#include "protocols/cmc10b/live/station_check.h"
#include "protocols/cmc10b/live/verification.h"
#include "protocols/cmc10b/options.h"

namespace fb::cli {
namespace {

using namespace cmc10b;

Result<std::vector<int>> localStations(const QString& word, const QString& name) {
    return parseNumbers(word, 1, mostStations, name);
}

struct LiveArguments;
using LiveAction = VerbAction<LiveArguments>;
std::vector<LiveAction> liveActions();

struct LiveArguments {
    Parameters& take;
    LiveAction action = actionArgument(take, liveActions());
    DeviceName device = deviceArgument(take);
    QString mode = take.text("MODE", Tr::tr("For mode: stopped, all, selected or plus-one"));
    std::optional<QString> config =
        take.optional("--config FILE", Tr::tr("The configuration, for names, scales and folders"));
    std::optional<QString> projectDevice = ConfigurationStore::deviceOption(take);
    std::optional<int> folder =
        take.number("--folder N", Tr::tr("For buffer: only this folder"), 1, INT_MAX);
    QString selected = take.text("--selected FOLDERS", Tr::tr("The selected folders, like 1-2"));
    QString plusOne = take.text("--plus-one FOLDERS", Tr::tr("The \"+ 1\" folders"));
    std::optional<std::vector<int>> stations = take.parsed<std::vector<int>>(
        "--stations LIST", Tr::tr("For stations: which ones, like 1-12"), localStations);
    Consent consent = plainConsent(take);
};

/// That of --config, else that of the address or the project, else an empty one.
Result<ConfigurationStore> labelStoreOf(const LiveArguments& given, const Session& session) {
    const QString path = given.config.value_or(
        optionsAs<cmc10b::AddressOptions>(session.address().options()).config);
    if (path.isEmpty() && !given.projectDevice && !ConfigurationStore::isInProject(session))
        return ConfigurationStore();
    return ConfigurationStore::open(session, path, given.projectDevice);
}

Result<Configuration> labelsOf(const LiveArguments& given, const Session& session) {
    return labelStoreOf(given, session).map(&ConfigurationStore::setup);
}

QJsonObject stateJson(const BufferState& state) {
    const auto folders = [](quint32 mask) {
        QJsonArray list;
        std::ranges::copy(foldersIn(mask), std::back_inserter(list));
        return list;
    };
    const WriteError& record = state.writeError;
    return {{"size", state.size},
            {"mode", state.buffering.mode},
            {"modeMeaning", state.buffering.describe()},
            {"selected", folders(state.buffering.selected)},
            {"plusOne", folders(state.buffering.plusOne)},
            {"writeError", record.failed ? QJsonObject{{"station", record.station},
                                                       {"address", record.address},
                                                       {"code", record.code},
                                                       {"meaning", record.describe()}}
                                         : QJsonValue()}};
}

void printState(const BufferState& state) {
    printLine(Tr::tr("Words in the buffer: %1. Buffering: %2.")
                  .arg(state.size)
                  .arg(state.buffering.describe()));
    printLine(state.writeError.describe());
}

Result<ExitCode> printBuffer(Invocation& call, const LiveArguments& given) {
    FB_ASSIGN(const auto session, openConverter(call, given.device));
    FB_ASSIGN(const ConfigurationStore store, labelStoreOf(given, *session));
    Configuration setup = store.setup;
    const int folder = given.folder.value_or(0);
    if (given.folder)
        FB_TRY(
            parseInteger(QString::number(folder), 1, std::max(setup.folderCount(), 1), "--folder"));
    if (folder > setup.folderCount())
        return fail(Cause::BadInput,
                    Tr::tr("Only a configuration knows the folders: give --config."));
    FB_ASSIGN(const BufferState state,
              folder == 0
                  ? readBufferState(session->device(), call.job())
                  : readBufferState(session->device(), call.job(), setup.firstItemOf(folder - 1),
                                    setup.folders[folder - 1].size));
    if (!setup.items.empty() && setup.size() != state.size) {
        printWarning(Tr::tr(
            "The configuration is not the converter's, so its names and scales are not used."));
        setup = {};
    }
    const DeviceAddress& address = session->address();
    if (const QString doubt = namesWarning(address, setup, store.verifiedAt(address));
        !doubt.isEmpty())
        printWarning(doubt);
    QJsonArray values;
    std::vector<QStringList> rows{{Tr::tr("Host word"), Tr::tr("Folder"), Tr::tr("Name"),
                                   Tr::tr("Value"), Tr::tr("Status"), Tr::tr("Attributes")}};
    for (int index = state.first; const ItemState* live = state.item(index); ++index) {
        const Item item = index < setup.size() ? setup.items[index] : Item();
        const Point point = itemPoint(index, item);
        const Reading reading = live->reading(item);
        const auto refreshed = state.isRefreshed(setup, index);
        QJsonObject entry = readingJson(point.name(), point, reading);
        entry.insert("label", item.name);
        entry.insert("status", live->status);
        entry.insert("attributes", live->attributes);
        entry.insert("statusMeaning", live->statusText());
        entry.insert("attributesMeaning", live->attributeText());
        entry.insert("refreshed", refreshed ? QJsonValue(*refreshed) : QJsonValue());
        values.append(entry);
        rows.push_back({point.name(),
                        index < setup.size() ? setup.folderTitle(setup.folderOf(index)) : QString(),
                        item.name, reading ? readingText(point, reading) : "-",
                        !reading || refreshed == true ? live->statusText()
                        : refreshed                   ? Tr::tr("Stale: not refreshed")
                                                      : Tr::tr("May be stale"),
                        live->attributeText()});
    }
    if (QJsonObject object = stateJson(state); call.json()) {
        object.insert("values", values);
        printJson(object);
    } else {
        printTable(rows);
        printState(state);
    }
    return ExitCode::Done;
}

Result<ExitCode> printStatus(Invocation& call, const LiveArguments& given) {
    FB_ASSIGN(const auto session, openConverter(call, given.device));
    FB_ASSIGN(const BufferState state, readBufferState(session->device(), call.job(), 0, 0));
    if (call.json())
        printJson(stateJson(state));
    else
        printState(state);
    return ExitCode::Done;
}

Result<ExitCode> planAndWrite(Invocation& call, const Consent& consent, Session& session,
                              const Assignments& assignments) {
    FB_ASSIGN(const WritePlan plan, session.guard().plan(assignments, consent.options, call.job()));
    return confirmAndWrite(call, consent, session, plan);
}

Result<ExitCode> setMode(Invocation& call, const LiveArguments& given) {
    FB_ASSIGN(const Buffering buffering,
              Buffering::parse(given.mode, given.selected, given.plusOne));
    FB_ASSIGN(const auto session, openConverter(call, given.device));
    return planAndWrite(call, given.consent, *session,
                        bufferingAssignments(session->catalog(), buffering));
}

Result<ExitCode> clearRecord(Invocation& call, const LiveArguments& given) {
    FB_ASSIGN(const auto session, openConverter(call, given.device));
    return planAndWrite(call, given.consent, *session, clearWriteError(session->catalog()));
}

Result<ExitCode> printStations(Invocation& call, const LiveArguments& given) {
    FB_ASSIGN(const auto session, openConverter(call, given.device));
    FB_ASSIGN(const Configuration setup, labelsOf(given, *session));
    const std::vector<int> stations = given.stations.value_or(stationsToCheck(setup));
    FB_ASSIGN(const auto replies, checkStations(session->device(), setup, stations, call.job()));
    QJsonArray list;
    std::vector<QStringList> rows;
    for (const auto& [station, answers, detail, time] : replies) {
        list.append(QJsonObject{{"station", station},
                                {"answers", answers},
                                {"detail", detail},
                                {"ms", qint64{time.count()}}});
        rows.push_back({QString::number(station),
                        answers ? Tr::tr("Answers") : Tr::tr("No response"), detail});
    }
    if (call.json())
        printJson({{"stations", list}});
    else
        printTable(rows);
    return std::ranges::all_of(replies, &StationReply::answers) ? ExitCode::Done
                                                                : ExitCode::Refused;
}

Result<ExitCode> printDiagnosis(Invocation& call, const LiveArguments& given) {
    FB_ASSIGN(const auto session, openConverter(call, given.device));
    FB_ASSIGN(const Configuration setup, labelsOf(given, *session));
    FB_ASSIGN(const Diagnosis found, diagnoseConverter(session->device(), setup, call.job()));
    const auto& [symptoms, answered] = found;
    QJsonArray list;
    QStringList lines;
    for (const auto& [rule, seen, causes] : symptoms) {
        list.append(QJsonObject{
            {"rule", rule}, {"seen", seen}, {"causes", QJsonArray::fromStringList(causes)}});
        lines << (QStringList{seen} + causes).join("\n  - ");
    }
    if (call.json())
        printJson({{"symptoms", list}});
    else
        printLine(lines.isEmpty() ? Tr::tr("No problems found.") : lines.join(u'\n'));
    return !answered          ? ExitCode::LinkFailed
           : symptoms.empty() ? ExitCode::Done
                              : ExitCode::Different;
}

std::vector<LiveAction> liveActions() {
    return {
        {"buffer", Tr::tr("Each item's value, status and attributes"), printBuffer},
        {"status", Tr::tr("The buffer's size, the mode and the write-error record"), printStatus},
        {"mode", Tr::tr("Set the buffering mode and its folders"), setMode},
        {"clear-error", Tr::tr("Clear the write-error record"), clearRecord},
        {"stations", Tr::tr("Check which local stations answer"), printStations},
        {"diagnose", Tr::tr("Name the likely causes of what is wrong"), printDiagnosis}};
}

} // namespace

Verb cmc10bLiveVerb() {
    return verbWithActions(
        "live", Tr::tr("Look at a CMC10B's buffer and the stations behind it"), liveActions(),
        "fieldbench-cli cmc10b live buffer DEVICE --config oven.json --folder 1\n"
        "fieldbench-cli cmc10b live mode DEVICE plus-one --selected 1 --plus-one 2-4 --yes");
}

} // namespace fb::cli
