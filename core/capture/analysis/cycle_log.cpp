#include "core/capture/analysis/cycle_log.h"

#include "core/files/files.h"
#include "core/files/waveform_csv.h"
#include "core/files/workbook/spreadsheet_names.h"

#include <QDir>

namespace fb {
namespace {

void keepLongest(std::vector<Waveform>& curves, Waveform curve) {
    const auto same = std::ranges::find(curves, curve.kind, &Waveform::kind);
    if (same == curves.end())
        curves.push_back(std::move(curve));
    else if (curve.y.units.size() > same->y.units.size())
        *same = std::move(curve);
}

QByteArray resultsCsv(const std::vector<SeenCycle>& cycles, CsvStyle style) {
    QStringList names;
    QStringList headings = seenCycleHeadings();
    for (const SeenCycle& cycle : cycles)
        for (const ResultField& field :
             cycle.result ? cycle.result->fields : std::vector<ResultField>())
            if (!names.contains(field.point.name())) {
                names << field.point.name();
                headings << Series{names.last(), field.point->unit}.heading();
            }
    CsvWriter csv(style);
    csv.addRow(headings << Tr::tr("Clock"));
    for (const SeenCycle& cycle : cycles) {
        if (!cycle.result)
            continue;
        for (const QString& cell : seenCycleCells(cycle))
            csv.add(cell);
        std::vector<Value> values(static_cast<size_t>(names.size()), Value(QString()));
        for (const ResultField& field : cycle.result->fields)
            if (field.reading)
                values[names.indexOf(field.point.name())] = *field.reading;
        for (const Value& value : values)
            csv.add(value);
        csv.add(Tr::tr("Device's time")).endRow();
    }
    return csv.take();
}

} // namespace

QString SeenCycle::fileStem() const {
    return fileNameFor(device) + QStringLiteral("-station%1-").arg(station.value_or(0)) +
           (result && result->cycle ? QStringLiteral("cycle%1").arg(*result->cycle)
                                    : QStringLiteral("frame%1").arg(frame));
}

QStringList seenCycleHeadings() {
    return {Tr::tr("Frame"),     Tr::tr("Device"), Tr::tr("Station"),
            Tr::tr("Cycle"),     Tr::tr("Time"),   Tr::tr("Set"),
            Tr::tr("Judgement"), Tr::tr("Cause"),  Tr::tr("Curves")};
}

QStringList seenCycleCells(const SeenCycle& cycle) {
    const auto text = [](const auto& number) {
        return number ? QString::number(*number) : QString();
    };
    QStringList kinds;
    for (const Waveform& curve : cycle.curves)
        kinds << curve.kind;
    const CycleResult result = cycle.result.value_or(CycleResult());
    return {QString::number(cycle.frame),
            cycle.device,
            text(cycle.station),
            text(result.cycle),
            deviceTimeText(result.time),
            text(result.set),
            cycle.result ? judgementTitle(result.judgement) : QString(),
            result.causes.join(", "),
            kinds.join(", ")};
}

Result<int> exportCycles(const std::vector<SeenCycle>& cycles, const QString& folder,
                         CsvStyle style) {
    const bool workbooks = isWorkbookName(folder) && !QFileInfo(folder).isDir();
    const QString start = workbooks ? QFileInfo(folder).path() : folder;
    if (!QDir().mkpath(start))
        return fail(Cause::Storage, Tr::tr("Cannot make the folder %1.").arg(start));
    const QString stem = workbooks ? QFileInfo(folder).completeBaseName() : "results";
    const auto save = [&](const QString& name, const QByteArray& bytes) {
        return saveFile(unusedPath(QDir(start).filePath(name + (workbooks ? ".xlsx" : ".csv"))),
                        bytes, IfExists::Refuse);
    };
    style = workbooks ? CsvStyle::Workbook : style;
    FB_TRY(save(stem, resultsCsv(cycles, style)));
    int files = 1;
    for (const SeenCycle& cycle : cycles)
        for (const Waveform& curve : cycle.curves) {
            FB_TRY(save(cycle.fileStem() + u'-' + curve.kind, waveformCsv(curve, style)));
            ++files;
        }
    return files;
}

std::optional<size_t> CycleLog::start(const FrameRef& frame, std::optional<int> station) {
    if (cycles_.size() >= mostCycles) {
        ++omitted_;
        return std::nullopt;
    }
    cycles_.push_back({frame.number, frame.source().device, station});
    return cycles_.size() - 1;
}

void CycleLog::add(const FrameRef& frame) {
    const auto* lifter = dynamic_cast<const CycleDissector*>(&frame.dissector());
    if (lifter != nullptr && frame.gap)
        for (auto& [key, station] : stations_)
            if (key.first == frame.origin->decoder->link()) {
                station.afterGap = true;
                station.alone.reset();
            }
    if (lifter == nullptr || frame.direction != Direction::FromDevice || frame.mark != Mark::None)
        return;
    const Dissection verdict = frame.explain(Detail::Verdict);
    Station& station = stations_[{frame.origin->decoder->link(), verdict.station}];
    station.afterGap = station.afterGap && frame.bytes != station.result;
    if (verdict.verdict != Verdict::Sound || frame.bytes == station.result ||
        frame.bytes == station.aloneReply)
        return;
    if (auto result = lifter->resultIn(frame.view())) {
        station.result = frame.bytes.toByteArray();
        station.afterGap = false;
        if (station.cycle && result->cycle &&
            cycles_[*station.cycle].result->cycle == result->cycle)
            return;
        // The curve may have been read before its result.
        const auto alone = std::exchange(station.alone, {});
        station.cycle =
            alone && lifter->belongsTo({frame.direction, station.aloneReply, station.aloneRequest},
                                       *result)
                ? alone
                : start(frame, verdict.station);
        if (station.cycle)
            cycles_[*station.cycle].result = std::move(result);
    } else if (auto curve = lifter->curveIn(frame.view())) {
        auto target = station.cycle;
        if (!target || station.afterGap ||
            !lifter->belongsTo(frame.view(), *cycles_[*target].result)) {
            target = station.alone = start(frame, verdict.station);
            station.aloneReply = frame.bytes.toByteArray();
            station.aloneRequest = frame.request.toByteArray();
        }
        if (target)
            keepLongest(cycles_[*target].curves, std::move(*curve));
    }
}

} // namespace fb
