#include "app/cli/cmc10b/common.h"
#include "app/cli/cmc10b/verbs.h"
#include "app/cli/console.h"
#include "core/files/files.h"
#include "protocols/cmc10b/setup/configuration_file.h"
#include "protocols/cmc10b/setup/editing.h"
#include "protocols/cmc10b/setup/estimate.h"
#include "protocols/cmc10b/setup/item_table.h"
#include "protocols/cmc10b/setup/problems.h"
#include "protocols/cmc10b/setup/setup_sheet.h"

namespace fb::cli {
namespace {

using namespace cmc10b;

Result<ConfigurationStore> storeOf(const Invocation& call, bool mayBeNew = false) {
    return ConfigurationStore::open(call, call.text("FILE"), mayBeNew);
}

QJsonArray problemsJson(const std::vector<Problem>& problems) {
    QJsonArray list;
    for (const Problem& problem : problems)
        list.append(QJsonObject{{"rule", problem.rule}, {"message", problem.message}});
    return list;
}

/// Makes an edit that takes `words` more arguments, or with -1 any number, and saves.
Action editAction(const QString& name, const QString& help, int words,
                  const std::function<Status(Invocation&, Configuration&)>& edit) {
    return {name, help, [=](Invocation& call) -> Result<ExitCode> {
                if (words >= 0 && call.list("WORD").size() != words)
                    return fail(Cause::BadInput, Tr::tr("The number of arguments is wrong."),
                                name + u' ' + help);
                FB_ASSIGN(ConfigurationStore store, storeOf(call, true));
                FB_TRY(edit(call, store.setup));
                FB_TRY(store.save());
                const Configuration& setup = store.setup;
                if (call.json())
                    printJson({{"words", setup.size()},
                               {"folders", setup.folderCount()},
                               {"problems", problemsJson(findProblems(setup))}});
                else
                    printLine(Tr::tr("Saved. Words: %1, folders: %2, problems: %3.")
                                  .arg(setup.size())
                                  .arg(setup.folderCount())
                                  .arg(findProblems(setup).size()));
                return ExitCode::Done;
            }};
}

Status setSettings(Invocation& call, Configuration& setup) {
    for (const QString& word : call.list("WORD"))
        FB_TRY(applyEdit(setup, word));
    return {};
}

Status fillFolder(Invocation& call, Configuration& setup) {
    const int added = setup.folderCount() + 1;
    FB_ASSIGN(const int folder, call.integer("--folder", added, 1, added));
    FB_ASSIGN(const Items items, fillItems(setup, call.list("WORD")[0], call.list("WORD")[1]));
    return insertItems(setup, folder - 1, bufferWords, items);
}

Status removeWords(Invocation& call, Configuration& setup) {
    FB_ASSIGN(auto words, parseNumberList(call.text("WORD"), firstData,
                                          firstData + setup.size() - 1, Tr::tr("Host word")));
    for (int& word : words)
        word -= firstData;
    removeItems(setup, words);
    return {};
}

Status importTable(Invocation& call, Configuration& setup) {
    FB_ASSIGN(setup, importItems(setup, call.text("WORD")));
    return {};
}

void printSheet(const SetupSheet& sheet) {
    for (const SheetSection& section : sheet) {
        printLine(section.screen);
        printTable(section.rows);
        printLine({});
    }
}

Result<ExitCode> showConfiguration(Invocation& call) {
    FB_ASSIGN(const ConfigurationStore store, storeOf(call));
    if (call.json())
        printJson(toJson(store.setup));
    else
        printSheet(setupSheet(store.setup, {}));
    return ExitCode::Done;
}

Result<ExitCode> checkConfiguration(Invocation& call) {
    FB_ASSIGN(const ConfigurationStore store, storeOf(call));
    const auto problems = findProblems(store.setup);
    if (call.json())
        printJson({{"problems", problemsJson(problems)}});
    else if (problems.empty())
        printLine(Tr::tr("No problems found."));
    for (const Problem& problem : call.json() ? std::vector<Problem>() : problems)
        printLine(problem.message);
    return problems.empty() ? ExitCode::Done : ExitCode::Different;
}

Result<ExitCode> exportTable(Invocation& call) {
    FB_ASSIGN(const ConfigurationStore store, storeOf(call));
    const QByteArray table = itemsCsv(store.setup, CsvStyle::Comma);
    if (call.has("--output"))
        FB_TRY(saveFile(call.text("--output"), table, IfExists::KeepOld));
    else
        printLine(decodeText(table)->remove(u'\r').trimmed());
    return ExitCode::Done;
}

QJsonValue millisecondsJson(std::optional<Microseconds> time) {
    return time ? QJsonValue(qint64{std::chrono::round<Milliseconds>(*time).count()})
                : QJsonValue();
}

Result<ExitCode> printEstimate(Invocation& call) {
    FB_ASSIGN(const ConfigurationStore store, storeOf(call));
    FB_ASSIGN(const Buffering buffering,
              Buffering::parse(call.has("--mode") ? call.text("--mode") : "all",
                               call.text("--selected"), call.text("--plus-one")));
    FB_ASSIGN(const int ms, call.integer("--response", usualResponseTime.count(), 0, 2000));
    const Configuration& setup = store.setup;
    const Estimate estimate = estimateRefresh(setup, buffering, Milliseconds(ms));
    QJsonArray folders;
    std::vector<QStringList> rows{{Tr::tr("Folder"), Tr::tr("Words"), Tr::tr("Frames"),
                                   Tr::tr("Read once"), Tr::tr("Refreshed every")}};
    for (int folder = 0; folder < setup.folderCount(); ++folder) {
        const auto& [frames, once, refresh] = estimate.folders[folder];
        folders.append(QJsonObject{{"folder", folder + 1},
                                   {"frames", frames},
                                   {"onceMs", millisecondsJson(once)},
                                   {"refreshMs", millisecondsJson(refresh)}});
        rows.push_back({setup.folderTitle(folder), QString::number(setup.folders[folder].size),
                        QString::number(frames), durationText(once),
                        refresh ? durationText(*refresh) : Tr::tr("never")});
    }
    QJsonArray dead;
    std::vector<QStringList> deadRows{
        {Tr::tr("If this station is dead"), Tr::tr("Slowest refresh")}};
    for (const int station : setup.usedStations()) {
        const auto slowest = estimateRefresh(setup, buffering, Milliseconds(ms), station).slowest();
        dead.append(QJsonObject{{"station", station}, {"slowestMs", millisecondsJson(slowest)}});
        deadRows.push_back({QString::number(station), durationText(slowest)});
    }
    const QString method = estimateMethod(Milliseconds(ms));
    if (call.json()) {
        printJson({{"folders", folders}, {"dead", dead}, {"method", method}});
    } else {
        printSheet({{buffering.describe(), rows}});
        printTable(deadRows);
        printLine(u'\n' + method);
    }
    return ExitCode::Done;
}

Result<ExitCode> offerReordering(Invocation& call) {
    FB_ASSIGN(ConfigurationStore store, storeOf(call));
    const Reordering offer = reorderForFewerFrames(store.setup);
    const int before = estimateRefresh(store.setup, {}).frames();
    const int after = estimateRefresh(offer.setup, {}).frames();
    QJsonArray moves;
    std::vector<QStringList> rows;
    for (const auto& [from, to] : offer.moves) {
        moves.append(QJsonObject{{"from", from}, {"to", to}});
        rows.push_back({QString::number(from), "->", QString::number(to),
                        store.setup.items[from - firstData].name});
    }
    const bool apply = call.has("--apply") && !offer.moves.empty();
    store.setup = offer.setup;
    if (apply)
        FB_TRY(store.save());
    if (call.json()) {
        printJson({{"framesBefore", before},
                   {"framesAfter", after},
                   {"moves", moves},
                   {"applied", apply}});
    } else {
        printTable(rows);
        printLine(Tr::tr("Local frames: %1 as it was, %2 in this order.").arg(before).arg(after));
    }
    if (!offer.moves.empty())
        printNote(apply ? Tr::tr("The host's program must now use the new addresses.")
                        : Tr::tr("Nothing was changed. Give --apply to take this order."));
    return ExitCode::Done;
}

Result<ExitCode> writeSheet(Invocation& call) {
    FB_ASSIGN(const ConfigurationStore store, storeOf(call));
    FB_ASSIGN(const SetupMap map, setupMapNamed(call.text("--map")));
    const SetupSheet sheet = setupSheet(store.setup, map);
    if (call.has("--output")) {
        FB_TRY(saveFile(call.text("--output"), sheetHtml(sheet, store.title()).toUtf8(),
                        IfExists::KeepOld));
    } else if (call.json()) {
        QJsonArray screens;
        for (const SheetSection& section : sheet) {
            QJsonArray rows;
            for (const QStringList& row : section.rows)
                rows.append(QJsonArray::fromStringList(row));
            screens.append(QJsonObject{{"screen", section.screen}, {"rows", rows}});
        }
        printJson({{"screens", screens}});
    } else {
        printSheet(sheet);
        printLine(resetReminder());
    }
    return ExitCode::Done;
}

Result<ExitCode> saveMapTemplate(Invocation& call) {
    FB_ASSIGN(const SetupMap map, setupMapNamed(call.text("--map")));
    FB_TRY(saveFile(call.text("FILE"), setupMapFile(map), IfExists::Refuse));
    printNote(map.describe());
    return ExitCode::Done;
}

} // namespace

Verb cmc10bConfigVerb() {
    return verbWithActions(
        "cmc10b-config", Tr::tr("Edit and check a CMC10B configuration, with no device"),
        {{"FILE", Parameter::Required, Tr::tr("The configuration; an edit creates it if needed")},
         {"WORD", Parameter::Any, Tr::tr("What the action takes; see below")},
         ConfigurationStore::deviceOption(),
         {"-o,--output", Parameter::Optional, Tr::tr("For export and sheet: the file to write"),
          "FILE"},
         {"--folder", Parameter::Optional, Tr::tr("For fill: add to this folder, not a new one"),
          "N"},
         {"--mode", Parameter::Optional, Tr::tr("For estimate: all, selected or plus-one"), "MODE"},
         {"--selected", Parameter::Optional, Tr::tr("The selected folders, like 1-2"), "FOLDERS"},
         {"--plus-one", Parameter::Optional, Tr::tr("The \"+ 1\" folders"), "FOLDERS"},
         {"--response", Parameter::Optional, Tr::tr("A station's time to answer (default 20)"),
          "MS"},
         {"--apply", Parameter::Switch, Tr::tr("For reorder: save the new order")},
         {"--map", Parameter::Optional, Tr::tr("For sheet and map: a file, hinted or simulator"),
          "MAP"}},
        {editAction("set", Tr::tr("NAME=VALUE…: change settings"), -1, setSettings),
         editAction("fill", Tr::tr("STATIONS ADDRESSES: add these addresses for each station"), 2,
                    fillFolder),
         editAction("remove", Tr::tr("WORDS: remove the items at these host words"), 1,
                    removeWords),
         editAction("import", Tr::tr("CSV: replace the folders and items by a table's"), 1,
                    importTable),
         {"export", Tr::tr("Give the items as CSV"), exportTable},
         {"show", Tr::tr("Print the configuration"), showConfiguration},
         {"check", Tr::tr("List likely mistakes; exit code 1 if there are any"),
          checkConfiguration},
         {"estimate", Tr::tr("Refresh times, and what a dead station costs"), printEstimate},
         {"reorder", Tr::tr("Offer an order that needs fewer local frames"), offerReordering},
         {"sheet", Tr::tr("What to enter in the vendor's loader; HTML with -o"), writeSheet},
         {"map", Tr::tr("Save a setup map to fill in as FILE"), saveMapTemplate}},
        "fieldbench-cli cmc10b-config set oven.json station1-12.model=sdc local-baud=9600\n"
        "fieldbench-cli cmc10b-config fill oven.json 1-12 PV,SP,MV,9002\n"
        "fieldbench-cli cmc10b-config estimate line.json --device 'Oven gateway'");
}

} // namespace fb::cli
