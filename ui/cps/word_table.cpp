#include "ui/cps/word_table.h"

#include "core/value/bytes.h"
#include "protocols/cps/explain/image_meaning.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/tables.h"

#include <QHeaderView>

namespace fb::ui {

namespace {

/// The word's address, the word in hex, then bits 15 to 0.
constexpr int columnsPerDirection = 18;
constexpr int addressAsBit = 17;
constexpr int wordAsBit = 16;

Direction directionOfColumn(int column) {
    return column < columnsPerDirection ? Direction::ToDevice : Direction::FromDevice;
}

int bitOfColumn(int column) {
    return addressAsBit - column % columnsPerDirection;
}

} // namespace

WordModel::WordModel(const cps::Layout& layout, const ImageHistory& history, QObject* parent)
    : QAbstractTableModel(parent), layout_(layout), history_(history) {}

void WordModel::refresh() {
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

QTableView* WordModel::makeView() {
    TableView* view = makeTableView(this);
    view->setObjectName("words");
    view->verticalHeader()->show();
    view->setTextElideMode(Qt::ElideNone);
    QHeaderView* header = view->horizontalHeader();
    header->setStretchLastSection(false);
    header->setMinimumSectionSize(8);
    header->setDefaultAlignment(Qt::AlignCenter);
    header->setStyleSheet("QHeaderView::section { padding: 0; }");
    const int digit = view->fontMetrics().horizontalAdvance(u'0');
    for (int column = 0; column < columnCount(); ++column)
        if (bitOfColumn(column) != addressAsBit)
            view->fixColumnWidth(column,
                                 bitOfColumn(column) == wordAsBit ? 5 * digit + 2 : digit + 5);
    view->setFrozenColumns(0);
    return view;
}

void WordModel::setAddresses(std::optional<cps::PlcAddresses> addresses, bool siemens) {
    beginResetModel();
    addresses_ = std::move(addresses);
    siemens_ = siemens;
    endResetModel();
}

QString WordModel::addressOf(Direction direction, qsizetype byte, std::optional<int> bit) const {
    return !addresses_ ? QString()
           : siemens_  ? addresses_->siemens(direction, byte, bit)
                       : addresses_->mitsubishi(direction, byte, bit);
}

int WordModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(layout_.bytes() / 2);
}

int WordModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : 2 * columnsPerDirection;
}

QVariant WordModel::data(const QModelIndex& index, int role) const {
    const fieldbus::Images* images = history_.latest();
    const Direction direction = directionOfColumn(index.column());
    const bool isWord = bitOfColumn(index.column()) >= wordAsBit;
    const ImageBit bit{direction, 16 * index.row() + (isWord ? 0 : bitOfColumn(index.column()))};
    if (role == Qt::TextAlignmentRole)
        return Qt::AlignCenter;
    if (role == Qt::ToolTipRole)
        return plainToolTip(addressOf(direction, bit.number / 8,
                                      isWord ? std::nullopt : std::optional(bit.number % 8)) +
                            u' ' + cps::byteTitle(layout_, direction, bit.number / 8, false));
    if (role == Qt::DisplayRole && bitOfColumn(index.column()) == addressAsBit)
        return addressOf(direction, bit.number / 8, {});
    if (images == nullptr)
        return {};
    if (role == Qt::DisplayRole && isWord)
        return hexDigits(littleEndian16(direction == Direction::ToDevice ? images->out : images->in,
                                        bit.number / 8),
                         4);
    if (role == Qt::DisplayRole)
        return bit.isOn(*images) ? "1" : "·";
    if (role == Qt::BackgroundRole && !isWord && history_.justChanged(bit))
        return wash(Tone::Changed);
    return {};
}

QVariant WordModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Vertical)
        return section;
    if (bitOfColumn(section) == wordAsBit)
        return Tr::tr("Hex");
    if (bitOfColumn(section) < wordAsBit)
        return hexDigits(static_cast<quint64>(bitOfColumn(section)), 1);
    return directionOfColumn(section) == Direction::ToDevice ? Tr::tr("Out") : Tr::tr("In");
}

} // namespace fb::ui
