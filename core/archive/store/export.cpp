#include "core/archive/store/export.h"

#include "core/archive/judging/set_envelope.h"
#include "core/device/curve_meaning.h"
#include "core/device/kind.h"
#include "core/files/workbook/spreadsheet_names.h"
#include "core/files/workbook/workbook_writer.h"
#include "core/value/zoned_time.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace fb::archive {
namespace {

bool isDatabase(const QString& path) {
    // One that is in use is not opened: closing any handle drops this program's locks on it.
    if (QFileInfo::exists(QFileInfo(path).canonicalFilePath() + "-wal"))
        return true;
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3";
}

/// Puts rows into the writer, and calls `flush` between them.
using RowSource = std::function<Status(CsvWriter&, const std::function<Status()>& flush)>;

Status saveAsWorkbook(const QString& path, const RowSource& write) {
    WorkbookWriter workbook;
    CsvWriter csv(CsvStyle::Workbook);
    const auto flush = [&] { return workbook.add(csv.take()); };
    FB_TRY(write(csv, flush).and_then(flush));
    FB_ASSIGN(const QByteArray bytes, workbook.finish());
    FB_TRY(saveFile(path, bytes));
    return {};
}

Status saveCsv(const QString& path, CsvStyle style, const RowSource& write) {
    // A slip of the hand must not put an export in the place of the archive itself.
    if (QFileInfo(path).isFile() && isDatabase(path))
        return fail(Cause::BadInput, Tr::tr("%1 is a database, and was not replaced.").arg(path),
                    Tr::tr("Choose another name."));
    FB_TRY(checkTableName(path));
    if (isWorkbookName(path))
        return saveAsWorkbook(path, write);
    QSaveFile file(path);
    CsvWriter csv(style);
    const auto check = [&](bool worked) -> Status {
        if (worked)
            return {};
        return fail(Cause::Storage, Tr::tr("Cannot write %1: %2.").arg(path, file.errorString()));
    };
    const auto flush = [&] { return check(file.write(csv.take()) >= 0); };
    FB_TRY(check(file.open(QIODevice::WriteOnly)));
    FB_TRY(write(csv, flush));
    FB_TRY(flush());
    return check(file.flush() && file.commit()); // commit() ignores a failure of its own flush
}

/// The one form that spreadsheets read as a time in every language.
QString spreadsheetTime(const QDateTime& time) {
    return time.toString("yyyy-MM-dd HH:mm:ss");
}

QStringList leadingColumns() {
    return {"result", "device",   "recorded", "device-time", "cycle",       "set",   "judgement",
            "causes", "warnings", "part-id",  "missed",      "count-reset", "curve", "note"};
}

void addLeadingCells(CsvWriter& csv, const StoredResult& stored, const CurveMeaning& kind) {
    const CycleResult& result = stored.result;
    const auto count = [](std::optional<qint64> number) {
        return number ? Value(Decimal(*number)) : Value(QString());
    };
    csv.add(Decimal(stored.id)).add(stored.device);
    csv.add(spreadsheetTime(stored.recorded.toLocalTime()));
    csv.add(kind.dateAndClockText(result.time));
    csv.add(count(result.cycle)).add(count(result.set)).add(judgementName(result.judgement));
    csv.add(result.causes.join(" / ")).add(result.warnings.join(" / ")).add(result.partId);
    csv.add(Decimal(stored.missedBefore)).add(Decimal(stored.countWasReset ? 1 : 0));
    csv.add(curveOriginName(stored.curve)).add(stored.note);
}

/// The columns of fields. Flags are left out: the causes and warnings say the same.
class FieldColumns {
public:
    void learn(const CycleResult& result) {
        for (const ResultField& field : result.fields) {
            const Point& point = field.point;
            if (point->form == Form::Flag || leading_.contains(point->name) ||
                index_.contains({point->name, point->unit}))
                continue;
            index_.insert({point->name, point->unit}, headings_.size());
            headings_ << Series{point->name, point->unit}.heading();
        }
    }

    QStringList header() const { return leading_ + headings_ + QStringList("recorded-offset"); }

    void addCells(CsvWriter& csv, const CycleResult& result) const {
        std::vector<Value> cells(static_cast<size_t>(headings_.size()), Value(QString()));
        for (const auto& [point, reading] : result.fields)
            if (const qsizetype at = index_.value({point->name, point->unit}, -1);
                at >= 0 && reading)
                cells[at] = *reading;
        for (const Value& cell : cells)
            csv.add(cell);
    }

private:
    QStringList leading_ = leadingColumns();
    QStringList headings_;
    QHash<std::pair<QString, QString>, qsizetype> index_;
};

} // namespace

Result<qint64> exportResults(Archive& archive, const Filter& filter, const QString& path,
                             CsvStyle style, Job& job) {
    return exportResultsOf({}, archive, filter, path, style, job);
}

Result<qint64> exportResultsOf(const Kinds& kinds, Archive& archive, const Filter& filter,
                               const QString& path, CsvStyle style, Job& job) {
    FB_ASSIGN(const auto devices, archive.devices());
    QHash<qint64, const DeviceKind*> kindOf;
    for (const StoredDevice& device : devices)
        kindOf.insert(device.id, findKind(kinds, device.source.kind).value_or(nullptr));
    // The header needs every field, so results are read twice: the same ones, whatever is
    // recorded in between.
    job.beginStep(Tr::tr("Exporting results"));
    FieldColumns columns;
    Filter same = filter;
    same.newest = 0;
    same.beforeId = 1;
    qint64 total = 0;
    FB_TRY(archive.visit(filter, Order::OldestFirst, [&](const StoredResult& stored) {
        if (total++ == 0)
            same.afterId = stored.id - 1;
        same.beforeId = stored.id + 1;
        columns.learn(stored.result);
        return job.check();
    }));
    FB_ASSIGN(const Envelopes envelopes, Envelopes::of(archive));
    qint64 done = 0;
    FB_TRY(saveCsv(path, style, [&](CsvWriter& csv, const auto& flush) {
        csv.addRow(columns.header() + (envelopes.isEmpty()
                                           ? QStringList()
                                           : QStringList{"envelope", "envelope-detail"}));
        return archive.visit(same, Order::OldestFirst, [&](StoredResult& stored) -> Status {
            addLeadingCells(csv, stored, CurveMeaning::of(kindOf.value(stored.deviceId)));
            columns.addCells(csv, stored.result);
            csv.add(localOffsetText(stored.recorded)); // last, so that no column moves
            FB_TRY(envelopes.judge(archive, stored));
            if (!envelopes.isEmpty())
                csv.add(stored.envelope.name()).add(stored.envelope.detail);
            csv.endRow();
            job.report(++done, total);
            return job.check().and_then(flush);
        });
    }));
    return done;
}

Result<qint64> exportCurves(Archive& archive, const Filter& filter, const QString& path,
                            CsvStyle style, Job& job) {
    Filter withCurves = filter;
    withCurves.withCurve = true;
    FB_ASSIGN(const Totals totals, archive.totals(withCurves));
    if (totals.results > mostExportedCurves)
        return fail(Cause::BadInput,
                    Tr::tr("%1 curves match, and one file holds at most %2.")
                        .arg(totals.results)
                        .arg(mostExportedCurves),
                    Tr::tr("Narrow the selection."));
    job.beginStep(Tr::tr("Exporting curves"));
    FB_ASSIGN(const std::vector<StoredCurve> curves, archive.curves(filter));
    FB_TRY(saveCsv(path, style, [&](CsvWriter& csv, const auto& flush) -> Status {
        qint64 rows = 0;
        for (const StoredCurve& curve : curves) {
            const QString which =
                QStringLiteral("%1 [%2, %3]: ")
                    .arg(curve.of.title(), judgementName(curve.of.result.judgement),
                         curveOriginName(curve.of.curve));
            csv.add(which + curve.waveform.x.heading()).add(which + curve.waveform.y.heading());
            rows = std::max<qint64>(rows, std::ssize(curve.waveform.x.units));
        }
        csv.endRow();
        for (qint64 row = 0; row < rows; ++row) {
            for (const StoredCurve& curve : curves) {
                if (const Waveform& points = curve.waveform; row < std::ssize(points.x.units))
                    csv.add(points.x.at(row)).add(points.y.at(row));
                else
                    csv.add(QString()).add(QString());
            }
            csv.endRow();
            job.report(row + 1, rows);
            FB_TRY(job.check().and_then(flush));
        }
        return {};
    }));
    return std::ssize(curves);
}

} // namespace fb::archive
