// Raw words on the screen, and values to and from CSV files.

#include "app/cli/console.h"
#include "app/cli/restore_dialogue.h"
#include "app/cli/vc2/verbs.h"
#include "app/cli/write_dialogue.h"
#include "core/files/files.h"
#include "protocols/vc2/driver/driver.h"
#include "protocols/vc2/tasks/import.h"
#include "protocols/vc2/tasks/value_csv.h"
#include "protocols/vc2/tasks/word_view.h"

namespace fb::cli {
namespace {

Result<ExitCode> runVc2Words(Invocation& call) {
    using namespace vc2;
    const qsizetype chosen = call.has("--as") ? wordViewNames().indexOf(call.text("--as")) : 0;
    if (chosen < 0)
        return fail(Cause::BadInput,
                    Tr::tr("\"%1\" is not one of the choices.").arg(call.text("--as").left(40)),
                    Tr::tr("Choose from: %1.").arg(wordViewNames().join(", ")));
    const auto view = static_cast<WordView>(chosen);
    const int width = codingOf(view).words;
    FB_ASSIGN(const Span span, parseSpan(call.text("RANGE")));
    if (span.count % width != 0)
        return fail(Cause::BadInput, Tr::tr("Pairs need a range with an even number of words."));
    FB_ASSIGN(const auto session, openDrive(call));
    call.job().beginStep(Tr::tr("Reading"));
    FB_ASSIGN(const Words words, readWords(session->device(), {span}, call.job()));

    QJsonArray list;
    std::vector<QStringList> rows;
    for (int i = 0; i < span.count; i += width) {
        const Address address = span.first + i;
        const std::array raw{words.at(address), words.at(address + (width - 1))};
        const Point point = driveCatalog(session->catalog()).pointAt(address);
        const QString label = point->unlisted ? QString() : point.name();
        rows.push_back({address.toString(), formatWords(view, raw), label});
        list.append(QJsonObject{{"name", address.toString()},
                                {"value", valueJson(codingOf(view).valueOf(raw))},
                                {"text", formatWords(view, raw)},
                                {"label", label}});
    }
    if (call.json())
        printJson({{"values", list}});
    else
        printTable(rows);
    return ExitCode::Done;
}

Result<ExitCode> runVc2Export(Invocation& call) {
    using namespace vc2;
    FB_ASSIGN(const auto session, openDrive(call));
    FB_ASSIGN(const Points points, session->catalog().expandAll(call.list("POINT")));
    const QString path = call.text("--output");
    FB_TRY(checkSavable(path));
    std::vector<Span> spans;
    std::ranges::transform(points, std::back_inserter(spans), spanOf);
    call.job().beginStep(Tr::tr("Reading"));
    FB_ASSIGN(const Words words, readWords(session->device(), spans, call.job()));
    const CsvStyle style = call.has("--semicolons") ? CsvStyle::Semicolon : CsvStyle::Comma;
    FB_ASSIGN(const QString kept,
              saveFile(path, valuesCsv(points, words, style), IfExists::KeepOld));
    if (!kept.isEmpty())
        printNote(Tr::tr("The earlier %1 was kept as %2.").arg(path, kept));
    if (call.json())
        printJson({{"file", path}, {"saved", static_cast<qint64>(points.size())}, {"kept", kept}});
    else
        printLine(Tr::tr("Saved %1 values to %2.").arg(points.size()).arg(path));
    return ExitCode::Done;
}

Result<ExitCode> runVc2Import(Invocation& call) {
    FB_ASSIGN(const auto session, openDrive(call));
    FB_ASSIGN(const RestorePlan plan,
              vc2::planImport(*session, call.text("FILE"), writeOptionsOf(call), call.job()));
    RestoreReport report;
    return confirmAndRestore(call, *session, plan, call.has("--persist"), report);
}

} // namespace

Verb vc2WordsVerb() {
    return {"vc2-words",
            Tr::tr("VC II: print raw words, whatever their labels say"),
            {deviceArgument(),
             {"RANGE", Parameter::Required, Tr::tr("An address, or a range A..B")},
             {"--as", Parameter::Optional, vc2::wordViewNames().join(", "), "VIEW"}},
            "fieldbench-cli vc2-words DEVICE R0000..R0015 --as low-first",
            runVc2Words};
}

Verb vc2ExportVerb() {
    return {"vc2-export",
            Tr::tr("VC II: save values to a CSV file"),
            {deviceArgument(),
             {"POINT", Parameter::AtLeastOne, Tr::tr("A label, an address, or a range A..B")},
             {"-o,--output", Parameter::Required,
              Tr::tr("The file; an earlier one of that name is kept under its date"), "FILE"},
             {"--semicolons", Parameter::Switch, Tr::tr("Semicolons and decimal commas")}},
            "fieldbench-cli vc2-export DEVICE P000000..P000360 -o cam.csv",
            runVc2Export};
}

Verb vc2ImportVerb() {
    return {"vc2-import", Tr::tr("VC II: write the values of a CSV file that differ"),
            Parameters{{"FILE", Parameter::Required,
                        Tr::tr("A table with the columns value, and address or name")},
                       deviceArgument()} +
                writeFlags(),
            "fieldbench-cli vc2-import cam.csv DEVICE --allow-unlisted", runVc2Import};
}

} // namespace fb::cli
