#include "core/snapshot/backup_csv.h"

#include "core/snapshot/backup_file.h"

#include <QFileInfo>

namespace fb {
namespace {

Result<Value> cellValue(const CsvTable& table, const CsvRow& row, const Point& point) {
    FB_ASSIGN(const Value value,
              parseValue(point.spec(), table.cell(row, "value"), table.decimalMark()));
    // A choice that the manual lacks may stand in a backup; writing it is what gets refused.
    if (point->form != Form::Choice)
        FB_TRY(fitValue(point.spec(), value));
    return value;
}

/// Where a label file decides the scale, the same number can mean different words.
QString codingOf(const Point& point) {
    return !point->coding.isEmpty()             ? point->coding
           : point->unlisted || point->labelled ? "raw"
                                                : QString();
}

Status checkScaleOf(const CsvTable& table, const CsvRow& row, const Point& point) {
    const QString unit = plainText(table.cell(row, "unit"));
    if (!unit.isEmpty() && unit.compare(plainText(point->unit), Qt::CaseInsensitive) != 0)
        return fail(
            table.at(row, "unit",
                     {Cause::BadInput, Tr::tr("%1 has the unit \"%2\", not \"%3\".")
                                           .arg(point.name(), point->unit, unit.left(20))}));
    const QString coding = plainText(table.cell(row, "coding"));
    if (!coding.isEmpty() && coding.compare(codingOf(point), Qt::CaseInsensitive) != 0)
        return fail(
            table.at(row, "coding",
                     {Cause::BadInput,
                      Tr::tr("%1 is scaled differently in the backup and here.").arg(point.name()),
                      Tr::tr("Use the labels and options that the backup was made with.")}));
    return {};
}

/// `12.500` could be read as thousands by a spreadsheet in another locale; `12.5000` cannot.
Value unambiguous(const Value& value) {
    if (!value.isNumber() || Decimal::parse(value.toString(), DecimalMark::Unknown))
        return value;
    return value.number().rescaled(value.number().decimals() + 1).value_or(value.number());
}

} // namespace

QByteArray toCsv(const Snapshot& snapshot, const Catalog& catalog, CsvStyle style) {
    CsvWriter csv(style);
    csv.addRow({"point", "value", "unit", "title", "coding"});
    for (const SnapshotEntry& entry : snapshot.entries) {
        const auto point = pointOf(entry, catalog);
        csv.add(entry.name)
            .add(entry.reading ? unambiguous(*entry.reading) : Value(QString()))
            .add(entry.unit);
        csv.add(!entry.reading ? Tr::tr("not read: %1").arg(entry.reading.error().message)
                : point        ? (*point)->title
                               : QString());
        csv.add(point ? codingOf(*point) : entry.coding).endRow();
    }
    return csv.bytes();
}

Result<Snapshot> loadCsvBackup(const QString& path, const QString& kind, const Catalog& catalog) {
    FB_ASSIGN(const CsvTable table, CsvTable::load(path, {"point", "value"}));
    Snapshot snapshot{.kind = kind, .created = QFileInfo(path).lastModified(), .partial = true};
    QHash<QString, int> lineOf;
    for (const CsvRow& row : table.rows()) {
        const auto point = catalog.find(table.cell(row, "point"));
        if (!point)
            return fail(table.at(row, "point", point.error()));
        if (table.cell(row, "value").isEmpty())
            continue;
        if (lineOf.contains(point->name()))
            return fail(table.at(row, "point",
                                 {Cause::BadInput, Tr::tr("%1 already stands in line %2.")
                                                       .arg(point->name())
                                                       .arg(lineOf.value(point->name()))}));
        lineOf.insert(point->name(), row.line);
        FB_TRY(checkScaleOf(table, row, *point));
        const auto value = cellValue(table, row, *point);
        if (!value)
            return fail(table.at(row, "value", value.error()));
        snapshot.entries.push_back(entryFor(*point, *value));
    }
    if (snapshot.entries.empty())
        return fail(Cause::BadInput, Tr::tr("%1 holds no values.").arg(path));
    return snapshot;
}

Result<Snapshot> loadBackupOrCsv(const QString& path, const QString& kind, const Catalog& catalog) {
    return isCsvPath(path) ? loadCsvBackup(path, kind, catalog) : loadBackup(path);
}

bool isCsvPath(const QString& path) {
    return QStringList{"csv", "tsv", "txt"}.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

} // namespace fb
