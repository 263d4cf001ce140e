#include "ui/widgets/frozen_view.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace fb::ui {

class FrozenView::Header final : public QHeaderView {
public:
    explicit Header(FrozenView& view) : QHeaderView(Qt::Horizontal, &view), view_(view) {
        setSectionsClickable(true);
        connect(this, &QHeaderView::sectionResized, this, [this](int section) {
            if (section == gripped_)
                emit view_.columnDragged(section);
            if (view_.coverWidth() > 0) {
                viewport()->update();
                view_.viewport()->update();
            }
        });
    }

private:
    static constexpr int grip = 4;

    int sectionUnder(int x) const {
        return logicalIndexAt(x < view_.coverWidth() ? x - offset() : x);
    }

    /// The section whose right edge is at `x`, or -1.
    int edgeAt(int x) const {
        const int section = sectionUnder(x - grip);
        return section != sectionUnder(x + grip) ? section : -1;
    }

    bool isOnCover(int x) const { return view_.coverWidth() > 0 && x < view_.coverWidth() + grip; }

    void paintEvent(QPaintEvent* event) override {
        QHeaderView::paintEvent(event);
        QPainter painter(viewport());
        for (int at = 0; view_.coverWidth() > 0 && at < view_.frozenCount(); ++at) {
            painter.save();
            paintSection(&painter, {sectionPosition(at), 0, sectionSize(at), height()}, at);
            painter.restore();
        }
    }

    // On the frozen strip, Qt would take the mouse for the sections that lie under it.
    void mousePressEvent(QMouseEvent* event) override {
        const int x = event->pos().x();
        gripped_ = edgeAt(x);
        onCover_ = isOnCover(x);
        if (!onCover_)
            QHeaderView::mousePressEvent(event);
        else if (gripped_ < 0)
            emit sectionPressed(sectionUnder(x));
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        const int x = event->pos().x();
        if (event->buttons() == Qt::NoButton && isOnCover(x))
            edgeAt(x) >= 0 ? setCursor(Qt::SplitHCursor) : unsetCursor();
        else if (!onCover_)
            QHeaderView::mouseMoveEvent(event);
        else if (gripped_ >= 0)
            resizeSection(gripped_, std::max(x - sectionPosition(gripped_), minimumSectionSize()));
    }

    void mouseDoubleClickEvent(QMouseEvent* event) override {
        gripped_ = edgeAt(event->pos().x());
        if (gripped_ >= 0)
            emit sectionHandleDoubleClicked(gripped_);
    }

    void mouseReleaseEvent(QMouseEvent* event) override {
        if (!std::exchange(onCover_, false))
            QHeaderView::mouseReleaseEvent(event);
        gripped_ = -1;
    }

    FrozenView& view_;
    int gripped_ = -1;
    bool onCover_ = false;
};

FrozenView::FrozenView() {
    setHorizontalHeader(new Header(*this));
    setHorizontalScrollMode(ScrollPerPixel);
}

void FrozenView::setFrozenColumns(int count) {
    frozen_ = count;
    viewport()->update();
}

int FrozenView::frozenCount() const {
    int count = 0;
    for (int room = viewport()->width() * 2 / 3;
         count < std::min(frozen_, horizontalHeader()->count() - 1); ++count) {
        room -= columnWidth(count);
        if (room < 0)
            break;
    }
    return count;
}

int FrozenView::coverWidth() const {
    return horizontalOffset() > 0 ? std::max(horizontalHeader()->sectionPosition(frozenCount()), 0)
                                  : 0;
}

QModelIndex FrozenView::indexAt(const QPoint& position) const {
    const int cover = coverWidth();
    const int shift = position.x() < 0 ? cover : position.x() < cover ? -horizontalOffset() : 0;
    return QTableView::indexAt(position + QPoint(shift, 0));
}

QRect FrozenView::visualRect(const QModelIndex& index) const {
    QRect rect = QTableView::visualRect(index);
    const int cover = coverWidth();
    if (cover == 0 || !rect.isValid() || rect.left() >= cover)
        return rect;
    if (index.column() < frozenCount())
        return rect.translated(horizontalOffset(), 0);
    if (rect.right() < cover)
        return rect.translated(-cover, 0);
    rect.setLeft(cover);
    return rect;
}

void FrozenView::scrollTo(const QModelIndex& index, ScrollHint hint) {
    QScrollBar* bar = horizontalScrollBar();
    const int before = bar->value();
    QTableView::scrollTo(index, hint);
    if (index.column() < frozenCount())
        bar->setValue(before);
    else if (const int covered = coverWidth() - columnViewportPosition(index.column()); covered > 0)
        bar->setValue(bar->value() - covered);
}

void FrozenView::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    if (dx == 0)
        return;
    updateEditorGeometries();
    viewport()->update();
    horizontalHeader()->viewport()->update();
}

void FrozenView::setSelection(const QRect& rect, QItemSelectionModel::SelectionFlags command) {
    // Where a drag began is no longer at that position once the table has scrolled.
    if (state() != DragSelectingState || !anchor_.isValid())
        anchor_ = indexAt(rect.topLeft());
    const QModelIndex end = indexAt(rect.bottomRight());
    if (!anchor_.isValid() || !end.isValid())
        return;
    const auto corner = [&](const auto& pick) {
        return model()->index(pick(anchor_.row(), end.row()), pick(anchor_.column(), end.column()));
    };
    selectionModel()->select(QItemSelection(corner(std::ranges::min), corner(std::ranges::max)),
                             command);
}

QRegion FrozenView::visualRegionForSelection(const QItemSelection& selection) const {
    return coverWidth() > 0 ? viewport()->rect() : QTableView::visualRegionForSelection(selection);
}

void FrozenView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    const int cover = coverWidth();
    if (cover == 0)
        return;
    QPainter painter(viewport());
    const int height = viewport()->height();
    // A column that is partly covered is painted narrower, or 12.00 could be read as 2.00.
    const int cut = columnAt(cover);
    const int width = cut < 0 ? cover : columnViewportPosition(cut) + columnWidth(cut);
    painter.fillRect(0, 0, width, height, palette().base());
    bool alternate = rowAt(0) % 2 != 0;
    for (int line = rowAt(0);
         line >= 0 && line < model()->rowCount() && rowViewportPosition(line) < height; ++line) {
        if (isRowHidden(line))
            continue;
        if (std::exchange(alternate, !alternate) && alternatingRowColors())
            painter.fillRect(0, rowViewportPosition(line), width, rowHeight(line),
                             palette().alternateBase());
        for (int at = 0; at < frozenCount(); ++at)
            if (!isColumnHidden(at))
                paintCell(painter, model()->index(line, at));
        if (cut >= 0)
            paintCell(painter, model()->index(line, cut));
    }
    painter.fillRect(cover - 1, 0, 1, height, palette().mid());
}

void FrozenView::paintCell(QPainter& painter, const QModelIndex& cell) const {
    QStyleOptionViewItem option;
    initViewItemOption(&option);
    option.rect = visualRect(cell);
    if (option.rect.width() <= 0 || option.rect.left() < 0)
        return;
    option.state.setFlag(QStyle::State_Selected, selectionModel()->isSelected(cell));
    option.state.setFlag(QStyle::State_HasFocus, hasFocus() && cell == currentIndex());
    style()->drawPrimitive(QStyle::PE_PanelItemViewRow, &option, &painter, this);
    itemDelegateForIndex(cell)->paint(&painter, option, cell);
    if (!showGrid())
        return;
    painter.setPen(
        QColor::fromRgba(style()->styleHint(QStyle::SH_Table_GridLineColor, &option, this)));
    painter.drawRect(option.rect.adjusted(-1, -1, 0, 0));
}

} // namespace fb::ui
