#include "core/archive/analysis/field_history.h"
#include "core/archive/database.h"
#include "core/archive/store/packing.h"
#include "core/device/cycle_reader.h"
#include "core/platform/awake.h"
#include "core/recording/demo_history.h"
#include "core/recording/recorder.h"
#include "core/simulator/demo_line.h"
#include "protocols/registry.h"
#include "tests/support/results.h"
#include "tests/support/rig.h"

namespace fb::archive {
namespace {

using namespace test;

/// A device whose answers the test sets.
class ScriptedDevice : public Device {
public:
    explicit ScriptedDevice(const Points& points = {Point(PointSpec{.name = "x", .unit = "mm"}),
                                                    Point(PointSpec{.name = "y", .unit = "kN"})})
        : Device(std::make_shared<Catalog>(points)) {}

    Result<Readings> read(const Points&, Job&) override { return live; }
    Result<CycleResult> lastResult(Job&) override {
        CycleResult result = madeResult(cycle).cycle.result;
        result.hasWaveform = true;
        return result;
    }
    Result<Waveform> waveform(const WaveformRequest&, Job&) override {
        cycle += cyclesDuringCurve;
        return curve;
    }
    Result<std::vector<Fact>> identify(Job&) override { return {}; }
    Result<std::vector<AssumptionCheck>> checkAssumptions(Job&) override { return {}; }

    qint64 cycle = 1;
    qint64 cyclesDuringCurve = 0;
    Readings live{Decimal(0), Decimal(0)};
    Result<Waveform> curve = curveOf({1, 2});

private:
    Status write(const Changes&, Job&) override { return {}; }
};

TEST(CycleReader, NeverPairsACurveWithAnotherCycle) {
    ScriptedDevice device;
    CycleReader reader;
    Job job;
    device.cyclesDuringCurve = 1;
    const Cycle first = must(reader.poll(device, WaveformRequest(), job)).value();
    EXPECT_EQ(first.result.cycle, 1);
    EXPECT_TRUE(failsWith(first.waveform, Cause::Mismatch));
    device.cyclesDuringCurve = 0;
    device.cycle = 5;
    EXPECT_EQ(must(reader.poll(device, WaveformRequest(), job)).value().missedBefore, 3);
    EXPECT_FALSE(must(reader.poll(device, WaveformRequest(), job)));
}

TEST(CycleReader, KeepsAResultWhoseCurveTheLinkFailsOn) {
    ScriptedDevice device;
    CycleReader reader;
    Job job;
    const auto poll = [&] { return reader.poll(device, WaveformRequest(), job); };
    device.curve = fail(Cause::Timeout, "Silent.");
    EXPECT_FALSE(must(poll()));
    EXPECT_TRUE(failsWith(must(poll()).value().waveform, Cause::Timeout));

    device.cycle = 2;
    EXPECT_FALSE(must(poll()));
    device.cycle = 3; // the device moved on while the link was down
    device.curve = curveOf({1, 2});
    EXPECT_EQ(must(poll()).value().result.cycle, 2);
    EXPECT_TRUE(must(poll()).value().waveform);
}

TEST(CycleReader, AsksOnceMoreForACurveThatWasRefused) {
    ScriptedDevice device;
    CycleReader reader;
    Job job;
    device.curve = fail(Cause::Refused, "Busy.");
    EXPECT_FALSE(must(reader.poll(device, WaveformRequest(), job)));
    device.curve = curveOf({1, 2});
    EXPECT_TRUE(must(reader.poll(device, WaveformRequest(), job)).value().waveform);
}

TEST(CycleReader, SamplesACurveOnlyForACycleThatItSawAlone) {
    ScriptedDevice device;
    CycleReader reader(KindInfo{.livePoints = {"x", "y"}});
    Job job;
    const auto press = [&](int cycles) {
        for (const int x : {0, 0, 10, 20, 30, 0}) {
            device.live = {Decimal(x), Decimal(qint64{x} * 2)};
            EXPECT_FALSE(must(reader.poll(device, WaveformRequest(), job)));
        }
        device.cycle += cycles;
        std::optional<Cycle> found;
        EXPECT_TRUE(eventually(
            [&] { return found || (found = must(reader.poll(device, WaveformRequest(), job))); }));
        return found.value().waveform;
    };
    EXPECT_FALSE(must(reader.poll(device, WaveformRequest(), job)).value().waveform);
    const Waveform curve = must(press(1));
    EXPECT_TRUE(curve.sampled);
    EXPECT_EQ(curve.y.unit, "kN");
    EXPECT_THAT(curve.y.units, testing::ElementsAre(0, 20, 40, 60, 0));
    EXPECT_TRUE(failsWith(press(2), Cause::Absent));
}

/// A press with a run signal, which counts how often more than that is asked for.
class SignallingDevice final : public ScriptedDevice {
public:
    SignallingDevice()
        : ScriptedDevice({Point(PointSpec{.name = "x"}), Point(PointSpec{.name = "y"}),
                          Point(PointSpec{.name = "run"})}) {}

    Result<Readings> read(const Points& points, Job& job) override {
        if (lost)
            return fail(Cause::NoLink, "Lost.");
        if (points.size() == 1)
            return Readings{Decimal(running ? 1 : 0)};
        ++samples;
        return ScriptedDevice::read(points, job);
    }

    bool running = false;
    bool lost = false;
    int samples = 0;
};

TEST(CycleReader, RestsOnARunSignalOnlyWhileThatShowsEveryCycle) {
    SignallingDevice device;
    CycleReader reader(KindInfo{.livePoints = {"x", "y"}, .runningPoint = "run"});
    Job job;
    const auto findsCycle = [&] {
        return must(reader.poll(device, WaveformRequest(), job)).has_value();
    };
    const auto samplesOfTenPolls = [&] {
        device.samples = 0;
        for (int i = 0; i < 10; ++i)
            EXPECT_FALSE(findsCycle());
        return device.samples;
    };
    const auto start = Clock::now();
    EXPECT_TRUE(findsCycle());
    EXPECT_EQ(samplesOfTenPolls(), 10);

    device.running = true;
    EXPECT_FALSE(findsCycle());
    const auto longEnough = Clock::now() + 2 * (Clock::now() - start) + Milliseconds(250);
    ASSERT_TRUE(eventually([&] { return !findsCycle() && Clock::now() > longEnough; }));
    EXPECT_FALSE(findsCycle());
    device.running = false;
    ++device.cycle;
    EXPECT_TRUE(findsCycle());
    EXPECT_LT(samplesOfTenPolls(), 10);

    ++device.cycle; // without the signal
    ASSERT_TRUE(eventually(findsCycle));
    EXPECT_EQ(samplesOfTenPolls(), 10);
}

TEST(CycleReader, TakesTheResultAndItsOwnCurveWhenTheRunEndsThoughTheAxisMoves) {
    SignallingDevice device;
    CycleReader reader(KindInfo{.livePoints = {"x", "y"}, .runningPoint = "run"});
    Job job;
    const auto pollAt = [&](int x, bool running) {
        device.live = {Decimal(x), Decimal(x)};
        device.running = running;
        return must(reader.poll(device, WaveformRequest(), job));
    };
    EXPECT_TRUE(pollAt(90, false));
    for (int cycle = 0; cycle < 2; ++cycle) {
        EXPECT_FALSE(pollAt(50, false)); // on its way back from the cycle before
        for (const int x : {10, 20, 30, 40})
            EXPECT_FALSE(pollAt(x, true));
        ++device.cycle;
        EXPECT_THAT(must(pollAt(90, false).value().waveform).x.units,
                    testing::ElementsAre(10, 20, 30, 40, 90));
    }
    for (const int x : {10, 20, 30, 40})
        EXPECT_FALSE(pollAt(x, true));
    device.lost = true;
    EXPECT_TRUE(failsWith(reader.poll(device, WaveformRequest(), job), Cause::NoLink));
    device.lost = false;
    ++device.cycle;
    EXPECT_TRUE(failsWith(pollAt(90, false).value().waveform, Cause::Absent))
        << "it lacks its peak";
}

/// Takes 20 ms for each of its 40 settings.
class SlowSettings final : public ScriptedDevice {
public:
    SlowSettings() : ScriptedDevice(settingPoints()) {}

    Result<Readings> read(const Points& points, Job& job) override {
        FB_TRY(job.sleep(Milliseconds(20 * points.size())));
        return Readings(points.size(), Decimal(7));
    }

private:
    static Points settingPoints() {
        Points points;
        for (int i = 0; i < 40; ++i)
            points.emplace_back(PointSpec{
                .name = QString::number(i), .access = Access::ReadWrite, .role = Role::Setting});
        return points;
    }
};

TEST(SettingsReader, SpreadsASlowReadingOverSeveralCycles) {
    SlowSettings device;
    SettingsReader reader;
    Job job;
    for (const size_t known : {16, 32, 40})
        EXPECT_EQ(reader.after({}, device, job).values.size(), known);
}

TEST(Source, IsTheSameDeviceWhateverItsAddressLeavesOut) {
    const auto key = [](const QString& text) {
        return sourceOf(must(DeviceAddress::parse(text, allKinds()))).key;
    };
    EXPECT_EQ(key("dsp3000+tcp://localhost"),
              key("dsp3000+udp://LOCALHOST:50000?axis=1&busy-wait=9"));
    EXPECT_NE(key("dsp3000+tcp://localhost"), key("dsp3000+tcp://localhost?axis=2"));
}

TEST(Recorder, HoldsResultsWhileTheFileIsLockedAndThenStoresThem) {
    const QString path = archiveOfLoads(scratch("locked.sqlite"), {"12.00"});
    const auto other = must(Database::open(path, {"", 0x46425241, {{}}}));
    must(other->run("BEGIN IMMEDIATE"));
    size_t stored = 0;
    QString complaint;
    Recorder recorder({path, [&](const auto& results) { stored += results.size(); },
                       [&](const Error& error, size_t) { complaint = error.text(); }});
    recorder.store(madeResult(2));
    ASSERT_TRUE(eventually([&] { return !complaint.isEmpty(); }));
    EXPECT_TRUE(contains(complaint, "locked by another program"));
    EXPECT_EQ(stored, 0U);
    recorder.store(madeResult(3));
    must(other->run("ROLLBACK"));
    EXPECT_TRUE(eventually([&] { return stored == 2; }));
    EXPECT_TRUE(platform::StayAwake::isWanted());
    EXPECT_EQ(recorder.finish(), 0U);
    EXPECT_FALSE(platform::StayAwake::isWanted());
}

TEST(DemoHistory, HasGoodAndBadPartsAParameterChangeAndCompactCurves) {
    const Kinds kinds{must(findKind(allKinds(), "dsp3000"))};
    const auto line = must(DemoLine::start(kinds));
    const auto file = must(Archive::openOrCreate(scratch("demo.sqlite")));
    Job job;
    must(addDemoHistory(*file, line->project(), kinds, 60, job));

    const Filter first{.device = line->project().devices.at(0).name};
    const Totals totals = must(file->totals(first));
    EXPECT_EQ(totals.results, 60);
    EXPECT_EQ(totals.missed, 0);
    EXPECT_GT(totals.ng, 0);
    EXPECT_TRUE(must(file->devices()).at(0).source.simulated);
    const auto figures = must(fieldCapabilities(*file, first, {"final-load", "torque"}, job));
    ASSERT_EQ(figures.size(), 1U);
    EXPECT_EQ(figures[0].history.changes.size(), 1U);
    EXPECT_GT(figures[0].capability.cpk, 1);
    for (const StoredCurve& curve : must(file->curves(first)))
        EXPECT_LT(packSeries(curve.waveform.x.units).size() +
                      packSeries(curve.waveform.y.units).size(),
                  2 * std::ssize(curve.waveform.y.units));
}

} // namespace
} // namespace fb::archive
