#pragma once

#include <QTableView>

namespace fb::ui {

/// A table whose first columns stay in sight when it is scrolled sideways.
///
/// It is one view that paints those columns a second time, over the others, and not two views on
/// top of each other. So there is one cursor, one selection and one cell editor. Qt passes cells
/// around as positions; a cell that lies under the frozen ones is given a position left of zero.
class FrozenView : public QTableView {
    Q_OBJECT

public:
    FrozenView();

    /// One by default. Fewer stay if they would leave too little room for the others.
    void setFrozenColumns(int count);

    QModelIndex indexAt(const QPoint& position) const override;
    QRect visualRect(const QModelIndex& index) const override;
    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;

signals:
    /// By the user's hand, not by the program.
    void columnDragged(int column);

protected:
    void paintEvent(QPaintEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void setSelection(const QRect& rect, QItemSelectionModel::SelectionFlags command) override;
    QRegion visualRegionForSelection(const QItemSelection& selection) const override;

private:
    class Header;

    int frozenCount() const;
    /// Of the strip that covers other columns: 0 while the table is not scrolled.
    int coverWidth() const;
    void paintCell(QPainter& painter, const QModelIndex& cell) const;

    int frozen_ = 1;
    QPersistentModelIndex anchor_;
};

} // namespace fb::ui
