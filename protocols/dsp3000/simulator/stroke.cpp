#include "protocols/dsp3000/simulator/stroke.h"

#include "protocols/dsp3000/bcd.h"
#include "protocols/dsp3000/parameters.h"
#include "protocols/dsp3000/result_fields.h"

#include <cmath>

namespace fb::dsp3000 {
namespace {

constexpr double searchStep = 0.005; // mm
constexpr double longestStroke = 200;

/// Bell-shaped and bounded, so that parts within wide limits are never NG by chance.
double scatter(std::minstd_rand& random, double mean, double sigma) {
    double sum = 0;
    for (int i = 0; i < 3; ++i)
        sum += static_cast<double>(random() % 2001) / 1000 - 1;
    return mean + sum * sigma;
}

} // namespace

Decimal measured(double value, int decimals) {
    const auto units = std::llround(value * static_cast<double>(powerOfTen(decimals)));
    return Decimal(std::clamp<qint64>(units, -largestUnits, largestUnits), decimals);
}

Stroke::Stroke(QByteArray block, std::minstd_rand& random, Flaw flaw)
    : block_(std::move(block)), contact_(scatter(random, 22, 0.12)),
      seat_(scatter(random, 37.6, 0.05)), friction_(scatter(random, 1, 0.045)),
      ripple_(scatter(random, 3, 1)), overshoot_(scatter(random, 1.006, 0.002)) {
    switch (flaw) {
    case Flaw::None: break;
    case Flaw::Tight: friction_ *= 1.38; break;
    case Flaw::Loose: friction_ *= 0.62; break;
    case Flaw::Burr: burr_ = scatter(random, 1.6, 0.2); break;
    case Flaw::Chip: seat_ -= 0.8; break;
    }
    findEnd();
    planPath();
    measure(random);
    judge();
}

Decimal Stroke::exact(int number) const {
    return readParameter(block_, *parameterSpec(number))->number();
}

int Stroke::loadDecimals() const {
    return exact(fullScaleLoad).decimals();
}

bool Stroke::hasOption(int number, int bit) const {
    return (exact(number).units() >> bit & 1) != 0;
}

double Stroke::loadAtDistance(double distance) const {
    const double depth = distance - contact_;
    if (depth <= 0)
        return 0;
    const double chamfer =
        1.5 * (1 - std::exp(-depth / 0.6)) + 0.5 * std::exp(-std::pow(depth - 1.3, 2) * 2);
    const double sliding = 0.27 * depth + 0.03 * std::sin(depth * 4.1 + ripple_) +
                           0.02 * std::sin(depth * 9.7 - ripple_);
    const double seated = 14 * std::max(0.0, distance - seat_);
    const double burr = burr_ * std::max(0.0, 1 - std::abs(depth - 3.3) / 0.25);
    return std::max(0.0, friction_ * (chamfer + sliding * std::min(depth, 1.0)) + seated + burr);
}

double Stroke::firstDistanceWith(double load) const {
    double distance = contact_;
    while (distance < longestStroke && loadAtDistance(distance) < load)
        distance += searchStep;
    return distance;
}

void Stroke::findEnd() {
    const qint64 method = exact(0).units();
    const bool byDistance = method == 1 || method == 2 || method == rangeLoadMethod || method == 8;
    // Passing an upper limit stops the ram at once.
    end_ =
        std::min({byDistance ? parameter(204) : firstDistanceWith(parameter(105) * overshoot_),
                  firstDistanceWith(parameter(104) + 0.05), parameter(203) + 0.05, longestStroke});
}

void Stroke::planPath() {
    path_ = {{0, 0}};
    const auto move = [this](double to, int speed) {
        const Waypoint from = path_.back();
        path_.push_back(
            {from.time + std::abs(to - from.distance) / std::max(parameter(speed), 0.5), to});
    };
    const auto advance = [&](double to, int speed) {
        move(std::clamp(to, path_.back().distance, end_), speed);
    };
    advance(parameter(206), 401);
    advance(std::min(parameter(209), firstDistanceWith(parameter(108))), 402);
    const double pressStart = path_.back().time;
    advance(std::min(parameter(210), firstDistanceWith(parameter(109))), 403);
    advance(end_, 404);
    holdEnd_ = path_.back().time + parameter(301);
    pressTime_ = holdEnd_ - pressStart;
    path_.push_back({holdEnd_, end_});
    move(std::min(parameter(214), end_), 407);
}

double Stroke::distanceAt(double time) const {
    for (size_t i = 1; i < path_.size(); ++i)
        if (const Waypoint& from = path_[i - 1], &to = path_[i];
            time >= from.time && time < to.time)
            return std::lerp(from.distance, to.distance,
                             (time - from.time) / (to.time - from.time));
    return time <= 0 ? 0 : path_.back().distance;
}

double Stroke::loadAt(double time) const {
    constexpr double frameStiffness = 20; // kN/mm: the load falls off as the frame springs back
    const double distance = distanceAt(time);
    return time <= holdEnd_
               ? loadAtDistance(distance)
               : std::max(0.0, loadAtDistance(end_) - (end_ - distance) * frameStiffness);
}

/// The distances of the lowest and the highest load.
std::pair<double, double> Stroke::bottomAndPeakIn(double from, double to) const {
    from = std::clamp(from, 0.0, end_);
    to = std::clamp(to, from, end_);
    std::pair found(to, to);
    for (int i = 0; from + i * 0.05 < to; ++i) {
        const double at = from + i * 0.05;
        if (loadAtDistance(at) < loadAtDistance(found.first))
            found.first = at;
        if (loadAtDistance(at) > loadAtDistance(found.second))
            found.second = at;
    }
    return found;
}

void Stroke::measure(std::minstd_rand& random) {
    const auto put = [this](const QString& name, double value, int decimals) {
        fields_.insert(name, measured(value, decimals));
    };
    const auto spot = [&](const QString& name, double distance) {
        put(name + "-load", loadAtDistance(distance), loadDecimals());
        put(name + "-distance", distance, 3);
    };
    const qint64 method = exact(0).units();
    const double peak = bottomAndPeakIn(0, end_).second;
    spot("final", end_);
    spot("judgement", method == 2 ? std::clamp(parameter(205), 0.0, end_)
                      : method == rangeLoadMethod
                          ? bottomAndPeakIn(parameter(211), parameter(212)).second
                          : peak);
    for (const int check : {2, 3}) {
        if (!hasOption(4, check - 1))
            continue;
        const auto [bottom, top] =
            bottomAndPeakIn(parameter(213 + 2 * check), parameter(214 + 2 * check));
        spot(QStringLiteral("check%1-bottom").arg(check), bottom);
        spot(QStringLiteral("check%1-peak").arg(check), top);
    }
    if (hasOption(4, 0)) {
        put("check1-distance", std::min(firstDistanceWith(parameter(114)), end_), 3);
        put("check1-speed", parameter(403), 2);
    }
    if (hasOption(3, 0))
        put("interference-distance", std::min(firstDistanceWith(parameter(106)), end_), 3);
    put("peak-load", loadAtDistance(peak), loadDecimals());
    put("peak-current", currentFor(loadAtDistance(peak)), 3);
    put("absolute-distance", end_, 3);
    put("cycle-time", duration(), 1);
    put("press-time", pressTime_, 1);
    put("zero-voltage", scatter(random, -0.012, 0.003), 3);
    put("cal-voltage", scatter(random, 2.512, 0.002), 3);
    put("load-rate", std::min(10 + loadAtDistance(peak) * 2, 999.0), 0);
    put("load-decimals", loadDecimals(), 0);
    put("has-waveform", hasOption(1, 1) ? 0 : 1, 0);
    // A result has its own decimals, whatever those of the set are.
    for (const int limit : {101, 102, 103, 104, 200, 201, 202, 203})
        put(parameterSpec(limit)->name, parameter(limit), isLoad(limit) ? loadDecimals() : 3);
}

void Stroke::judge() {
    const auto value = [this](const char* name) { return fields_.value(name).number(); };
    const auto loadBefore = [this](int distance) {
        return loadAtDistance(bottomAndPeakIn(0, parameter(distance)).second);
    };
    // In the order of the first-NG codes.
    const std::array<bool, ngCauseCount> failed{
        value("judgement-load") < exact(103),
        value("judgement-load") > exact(104),
        !hasOption(3, 2) && value("final-load") < exact(101),
        value("final-load") > exact(102),
        value("judgement-distance") < exact(202),
        value("judgement-distance") > exact(203),
        value("final-distance") < exact(200),
        value("final-distance") > exact(201),
        value("press-time") < exact(303),
        value("press-time") > exact(304),
        hasOption(3, 0) && loadBefore(207) > parameter(106),
        hasOption(3, 1) && loadBefore(208) > parameter(107),
        hasOption(4, 0) && value("check1-distance") < exact(215),
        hasOption(4, 0) && value("check1-distance") > exact(216),
        hasOption(4, 1) && value("check2-bottom-load") < exact(115),
        hasOption(4, 1) && value("check2-peak-load") > exact(116),
        hasOption(4, 2) && value("check3-bottom-load") < exact(117),
        hasOption(4, 2) && value("check3-peak-load") > exact(118),
    };
    int first = 0;
    for (int code = ngCauseCount; code >= 1; --code) {
        if (failed.at(code - 1)) {
            fields_.insert("ng." + ngCauseName(code), Decimal(1));
            first = code;
        }
    }
    fields_.insert("first-ng", Decimal(first));
    fields_.insert("judgement", Decimal(first == 0 ? 2 : 1));
    fields_.insert(first == 0 ? "flag.ok" : "flag.ng", Decimal(1));
}

} // namespace fb::dsp3000
