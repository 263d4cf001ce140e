#pragma once

// Items as rows of text: for the editor's cells, the clipboard and CSV files.

#include "core/files/table.h"
#include "protocols/cmc10b/setup/configuration.h"

namespace fb::cmc10b {

enum class Column { Station, Address, ReadDisable, WriteDisable, Name, Scale, Unit };
constexpr int columnCount = 7;

/// The columns of an item file: those of its place in the buffer, then one for each `Column`.
const TableColumns& itemFormat();
constexpr int placeColumnCount = 3;

/// `read-disable`: its name in files.
QString columnName(Column column);
QString columnTitle(Column column);
std::optional<Column> columnNamed(const QString& name);

/// A name or unit: trimmed, on one line, and at most 80 characters.
Result<QString> parseLabel(const QString& text);

QString cellText(const Item& item, Column column);
Status setCell(Item& item, Column column, const QString& text);
/// The same by a heading. An unknown column's text is kept, and that of a place is left out.
Status setCellNamed(Item& item, const QString& heading, const QString& text);
/// Whether these cells name the station's column or the address's.
bool isItemHeader(const QStringList& cells);

/// A row for each item, with its host address and its folder.
Table itemTable(const Configuration& setup);
QByteArray itemsCsv(const Configuration& setup, CsvStyle style);
/// `setup` with the table's folders and items instead of its own. Only `station` and `address`
/// are required.
Result<Configuration> withItemsOf(Configuration setup, const Table& table);
Result<Configuration> withItemsOf(Configuration setup, const CsvTable& table);
Result<Configuration> importItems(const Configuration& setup, const QString& path);

/// Pastes a spreadsheet's cells from this item and column on. Rows past the end are added to the
/// last folder. Under a header row, columns go by their names.
Status pasteCells(Configuration& setup, int item, Column column, const QString& text);

} // namespace fb::cmc10b
