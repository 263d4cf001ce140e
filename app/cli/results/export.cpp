#include "core/archive/store/export.h"
#include "app/cli/csv_style.h"

#include "app/cli/console.h"
#include "app/cli/results/selection.h"
#include "app/cli/results/verbs.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

struct ExportArguments {
    Parameters& take;
    ResultChoice results = resultChoice(take);
    QString output = take.required("-o,--output FILE", Tr::tr("The .csv or .xlsx file to save"));
    bool curves = take.flag("--curves", Tr::tr("Save the curves instead of the results"));
    CsvStyle style = csvStyleOption(take).value_or(CsvStyle::Comma);
};

Result<ExitCode> runExport(Invocation& call, const ExportArguments& given) {
    constexpr qint64 spreadsheetRows = 1'048'575;

    FB_ASSIGN(const ResultSelection chosen, given.results.open());
    const QString& path = given.output;
    const bool curves = given.curves;
    FB_ASSIGN(
        const qint64 count,
        curves ? archive::exportCurves(*chosen.file, chosen.filter, path, given.style, call.job())
               : archive::exportResultsOf(allKinds(), *chosen.file, chosen.filter, path,
                                          given.style, call.job()));
    if (call.json())
        printJson({{"file", path}, {curves ? "curves" : "results", count}});
    else
        printNote((curves ? Tr::tr("Curves saved in %1: %2.") : Tr::tr("Results saved in %1: %2."))
                      .arg(path, QString::number(count)));
    if (count > spreadsheetRows)
        printWarning(Tr::tr("Excel shows only the first %1 of them.").arg(spreadsheetRows));
    return ExitCode::Done;
}

} // namespace

Verb exportVerb() {
    return {"export", Tr::tr("Save results or curves from an archive as CSV"),
            "fieldbench-cli archive export line.sqlite -o ng.csv --judgement ng --curves",
            runExport};
}

} // namespace fb::cli
