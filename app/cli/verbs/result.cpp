#include "app/cli/console.h"
#include "app/cli/point_list.h"
#include "app/cli/verbs/verbs.h"
#include "core/device/curve_meaning.h"

namespace fb::cli {
namespace {

void printResult(const CycleResult& result, const CurveMeaning& kind) {
    printLine(judgementTitle(result.judgement) +
              (result.causes.isEmpty() ? QString() : ": " + result.causes.join("; ")));
    for (const QString& warning : result.warnings)
        printWarning(warning);
    if (result.judgement == Judgement::None)
        return;
    std::vector<QStringList> rows;
    if (result.time.isValid())
        rows.push_back({"time", result.time.toString("yyyy-MM-ddT") + kind.clockText(result.time)});
    if (!result.partId.isEmpty())
        rows.push_back({"part-id", result.partId});
    for (const auto& [point, reading] : result.fields)
        if (point->form != Form::Flag || !reading) // the flags that are set stand in the first line
            rows.push_back({point.name(), readingText(point, reading)});
    printTable(rows);
}

struct ResultArguments {
    Parameters& take;
    DeviceName device = deviceArgument(take);
};

Result<ExitCode> runResult(Invocation& call, const ResultArguments& given) {
    FB_ASSIGN(const auto session, call.open(given.device));
    FB_ASSIGN(const CycleResult result, session->device().lastResult(call.job()));
    const CurveMeaning& kind = CurveMeaning::of(&session->address().kind());
    QJsonObject json = resultJson(result);
    json.insert("clockHasSeconds", kind.clockHasSeconds());
    if (call.json())
        printJson(json);
    else
        printResult(result, kind);
    Readings readings;
    for (const ResultField& field : result.fields)
        readings.push_back(
            field.reading.map_error([&](const Error& e) { return e.about(field.point.name()); }));
    return reportFailures(readings) ? ExitCode::Refused : ExitCode::Done;
}

} // namespace

Verb resultVerb() {
    return {"result", Tr::tr("Print the last cycle's result"),
            "fieldbench-cli result DEVICE --json", runResult};
}

} // namespace fb::cli
