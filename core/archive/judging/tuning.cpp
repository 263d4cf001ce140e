#include "core/archive/judging/tuning.h"

#include "core/archive/analysis/what_if.h"

namespace fb::archive {
namespace {

using Shape = WindowRule::Shape;

bool isLowerSide(WindowSide side) {
    return side == WindowSide::Left || side == WindowSide::Bottom;
}

WindowSide opposite(WindowSide side) {
    return static_cast<WindowSide>(static_cast<int>(side) ^ 1);
}

/// The first of these that has the setting.
ValueLookup layered(const std::vector<const LimitValues*>& layers) {
    return [layers](const QString& name) -> std::optional<Value> {
        for (const LimitValues* layer : layers)
            if (const auto found = layer->constFind(name); found != layer->cend())
                return *found;
        return std::nullopt;
    };
}

std::optional<double> measureOn(const Trace& trace, Shape shape, const LimitWindow& window,
                                WindowSide side) {
    if (shape == Shape::Gate)
        return window.top ? trace.crossing(window.top->toDouble()) : std::nullopt;
    const double from = window.left ? window.left->toDouble() : -HUGE_VAL;
    const double to = window.right ? window.right->toDouble() : HUGE_VAL;
    std::optional<double> found;
    for (size_t i = 0; i < trace.forwardSize(); ++i)
        if (const double y = trace.y()[i]; trace.x(i) >= from && trace.x(i) <= to)
            found =
                isLowerSide(side) ? std::min(found.value_or(y), y) : std::max(found.value_or(y), y);
    return found;
}

struct Measured {
    std::optional<double> value;
    bool fromCurve = false;
};

/// A reported value holds only if the device looked for it where `window` does. `own` is the window
/// as the part had it.
Measured measure(const TunedPart& part, const WindowRule& rule, WindowSide side,
                 const LimitWindow& window, const std::optional<LimitWindow>& own) {
    const bool samePlace =
        rule.shape == Shape::Box || (own && std::ranges::all_of(windowSides, [&](WindowSide other) {
                                         return rule.isLimit(other) ||
                                                edgeOf(*own, other) == edgeOf(window, other);
                                     }));
    if (const auto reported = part.reported.constFind(rule.edge(side).field);
        samePlace && reported != part.reported.cend())
        return {reported->toDouble()};
    if (rule.shape == Shape::Box || !part.trace)
        return {};
    return {measureOn(*part.trace, rule.shape, window, side), true};
}

bool breaks(double value, WindowSide side, Decimal limit) {
    constexpr double rounding = 2e-5; // of a curve's floats; a value on a limit is within it
    return isLowerSide(side) ? value < limit.toDouble() - rounding
                             : value > limit.toDouble() + rounding;
}

/// What the changes do to one part, counted in sides of windows.
struct PartOutcome {
    int newlyBroken = 0;
    int mended = 0;
    int stillBroken = 0;
    bool fromCurve = false;
    bool untold = false;
};

void judgeWindow(const TunedPart& part, const WindowRule& rule, const LimitValues& present,
                 const LimitValues& changes, PartOutcome& outcome) {
    const auto own = rule.window(layered({&part.limits}));
    const auto before = rule.window(layered({&part.limits, &present}));
    const auto after = rule.window(layered({&changes, &part.limits, &present}));
    const auto isChanged = [&](WindowSide side) { return changes.contains(rule.edge(side).point); };
    const bool moved = std::ranges::any_of(
        windowSides, [&](WindowSide side) { return !rule.isLimit(side) && isChanged(side); });
    for (const WindowSide side : windowSides) {
        if (!before || !after || !rule.isLimit(side) || !edgeOf(*before, side) ||
            !edgeOf(*after, side) || !(moved || isChanged(side)))
            continue;
        const Measured was = measure(part, rule, side, *before, own);
        const Measured now = moved ? measure(part, rule, side, *after, own) : was;
        if (!now.value) {
            outcome.untold = true;
            continue;
        }
        outcome.fromCurve = outcome.fromCurve || now.fromCurve;
        const bool broke = was.value && breaks(*was.value, side, *edgeOf(*before, side));
        if (breaks(*now.value, side, *edgeOf(*after, side)))
            ++(broke ? outcome.stillBroken : outcome.newlyBroken);
        else if (broke)
            ++outcome.mended;
    }
}

Result<TunedPart> tunedPart(Archive& file, const StoredResult& stored, const QStringList& names,
                            const std::vector<WindowRule>& rules,
                            std::map<qint64, LimitValues>& settings) {
    const CycleResult& result = stored.result;
    if (!settings.contains(stored.settingsId)) {
        FB_ASSIGN(const auto all, file.settings(stored.settingsId));
        LimitValues& known = settings[stored.settingsId];
        for (const Setting& setting : all)
            if (const auto number = Decimal::parse(setting.value);
                number && names.contains(setting.name))
                known.insert(setting.name, *number);
    }
    TunedPart part{
        stored.id, result.judgement, result.causes.size(), {}, settings.at(stored.settingsId)};
    const ValueLookup judgedBy = limitsIn(result);
    for (const WindowRule& rule : rules) {
        for (const EdgeRule& edge : rule.edges) {
            if (const auto value = result.number(edge.field))
                part.reported.insert(edge.field, *value);
            if (const auto limit = judgedBy(edge.point)) // surer than a setting read afterwards
                part.limits.insert(edge.point, limit->number());
        }
    }
    return part;
}

Decimal withinRange(Decimal value, const PointSpec& spec, const std::optional<Decimal>& ceiling) {
    const auto stepsOf = [&](Decimal bound) {
        return bound.toDouble() * static_cast<double>(powerOfTen(value.decimals()));
    };
    qint64 units = value.units();
    for (const std::optional<Decimal>& highest : {spec.maximum, ceiling})
        if (highest && value > *highest)
            units = std::min<qint64>(units, std::llround(std::floor(stepsOf(*highest) + 1e-6)));
    if (spec.minimum && value < *spec.minimum)
        units = std::llround(std::ceil(stepsOf(*spec.minimum) - 1e-6));
    return Decimal(units, value.decimals());
}

/// A device that gives its ceiling as 0 has not told it.
std::optional<Decimal> ceilingOf(const EdgeRule& edge, const LimitValues& values) {
    const Decimal ceiling = values.value(edge.ceiling);
    return ceiling > Decimal(0) ? std::optional(ceiling) : std::nullopt;
}

Result<Limits> proposeSide(const TunedParts& parts, const WindowRule& rule, WindowSide side,
                           const LimitWindow& window, double targetCpk) {
    constexpr int fine = 6;
    FieldHistory history{.decimals = edgeOf(window, side)->decimals()};
    for (const auto& part : parts)
        if (const auto value =
                measure(*part, rule, side, window, rule.window(layered({&part->limits}))).value)
            history.parts.push_back(
                {part->id,
                 Decimal(std::llround(*value * static_cast<double>(powerOfTen(fine))), fine),
                 part->judgement});
    return proposeLimits(history, targetCpk);
}

} // namespace

ValueLookup lookupIn(const LimitValues& values) {
    return [values](const QString& name) { return layered({&values})(name); };
}

QStringList settingsOf(const std::vector<WindowRule>& rules) {
    QStringList names;
    for (const WindowRule& rule : rules) {
        names << rule.used.point;
        for (const EdgeRule& edge : rule.edges)
            names << edge.point << edge.used.point << edge.ceiling;
    }
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

Result<TunedParts> partsToTune(Archive& file, Filter filter, const CurveMeaning& kind,
                               const std::vector<WindowRule>& rules, const QString& curve,
                               TunedParts known, const Job& job) {
    const QStringList names = settingsOf(rules);
    const auto isOurs = [&](const CycleResult& result) {
        return (result.judgement == Judgement::Ok || result.judgement == Judgement::Ng) &&
               std::ranges::any_of(settingsOf(kind.windowRules(result, curve)),
                                   [&](const QString& name) { return names.contains(name); });
    };
    filter.newest = filter.newest > 0 ? std::min(filter.newest, mostTunedParts) : mostTunedParts;
    filter.afterId = known.empty() ? filter.afterId : known.back()->id;
    std::map<qint64, LimitValues> settings;
    std::map<qint64, TunedPart> added;
    FB_TRY(file.visit(filter, Order::OldestFirst, [&](const StoredResult& stored) -> Status {
        if (isOurs(stored.result)) {
            FB_ASSIGN(added[stored.id], tunedPart(file, stored, names, rules, settings));
        }
        return job.check();
    }));
    if (std::ranges::count(rules, Shape::Box, &WindowRule::shape) < std::ssize(rules))
        FB_TRY(file.visitCurves(filter, [&](const StoredCurve& stored) {
            if (const auto part = added.find(stored.of.id);
                part != added.end() && stored.waveform.kind == curve)
                part->second.trace.emplace(stored.waveform);
            return job.check();
        }));
    for (auto& [id, part] : added)
        known.push_back(std::make_shared<TunedPart>(std::move(part)));
    if (std::ssize(known) > filter.newest)
        known.erase(known.begin(), known.end() - filter.newest);
    return known;
}

QString Rejudged::summary() const {
    QString text = Tr::tr("Of %1 recorded parts, %2 OK would be NG and %3 NG would be OK.")
                       .arg(parts)
                       .arg(becomeNg)
                       .arg(becomeOk);
    if (stayNg > 0)
        text += u' ' + Tr::tr("Still NG for another cause: %1.").arg(stayNg);
    return text;
}

QStringList Rejudged::doubts(const CurveMeaning& kind) const {
    QStringList all;
    if (fromCurve > 0)
        all << Tr::tr("Approximate: %1 parts were judged on their stored curve, not by a value "
                      "that the device reported.")
                   .arg(fromCurve);
    if (untold > 0)
        all << Tr::tr("Parts that have no value to judge there: %1.").arg(untold);
    all << Tr::tr("If a limit also stops the stroke, parts will be made differently. The recorded "
                  "parts cannot show that.");
    return all + kind.doubts();
}

Rejudged rejudge(const TunedParts& parts, const std::vector<WindowRule>& rules,
                 const LimitValues& present, const LimitValues& changes) {
    std::vector<const WindowRule*> changed;
    for (const WindowRule& rule : rules)
        if (std::ranges::any_of(rule.edges,
                                [&](const EdgeRule& edge) { return changes.contains(edge.point); }))
            changed.push_back(&rule);
    Rejudged found{parts.size()};
    for (const auto& part : parts) {
        PartOutcome outcome;
        for (const WindowRule* rule : changed)
            judgeWindow(*part, *rule, present, changes, outcome);
        found.fromCurve += outcome.fromCurve ? 1 : 0;
        found.untold += outcome.untold ? 1 : 0;
        // An OK part outside its own limit shows that the device ignores that limit.
        if (part->judgement == Judgement::Ok)
            found.becomeNg += outcome.newlyBroken > 0 ? 1 : 0;
        else if (outcome.mended >= part->causes && outcome.mended > 0 &&
                 outcome.newlyBroken + outcome.stillBroken == 0)
            ++found.becomeOk;
        else if (outcome.mended > 0)
            ++found.stayNg;
    }
    return found;
}

Decimal fittedEdge(const WindowRule& rule, WindowSide side, const PointSpec& spec, double wanted,
                   const LimitValues& values) {
    constexpr double mostSteps = 2e9;
    const EdgeRule& edge = rule.edge(side);
    const int decimals = spec.decimals.value_or(values.value(edge.point).decimals());
    const auto scale = static_cast<double>(powerOfTen(decimals));
    double steps = std::round(std::clamp(wanted * scale, -mostSteps, mostSteps));
    if (const QString& other = rule.edge(opposite(side)).point;
        other != edge.point && values.contains(other)) {
        const double bound = values.value(other).toDouble() * scale;
        steps = isLowerSide(side) ? std::min(steps, std::ceil(bound - 1e-6) - 1)
                                  : std::max(steps, std::floor(bound + 1e-6) + 1);
    }
    return withinRange(Decimal(std::llround(steps), decimals), spec, ceilingOf(edge, values));
}

Result<ProposedLimits> proposeWindows(const TunedParts& parts, const std::vector<WindowRule>& rules,
                                      const LimitValues& present, const Catalog& catalog,
                                      double targetCpk) {
    ProposedLimits proposed;
    std::optional<Error> refusal;
    for (const WindowRule& rule : rules) {
        const auto window = rule.window(lookupIn(present));
        for (const WindowSide side : windowSides) {
            // A limit with no reported value, such as an interference check, guards the tool.
            const EdgeRule& edge = rule.edge(side);
            if (!window || !rule.isLimit(side) || !edgeOf(*window, side) || edge.field.isEmpty())
                continue;
            FB_ASSIGN(const Point point, catalog.find(edge.point));
            const auto limits = proposeSide(parts, rule, side, *window, targetCpk);
            if (!limits) {
                refusal = limits.error();
                proposed.notes
                    << Tr::tr("%1 was left as it is: %2").arg(edge.point, refusal->message);
                continue;
            }
            const Decimal limit = isLowerSide(side) ? *limits->lower : *limits->upper;
            const Decimal fitted = withinRange(limit, point.spec(), ceilingOf(edge, present));
            if (fitted != limit)
                proposed.notes << Tr::tr("%1 ends at the edge of its range.").arg(edge.point);
            proposed.values.insert(edge.point, fitted);
        }
    }
    if (proposed.values.isEmpty())
        return fail(refusal.value_or(
            Error{Cause::BadInput, Tr::tr("The device reports no limits for this curve.")}));
    return proposed;
}

} // namespace fb::archive
