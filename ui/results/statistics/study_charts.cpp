#include "ui/results/statistics/study_charts.h"

#include "ui/results/statistics/marked_chart.h"
#include "ui/widgets/controls.h"

#include <QAreaSeries>
#include <QBarCategoryAxis>
#include <QBarSeries>
#include <QBarSet>
#include <QLineSeries>
#include <QRegularExpression>
#include <QScatterSeries>
#include <QValueAxis>

namespace fb::ui {
namespace {

/// A line over the parts' numbers, from `first`. A long one keeps the lowest and the highest
/// value of each stretch, so that no outlier goes missing.
QLineSeries* lineOverParts(const std::vector<double>& values, int first) {
    constexpr qint64 mostStretches = 500;
    const qint64 count = std::ssize(values);
    const qint64 each = count / mostStretches + 1;
    QList<QPointF> points;
    for (qint64 at = 0; at < count; at += each) {
        const auto [low, high] =
            std::minmax_element(values.begin() + at, values.begin() + std::min(at + each, count));
        for (const auto point : {std::min(low, high), std::max(low, high)})
            points.append({static_cast<double>(point - values.begin() + first), *point});
    }
    auto* line = new QLineSeries;
    line->setPen(QPen(ink(Tone::Info), 1));
    line->setMarkerSize(2);
    line->setPointsVisible(count <= 300);
    line->replace(points);
    return line;
}

/// Marks the newest of the parts that `flagged` holds for.
QScatterSeries* flaggedParts(const std::vector<double>& values, int first,
                             const std::function<bool(size_t)>& flagged) {
    constexpr qsizetype mostFlags = 300;
    QList<QPointF> points;
    for (size_t i = values.size(); i-- > 0 && points.size() < mostFlags;)
        if (flagged(i))
            points.append({static_cast<double>(i) + first, values[i]});
    auto* flags = new QScatterSeries;
    flags->setMarkerShape(QScatterSeries::MarkerShapeRectangle);
    flags->setMarkerSize(7);
    flags->setBrush(ink(Tone::Bad));
    flags->setPen(QPen(ink(Tone::Bad)));
    flags->replace(points);
    return flags;
}

std::vector<ChartMark> changeMarks(const archive::FieldHistory& history) {
    constexpr size_t mostMarks = 100;
    std::vector<ChartMark> marks;
    if (history.firstOfUnit > 0)
        marks.push_back({Qt::Vertical, static_cast<double>(history.firstOfUnit) + 0.5,
                         Tr::tr("Another unit"), Tone::Warning, Qt::DotLine});
    for (auto change = history.changes.rbegin();
         change != history.changes.rend() && marks.size() < mostMarks; ++change)
        marks.push_back({Qt::Vertical, static_cast<double>(change->part) + 0.5,
                         change->changes.size() == 1
                             ? change->changes.front()
                             : Tr::tr("%1 parameters changed").arg(change->changes.size()),
                         Tone::Changed, Qt::DotLine, change->changes.mid(0, 20).join(u'\n')});
    return marks;
}

} // namespace

StudyCharts::StudyCharts() : main_(new MarkedChart), ranges_(new MarkedChart) {
    main_->setAccessibleName(Tr::tr("Chart"));
    main_->setObjectName("mainChart");
    ranges_->setAccessibleName(Tr::tr("Moving range"));
    setLayout(column({{main_, 1}, {ranges_, 1}}));
    layout()->setContentsMargins({});
    layout()->setSpacing(0);
    connect(main_, &MarkedChart::markDragged, this, &StudyCharts::limitDragged);
    connect(main_, &MarkedChart::dragEnded, this, &StudyCharts::rebuild);
    for (MarkedChart* chart : {main_, ranges_})
        connect(chart, &MarkedChart::doubleClicked, this, [this](QPointF value) {
            const std::vector<archive::Part>& parts = study_->history.parts;
            if (!parts.empty() && (kind_ == ChartKind::Run || kind_ == ChartKind::Control))
                emit resultWanted(
                    parts[std::clamp<qint64>(qRound64(value.x()), 1, std::ssize(parts)) - 1].id);
        });
    followTheme(this, [this] { rebuild(); });
}

void StudyCharts::showStudy(std::shared_ptr<const Study> study, ChartKind kind,
                            const archive::Limits& limits) {
    study_ = std::move(study);
    kind_ = kind;
    limits_ = limits;
    if (!main_->isDragging())
        rebuild();
}

void StudyCharts::setLimits(const archive::Limits& limits) {
    limits_ = limits;
    // The scale must hold still under the mouse.
    if (!study_->values.empty() && !main_->isDragging() && valueRange() != shownRange_)
        rebuild();
    placeMarks();
}

std::pair<double, double> StudyCharts::valueRange() const {
    const archive::Capability& spread = study_->spread;
    double low = *spread.minimum;
    double high = *spread.maximum;
    const double step = Decimal(1, study_->history.decimals).toDouble();
    const double size = std::max(high - low, step);
    std::vector<double> lines;
    if (kind_ == ChartKind::Control && spread.control)
        lines = {spread.control->lower, spread.control->upper};
    // A limit that is set far away, to switch it off, must not shrink the values to a line.
    for (const auto& limit : {limits_.lower, limits_.upper})
        if (kind_ != ChartKind::Control && limit &&
            std::abs(limit->toDouble() - *spread.mean) < 15 * size)
            lines.push_back(limit->toDouble());
    for (const double line : lines) {
        low = std::min(low, line);
        high = std::max(high, line);
    }
    const double margin = std::max((high - low) * 0.12, step);
    return {low - margin, high + margin};
}

void StudyCharts::rebuild() {
    main_->clear();
    ranges_->clear();
    ranges_->setVisible(kind_ == ChartKind::Control && study_->spread.control);
    main_->setEmptyText(kind_ == ChartKind::Pareto ? Tr::tr("No part here was NG.")
                                                   : Tr::tr("No result matches."));
    if (!study_->values.empty())
        shownRange_ = valueRange();
    if (kind_ == ChartKind::Pareto)
        buildPareto();
    else if (kind_ == ChartKind::Histogram && !study_->values.empty())
        buildHistogram();
    else if (!study_->values.empty())
        buildOverParts();
    placeMarks();
}

void StudyCharts::buildOverParts() {
    const std::vector<double>& values = study_->values;
    const archive::FieldHistory& history = study_->history;
    const auto& control = study_->spread.control;
    const bool controlled = kind_ == ChartKind::Control && control;
    const double end = std::max(static_cast<double>(values.size()) + 1, 8.0);
    QValueAxis* x = main_->addValueAxis(
        Qt::AlignBottom, controlled ? QString() : Tr::tr("Part, oldest first (■ not OK)"), 0, end);
    QValueAxis* y =
        main_->addValueAxis(Qt::AlignLeft, Series{history.title, history.unit}.heading(),
                            shownRange_.first, shownRange_.second);
    main_->addSeries(lineOverParts(values, 1), x, y);
    main_->addSeries(flaggedParts(values, 1,
                                  [&](size_t i) {
                                      return controlled
                                                 ? values[i] < control->lower ||
                                                       values[i] > control->upper
                                                 : history.parts[i].judgement != Judgement::Ok;
                                  }),
                     x, y);
    if (!controlled)
        return;
    std::vector<double> steps(values.size() - 1);
    for (size_t i = 0; i < steps.size(); ++i)
        steps[i] = std::abs(values[i + 1] - values[i]);
    const double top = std::max({std::ranges::max(steps), control->upperRange, 1e-3}) * 1.2;
    x = ranges_->addValueAxis(Qt::AlignBottom, Tr::tr("Part, oldest first (■ out of control)"), 0,
                              end);
    y = ranges_->addValueAxis(Qt::AlignLeft, Tr::tr("Moving range"), 0, top);
    ranges_->addSeries(lineOverParts(steps, 2), x, y);
    ranges_->addSeries(
        flaggedParts(steps, 2, [&](size_t i) { return steps[i] > control->upperRange; }), x, y);
}

void StudyCharts::buildHistogram() {
    const archive::FieldHistory& history = study_->history;
    const archive::Histogram histogram = archive::histogramOf(study_->values, history.decimals);
    // Bars would need an axis of categories, on which a limit has no place.
    auto* outline = new QLineSeries;
    for (double left = histogram.start; const size_t count : histogram.counts) {
        const double right = left + histogram.width;
        const auto height = static_cast<double>(count);
        *outline << QPointF(left, 0) << QPointF(left, height) << QPointF(right, height)
                 << QPointF(right, 0);
        left = right;
    }
    auto* bars = new QAreaSeries(outline);
    outline->setParent(bars);
    bars->setPen(QPen(ink(Tone::Info), 1));
    bars->setBrush(wash(Tone::Info));
    QValueAxis* x =
        main_->addValueAxis(Qt::AlignBottom, Series{history.title, history.unit}.heading(),
                            shownRange_.first, shownRange_.second);
    const auto tallest = static_cast<double>(std::ranges::max(histogram.counts));
    main_->addSeries(
        bars, x,
        main_->addValueAxis(Qt::AlignLeft, Tr::tr("Parts"), 0, std::max(tallest * 1.15, 5.0)));
}

void StudyCharts::buildPareto() {
    constexpr size_t mostBars = 6;
    std::vector<archive::CauseCount> causes = study_->causes;
    if (causes.empty())
        return;
    for (; causes.size() > mostBars; causes.pop_back())
        causes[mostBars - 1] = {Tr::tr("Other"), causes[mostBars - 1].count + causes.back().count};
    double total = 0;
    for (const archive::CauseCount& cause : causes)
        total += static_cast<double>(cause.count);
    auto* counts = new QBarSet({});
    auto* shares = new QLineSeries;
    auto* names = new QBarCategoryAxis;
    for (double sum = 0; const auto& [cause, count] : causes) {
        sum += static_cast<double>(count);
        shares->append(counts->count(), 100 * sum / total);
        counts->append(static_cast<double>(count));
        static const QRegularExpression lineOfWords(R"((\S.{0,17})(?:\s+|$)|(\S{14}))");
        names->append(
            QString(cause).replace(lineOfWords, "\\1\\2\n").toHtmlEscaped().replace(u'\n', "<br>") +
            QStringLiteral("(%1)").arg(count));
    }
    names->setTruncateLabels(false);
    counts->setBrush(wash(Tone::Bad));
    counts->setPen(QPen(ink(Tone::Bad)));
    auto* bars = new QBarSeries;
    bars->append(counts);
    bars->setBarWidth(0.7);
    shares->setPen(QPen(ink(Tone::Info), 2));
    shares->setMarkerSize(4);
    shares->setPointsVisible();
    main_->addAxis(names, Qt::AlignBottom);
    // Both axes end at the total, so that the line starts on the first bar.
    const double top = std::max(total * 1.05, 5.0);
    main_->addSeries(bars, names,
                     main_->addValueAxis(Qt::AlignLeft, Tr::tr("Parts by first cause"), 0, top));
    main_->addSeries(
        shares, names,
        main_->addValueAxis(Qt::AlignRight, Tr::tr("Cumulative (%)"), 0, 100 * top / total));
}

void StudyCharts::placeMarks() {
    if (kind_ == ChartKind::Pareto || study_->values.empty())
        return;
    const archive::Capability& spread = study_->spread;
    const auto direction = kind_ == ChartKind::Histogram ? Qt::Vertical : Qt::Horizontal;
    const auto figure = [&](const QString& name, double value, Tone tone) {
        return ChartMark{direction, value,
                         name + u' ' + archive::figureText(value, study_->history.decimals + 1),
                         tone};
    };
    std::vector<ChartMark> marks;
    if (kind_ != ChartKind::Control) {
        for (const int side : {0, 1})
            if (const auto& limit = side == 0 ? limits_.lower : limits_.upper)
                marks.push_back({direction, limit->toDouble(),
                                 (side == 0 ? "LSL " : "USL ") + limit->toString(), Tone::Bad,
                                 Qt::SolidLine, Tr::tr("Drag it to try another limit."), side});
    } else if (spread.control) {
        marks = {figure("LCL", spread.control->lower, Tone::Bad),
                 figure("UCL", spread.control->upper, Tone::Bad)};
        std::vector<ChartMark> below = changeMarks(study_->history);
        for (ChartMark& mark : below)
            mark.label.clear();
        below.push_back(figure("UCL", spread.control->upperRange, Tone::Bad));
        below.push_back(figure(Tr::tr("Mean"), spread.control->meanRange, Tone::Muted));
        ranges_->setMarks(below);
    }
    marks.push_back(figure(Tr::tr("Mean"), *spread.mean, Tone::Muted));
    if (kind_ != ChartKind::Histogram)
        std::ranges::move(changeMarks(study_->history), std::back_inserter(marks));
    main_->setMarks(std::move(marks));
}

QByteArray StudyCharts::toFile(PlotFormat format) {
    return plotFile(format, size(), [this](QPaintDevice& device) {
        QPainter painter(&device);
        painter.setRenderHint(QPainter::Antialiasing);
        for (MarkedChart* chart : {main_, ranges_})
            if (!chart->isHidden())
                chart->render(&painter, chart->geometry(), chart->viewport()->rect());
    });
}

} // namespace fb::ui
