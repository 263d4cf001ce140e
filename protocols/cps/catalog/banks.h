#pragma once

// The static system's assignment. It is made in the vendor's configurator and cannot be read over
// the bus, so users enter it here too.

#include "core/device/catalog.h"
#include "core/files/table.h"
#include "protocols/cps/codec/item.h"

#include <map>

namespace fb::cps {

/// What each assigned slot holds. A slot is an item of `BankOutArea` or `BankInArea`.
using Banks = std::map<Item, Item>;

const TableColumns& bankFormat();
QStringList bankColumns();
/// `read` and `write`, as the master sees it.
QStringList bankDirections();

/// `points` is the controller's whole catalog, as the dynamic system reaches it.
RowReader bankReader(Banks& banks, const Layout& layout, const Catalog& points);
Result<Banks> banksIn(const Table& table, const Layout& layout, const Catalog& points);
/// The table that `loadBanks` reads.
Result<Table> bankTable(const QString& source, const Layout& layout, const Catalog& points);

Result<Banks> parseBanks(const QString& csv, const Layout& layout, const Catalog& points);
/// `source` is a file, `simulator` for the simulator's own assignment, or empty for none.
Result<Banks> loadBanks(const QString& source, const Layout& layout, const Catalog& points);
/// The cells of a bank file's rows.
std::vector<QStringList> bankRows(const Banks& banks, const Catalog& points);

/// The first slot of `side` that holds `item`. A slot of that side stands for itself.
std::optional<Item> slotOf(const Banks& banks, Area side, const Item& item);

} // namespace fb::cps
