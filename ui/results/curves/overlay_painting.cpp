#include "ui/results/curves/overlay_painting.h"

#include "ui/widgets/plot/plane_map.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace fb::ui {
namespace {

struct OverlayInks {
    std::vector<CurveLayer> layers;
    std::vector<std::pair<QString, QColor>> legend;

    void add(CurveLayer layer, const QString& title) {
        if (!layer.traces.empty() && !title.isEmpty())
            legend.emplace_back(title, layer.colour);
        layers.push_back(std::move(layer));
    }
};

OverlayInks inksByAge(const Overlay& overlay, int thickness) {
    constexpr size_t ages = 5;
    const QColor old = seriesColour(1);
    const QColor young = seriesColour(0);
    OverlayInks inks;
    const size_t count = overlay.curves.size();
    for (size_t age = 0; age < ages; ++age) {
        const float share = static_cast<float>(age) / (ages - 1);
        CurveLayer layer{{},
                         QColor::fromRgbF(std::lerp(old.redF(), young.redF(), share),
                                          std::lerp(old.greenF(), young.greenF(), share),
                                          std::lerp(old.blueF(), young.blueF(), share)),
                         thickness};
        for (size_t i = count * age / ages; i < count * (age + 1) / ages; ++i)
            layer.traces.push_back(overlay.curves[i].trace.get());
        inks.add(layer, age == 0          ? Tr::tr("Oldest")
                        : age + 1 == ages ? Tr::tr("Newest")
                                          : QString());
    }
    return inks;
}

/// The good curves are drawn last: the others then show where they differ, and hide nothing.
OverlayInks inksByVerdict(const Overlay& overlay, bool byEnvelope, int thickness) {
    CurveLayer good{{}, ink(Tone::Good), thickness, overlay.curves.size() > 10};
    CurveLayer other{{}, ink(Tone::Warning), thickness};
    CurveLayer bad{{}, ink(Tone::Bad), thickness};
    for (const ShownCurve& curve : overlay.curves) {
        const Tone tone = !byEnvelope                ? toneOf(curve.source->judgement)
                          : curve.excursions.empty() ? Tone::Good
                                                     : Tone::Bad;
        (tone == Tone::Good  ? good
         : tone == Tone::Bad ? bad
                             : other)
            .traces.push_back(curve.trace.get());
    }
    const auto counted = [](const QString& title, const CurveLayer& layer) {
        return QStringLiteral("%1 (%2)").arg(title).arg(layer.traces.size());
    };
    OverlayInks inks;
    inks.add(
        bad,
        counted(byEnvelope ? Tr::tr("Leaves the envelope") : judgementLabel(Judgement::Ng), bad));
    inks.add(other, counted(Tr::tr("Other"), other));
    inks.add(
        good,
        counted(byEnvelope ? Tr::tr("Within the envelope") : judgementLabel(Judgement::Ok), good));
    std::ranges::reverse(inks.legend);
    return inks;
}

/// Dots on the samples of sparse curves: of the highlighted one, and of others while they are few.
void paintSamples(QPainter& painter, const PlaneMap& map, const Overlay& overlay,
                  qint64 highlighted) {
    constexpr size_t fewCurves = 20;
    constexpr size_t veryFewPoints = 20;
    for (const ShownCurve& curve : overlay.curves) {
        const archive::Trace& trace = *curve.trace;
        const bool chosen = curve.source->id == highlighted;
        if (!isSparse(trace.size(), trace.isSampled()) ||
            !(chosen || overlay.curves.size() <= fewCurves || trace.size() <= veryFewPoints))
            continue;
        const QColor colour = ink(chosen ? Tone::Plain : toneOf(curve.source->judgement));
        const double size = chosen ? 5 : 3;
        for (size_t i = 0; i < trace.size(); ++i)
            painter.fillRect(
                QRectF(map(trace.x(i), trace.y()[i]) - QPointF(size, size) / 2, QSizeF(size, size)),
                colour);
    }
}

/// A ring where each curve is farthest out, and the whole stretch for the highlighted one.
void paintExcursions(QPainter& painter, const PlaneMap& map, const Overlay& overlay,
                     qint64 highlighted) {
    QColor stretchColour = ink(Tone::Bad);
    stretchColour.setAlpha(30);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(ink(Tone::Plain), 1));
    painter.setBrush(Qt::NoBrush);
    int ringsLeft = 200;
    for (const ShownCurve& curve : overlay.curves) {
        if (const archive::Excursion* worst = curve.worst(); worst != nullptr && ringsLeft-- > 0)
            painter.drawEllipse(map(worst->x, worst->y), 4, 4);
        if (curve.source->id == highlighted)
            for (const archive::Excursion& out : curve.excursions)
                painter.fillRect(QRectF(map(out.from, HUGE_VAL), map(out.to, -HUGE_VAL)),
                                 stretchColour);
    }
}

void paintLegend(QPainter& painter, QPoint corner, const OverlayInks& inks) {
    constexpr int sample = 18;
    const QFontMetrics metrics = painter.fontMetrics();
    for (const auto& [title, colour] : inks.legend) {
        const QRect line(corner,
                         QSize(sample + metrics.horizontalAdvance(title) + 12, metrics.height()));
        painter.fillRect(line, wash(Tone::Plain));
        painter.fillRect(line.left(), line.center().y(), sample, 3, colour);
        painter.setPen(ink(Tone::Plain));
        painter.drawText(line.adjusted(sample + 6, 0, 0, 0), Qt::AlignVCenter, title);
        corner.ry() += metrics.height();
    }
}

} // namespace

void OverlayPainting::paint(QPainter& painter, const QRect& area, const archive::Extent& view,
                            double scale) {
    constexpr size_t mostCurvesAtFullWeight = 200;
    const int pixel = std::max(1, qRound(scale));
    const int thickness = overlay->curves.size() <= mostCurvesAtFullWeight ? pixel : 1;
    OverlayInks inks =
        colouring == Colouring::ByAge
            ? inksByAge(*overlay, thickness)
            : inksByVerdict(*overlay, colouring == Colouring::ByEnvelope && overlay->envelope,
                            thickness);
    if (const auto& pinned = overlay->reference)
        inks.add({{pinned->trace.get()}, seriesColour(3), 2 * pixel},
                 Tr::tr("Reference: %1").arg(pinned->source->title));
    if (const ShownCurve* chosen = overlay->find(highlighted))
        inks.add({{chosen->trace.get()}, ink(Tone::Plain), 2 * pixel}, chosen->source->title);

    const PlaneMap map{area, view};
    painter.setRenderHint(QPainter::Antialiasing, false);
    if (overlay->envelope)
        paintBands(painter, map, *overlay->envelope);
    painter.drawImage(area, raster_.draw(inks.layers, view, area.size() * scale));
    paintSamples(painter, map, *overlay, highlighted);
    paintExcursions(painter, map, *overlay, highlighted);
    // The corner itself holds the title of a window that spans the whole stroke.
    paintLegend(painter, area.topLeft() + QPoint(area.width() / 7, 6), inks);
}

} // namespace fb::ui
