#include "core/snapshot/backup_csv.h"

#include "core/files/table.h"
#include "core/snapshot/backup_file.h"

#include <QFileInfo>

namespace fb {
namespace {

const TableColumns& parameterFormat() {
    static const TableColumns columns{{"point", {}, TableColumn::Required},
                                      {"value", {}, TableColumn::Required},
                                      {"unit"},
                                      {"title"},
                                      {"coding"}};
    return columns;
}

Result<Value> cellValue(TableRow& row, const Point& point, DecimalMark mark) {
    FB_ASSIGN(const Value value, parseValue(point.spec(), row.text("value"), mark));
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

Status checkScaleOf(TableRow& row, const Point& point) {
    const QString unit = plainText(row.text("unit"));
    if (!unit.isEmpty() && unit.compare(plainText(point->unit), Qt::CaseInsensitive) != 0)
        return fail(Cause::BadInput, Tr::tr("%1 has the unit \"%2\", not \"%3\".")
                                         .arg(point.name(), point->unit, unit.left(20)));
    const QString coding = plainText(row.text("coding"));
    if (!coding.isEmpty() && coding.compare(codingOf(point), Qt::CaseInsensitive) != 0)
        return fail(Cause::BadInput,
                    Tr::tr("%1 is scaled differently in the backup and here.").arg(point.name()),
                    Tr::tr("Use the labels and options that the backup was made with."));
    return {};
}

} // namespace

QByteArray toCsv(const Snapshot& snapshot, const Catalog& catalog, CsvStyle style) {
    CsvWriter csv(style);
    csv.addRow(namesOf(parameterFormat()));
    for (const SnapshotEntry& entry : snapshot.entries) {
        const auto point = pointOf(entry, catalog);
        const Value value = entry.reading.value_or(Value(QString()));
        csv.add(entry.name)
            .add(value.isNumber() ? Value(unambiguous(value.number())) : value)
            .add(entry.unit);
        csv.add(!entry.reading ? Tr::tr("not read: %1").arg(entry.reading.error().message)
                : point        ? (*point)->title
                               : QString());
        csv.add(point ? codingOf(*point) : entry.coding).endRow();
    }
    return csv.bytes();
}

Result<Snapshot> loadCsvBackup(const QString& path, const QString& kind, const Catalog& catalog) {
    FB_ASSIGN(const Table table, Table::load(path, parameterFormat()));
    Snapshot snapshot{.kind = kind,
                      .created = QFileInfo(path).lastModified(),
                      .partial = true,
                      .omissions = table.warnings()};
    QHash<QString, int> lineOf;
    FB_TRY(table.read([&](TableRow& row) -> Status {
        const bool given = !row.text("value").isEmpty();
        FB_ASSIGN(const Point point, catalog.find(row.text("point")));
        if (!given)
            return {};
        if (lineOf.contains(point.name()))
            return fail(Cause::BadInput, Tr::tr("%1 already stands in line %2.")
                                             .arg(point.name())
                                             .arg(lineOf.value(point.name())));
        lineOf.insert(point.name(), row.line());
        FB_TRY(checkScaleOf(row, point));
        FB_ASSIGN(const Value value, cellValue(row, point, table.mark));
        snapshot.entries.push_back(entryFor(point, value));
        return {};
    }));
    if (snapshot.entries.empty())
        return fail(Cause::BadInput, Tr::tr("%1 holds no values.").arg(path));
    return snapshot;
}

Result<Snapshot> loadBackupOrCsv(const QString& path, const QString& kind, const Catalog& catalog) {
    return isCsvPath(path) ? loadCsvBackup(path, kind, catalog) : loadBackup(path);
}

QStringList tableWarnings(const Snapshot& snapshot) {
    return snapshot.partial && snapshot.address.isEmpty() ? snapshot.omissions : QStringList();
}

bool isCsvPath(const QString& path) {
    return QStringList{"csv", "tsv", "txt"}.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

} // namespace fb
