#include "app/cli/capture/frame_output.h"
#include "app/cli/capture/verbs.h"
#include "app/cli/console.h"
#include "app/cli/csv_style.h"
#include "app/cli/table_output.h"
#include "core/capture/analysis/cycle_log.h"
#include "core/capture/analysis/write_log.h"
#include "core/capture/file/capture_reader.h"
#include "core/capture/file/capture_writer.h"
#include "core/files/files.h"
#include "protocols/registry.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace fb::cli {
namespace {

struct FramesArguments {
    Parameters& take;
    QString file = take.required(
        "FILE", Tr::tr("A pcap or pcapng file, a serial log or a hex dump; also as .gz"));
    QString decodeAs = take.text(
        "--as KIND+LINK",
        Tr::tr("The kind of device on other ports than the usual ones; may have options and a "
               "host, and several may be given with spaces between"));
    bool count = take.flag("--count", Tr::tr("Print only the number of frames"));
    bool findings = take.flag("--findings", Tr::tr("List what is wrong, and what to change"));
    bool writes = take.flag("--writes", Tr::tr("List what was written: what did the PLC change?"));
    bool results = take.flag("--results", Tr::tr("List the results and curves that were read"));
    std::optional<QString> output = take.optional(
        "-o,--output PATH",
        Tr::tr("A CSV or .xlsx file for --writes; a folder or an .xlsx file for --results"));
    CsvStyle style = csvStyleOption(take).value_or(CsvStyle::Comma);
    FrameOutput shown{take};
};

/// One run over the file, with what every kind of output needs.
struct Walk {
    Invocation& call;
    const FramesArguments& given;
    FrameFilter filter;
    Decoders decoders{allKinds()};
    QJsonArray warnings;

    /// `visit` is given every frame, and whether the filter keeps it.
    template <typename Visit>
    Status over(const Visit& visit) {
        FB_ASSIGN(const auto decodeAs, parseDecodeAs(given.decodeAs, allKinds()));
        FB_ASSIGN(const auto copy, openCopy());
        Status copied;
        const CaptureReader reader{decoders, decodeAs,
                                   [&](const FrameRef& frame) {
                                       const bool kept = filter.keeps(frame);
                                       visit(frame, kept);
                                       if (kept && copy && copied)
                                           copied = copy->write(frame.toFrame());
                                       else if (copy)
                                           copy->leaveOut(frame.origin->source);
                                   },
                                   true};
        FB_ASSIGN(const CaptureSummary summary, reader.readFile(given.file, call.job()));
        for (const QString& warning : summary.warnings)
            warn(warning);
        FB_TRY(copied);
        return copy ? copy->flush() : Status();
    }

    /// Written in step with the reading, which is far quicker than any link.
    Result<std::unique_ptr<CaptureWriter>> openCopy() {
        if (!call.capturePath())
            return nullptr;
        FB_ASSIGN(const Rotation rotation, call.captureRotation());
        if (QFileInfo(given.file) == QFileInfo(*call.capturePath()))
            return fail(Cause::BadInput,
                        Tr::tr("The capture would replace the file that is being read."));
        return CaptureWriter::open(*call.capturePath(), decoders, rotation);
    }

    void warn(const QString& warning) {
        printWarning(warning);
        warnings.append(warning);
    }

    void warnOfOmitted(qint64 count) {
        if (count > 0)
            warn(Tr::tr("%1 more were left out. Narrow the capture with a filter.").arg(count));
    }

    /// Prints what a log has gathered: as a list under `key`, or as a table.
    template <typename Item>
    void print(const std::vector<Item>& items, const char* key, QJsonObject (*json)(const Item&),
               const QStringList& headings, QStringList (*cells)(const Item&),
               const QString& ifNone) const {
        if (call.json()) {
            QJsonArray list;
            std::ranges::transform(items, std::back_inserter(list), json);
            return printJson({{key, list}, {"warnings", warnings}});
        }
        if (items.empty())
            return printLine(ifNone);
        std::vector<QStringList> rows{headings};
        std::ranges::transform(items, std::back_inserter(rows), cells);
        printTable(rows);
    }
};

Status countFrames(Walk& walk) {
    qint64 count = 0;
    const bool withGaps = !walk.filter.keepsAll();
    FB_TRY(walk.over([&](const FrameRef& frame, bool kept) {
        count += kept && (withGaps || frame.mark != Mark::Gap) ? 1 : 0;
    }));
    printLine(QString::number(count)); // which is JSON, too
    return {};
}

Status listFrames(Walk& walk) {
    const FrameOutput& output = walk.given.shown;
    if (!walk.call.json())
        return walk.over([&](const FrameRef& frame, bool kept) {
            if (kept)
                output.print(frame);
        });
    // One JSON object, printed as it grows: a capture may be larger than the memory.
    const auto put = [](const QByteArray& text) {
        std::fwrite(text.data(), 1, static_cast<size_t>(text.size()), stdout);
    };
    qint64 count = 0;
    const Status read = walk.over([&](const FrameRef& frame, bool kept) {
        if (kept)
            put((count++ == 0 ? "{\"frames\":[\n" : ",\n") +
                QJsonDocument(output.json(frame)).toJson(QJsonDocument::Compact));
    });
    if (read || count > 0)
        put((count == 0 ? "{\"frames\":[]," : "\n],") +
            QJsonDocument(QJsonObject{{"count", count}, {"warnings", walk.warnings}})
                .toJson(QJsonDocument::Compact)
                .sliced(1) +
            '\n');
    return read;
}

Status listFindings(Walk& walk) {
    // A finding may rest on any frame, so the filter only chooses among the findings.
    Examination examination;
    std::vector<bool> keptFrames{false};
    FB_TRY(walk.over([&](const FrameRef& frame, bool kept) {
        examination.add(frame);
        keptFrames.push_back(kept);
    }));
    auto findings = examination.findings();
    std::erase_if(findings, [&](const FindingGroup& group) {
        return std::ranges::none_of(group.finding.frames, [&](qint64 number) {
            return number < std::ssize(keptFrames) && keptFrames[number];
        });
    });
    const auto& [frames, errors, retries, timeouts, gaps] = examination.counters();
    if (walk.call.json()) {
        printJson({{"findings", findingsJson(findings)},
                   {"counters", QJsonObject{{"frames", frames},
                                            {"errors", errors},
                                            {"retries", retries},
                                            {"timeouts", timeouts},
                                            {"gaps", gaps}}},
                   {"warnings", walk.warnings}});
        return {};
    }
    printLine(findingLines(findings).join(u'\n'));
    printNote(Tr::tr("Frames: %1. Errors: %2. Retries: %3. Time-outs: %4.")
                  .arg(frames)
                  .arg(errors)
                  .arg(retries)
                  .arg(timeouts));
    return {};
}

QJsonObject seenWriteJson(const SeenWrite& write) {
    const auto json = [](const std::optional<Value>& value) {
        return value ? valueJson(*value) : QJsonValue();
    };
    return {{"frame", write.frame},
            {"time", write.time ? QJsonValue(isoTime(*write.time)) : QJsonValue()},
            {"device", write.device},
            {"client", write.client},
            {"station", write.station ? QJsonValue(*write.station) : QJsonValue()},
            {"name", write.point.name},
            {"old", json(write.before)},
            {"new", json(write.point.value)},
            {"unit", write.point.unit},
            {"meaning", write.point.meaning},
            {"unscaled", write.point.unscaled},
            {"storage", write.point.storageIsUnknown ? "unknown"
                        : write.point.toFlash        ? "flash"
                                                     : "ram"},
            {"outcome", writeAnswerName(write.answer)},
            {"times", write.times}};
}

Status listWrites(Walk& walk) {
    WriteLog log;
    // Replies say what became of a write, and what was there before, whatever the filter.
    FB_TRY(walk.over([&](const FrameRef& frame, bool kept) {
        if (kept || frame.direction == Direction::FromDevice)
            log.add(frame);
        else if (frame.gap)
            log.add(frame.gapRow());
    }));
    const auto writes = log.finish();
    walk.warnOfOmitted(log.omitted());
    if (walk.given.output)
        FB_TRY(saveTable(*walk.given.output,
                         seenWritesCsv(writes, styleFor(*walk.given.output, walk.given.style)),
                         IfExists::KeepOld));
    walk.print(writes, "writes", seenWriteJson, seenWriteHeadings(), seenWriteCells,
               Tr::tr("The capture holds no write."));
    return {};
}

QJsonObject seenCycleJson(const SeenCycle& cycle) {
    const auto numbers = [](const Series& series) {
        QJsonArray list;
        for (size_t i = 0; i < series.units.size(); ++i)
            list.append(series.at(i).toDouble());
        return list;
    };
    QJsonArray curves;
    for (const Waveform& curve : cycle.curves)
        curves.append(QJsonObject{{"kind", curve.kind},
                                  {"x", numbers(curve.x)},
                                  {"y", numbers(curve.y)},
                                  {"xUnit", curve.x.unit},
                                  {"yUnit", curve.y.unit}});
    return {{"frame", cycle.frame},
            {"device", cycle.device},
            {"station", cycle.station ? QJsonValue(*cycle.station) : QJsonValue()},
            {"result", cycle.result ? QJsonValue(resultJson(*cycle.result)) : QJsonValue()},
            {"curves", curves}};
}

Status listCycles(Walk& walk) {
    CycleLog log;
    FB_TRY(walk.over([&](const FrameRef& frame, bool kept) {
        if (kept)
            log.add(frame);
        else if (frame.gap)
            log.add(frame.gapRow());
    }));
    const auto cycles = log.finish();
    walk.warnOfOmitted(log.omitted());
    if (walk.given.output)
        FB_TRY(exportCycles(cycles, *walk.given.output, walk.given.style));
    walk.print(cycles, "cycles", seenCycleJson, seenCycleHeadings(), seenCycleCells,
               Tr::tr("The capture holds no result or curve."));
    return {};
}

Result<ExitCode> runFrames(Invocation& call, const FramesArguments& given) {
    if (int{given.count} + int{given.findings} + int{given.writes} + int{given.results} > 1)
        return fail(Cause::BadInput,
                    Tr::tr("Give only one of --count, --findings, --writes and --results."));
    if (given.output && !given.writes && !given.results)
        return fail(Cause::BadInput, Tr::tr("--output goes with --writes or --results."),
                    Tr::tr("To save frames, give --capture."));
    FB_ASSIGN(const FrameFilter filter, given.shown.filter());
    Walk walk{call, given, filter};
    const auto chosen = given.count      ? countFrames
                        : given.findings ? listFindings
                        : given.writes   ? listWrites
                        : given.results  ? listCycles
                                         : listFrames;
    FB_TRY(chosen(walk));
    return ExitCode::Done;
}

} // namespace

Verb framesVerb() {
    return {"frames", Tr::tr("Decode a capture or a hex dump, and say what is wrong in it"),
            "fieldbench-cli frames line.pcapng --filter error\n"
            "fieldbench-cli frames plc.pcap --as dsp3000+tcp --findings\n\n" +
                filterHelp(),
            runFrames};
}

} // namespace fb::cli
