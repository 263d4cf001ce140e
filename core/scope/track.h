#pragma once

#include "core/value/decimal.h"

#include <deque>
#include <functional>
#include <memory>
#include <vector>

namespace fb::scope {

/// Microseconds on the one clock that all channels of a scope share.
using Time = qint64;
constexpr Time millisecond = 1000;
constexpr Time second = 1000 * millisecond;

struct Sample {
    Time time = 0;
    std::optional<Decimal> value; ///< Empty where a gap begins.

    bool operator==(const Sample&) const = default;
};

struct Summary {
    qint64 count = 0;
    Decimal lowest;
    Decimal highest;
    double mean = 0; ///< Of the samples.
};

/// What falls into one pixel column of a plot.
struct Stroke {
    double x = 0; ///< In columns. Those next to the view lie outside it.
    double first = 0;
    double last = 0;
    double low = 0;
    double high = 0;
    bool joined = false; ///< To the stroke before it: there is no gap between them.
};

/// The newest samples of one channel, exact, at about ten bytes each. A copy is cheap, never
/// changes with its original, and may go to another thread.
class Track {
public:
    /// Somewhat more than an hour at 100 samples a second.
    static constexpr qint64 mostSamples = 368'640;

    /// A gap that follows a gap is left out. A time that runs backwards counts as the last one.
    void add(const Sample& sample);

    qint64 size() const { return size_; }
    size_t bytes() const;
    std::optional<Sample> first() const;
    std::optional<Sample> last() const;
    /// The last sample that is not later than `time`.
    std::optional<Sample> at(Time time) const;

    // Both ends belong to a span.
    void forEach(Time from, Time to, const std::function<void(const Sample&)>& visit) const;
    std::vector<Sample> samples(Time from, Time to) const;
    /// Empty if the span holds no value.
    std::optional<Summary> summary(Time from, Time to) const;
    /// Samples come unevenly, so each counts by the time around it. Gaps do not count. Empty if
    /// the span holds no two neighbouring values.
    std::optional<double> meanOverTime(Time from, Time to) const;
    /// Takes a time that depends on `columns`, and hardly on the span. No peak is lost.
    void strokes(Time from, Time to, int columns, std::vector<Stroke>& into) const;

private:
    struct Chunk;
    class Stroker;
    struct Position {
        size_t chunk = 0;
        size_t index = 0;
    };

    /// Of the first sample that is not before `time`; past the last chunk if there is none.
    Position find(Time time) const;
    std::optional<Sample> before(Position position) const;

    std::deque<std::shared_ptr<Chunk>> chunks_;
    qint64 size_ = 0;
};

} // namespace fb::scope
