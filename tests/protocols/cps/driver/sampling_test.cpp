#include "core/device/curve_meaning.h"
#include "core/device/cycle_reader.h"
#include "protocols/cps/codec/dynamic_frame.h"
#include "protocols/cps/codec/signal_bits.h"
#include "protocols/cps/driver/master.h"
#include "protocols/cps/simulator/controller.h"
#include "tests/protocols/cps/support.h"

namespace fb::cps {
namespace {

/// What the manuals leave open about how a controller answers.
struct Habits {
    bool renews = false;    ///< It answers a request that stands anew in each bus cycle.
    bool needsEdge = false; ///< It takes a request only when VALID comes on.
    size_t lag = 0;         ///< Further bus cycles until it sees an output.
    int decimals = 2;       ///< Of code 28.
};

/// A cyclic bus whose time passes only when it is polled, so that no load on this computer counts.
/// A stroke takes 100 of its cycles.
class CountedBus final : public fieldbus::ImageLink {
public:
    CountedBus(const ControllerCatalog& catalog, const Habits& habits)
        : layout_(withDecimals(catalog.layout(), habits.decimals)), habits_(habits),
          controller_(layout_, catalog.banks(),
                      Machine({layout_.model, Milliseconds(4000), Milliseconds(1000)}, now_)),
          out_(layout_.imageWith({})), taken_(out_), underWay_(habits.lag, out_) {}

    Result<fieldbus::Images> sample(const Job& /*job*/) override {
        controller_.advance(now_ += Milliseconds(10));
        underWay_.push_back(out_);
        if (!habits_.needsEdge || !isAsking(taken_) || !isAsking(underWay_.front()))
            taken_ = underWay_.front();
        underWay_.pop_front();
        if (habits_.renews)
            controller_.take(layout_.imageWith({}));
        controller_.take(taken_);
        const QByteArray in = controller_.image();
        if ((longAt(in, 0) & cycleBits(layout_.model).run) != 0 && isAsking(taken_))
            for (const Slot& slot : decodeFrame(layout_, layout_.dataOf(taken_)).used)
                ++askedInStrokes[slot.entry.item.code];
        return fieldbus::Images{in, out_};
    }
    Status write(const fieldbus::ImageWrite& change, const Job& /*job*/) override {
        out_.replace(change.from, change.size, change.part());
        return {};
    }
    bool ownsOutputs() const override { return true; }
    Result<std::vector<Fact>> identify(const Job& /*job*/) override { return {}; }

    bool isAsking(const QByteArray& image) const {
        return !layout_.isStatic && isValid(layout_.model, layout_.dataOf(image));
    }
    bool isLeftAsking() const { return isAsking(out_); }

    std::map<int, int> askedInStrokes;

private:
    static Layout withDecimals(Layout layout, int decimals) {
        layout.strokeDecimals = layout.loadDecimals = decimals;
        return layout;
    }

    Layout layout_;
    Habits habits_;
    Clock::time_point now_ = Clock::now();
    SimulatedController controller_;
    QByteArray out_;
    QByteArray taken_;
    std::deque<QByteArray> underWay_;
};

struct SampledStation {
    SampledStation(const QString& text, const Habits& habits) : address(loosely(text)) {
        const auto catalog = must(ControllerCatalog::of(address));
        auto link = std::make_unique<CountedBus>(*catalog, habits);
        bus = link.get();
        driver = std::make_unique<Driver>(
            catalog,
            makeMaster(catalog, Port(std::move(link), {catalog->layout(), Milliseconds(400), 2})),
            "program");
    }

    Cycle nextSampled() {
        std::optional<Cycle> cycle;
        for (int polls = 0; polls < 1'000'000 && !(cycle && cycle->waveform); ++polls)
            cycle = must(reader.poll(*driver, WaveformRequest(), job));
        return cycle.value();
    }

    DeviceAddress address;
    CountedBus* bus = nullptr;
    std::unique_ptr<Driver> driver;
    CycleReader reader{address.kind().info()};
    Job job;
};

TEST(Sampling, Takes80In100BusCyclesFromTheStartIn4xMode) {
    const std::vector<std::pair<QString, Habits>> cases{
        {"cps-press+enip://?mode=dynamic4x", {}},
        {"cps-press+enip://?mode=dynamic4x", {.renews = true}},
        {"cps-press+enip://?mode=dynamic4x", {.renews = true, .needsEdge = true}},
        {"cps-press+enip://?mode=dynamic4x", {.renews = true, .lag = 2}},
        {"cps-press+enip://?mode=static4x&banks=simulator", {}},
        {"cps-nutrunner+enip://?mode=dynamic4x", {}}};
    for (int index = 0; const auto& [address, habits] : cases) {
        SCOPED_TRACE(index++);
        SampledStation station(address, habits);
        const Cycle cycle = station.nextSampled();
        const Waveform curve = must(cycle.waveform);
        EXPECT_GE(curve.x.units.size(), 80U);
        EXPECT_LE(curve.x.units.size(), 101U);
        EXPECT_FALSE(station.bus->isLeftAsking());
        const bool press = curve.x.unit == u"mm";
        EXPECT_LT(curve.x.at(0).toDouble(), press ? 48 : 250) << "before the contact";
        EXPECT_NEAR(std::ranges::max(curve.y.units) / 100.0,
                    cycle.result.number(press ? "peak-load" : "final-torque").value().toDouble(),
                    1.2);
    }
}

TEST(Sampling, StillFollowsAControllerThatNeedsValidClearedForEachAnswer) {
    SampledStation station("cps-press+enip://?mode=dynamic4x", {.needsEdge = true});
    EXPECT_GE(must(station.nextSampled().waveform).x.units.size(), 40U);
}

TEST(Sampling, UsesCode28InStandardMode) {
    SampledStation station("cps-press+enip://?mode=dynamic", {});
    EXPECT_GE(must(station.nextSampled().waveform).x.units.size(), 40U);
    const std::map<int, int>& asked = station.bus->askedInStrokes;
    EXPECT_GT(asked.at(28), 5 * std::max(asked.at(29), asked.at(30)));
}

TEST(Sampling, NeverGivesACurveInTheWrongScaleOfCode28) {
    SampledStation station("cps-press+enip://?mode=dynamic", {.decimals = 1});
    const Cycle cycle = station.nextSampled();
    const Waveform curve = must(cycle.waveform);
    EXPECT_NEAR(std::ranges::max(curve.x.units) / 100.0,
                cycle.result.number("peak-stroke").value().toDouble(), 0.5);
    EXPECT_NEAR(std::ranges::max(curve.y.units) / 100.0,
                cycle.result.number("peak-load").value().toDouble(), 1.5);
}

TEST(Sampling, GivesTheJudgeLimitsAndTheReportedPointsWithTheCurve) {
    SampledStation station("cps-press+enip://?mode=dynamic4x", {});
    const Cycle cycle = station.nextSampled();
    ASSERT_EQ(cycle.windows.size(), 2U);
    EXPECT_EQ(cycle.windows[0].top, number("14.00"));
    EXPECT_FALSE(cycle.windows[0].left) << "the peak stroke is not judged";
    EXPECT_EQ(cycle.windows[1].left, number("59.70"));
    const CurveMeaning& kind = CurveMeaning::of(&station.address.kind());
    EXPECT_EQ(kind.marks(cycle.result, "sampled").at(1).y, cycle.result.number("final-load"));
    EXPECT_EQ(kind.clockText(cycle.result.time).size(), 5);
}

TEST(Sampling, GivesTheLinkBackWhenTheScopeIsDueAndStillHasACurve) {
    SampledStation station("cps-press+enip://?mode=dynamic4x", {});
    station.reader.endTurnAt(Clock::now());
    int turns = 0;
    std::optional<Cycle> cycle;
    for (int polls = 0; polls < 1'000'000 && !(cycle && cycle->waveform); ++polls) {
        station.reader.offerLink();
        cycle = must(station.reader.poll(*station.driver, WaveformRequest(), station.job));
        turns += station.reader.isStreaming() ? 1 : 0;
    }
    EXPECT_GE(turns, 10) << "without the scope, a stroke of this bus takes one turn";
    EXPECT_GE(cycle.value().waveform.value().x.units.size(), 15U);
}

} // namespace
} // namespace fb::cps
