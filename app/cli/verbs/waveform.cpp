#include "app/cli/console.h"
#include "app/cli/verbs/verbs.h"
#include "core/files/csv.h"
#include "core/files/files.h"
#include "core/files/waveform_csv.h"

namespace fb::cli {
namespace {

QJsonArray seriesJson(const Series& series) {
    QJsonArray values;
    for (size_t i = 0; i < series.units.size(); ++i)
        values.append(valueJson(series.at(i)));
    return values;
}

Result<ExitCode> runWaveform(Invocation& call) {
    FB_ASSIGN(const auto session, call.openDevice());
    WaveformRequest request{call.text("--kind")};
    if (call.has("--size")) {
        FB_ASSIGN(request.size, call.integer("--size", 0, 0, 6));
    }
    FB_ASSIGN(const Waveform curve, session->device().waveform(request, call.job()));
    for (const QString& warning : curve.warnings)
        printWarning(warning);
    if (call.has("--output"))
        FB_TRY(saveFile(call.text("--output"), waveformCsv(curve, localCsvStyle())));
    else if (call.json())
        printJson({{"kind", curve.kind},
                   {"x", seriesJson(curve.x)},
                   {"y", seriesJson(curve.y)},
                   {"xUnit", curve.x.unit},
                   {"yUnit", curve.y.unit},
                   {"warnings", QJsonArray::fromStringList(curve.warnings)}});
    else
        printLine(QString::fromUtf8(waveformCsv(curve, CsvStyle::Clipboard).trimmed()));
    return ExitCode::Done;
}

} // namespace

Verb waveformVerb() {
    return {"waveform",
            Tr::tr("Print the last cycle's curve"),
            {deviceArgument(),
             {"--kind", Parameter::Optional,
              Tr::tr("load-distance (default), current-distance, load-time, current-time or "
                     "distance-time"),
              "K"},
             {"--size", Parameter::Optional,
              Tr::tr("0 to 6; by default the smallest that holds the whole cycle"), "N"},
             {"-o,--output", Parameter::Optional, Tr::tr("Save it as CSV instead"), "FILE"}},
            "fieldbench-cli waveform DEVICE --kind load-time --size 2",
            runWaveform};
}

} // namespace fb::cli
