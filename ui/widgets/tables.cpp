#include "ui/widgets/tables.h"

#include "ui/widgets/controls.h"

#include <QApplication>
#include <QClipboard>
#include <QShortcut>

namespace fb::ui {
namespace {

/// A cell that is just a number goes out as one; all else is text, and never a formula.
void addCell(CsvWriter& csv, const QString& text) {
    if (const auto number = Decimal::parse(text); number && number->toString() == text)
        csv.add(*number);
    else
        csv.add(text);
}

QList<int> rowPath(QModelIndex index) {
    QList<int> path;
    for (; index.isValid(); index = index.parent())
        path.prepend(index.row());
    return path;
}

} // namespace

QString copiedText(const QModelIndex& cell) {
    const QVariant edited = cell.data(Qt::EditRole);
    return (edited.isValid() ? edited : cell.data()).toString();
}

void copySelection(const QAbstractItemView& view) {
    const auto* table = qobject_cast<const TableView*>(&view);
    std::map<QList<int>, std::map<int, QString>> cells;
    int left = INT_MAX;
    for (const QModelIndex& index :
         table != nullptr ? table->chosenCells() : view.selectionModel()->selectedIndexes()) {
        cells[rowPath(index)][index.column()] = copiedText(index);
        left = std::min(left, index.column());
    }
    CsvWriter csv(CsvStyle::Clipboard);
    for (auto& [path, line] : cells) {
        for (int at = left; at <= line.rbegin()->first; ++at)
            if (table == nullptr || !table->isColumnHidden(at))
                addCell(csv, line[at]);
        csv.endRow();
    }
    if (!cells.empty())
        QApplication::clipboard()->setText(QString::fromUtf8(csv.bytes()));
}

void enableCopy(QAbstractItemView* view) {
    new QShortcut(
        QKeySequence::Copy, view, view, [view] { copySelection(*view); }, Qt::WidgetShortcut);
}

Result<std::vector<CsvRow>> clipboardRows() {
    return splitCsv(QApplication::clipboard()->text(), u'\t');
}

void filterRows(QTableView* view, const QString& text) {
    const QAbstractItemModel& model = *view->model();
    for (int line = 0; line < model.rowCount(); ++line) {
        bool found = text.isEmpty();
        for (int at = 0; !found && at < model.columnCount(); ++at)
            found = model.index(line, at).data().toString().contains(text, Qt::CaseInsensitive);
        if (view->isRowHidden(line) == found)
            view->setRowHidden(line, !found);
    }
}

TextTableModel::TextTableModel(QStringList headings, QObject* parent)
    : QAbstractTableModel(parent), headings_(std::move(headings)) {}

void TextTableModel::setHeadings(QStringList headings) {
    beginResetModel();
    headings_ = std::move(headings);
    endResetModel();
}

void TextTableModel::setRows(std::deque<TextRow> rows) {
    beginResetModel();
    rows_ = std::move(rows);
    endResetModel();
}

void TextTableModel::prepend(TextRow added, size_t most) {
    beginInsertRows({}, 0, 0);
    rows_.push_front(std::move(added));
    endInsertRows();
    if (rows_.size() > most) {
        beginRemoveRows({}, static_cast<int>(most), rowCount() - 1);
        rows_.resize(most);
        endRemoveRows();
    }
}

void TextTableModel::replace(int index, TextRow changed) {
    rows_.at(index) = std::move(changed);
    emit dataChanged(createIndex(index, 0), createIndex(index, columnCount() - 1));
}

QByteArray TextTableModel::toCsv(CsvStyle style) const {
    CsvWriter csv(style);
    csv.addRow(headings_);
    for (const TextRow& line : rows_) {
        for (const QString& cell : line.cells)
            addCell(csv, cell);
        csv.endRow();
    }
    return csv.bytes();
}

int TextTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int TextTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(headings_.size());
}

QVariant TextTableModel::data(const QModelIndex& index, int role) const {
    constexpr qsizetype mayBeCut = 24;
    const TextRow& line = rows_.at(index.row());
    const QString text = line.cells.value(index.column());
    if (role == Qt::DisplayRole)
        return text;
    if (role == Qt::ToolTipRole && text.size() > mayBeCut)
        return plainToolTip(text);
    if (role == Qt::ForegroundRole && line.tone != Tone::Plain &&
        (toned_ < 0 || toned_ == index.column()))
        return ink(line.tone);
    if (role == Qt::TextAlignmentRole && numeric_.contains(index.column()))
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (role == Qt::CheckStateRole && index.column() == 0 && line.checked)
        return *line.checked ? Qt::Checked : Qt::Unchecked;
    return {};
}

QVariant TextTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole &&
        numeric_.contains(section))
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? headings_.value(section)
                                                                    : QVariant();
}

Qt::ItemFlags TextTableModel::flags(const QModelIndex& index) const {
    const bool checkable = index.isValid() && index.column() == 0 && rows_.at(index.row()).checked;
    return QAbstractTableModel::flags(index) |
           (checkable ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool TextTableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    rows_.at(index.row()).checked = value.toInt() == Qt::Checked;
    emit dataChanged(index, index);
    return true;
}

} // namespace fb::ui
