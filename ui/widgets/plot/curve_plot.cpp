#include "ui/widgets/plot/curve_plot.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/plot/limit_layer.h"
#include "ui/widgets/plot/plot_style.h"

#include <qcustomplot.h>

namespace fb::ui {
namespace {

QCPItemText* addText(QCustomPlot* plot, const QString& text, const QColor& colour,
                     Qt::Alignment anchor) {
    auto* item = new QCPItemText(plot);
    item->setText(text);
    item->setColor(colour);
    item->setFont(plot->font());
    item->setPositionAlignment(anchor);
    item->setPadding({3, 1, 3, 1});
    return item;
}

QString difference(const Series& series, size_t from, size_t to) {
    return Decimal(qint64{series.units[to]} - series.units[from], series.decimals).toString() +
           u' ' + series.unit;
}

void setPoints(QCPCurve& line, const Waveform& curve) {
    QVector<QCPCurveData> points;
    for (size_t i = 0; i < curve.x.units.size(); ++i)
        points.append({static_cast<double>(i), curve.x.at(i).toDouble(), curve.y.at(i).toDouble()});
    line.data()->set(points, true);
}

} // namespace

CurvePlot::CurvePlot(QWidget* parent)
    : QWidget(parent), plot_(new QCustomPlot),
      lineBehind_(new QCPCurve(plot_->xAxis, plot_->yAxis)),
      line_(new QCPCurve(plot_->xAxis, plot_->yAxis)), readout_(plainLabel()),
      reason_(hintLabel()) {
    stylePlot(plot_);
    reason_->setAlignment(Qt::AlignCenter);
    reason_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setLayout(column({{reason_, 1}}));
    plot_->layout()->setContentsMargins(60, 0, 20, 0);
    plot_->setFocusPolicy(Qt::StrongFocus);
    plot_->setMinimumSize(200, 120);
    plot_->setAccessibleName(Tr::tr("Curve"));
    plot_->setToolTip(Tr::tr("The wheel zooms, dragging pans, and a double click shows it all."));
    plot_->installEventFilter(this);
    limits_ = new LimitLayer(plot_);
    readout_->setObjectName("cursorReadout");
    readout_->setWordWrap(true);
    readout_->hide();
    setLayout(column({{plot_, 1}, readout_}));
    layout()->setContentsMargins({});
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis})
        connect(axis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
                [this] { zoomed_ = true; });
    followTheme(this, [this] { redraw(); });
}

void CurvePlot::showCurve(const Waveform& curve, const std::vector<LimitWindow>& windows,
                          Tone tone) {
    const bool keepZoom = (zoomed_ || limits_->isDragging()) && curve.kind == curve_.kind;
    curve_ = curve;
    windows_ = windows;
    tone_ = tone;
    reason_->clear();
    setPoints(*line_, curve);
    setPoints(*lineBehind_, behind_ = {});
    plot_->xAxis->setLabel(curve.x.heading());
    plot_->yAxis->setLabel(curve.y.heading());
    if (!keepZoom)
        fit();
    redraw();
}

void CurvePlot::showBehind(const Waveform& other, const QString& legend) {
    setPoints(*lineBehind_, behind_ = other);
    legend_ = legend;
    if (!zoomed_)
        fit();
    redraw();
}

void CurvePlot::showNothing(const QString& reason) {
    setPoints(*lineBehind_, behind_ = {});
    curve_.x.units.clear();
    curve_.y.units.clear();
    windows_.clear();
    reason_->setText(reason);
    line_->data()->clear();
    redraw();
}

void CurvePlot::fit() {
    if (curve_.x.units.empty())
        return;
    archive::Extent all;
    all.include(archive::Trace(curve_));
    if (!behind_.y.units.empty())
        all.include(archive::Trace(behind_));
    all = withWindows(all, windows_);
    const QCPRange x(all.left, all.right);
    const QCPRange y(all.bottom, all.top);
    plot_->xAxis->setRange(x.lower - x.size() * 0.01, x.upper + std::max(x.size() * 0.05, 1e-3));
    plot_->yAxis->setRange(y.lower - y.size() * 0.04, y.upper + std::max(y.size() * 0.1, 1e-3));
    zoomed_ = false;
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void CurvePlot::setCursorsVisible(bool visible) {
    cursorsVisible_ = visible;
    const QCPRange range = plot_->xAxis->range();
    cursors_ = {range.lower + range.size() * 0.6, range.lower + range.size() * 0.85};
    readout_->setVisible(visible);
    redraw();
}

void CurvePlot::redraw() {
    plot_->clearItems();
    const size_t points = curve_.x.units.size();
    const bool sparse = isSparse(points, curve_.sampled);
    line_->setPen(QPen(ink(tone_), sparse || points > 1000 ? 1 : 2)); // wide pens are slow
    line_->setScatterStyle({sparse ? QCPScatterStyle::ssDisc : QCPScatterStyle::ssNone, 4});
    if (!behind_.y.units.empty()) {
        lineBehind_->setPen(QPen(ink(Tone::Plain), 1, Qt::DashLine));
        QCPItemText* text = addText(plot_, legend_, ink(Tone::Plain), Qt::AlignLeft | Qt::AlignTop);
        text->position->setType(QCPItemPosition::ptAxisRectRatio);
        text->position->setCoords(0, 0);
    }
    readout_->clear();
    if (cursorsVisible_ && !curve_.x.units.empty())
        drawCursors();
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void CurvePlot::drawCursors() {
    const std::array<size_t, 2> at{nearestPoint(cursors_[0]), nearestPoint(cursors_[1])};
    QStringList parts;
    for (const size_t which : {0U, 1U}) {
        const QString name = which == 0 ? "A" : "B";
        const Decimal x = curve_.x.at(at.at(which));
        auto* line = new QCPItemStraightLine(plot_);
        line->setPen(QPen(ink(Tone::Plain), 1, Qt::DashLine));
        line->point1->setCoords(x.toDouble(), 0);
        line->point2->setCoords(x.toDouble(), 1);
        QCPItemText* label = addText(plot_, name, ink(Tone::Plain), Qt::AlignLeft | Qt::AlignTop);
        label->position->setTypeY(QCPItemPosition::ptAxisRectRatio);
        label->position->setCoords(x.toDouble(), 0);
        parts << QStringLiteral("%1: %2 %3, %4 %5")
                     .arg(name, x.toString(), curve_.x.unit, curve_.y.at(at.at(which)).toString(),
                          curve_.y.unit);
    }
    parts << QStringLiteral("Δ: %1, %2")
                 .arg(difference(curve_.x, at[0], at[1]), difference(curve_.y, at[0], at[1]));
    readout_->setText(parts.join("      "));
}

size_t CurvePlot::nearestPoint(double x) const {
    const double units = x * static_cast<double>(powerOfTen(curve_.x.decimals));
    const auto nearest =
        std::ranges::min_element(curve_.x.units, {}, [&](qint32 u) { return std::abs(u - units); });
    return static_cast<size_t>(nearest - curve_.x.units.begin());
}

bool CurvePlot::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::KeyPress: return handleKey(*static_cast<QKeyEvent*>(event));
    case QEvent::MouseButtonDblClick: fit(); return true;
    case QEvent::MouseButtonPress:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease:
        return cursorsVisible_ && handleMouse(*static_cast<QMouseEvent*>(event));
    default: return false;
    }
}

bool CurvePlot::handleKey(const QKeyEvent& key) {
    const bool arrow = key.key() == Qt::Key_Left || key.key() == Qt::Key_Right;
    if (key.key() == Qt::Key_Home) {
        fit();
    } else if (key.key() == Qt::Key_Plus || key.key() == Qt::Key_Minus) {
        for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis})
            axis->scaleRange(key.key() == Qt::Key_Plus ? 0.8 : 1.25);
    } else if (arrow && cursorsVisible_ && !curve_.x.units.empty()) {
        double& cursor = cursors_.at(key.modifiers().testFlag(Qt::ShiftModifier) ? 1 : 0);
        const qint64 next =
            static_cast<qint64>(nearestPoint(cursor)) + (key.key() == Qt::Key_Left ? -1 : 1);
        cursor =
            curve_.x.at(std::clamp<qint64>(next, 0, std::ssize(curve_.x.units) - 1)).toDouble();
    } else if (arrow) {
        plot_->xAxis->moveRange(plot_->xAxis->range().size() *
                                (key.key() == Qt::Key_Left ? -0.1 : 0.1));
    } else {
        return false;
    }
    redraw();
    return true;
}

bool CurvePlot::handleMouse(const QMouseEvent& mouse) {
    constexpr double reach = 8; // pixels
    const double x = mouse.position().x();
    std::optional<size_t> nearby;
    for (const size_t which : {0U, 1U})
        if (!curve_.x.units.empty() &&
            std::abs(plot_->xAxis->coordToPixel(
                         curve_.x.at(nearestPoint(cursors_.at(which))).toDouble()) -
                     x) < reach)
            nearby = which;
    plot_->setCursor(nearby || dragged_ ? Qt::SplitHCursor : Qt::ArrowCursor);
    if (mouse.type() == QEvent::MouseButtonPress)
        dragged_ = nearby;
    if (!dragged_)
        return false;
    cursors_.at(*dragged_) = plot_->xAxis->pixelToCoord(x);
    if (mouse.type() == QEvent::MouseButtonRelease)
        dragged_.reset();
    redraw();
    return true;
}

QByteArray CurvePlot::toPng() {
    QBuffer png;
    plot_->toPixmap(1000, 600, 2).save(&png, "PNG");
    return png.data();
}

} // namespace fb::ui
