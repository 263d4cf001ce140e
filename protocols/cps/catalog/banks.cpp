#include "protocols/cps/catalog/banks.h"

#include "protocols/cps/catalog/table_file.h"
#include "protocols/cps/catalog/views.h"
#include "protocols/cps/codec/signal_bits.h"

namespace fb::cps {

namespace {

Banks simulatorBanks(const Layout& layout) {
    const bool press = layout.model == Model::Press;
    Items settings;
    for (int i = 0; i < 4; ++i)
        settings.push_back(press ? Item{TableArea, i / 2 * 32 + i % 2}
                                 : Item{ProgramArea, finalUpperCode + i % 2, 1, i / 2 * 2});
    Items sent;
    for (const int code : press ? std::array{3, 11, 6, 7, 10, 0, 74, 2, 30, 29, 64, 80}
                                : std::array{8, 3, 10, 4, 7, 0, 74, 2, 29, 28, 64, 80})
        sent.push_back(codeItem(code));
    sent.insert(sent.end(), settings.begin(), settings.end());

    Banks banks;
    const int perBank = layout.slotsPerBank();
    for (const Area side : {BankOutArea, BankInArea}) {
        const Items& items = side == BankOutArea ? sent : settings;
        for (int i = 0; i < std::ssize(items); ++i)
            banks[{side, i % perBank, i / perBank}] = items[static_cast<size_t>(i)];
    }
    return banks;
}

Result<Item> assignableItem(const QString& name, bool written, const Catalog& points) {
    FB_ASSIGN(const Point point, points.find(name));
    const Items items = itemsOf(point);
    if (items.size() != 1 || isPartial(point))
        return fail(Cause::BadInput, Tr::tr("%1 is not one whole data code.").arg(point.name()),
                    Tr::tr("A slot holds 32 bits. Assign a text by its parts, like "
                           "product-name.1."));
    if (written && point->access == Access::ReadOnly)
        return fail(Cause::BadInput, Tr::tr("%1 is read-only.").arg(point.name()));
    return items.front();
}

} // namespace

const TableColumns& bankFormat() {
    constexpr auto required = TableColumn::Required;
    static const TableColumns columns{{.name = "direction",
                                       .title = Tr::tr("Direction"),
                                       .need = required,
                                       .choices = bankDirections()},
                                      {"bank", Tr::tr("Bank"), required},
                                      {"slot", Tr::tr("Slot"), required},
                                      {"point", Tr::tr("Point"), required}};
    return columns;
}

QStringList bankColumns() {
    return namesOf(bankFormat());
}

QStringList bankDirections() {
    return {"read", "write"};
}

RowReader bankReader(Banks& banks, const Layout& layout, const Catalog& points) {
    return [&banks, layout, &points](TableRow& row) -> Status {
        FB_ASSIGN(const int written, row.choice("direction"));
        FB_ASSIGN(const int bank, row.integer("bank", 0, bankCount - 1));
        FB_ASSIGN(const int index, row.integer("slot", 0, layout.slotsPerBank() - 1));
        FB_ASSIGN(const Item item, assignableItem(row.text("point"), written != 0, points));
        const Item slot{written != 0 ? BankInArea : BankOutArea, index, bank};
        row.blame("slot");
        if (!banks.emplace(slot, item).second)
            return fail(Cause::BadInput, Tr::tr("%1 is given twice.").arg(slot.number()));
        return {};
    };
}

Result<Banks> banksIn(const Table& table, const Layout& layout, const Catalog& points) {
    Banks banks;
    FB_TRY(table.read(bankReader(banks, layout, points)));
    return banks;
}

Result<Table> bankTable(const QString& source, const Layout& layout, const Catalog& points) {
    return tableNamed(source, bankFormat(),
                      [&] { return bankRows(simulatorBanks(layout), points); });
}

Result<Banks> parseBanks(const QString& csv, const Layout& layout, const Catalog& points) {
    FB_ASSIGN(const Table table, Table::parse(csv, bankFormat()));
    return banksIn(table, layout, points);
}

Result<Banks> loadBanks(const QString& source, const Layout& layout, const Catalog& points) {
    FB_ASSIGN(const Table table, bankTable(source, layout, points));
    return banksIn(table, layout, points);
}

std::vector<QStringList> bankRows(const Banks& banks, const Catalog& points) {
    std::vector<QStringList> rows;
    for (const auto& [slot, item] : banks) {
        const auto point = points.find(item.number());
        rows.push_back({bankDirections()[slot.area == BankInArea], QString::number(slot.block),
                        QString::number(slot.code),
                        point && !(*point)->labelled ? point->name() : item.number()});
    }
    std::ranges::stable_sort(rows, {}, [](const QStringList& row) { return row[0] + row[1]; });
    return rows;
}

std::optional<Item> slotOf(const Banks& banks, Area side, const Item& item) {
    if (item.area == side)
        return item;
    for (const auto& [slot, held] : banks)
        if (slot.area == side && held == item)
            return slot;
    return std::nullopt;
}

} // namespace fb::cps
