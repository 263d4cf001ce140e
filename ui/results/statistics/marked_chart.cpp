#include "ui/results/statistics/marked_chart.h"

#include "ui/widgets/controls.h"

#include <QGraphicsLayout>
#include <QMouseEvent>
#include <QToolTip>
#include <QValueAxis>
#include <QtMath>

namespace fb::ui {

MarkedChart::MarkedChart() {
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setMouseTracking(true);
    setMinimumSize(240, 100);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setViewportUpdateMode(QGraphicsView::FullViewportUpdate);
    chart()->legend()->hide();
    chart()->setBackgroundRoundness(0);
    chart()->setMargins({2, 8, 8, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
}

void MarkedChart::clear() {
    marks_.clear();
    chart()->removeAllSeries();
    for (QAbstractAxis* axis : chart()->axes()) {
        chart()->removeAxis(axis);
        delete axis;
    }
    chart()->setBackgroundBrush(wash(Tone::Plain));
    viewport()->update();
}

QValueAxis* MarkedChart::addValueAxis(Qt::Alignment side, const QString& title, double from,
                                      double to) {
    // Ticks fall on round numbers, without widening the range to the next one.
    const double rough = (to - from) / (side == Qt::AlignBottom ? 8 : 5);
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    auto* axis = new QValueAxis;
    axis->setRange(from, to);
    axis->setTickType(QValueAxis::TicksDynamic);
    const double step = decade * (rough <= decade       ? 1
                                  : rough <= 2 * decade ? 2
                                  : rough <= 5 * decade ? 5
                                                        : 10);
    axis->setTickInterval(step);
    axis->setTickAnchor(std::ceil(from / step) * step + 0.0);
    // Beside labels of one digit, Qt Charts leaves a Japanese title no room, and shows dots
    // instead.
    axis->setLabelFormat(QStringLiteral("%2%.%1f")
                             .arg(std::max(0, -qFloor(std::log10(step) + 1e-9)))
                             .arg(side == Qt::AlignLeft ? "&nbsp;&nbsp;" : ""));
    axis->setTitleText(title.toHtmlEscaped()); // Qt Charts reads every text as markup
    addAxis(axis, side);
    return axis;
}

void MarkedChart::addAxis(QAbstractAxis* axis, Qt::Alignment side) {
    chart()->addAxis(axis, side);
    axis->setLabelsFont(font());
    axis->setTitleFont(font());
    axis->setLabelsColor(ink(Tone::Plain));
    axis->setTitleBrush(ink(Tone::Plain));
    axis->setLinePenColor(ink(Tone::Muted));
    axis->setGridLineColor(wash(Tone::Muted));
    axis->setGridLineVisible(side == Qt::AlignLeft);
}

void MarkedChart::addSeries(QAbstractSeries* series, QAbstractAxis* x, QAbstractAxis* y) {
    chart()->addSeries(series);
    series->attachAxis(x);
    series->attachAxis(y);
}

void MarkedChart::setMarks(std::vector<ChartMark> marks) {
    marks_ = std::move(marks);
    // The names of levels stand beside the plot, where they hide no part.
    int room = 8;
    for (const ChartMark& mark : marks_)
        if (mark.direction == Qt::Horizontal)
            room = std::max({room, fontMetrics().horizontalAdvance(mark.label) + 8,
                             fontMetrics().horizontalAdvance("Mean 00.000") + 8});
    chart()->setMargins({2, 8, room, 0});
    viewport()->update();
}

double MarkedChart::positionOf(const ChartMark& mark) const {
    const QPointF position = chart()->mapToPosition({mark.at, mark.at});
    return mark.direction == Qt::Horizontal ? position.y() : position.x();
}

void MarkedChart::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    const QRectF area = chart()->plotArea();
    painter->setFont(font());
    if (chart()->series().isEmpty()) {
        painter->setPen(ink(Tone::Muted));
        return painter->drawText(sceneRect(), Qt::AlignCenter | Qt::TextWordWrap, emptyText_);
    }
    std::vector<QRectF> labels;
    for (const ChartMark& mark : marks_) {
        const double at = positionOf(mark);
        const bool level = mark.direction == Qt::Horizontal;
        const QLineF line = level ? QLineF(area.left(), at, area.right(), at)
                                  : QLineF(at, area.top(), at, area.bottom());
        if (!area.contains(line.center()))
            continue;
        painter->setPen(QPen(ink(mark.tone), mark.handle >= 0 ? 2 : 1, mark.style));
        painter->drawLine(line);
        QRectF label({}, painter->fontMetrics().size(0, mark.label) + QSize(6, 0));
        label.moveTopLeft(
            level ? QPointF(area.right() + 1, std::max(at - label.height() / 2, 0.0))
                  : QPointF(at + label.width() < area.right() ? at + 2 : at - 2 - label.width(),
                            area.top()));
        if (std::ranges::any_of(labels,
                                [&](const QRectF& other) { return other.intersects(label); }))
            continue;
        QColor backing = wash(Tone::Plain);
        backing.setAlpha(215);
        painter->fillRect(labels.emplace_back(label), backing);
        painter->drawText(label, Qt::AlignCenter, mark.label);
    }
}

const ChartMark* MarkedChart::markAt(QPointF position) const {
    constexpr double reach = 6; // pixels
    const auto found = std::ranges::find_if(marks_, [&](const ChartMark& mark) {
        return std::abs(positionOf(mark) -
                        (mark.direction == Qt::Horizontal ? position.y() : position.x())) < reach;
    });
    return found != marks_.end() ? &*found : nullptr;
}

void MarkedChart::mousePressEvent(QMouseEvent* event) {
    if (const ChartMark* mark = markAt(event->position()); mark != nullptr && mark->handle >= 0)
        dragged_ = *mark;
}

void MarkedChart::mouseMoveEvent(QMouseEvent* event) {
    if (dragged_) {
        const QPointF value = chart()->mapToValue(event->position());
        emit markDragged(dragged_->handle,
                         dragged_->direction == Qt::Horizontal ? value.y() : value.x());
        return;
    }
    const ChartMark* mark = markAt(event->position());
    viewport()->setCursor(mark == nullptr || mark->handle < 0 ? Qt::ArrowCursor
                          : mark->direction == Qt::Horizontal ? Qt::SplitVCursor
                                                              : Qt::SplitHCursor);
    QToolTip::showText(event->globalPosition().toPoint(),
                       mark != nullptr && !mark->toolTip.isEmpty() ? plainToolTip(mark->toolTip)
                                                                   : QString(),
                       this);
}

void MarkedChart::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(dragged_, std::nullopt))
        emit dragEnded();
}

void MarkedChart::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!chart()->series().isEmpty() && chart()->plotArea().contains(event->position()))
        emit doubleClicked(chart()->mapToValue(event->position()));
}

} // namespace fb::ui
