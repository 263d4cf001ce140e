#include "core/archive/judging/drift.h"

#include <cmath>
#include <numeric>

namespace fb::archive {
namespace {

constexpr size_t partsForDrift = 40;

struct Trend {
    double slope = 0;
    double now = 0;       ///< The line's value at the newest part.
    double scatter = 0;   ///< Around the line.
    double certainty = 0; ///< The slope in units of its standard error.
};

Trend trendOf(std::span<const double> values, double step) {
    const auto count = static_cast<double>(values.size());
    const double middle = (count - 1) / 2;
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    const double spread = count * (count * count - 1) / 12;
    double products = 0;
    double squares = 0;
    for (double at = 0; const double value : values) {
        products += (at++ - middle) * (value - mean);
        squares += (value - mean) * (value - mean);
    }
    const double slope = products / spread;
    // Rounding to the device's step is a scatter too, or one step up would be a sure trend.
    const double scatter =
        std::max(std::sqrt(std::max(squares - slope * products, 0.0) / (count - 2)), step / 2);
    return {slope, mean + slope * middle, scatter, std::abs(slope) * std::sqrt(spread) / scatter};
}

} // namespace

QString Drift::text(const QString& title, const QString& unit) const {
    return (upwards ? Tr::tr("%1 drifts up towards its limit of %2 %3.")
                    : Tr::tr("%1 drifts down towards its limit of %2 %3."))
               .arg(title, limit.toString(), unit) +
           u' ' +
           (partsLeft > 0
                ? Tr::tr("At this rate, parts may be NG after about %1 more.").arg(partsLeft)
                : Tr::tr("The next parts may be NG."));
}

std::optional<Drift> driftOf(std::span<const double> values, int decimals, const Limits& limits) {
    constexpr size_t fewestParts = 15;
    constexpr double sureEnough = 5; // so that chance alone hardly ever warns
    constexpr double horizon = 100;  // parts
    if (values.size() < fewestParts)
        return std::nullopt;
    const Trend trend = trendOf(values.last(std::min(values.size(), partsForDrift)),
                                Decimal(1, decimals).toDouble());
    const std::optional<Decimal>& limit = trend.slope > 0 ? limits.upper : limits.lower;
    if (trend.certainty < sureEnough || !limit)
        return std::nullopt;
    const double room = (limit->toDouble() - trend.now) / trend.slope;
    const double left = room - 2 * trend.scatter / std::abs(trend.slope);
    // OK parts well beyond a limit show that the device does not judge by it.
    if (left > horizon || room < -static_cast<double>(fewestParts))
        return std::nullopt;
    return Drift{trend.slope > 0, *limit, trend.slope, std::llround(std::max(left, 0.0))};
}

std::optional<Drift> driftOf(const FieldHistory& history, const Limits& limits) {
    std::vector<double> good;
    for (const Part& part : std::span(history.parts).subspan(history.firstOfUnit))
        if (part.judgement == Judgement::Ok)
            good.push_back(part.value.toDouble());
    return history.isMixed ? std::nullopt : driftOf(good, history.decimals, limits);
}

QStringList DriftWatch::add(const CycleResult& result) {
    constexpr int calmAfter = 5; // so that a warning does not come and go with each part
    QStringList begun;
    lastSet_ = result.set;
    for (const auto& [point, reading] : result.fields) {
        const auto limits = std::ranges::find(result.limits, point->name, &FieldLimits::field);
        if (result.judgement != Judgement::Ok || limits == result.limits.end() || !reading ||
            !reading->isNumber())
            continue;
        Followed& field = sets_[result.set][point->name];
        if (field.values.size() == partsForDrift)
            field.values.erase(field.values.begin());
        field.values.push_back(reading->number().toDouble());
        const auto drift =
            driftOf(field.values, reading->number().decimals(), {limits->lower, limits->upper});
        field.calmFor = drift ? 0 : std::min(field.calmFor + 1, calmAfter);
        if (drift && std::exchange(field.warning, drift->text(point->title, point->unit)).isEmpty())
            begun << field.warning;
        else if (field.calmFor == calmAfter)
            field.warning.clear();
    }
    return begun;
}

QStringList DriftWatch::warnings() const {
    QStringList all;
    if (const auto set = sets_.find(lastSet_); set != sets_.end())
        for (const auto& [name, field] : set->second)
            if (!field.warning.isEmpty())
                all << field.warning;
    return all;
}

} // namespace fb::archive
