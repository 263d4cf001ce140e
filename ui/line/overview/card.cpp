#include "ui/line/overview/card.h"

#include "ui/flash/flash_watch.h"
#include "ui/health/look.h"
#include "ui/results/recording/recording.h"

namespace fb::ui {
namespace {

/// Keeps each stretch's lowest and highest point, so that no peak is lost.
/// The sketch covers `least` too.
QPolygonF sketchOf(const QPolygonF& points, const QRectF& least = {}) {
    constexpr qsizetype stretches = 60;
    const qsizetype step = points.size() / stretches + 1;
    QPolygonF kept;
    for (qsizetype at = 0; at < points.size(); at += step) {
        const auto [low, high] = std::minmax_element(
            points.begin() + at, points.begin() + std::min(at + step, points.size()),
            [](const QPointF& a, const QPointF& b) { return a.y() < b.y(); });
        kept << *std::min(low, high) << *std::max(low, high);
    }
    const QRectF bounds = kept.boundingRect() | least;
    for (QPointF& point : kept)
        point = {bounds.width() > 0 ? (point.x() - bounds.left()) / bounds.width() : 0,
                 bounds.height() > 0 ? (bounds.bottom() - point.y()) / bounds.height() : 0.5};
    return points.size() > 1 ? kept : QPolygonF();
}

/// A short trend is drawn short, and a wobble in the last digit is not blown up into a cliff.
QPolygonF sketchOf(const std::vector<double>& values) {
    constexpr double leastSamples = 12;
    constexpr double leastShare = 0.02;
    if (values.empty())
        return {};
    QPolygonF points;
    for (const double value : values)
        points << QPointF(static_cast<double>(points.size()), value);
    const double margin = std::abs(values.back()) * leastShare;
    return sketchOf(points, {0, values.back() - margin, leastSamples, 2 * margin});
}

/// The last curve or, without one, the trend of the first main field.
QPolygonF sketchOf(const DeviceHandle& device) {
    if (const auto& curve = device.recentCycles().back()->waveform) {
        QPolygonF points;
        for (size_t i = 0; i < std::min(curve->x.units.size(), curve->y.units.size()); ++i)
            points << QPointF(curve->x.units[i], curve->y.units[i]);
        return sketchOf(points);
    }
    std::vector<double> values;
    for (const auto& cycle : device.recentCycles())
        if (const auto value = cycle->result.number(device.info().mainFields.value(0)))
            values.push_back(value->toDouble());
    return sketchOf(values);
}

QString ageText(const QDateTime& time) {
    const qint64 minutes = time.secsTo(QDateTime::currentDateTimeUtc()) / 60;
    if (minutes < 1)
        return Tr::tr("just now");
    if (minutes < 60)
        return Tr::tr("%1 min ago").arg(minutes);
    return minutes / 60 < 48 ? Tr::tr("%1 h ago").arg(minutes / 60)
                             : Tr::tr("%1 days ago").arg(minutes / 60 / 24);
}

QString yieldText(const DeviceHandle& device, const CardFacts& facts) {
    archive::Totals totals = facts.totals.value_or(archive::Totals());
    if (!Recording::isRecorded(device) || (facts.totals && totals.results == 0))
        totals = {std::ssize(device.recentCycles()),
                  std::ranges::count(device.recentCycles(), Judgement::Ok,
                                     [](const auto& cycle) { return cycle->result.judgement; })};
    // Rounded down, so that 100 % means every part.
    return totals.results == 0 ? Tr::tr("Yield: %1").arg("–")
                               : Tr::tr("Yield: %1 % of %2")
                                     .arg(totals.ok * 100 / totals.results)
                                     .arg(totals.results);
}

void showResults(Card& card, const DeviceHandle& device, const HealthState& health,
                 CardFacts& facts) {
    card.figure = {"–"};
    card.caption = {yieldText(device, facts), Tone::Plain};
    if (device.recentCycles().empty())
        return;
    if (const auto& last = device.recentCycles().back(); std::exchange(facts.drawn, last) != last)
        facts.curve = sketchOf(device);
    const Judgement judgement = facts.drawn->result.judgement;
    card.curve = facts.curve;
    card.curveTone = !health.resultIsCurrent      ? Tone::Muted
                     : judgement == Judgement::Ok ? Tone::Info
                                                  : toneOf(judgement);
    if (health.resultIsCurrent)
        card.figure = {judgementLabel(judgement), toneOf(judgement)};
    if (health.resultIsCurrent && health.concerns.empty() && !facts.drawn->result.causes.isEmpty())
        card.cause = {facts.drawn->result.causes.join("; "), Tone::Plain};
}

void showLead(Card& card, const HealthState& health, const CardFacts& facts) {
    const bool fresh = health.resultIsCurrent && !facts.leadValue.isEmpty();
    card.figure = fresh ? Card::Line{facts.leadValue, Tone::Plain} : Card::Line{"–"};
    card.caption = {facts.leadTitle};
    card.curve = sketchOf(facts.trend);
    card.curveTone = fresh ? Tone::Info : Tone::Muted;
}

void showStanding(Card& card, const std::optional<Standing>& standing) {
    const QString backup = Tr::tr("Backup: %1");
    const QString drift = Tr::tr("Drift: %1");
    card.facts[Card::Backup] = {backup.arg("…")};
    card.facts[Card::Drift] = {drift.arg(standing ? "–" : "…")};
    if (!standing)
        return;
    if (!standing->backedUp.isValid()) {
        card.facts[Card::Backup] = {backup.arg(Tr::tr("none")), Tone::Warning};
        card.mayHaveBackup = false;
        return;
    }
    card.facts[Card::Backup] =
        standing->isOldUnits ? Card::Line{backup.arg(Tr::tr("old unit's")), Tone::Warning}
                             : Card::Line{backup.arg(ageText(standing->backedUp)), Tone::Plain};
    constexpr qsizetype mostNamed = 8;
    const QStringList& drifted = standing->drifted;
    const bool known = standing->checked.isValid() && standing->problem.isEmpty();
    if (known || !drifted.isEmpty())
        card.facts[Card::Drift] = {drift.arg(drifted.size()),
                                   drifted.isEmpty() ? Tone::Plain : Tone::Warning};
    else
        card.facts[Card::Drift] = {drift.arg(Tr::tr("unknown"))};
    QStringList notes{standing->checked.isValid()
                          ? Tr::tr("The drift was checked %1.").arg(ageText(standing->checked))
                          : Tr::tr("The drift has not been checked since the backup."),
                      standing->problem};
    if (!drifted.isEmpty())
        notes << Tr::tr("Last seen to differ from the backup: %1")
                     .arg(drifted.mid(0, mostNamed).join(", ") +
                          (drifted.size() > mostNamed ? ", …" : ""));
    notes.removeAll(QString());
    card.notes = notes.join(u'\n');
}

Card::Line flashFact(DeviceHandle& device) {
    const FlashWatch& watch = FlashWatch::of(device);
    const qint64 count = watch.ledger().count(RamValue::State::InRam);
    const QString text = Tr::tr("Not in flash: %1");
    if (!watch.problem().isEmpty())
        return {text.arg("?"), Tone::Warning};
    return {text.arg(count), count > 0 ? Tone::Warning : Tone::Muted};
}

} // namespace

QString Card::text() const {
    QStringList lines{name, conditionTitle(condition), cause.text, figure.text, caption.text};
    for (const Line& fact : facts)
        lines << fact.text;
    lines << notes;
    lines.removeAll(QString());
    return lines.join(u'\n');
}

Card makeCard(const ProjectDevice& entry, DeviceHandle* device, const HealthState& health,
              CardFacts& facts) {
    Card card{.name = entry.name, .condition = health.condition};
    if (!health.concerns.empty()) {
        const Concern& first = health.concerns.front();
        const auto more = health.concerns.size() - 1;
        card.cause = {(more > 0 ? QStringLiteral("(+%1) ").arg(more) : QString()) +
                          concernMessage(first),
                      toneOf(first.severity)};
    }
    if (device == nullptr)
        return card;
    card.kind = device->info().id;
    card.armed = device->connection().arming() != Arming::ReadOnly;
    if (health.concerns.empty())
        card.cause = {device->info().title};
    if (device->info().hasResults)
        showResults(card, *device, health, facts);
    else
        showLead(card, health, facts);
    showStanding(card, facts.standing);
    if (!facts.takesBackups) {
        card.facts[Card::Backup] = {Tr::tr("Backup: %1").arg("–")};
        card.mayHaveBackup = false;
    }
    card.facts[Card::Flash] = flashFact(*device);
    card.facts[Card::Findings] = {Tr::tr("Findings: %1").arg(health.findings),
                                  health.findings > 0 ? Tone::Warning : Tone::Muted};
    return card;
}

} // namespace fb::ui
