#include "protocols/cmc10b/setup/item_table.h"

#include "core/value/tr.h"
#include "protocols/cmc10b/setup/editing.h"

namespace fb::cmc10b {
namespace {

int accessBit(Column column) {
    return column == Column::ReadDisable ? ReadDisabled : WriteDisabled;
}

Result<int> parseScale(const QString& text) {
    if (text.trimmed().isEmpty())
        return 0;
    const auto scale = Decimal::parse(text, DecimalMark::Unknown);
    // A spreadsheet may save 0.0001 as 1E-04.
    const QString scientific = plainText(text).toUpper();
    for (int decimals = 0; decimals <= Item::mostDecimals; ++decimals)
        if (scale == Decimal(1, decimals) || scientific == QStringLiteral("1E-0%1").arg(decimals))
            return decimals;
    return fail(Cause::BadInput,
                Tr::tr("A scale is 1, 0.1, 0.01, 0.001 or 0.0001, not \"%1\".").arg(text.left(40)));
}

/// Opens the row's folder if it is a new one. An empty cell continues the folder above.
Status takeFolder(Configuration& setup, TableRow& row) {
    const int present = std::max(setup.folderCount(), 1);
    const QString text = row.text("folder");
    FB_ASSIGN(const int number,
              text.isEmpty() ? present : parseInteger(text, 1, mostFolders, Tr::tr("Folder")));
    if (number != present && number != setup.folderCount() + 1)
        return fail(Cause::BadInput, Tr::tr("Folder %1 is out of order.").arg(number),
                    Tr::tr("Folders count up from 1, and each one's rows stand together."));
    if (number <= setup.folderCount())
        return {};
    FB_ASSIGN(const QString name, parseLabel(row.text("folder-name")));
    setup.folders.push_back({name});
    return {};
}

/// A sorted or thinned-out sheet would silently move items under the host's feet.
Status checkHostAddress(const QString& text, int expected) {
    if (text.isEmpty() || parseInteger(text, expected, expected, {}))
        return {};
    return fail(
        Cause::BadInput,
        Tr::tr("This row would be host word %1, not \"%2\".").arg(expected).arg(text.left(40)),
        Tr::tr("Put the rows in order, or empty the column \"host\" to number them anew."));
}

} // namespace

const TableColumns& itemFormat() {
    using enum TableColumn::Need;
    using enum TableColumn::Kind;
    static const TableColumns columns{
        {"host", Tr::tr("Host word")},
        {"folder", Tr::tr("Folder")},
        {"folder-name", Tr::tr("Name")},
        {"station", Tr::tr("Station"), Required},
        {"address", Tr::tr("Address"), Required},
        {"read-disable", Tr::tr("Read disable"), Guarded, Flag, {"read-disabled"}},
        {"write-disable", Tr::tr("Write disable"), Guarded, Flag, {"write-disabled"}},
        {"name", Tr::tr("Name")},
        {"scale",
         Tr::tr("Scale"),
         Guarded,
         Number,
         {"scale-factor", "scaling"},
         {"1", "0.1", "0.01", "0.001", "0.0001"},
         Tr::tr("The value of one count.")},
        {"unit", Tr::tr("Unit"), Optional, Text, {"units"}}};
    return columns;
}

QString columnName(Column column) {
    return itemFormat().at(placeColumnCount + static_cast<size_t>(column)).name;
}

QString columnTitle(Column column) {
    return itemFormat().at(placeColumnCount + static_cast<size_t>(column)).title;
}

std::optional<Column> columnNamed(const QString& name) {
    for (int i = 0; i < columnCount; ++i)
        if (itemFormat()[placeColumnCount + i].isCalled(name))
            return static_cast<Column>(i);
    return std::nullopt;
}

Result<QString> parseLabel(const QString& text) {
    constexpr qsizetype longest = 80;
    const QString label = text.simplified();
    if (label.size() > longest)
        return fail(Cause::BadInput, Tr::tr("A name or unit has at most 80 characters."));
    return label;
}

QString cellText(const Item& item, Column column) {
    switch (column) {
    case Column::Station: return QString::number(item.station);
    case Column::Address: return QString::number(item.address);
    case Column::Name: return item.name;
    case Column::Scale: return Decimal(1, item.decimals).toString();
    case Column::Unit: return item.unit;
    default: return (item.access & accessBit(column)) != 0 ? "1" : "0";
    }
}

Status setCell(Item& item, Column column, const QString& text) {
    const auto into = [](auto& place, const auto& parsed) -> Status {
        FB_TRY(parsed);
        place = *parsed;
        return {};
    };
    switch (column) {
    case Column::Station: return into(item.station, infoOf(Setting::ItemStation).parse(text));
    case Column::Address: return into(item.address, infoOf(Setting::ItemAddress).parse(text));
    case Column::Name: return into(item.name, parseLabel(text));
    case Column::Scale: return into(item.decimals, parseScale(text));
    case Column::Unit: return into(item.unit, parseLabel(text));
    default: break;
    }
    FB_ASSIGN(const bool disabled, parseFlag(text));
    item.access = (item.access & ~accessBit(column)) | (disabled ? accessBit(column) : 0);
    return {};
}

Status setCellNamed(Item& item, const QString& heading, const QString& text) {
    if (const auto column = columnNamed(heading))
        return setCell(item, *column, text);
    if (text.trimmed().isEmpty())
        item.own.remove(heading);
    else if (std::ranges::none_of(itemFormat(), [&](const auto& c) { return c.isCalled(heading); }))
        item.own.insert(heading, text.trimmed());
    return {};
}

bool isItemHeader(const QStringList& cells) {
    return std::ranges::any_of(cells, [](const QString& cell) {
        return columnNamed(cell) == Column::Station || columnNamed(cell) == Column::Address;
    });
}

Table itemTable(const Configuration& setup) {
    Table table{itemFormat()};
    for (int index = 0; index < setup.size(); ++index) {
        const int folder = setup.folderOf(index);
        QStringList cells{QString::number(firstData + index), QString::number(folder + 1),
                          setup.folders[folder].name};
        for (int i = 0; i < columnCount; ++i)
            cells << cellText(setup.items[index], static_cast<Column>(i));
        table.add(cells, setup.items[index].own);
    }
    return table;
}

QByteArray itemsCsv(const Configuration& setup, CsvStyle style) {
    return itemTable(setup).bytes(style);
}

Result<Configuration> withItemsOf(Configuration setup, const Table& table) {
    setup.folders.clear();
    setup.items.clear();
    FB_TRY(table.read([&](TableRow& row) -> Status {
        FB_TRY(takeFolder(setup, row));
        FB_TRY(checkHostAddress(row.text("host"), firstData + setup.size()));
        Item item{.own = row.own()};
        for (int i = 0; i < columnCount; ++i) {
            const auto column = static_cast<Column>(i);
            FB_TRY(setCell(item, column, row.text(columnName(column))));
        }
        row.blame("station");
        return insertItems(setup, setup.folderCount() - 1, bufferWords, {item});
    }));
    if (setup.items.empty())
        return fail(Cause::BadInput, Tr::tr("The table has no items."));
    return setup;
}

Result<Configuration> withItemsOf(Configuration setup, const CsvTable& table) {
    FB_ASSIGN(const Table known, Table::of(table, itemFormat()));
    return withItemsOf(std::move(setup), known);
}

Result<Configuration> importItems(const Configuration& setup, const QString& path) {
    FB_ASSIGN(const Table table, Table::load(path, itemFormat()));
    return withItemsOf(setup, table);
}

Status pasteCells(Configuration& setup, int item, Column column, const QString& text) {
    FB_ASSIGN(auto rows, splitCsv(text, u'\t'));
    // An empty row before others keeps its place, or they would go to the wrong items.
    const auto filled = [](const CsvRow& row) { return !row.cells.join(QString()).isEmpty(); };
    rows.erase(std::find_if(rows.rbegin(), rows.rend(), filled).base(), rows.end());
    if (rows.empty())
        return fail(Cause::BadInput, Tr::tr("The clipboard holds no cells."));
    QStringList columns = namesOf(itemFormat()).mid(placeColumnCount + static_cast<int>(column));
    if (const auto header = std::ranges::find_if(rows, filled); isItemHeader(header->cells)) {
        columns = header->cells;
        rows.erase(rows.begin(), header + 1);
    }
    Configuration pasted = setup;
    for (const CsvRow& row : rows) {
        const QString where = Tr::tr("Pasted row %1").arg(row.line);
        if (row.cells.size() > std::ssize(columns))
            return fail(Error{Cause::BadInput, Tr::tr("It has more cells than fit.")}.about(where));
        if (item >= pasted.size())
            FB_TRY(
                insertItems(pasted, std::max(pasted.folderCount() - 1, 0), bufferWords, Items(1)));
        Item& target = pasted.items[std::min(item++, pasted.size() - 1)];
        for (qsizetype i = 0; i < row.cells.size(); ++i)
            if (const Status set = setCellNamed(
                    target, columns[i].isEmpty() ? QStringLiteral("#%1").arg(i + 1) : columns[i],
                    row.cells[i]);
                !set)
                return fail(set.error().about(where));
    }
    setup = std::move(pasted);
    return {};
}

} // namespace fb::cmc10b
