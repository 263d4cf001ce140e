#include "ui/widgets/table_view.h"

#include "core/value/tr.h"
#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/tables.h"
#include "ui/widgets/whole_columns.h"

#include <QApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>

namespace fb::ui {
namespace {

constexpr int widestColumn = 380;

} // namespace

/// Its key is taken as a key press, so an action of the view's own with that key goes first.
struct TableView::Command {
    QString title;
    QKeySequence keys;
    std::function<void()> run;
};

TableView::TableView(QAbstractItemModel* model) : editable_(qobject_cast<EditableModel*>(model)) {
    setModel(model);
    setAlternatingRowColors(true);
    setSelectionBehavior(editable_ != nullptr ? SelectItems : SelectRows);
    setShowGrid(editable_ != nullptr);
    setWordWrap(false);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setResizeContentsPrecision(100);
    keepColumnsWhole(*this);

    connect(this, &FrozenView::columnDragged, this,
            [this](int column) { fixedWidths_[keyOf(column)] = columnWidth(column); });
    fitSoon_.setSingleShot(true);
    fitSoon_.callOnTimeout(this, [this] {
        if (isVisible())
            fit(unfitted_);
    });
    const auto refit = [this] {
        unfitted_ = true;
        fitSoon_.start();
    };
    connect(model, &QAbstractItemModel::modelReset, this, refit);
    connect(model, &QAbstractItemModel::headerDataChanged, this, refit);
    connect(model, &QAbstractItemModel::rowsAboutToBeInserted, this, [model, refit] {
        if (model->rowCount() == 0)
            refit();
    });
    connect(model, &QAbstractItemModel::rowsInserted, this,
            [this](const QModelIndex& /*parent*/, int first, int last) {
                if (first == 0 && isVisible() && !unfitted_ && needsMoreRoom(last + 1))
                    fitSoon_.start();
            });
    if (editable_ == nullptr)
        return;
    setItemDelegate(new CellDelegate(*this, *editable_));
    connect(model, &QAbstractItemModel::dataChanged, &fitSoon_, qOverload<>(&QTimer::start));
}

void TableView::showEvent(QShowEvent* event) {
    FrozenView::showEvent(event);
    if (unfitted_ || editable_ != nullptr)
        fit(unfitted_);
}

TableView::ColumnKey TableView::keyOf(int column) const {
    return {column, model()->headerData(column, Qt::Horizontal).toString()};
}

void TableView::fitColumns() {
    fit(true);
}

bool TableView::needsMoreRoom(int topRows) const {
    constexpr int mostRows = 20;
    for (int at = 0; at < model()->columnCount(); ++at) {
        if (isColumnHidden(at) || columnWidth(at) >= widestColumn ||
            fixedWidths_.contains(keyOf(at)))
            continue;
        for (int line = 0; line < std::min(topRows, mostRows); ++line)
            if (sizeHintForIndex(model()->index(line, at)).width() > columnWidth(at))
                return true;
    }
    return false;
}

void TableView::fit(bool mayShrink) {
    unfitted_ = false;
    const QHeaderView& header = *horizontalHeader();
    const int digit = fontMetrics().horizontalAdvance(u'0');
    for (int at = 0; at < header.count(); ++at) {
        const bool stretched = header.stretchLastSection() && at + 1 == header.count();
        if (isColumnHidden(at) || header.sectionResizeMode(at) != QHeaderView::Interactive ||
            (stretched && !mayShrink))
            continue;
        if (const auto fixed = fixedWidths_.find(keyOf(at)); fixed != fixedWidths_.end()) {
            setColumnWidth(at, fixed->second);
            continue;
        }
        const int needed = std::max(sizeHintForColumn(at), header.sectionSizeHint(at)) + 4;
        setColumnWidth(at,
                       std::max({std::min(needed, stretched ? widestColumn / 3 : widestColumn),
                                 leastDigits_.value(at) * digit, mayShrink ? 0 : columnWidth(at)}));
    }
}

void TableView::setLeastWidths(QList<int> digits) {
    leastDigits_ = std::move(digits);
    unfitted_ = true;
    fitSoon_.start();
}

void TableView::fixColumnWidth(int column, int pixels) {
    setColumnWidth(column, fixedWidths_.try_emplace(keyOf(column), pixels).first->second);
}

bool TableView::commitTyping() {
    TableView* view = nullptr;
    for (QWidget* at = QApplication::focusWidget(); at != nullptr && view == nullptr;
         at = at->parentWidget())
        view = qobject_cast<TableView*>(at);
    if (view == nullptr || view->editable_ == nullptr || view->state() != EditingState)
        return true;
    bool taken = true;
    const QObject listener;
    connect(view->editable_, &EditableModel::refused, &listener, [&taken] { taken = false; });
    QWidget* editor = view->indexWidget(view->currentIndex());
    view->commitData(editor);
    view->closeEditor(editor, QAbstractItemDelegate::NoHint);
    return taken;
}

void TableView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    const bool goesOn =
        enterGoesDown_ && hint == QAbstractItemDelegate::SubmitModelCache && editor != nullptr &&
        editor->property(CellDelegate::takenProperty).toBool() && chosenCells().size() <= 1;
    QTableView::closeEditor(editor, hint);
    if (goesOn)
        setCurrentIndex(moveCursor(MoveDown, Qt::NoModifier));
}

QModelIndexList TableView::chosenCells() const {
    QModelIndexList cells = selectedIndexes();
    cells.removeIf([this](const QModelIndex& cell) { return isIndexHidden(cell); });
    std::sort(cells.begin(), cells.end());
    return cells;
}

Status TableView::fill(const QModelIndexList& cells, const QString& text, const QString& step) {
    CellTexts texts;
    for (const QModelIndex& cell : cells)
        if (editable_->takesText(cell))
            texts.push_back({cell.row(), cell.column(), text});
    if (texts.empty())
        return fail(Error{Cause::BadInput, Tr::tr("This cell takes no value.")}.about(
            editable_->cellName(cells.first().row(), cells.first().column())));
    return editable_->setCells(texts, step);
}

Status TableView::enter(const QModelIndex& cell, const QString& text) {
    const QModelIndexList cells = chosenCells();
    if (cells.size() > 1 && cells.contains(cell))
        return fill(cells, text, Tr::tr("Fill the selection"));
    return fill({cell}, text,
                Tr::tr("Change %1").arg(editable_->cellName(cell.row(), cell.column())));
}

Result<CellTexts> TableView::placeRow(const QStringList& texts, int row, int left) const {
    CellTexts placed;
    int column = left;
    for (const QString& text : texts) {
        while (isColumnHidden(column))
            ++column;
        const QModelIndex cell = model()->index(row, column);
        const bool inside = row < editable_->mostRows() && column < model()->columnCount();
        if (inside && (!cell.isValid() || editable_->takesText(cell)))
            placed.push_back({row, column, text});
        else if (!inside && !text.isEmpty())
            return fail(Cause::BadInput,
                        Tr::tr("\"%1\" would land outside the table, so nothing was pasted.")
                            .arg(text.left(40)));
        else if (!text.isEmpty() && text != copiedText(cell).trimmed()) // whole rows may come back
            return fail(Error{Cause::BadInput,
                              Tr::tr("\"%1\" would land outside the values, so nothing was pasted.")
                                  .arg(text.left(40))}
                            .about(editable_->cellName(row, column)));
        ++column;
    }
    return placed;
}

Status TableView::paste() {
    FB_ASSIGN(const auto rows, clipboardRows());
    const QModelIndexList chosen = chosenCells();
    if (rows.empty())
        return {};
    if (chosen.isEmpty() && editable_->mostRows() <= model()->rowCount())
        return fail(Cause::BadInput, Tr::tr("Select the values first."));
    if (rows.size() == 1 && rows.front().cells.size() == 1 && !chosen.isEmpty())
        return fill(chosen, rows.front().cells.first(), Tr::tr("Paste"));
    int line = chosen.isEmpty() ? model()->rowCount() : chosen.first().row();
    const int left = chosen.isEmpty() ? 0 : chosen.first().column();
    CellTexts texts;
    for (const CsvRow& pasted : rows) {
        // A heading takes the row that was copied from it, and is otherwise stepped over.
        while (line < model()->rowCount() &&
               (isRowHidden(line) ||
                (editable_->isHeading(line) && !placeRow(pasted.cells, line, left))))
            ++line;
        FB_ASSIGN(const CellTexts placed, placeRow(pasted.cells, line++, left));
        texts.insert(texts.end(), placed.begin(), placed.end());
    }
    return texts.empty() ? Status() : editable_->setCells(texts, Tr::tr("Paste"));
}

Status TableView::fillDown() {
    QModelIndexList cells = chosenCells();
    cells.removeIf([this](const QModelIndex& cell) { return editable_->isHeading(cell.row()); });
    if (cells.isEmpty())
        return fail(Cause::BadInput, Tr::tr("Select the values first."));
    int above = cells.first().row() == cells.last().row() ? cells.first().row() - 1 : -1;
    while (above >= 0 && (isRowHidden(above) || editable_->isHeading(above)))
        --above;
    std::map<int, QModelIndex> sources;
    CellTexts texts;
    for (const QModelIndex& cell : cells) {
        const QModelIndex source =
            sources.try_emplace(cell.column(), above >= 0 ? cell.siblingAtRow(above) : cell)
                .first->second;
        if (source != cell && editable_->takesText(cell))
            texts.push_back({cell.row(), cell.column(), copiedText(source)});
    }
    return texts.empty() ? Status() : editable_->setCells(texts, Tr::tr("Fill down"));
}

std::vector<TableView::Command> TableView::commands() {
    std::vector<Command> all{
        {Tr::tr("Copy"), QKeySequence::Copy, [this] { copySelection(*this); }}};
    if (editable_ != nullptr) {
        all.push_back(
            {Tr::tr("Paste"), QKeySequence::Paste, [this] { editable_->report(paste()); }});
        all.push_back(
            {Tr::tr("Fill down"), Qt::CTRL | Qt::Key_D, [this] { editable_->report(fillDown()); }});
    }
    if (selectionMode() != SingleSelection)
        all.push_back({Tr::tr("Select all"), QKeySequence::SelectAll, [this] { selectAll(); }});
    return all;
}

void TableView::keyPressEvent(QKeyEvent* event) {
    const QKeySequence pressed = event->matches(QKeySequence::Copy) ? QKeySequence::Copy
                                 : event->matches(QKeySequence::Paste)
                                     ? QKeySequence::Paste
                                     : QKeySequence(event->keyCombination());
    for (const Command& command : commands())
        if (command.keys == pressed && state() != EditingState)
            return command.run();
    const QModelIndex cell = currentIndex();
    if (editable_ == nullptr || event->key() != Qt::Key_Space ||
        !cell.flags().testFlag(Qt::ItemIsUserCheckable))
        return FrozenView::keyPressEvent(event);
    QModelIndexList boxes = chosenCells();
    boxes.removeIf(
        [](const QModelIndex& c) { return !c.flags().testFlag(Qt::ItemIsUserCheckable); });
    editable_->report(fill(boxes.contains(cell) ? boxes : QModelIndexList{cell},
                           cell.data(Qt::CheckStateRole).toInt() == Qt::Checked ? "0" : "1",
                           Tr::tr("Fill the selection")));
}

void TableView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const QList<QAction*> own = actions();
    for (const Command& command : commands())
        if (std::ranges::find(own, command.keys, &QAction::shortcut) == own.end())
            menu->addAction(command.title, command.keys, this, command.run);
    menu->addSeparator();
    menu->addActions(own);
    menu->popup(event->globalPos());
}

} // namespace fb::ui
