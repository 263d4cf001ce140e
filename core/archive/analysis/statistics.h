#pragma once

// Figures worked out from stored results: capability, histograms, envelopes and other limits tried
// on past parts. Only here do device values become floating-point numbers.

#include "core/value/decimal.h"

#include <QStringList>

#include <span>
#include <vector>

namespace fb::archive {

/// With fewer parts the figures are given, but with a warning.
constexpr size_t partsForTrust = 30;

/// Specification limits. A missing side is open.
struct Limits {
    std::optional<Decimal> lower;
    std::optional<Decimal> upper;

    /// A value on a limit is within it.
    bool holds(Decimal value) const {
        return (!lower || value >= *lower) && (!upper || value <= *upper);
    }
    /// Refuses a lower limit that is not below the upper one.
    Status check() const;
    bool operator==(const Limits&) const = default;
};

/// The lines of an individuals and moving-range chart.
struct ControlLimits {
    double lower = 0;
    double upper = 0;
    double meanRange = 0;
    double upperRange = 0;
};

/// A figure that cannot be told is empty, and `notes` says why.
struct Capability {
    size_t n = 0;
    std::optional<double> mean, minimum, maximum;
    std::optional<double> stddev; ///< Of the sample: divided by n − 1.
    std::optional<double> sigma;  ///< The mean moving range divided by 1.128.
    std::optional<double> cp, cpk, pp, ppk;
    std::optional<ControlLimits> control;
    size_t beyondControl = 0; ///< Values outside the control limits.
    QStringList notes;
};

/// `values` are in the order that the parts were made.
Capability capabilityOf(std::span<const double> values, const Limits& limits);

struct Histogram {
    double start = 0;
    double width = 1;
    std::vector<size_t> counts;
};

/// Each bin spans the same number of the device's smallest steps, so that no comb pattern shows.
Histogram histogramOf(std::span<const double> values, int decimals);

/// So many decimals, or a dash for a figure that cannot be told.
QString figureText(std::optional<double> figure, int decimals);

} // namespace fb::archive
