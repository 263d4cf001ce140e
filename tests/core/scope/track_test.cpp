#include "core/scope/track.h"
#include "tests/support/testing.h"

#include <random>

namespace fb::scope {
namespace {

/// Uneven times, gaps, hours of silence, and values of every width and of two scales.
std::vector<Sample> roughSamples(int count) {
    std::minstd_rand random(7);
    std::vector<Sample> samples;
    Time time = -5 * second;
    for (int i = 0; i < count; ++i) {
        time += i % 2500 == 2499 ? 7200 * second : 1 + static_cast<Time>(random() % 20'000);
        const auto small32 = static_cast<qint64>(random() % 2000) - 1000;
        const qint64 units = i / 700 % 4 == 1   ? small32 * 2'000'000 + 2'100'000'000
                             : i / 700 % 4 == 2 ? small32 + 900'000'000'000
                                                : small32;
        samples.push_back({time, Decimal(units, i / 3000 % 2)});
        if (i % 211 == 5)
            samples.back().value.reset();
    }
    return samples;
}

Track trackOf(const std::vector<Sample>& samples) {
    Track track;
    for (const Sample& sample : samples)
        track.add(sample);
    return track;
}

TEST(Track, GivesBackEverySampleExactly) {
    const std::vector<Sample> samples = roughSamples(9000);
    const Track track = trackOf(samples);
    EXPECT_TRUE(track.samples(samples.front().time, samples.back().time) == samples);
    EXPECT_TRUE(track.at(samples[4000].time) == samples[4000]);
    EXPECT_TRUE(track.at(samples[4000].time - 1) == samples[3999]);
    EXPECT_FALSE(track.at(samples.front().time - 1));
}

TEST(Track, SummarisesAnySpanAsCountingWould) {
    const std::vector<Sample> samples = roughSamples(9000);
    const Track track = trackOf(samples);
    for (const auto& [first, last] : {std::pair(0, 8999), {17, 18}, {600, 2300}, {2800, 7000}}) {
        std::vector<Decimal> values;
        double sum = 0;
        for (int i = first; i <= last; ++i)
            if (samples[i].value)
                sum += values.emplace_back(*samples[i].value).toDouble();
        const Summary summary =
            track.summary(samples[first].time, samples[last].time).value_or(Summary());
        EXPECT_EQ(summary.count, std::ssize(values));
        EXPECT_EQ(summary.lowest, std::ranges::min(values));
        EXPECT_EQ(summary.highest, std::ranges::max(values));
        const double mean = sum / static_cast<double>(values.size());
        EXPECT_NEAR(summary.mean, mean, std::abs(mean) * 1e-9);
    }
    EXPECT_FALSE(track.summary(samples[5].time, samples[5].time)) << "a gap has no figures";
}

TEST(Track, KeepsASpikeAndAGapAtEveryZoomWithFewStrokes) {
    constexpr Time step = 10 * millisecond;
    constexpr Time spike = 50'007 * step;
    constexpr Time gap = 50'400 * step;
    Track track;
    for (Time time = 0; time < 100'000 * step; time += step)
        track.add(
            {time, time == gap ? std::nullopt : std::optional(Decimal(time == spike ? 9 : 1))});
    std::vector<Stroke> strokes;
    for (const Time half : {5 * second, 37 * second, 200 * second, 900 * second}) {
        track.strokes(spike - half, spike + half, 500, strokes);
        EXPECT_LE(strokes.size(), 700);
        const Stroke peak = std::ranges::max(strokes, {}, &Stroke::high);
        EXPECT_EQ(peak.high, 9);
        EXPECT_NEAR(peak.x, 250, 2);
        const auto broken = std::find_if(strokes.begin() + 1, strokes.end(),
                                         [](const Stroke& stroke) { return !stroke.joined; });
        ASSERT_NE(broken, strokes.end());
        EXPECT_NEAR(broken->x, 250 + 250.0 * (gap - spike) / static_cast<double>(half), 2);
    }
}

TEST(Track, ForgetsTheOldestAndLeavesItsCopiesAlone) {
    Track track = trackOf({{0, Decimal(1)}, {1, {}}, {2, {}}});
    const Track paused = track;
    for (Time time = 10; time < Track::mostSamples + 5000; ++time)
        track.add({time, Decimal(time % 2 == 0 ? 0 : 0xFFFF'FFFF)});
    EXPECT_GE(track.size(), Track::mostSamples);
    EXPECT_LE(track.size(), Track::mostSamples + 1024);
    EXPECT_LT(track.bytes(), Track::mostSamples * 11);
    EXPECT_EQ(paused.size(), 2);
}

TEST(Track, TheMeanOverTimeIsNotMisledByUnevenSamples) {
    Track track;
    for (Time ms = 0; ms <= 3000; ++ms) // more than two chunks
        track.add({ms * millisecond, Decimal(0, 1)});
    track.add({4 * second, Decimal(100, 1)});
    track.add({5 * second, Decimal(100, 1)});
    track.add({5 * second + 1, {}});
    track.add({60 * second, Decimal(4)});
    track.add({61 * second, Decimal(2)});
    // A ramp to 10 and a second at 10, then a gap, and then a second around 3.
    EXPECT_DOUBLE_EQ(track.meanOverTime(0, 5 * second).value(), (5.0 + 10) / 5);
    EXPECT_DOUBLE_EQ(track.meanOverTime(0, 70 * second).value(), (5.0 + 10 + 3) / 6);
    EXPECT_DOUBLE_EQ(track.meanOverTime(2 * second, 4 * second).value(), 5.0 / 2);
    EXPECT_FALSE(track.meanOverTime(5 * second, 60 * second));
}

} // namespace
} // namespace fb::scope
