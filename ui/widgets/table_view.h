#pragma once

#include "ui/widgets/editable_model.h"
#include "ui/widgets/frozen_view.h"

#include <QTimer>

#include <map>

namespace fb::ui {

/// The program's one table: frozen name columns, widths that fit, copy, and a context menu that
/// also lists the view's `actions()`. With an `EditableModel`, it types, pastes and fills into the
/// selection. Hidden rows and columns are never copied or changed.
class TableView : public FrozenView {
    Q_OBJECT

public:
    explicit TableView(QAbstractItemModel* model);

    /// Sizes columns to the rows in sight, but for those that the user has dragged. This happens by
    /// itself when the model is reset or gets its first rows, and when an edit or a new top row
    /// needs more room.
    void fitColumns();
    /// Room for so many digits in each of the first columns, for values that are yet to come.
    void setLeastWidths(QList<int> digits);
    /// Takes a column out of the fitting.
    void fixColumnWidth(int column, int pixels);

    /// Takes what is being typed into the table that has the focus. False if that was refused.
    static bool commitTyping();

    /// The selected cells that are not hidden, row by row.
    QModelIndexList chosenCells() const;
    /// Gives `text` to all of the selection if `cell` is in it, and otherwise to `cell`.
    Status enter(const QModelIndex& cell, const QString& text);
    /// One value fills the selection. A block goes to its top left corner, or with no selection
    /// after the last row. A block that does not fit is refused, never cut.
    Status paste();
    /// Gives the selected cells of each column the value of the topmost, or one row the values
    /// above.
    Status fillDown();
    /// As in a spreadsheet, for lists of values. Not for a table whose row other controls act on.
    void letEnterGoDown() { enterGoesDown_ = true; }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    struct Command;
    /// A column's number and heading: under another heading it is another column.
    using ColumnKey = std::pair<int, QString>;

    std::vector<Command> commands();
    ColumnKey keyOf(int column) const;
    bool needsMoreRoom(int topRows) const;
    void fit(bool mayShrink);
    Status fill(const QModelIndexList& cells, const QString& text, const QString& step);
    Result<CellTexts> placeRow(const QStringList& texts, int row, int left) const;

    EditableModel* editable_;
    std::map<ColumnKey, int> fixedWidths_;
    QList<int> leastDigits_;
    QTimer fitSoon_;
    bool unfitted_ = true;
    bool enterGoesDown_ = false;
};

} // namespace fb::ui
