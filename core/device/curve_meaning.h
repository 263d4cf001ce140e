#pragma once

// How a kind's limits and reported points lie on its curves. It needs no open device, so it also
// serves results from an archive.

#include "core/device/catalog.h"
#include "core/link/job.h"
#include "core/value/cycle.h"

#include <array>

namespace fb {

class DeviceKind;

enum class WindowSide { Left, Right, Bottom, Top };
constexpr std::array windowSides{WindowSide::Left, WindowSide::Right, WindowSide::Bottom,
                                 WindowSide::Top};

std::optional<Decimal>& edgeOf(LimitWindow& window, WindowSide side);
const std::optional<Decimal>& edgeOf(const LimitWindow& window, WindowSide side);

/// A bit of a setting that says whether something is judged.
struct JudgeSwitch {
    QString point; ///< Empty if it always is.
    int bit = 0;
    bool judgedIfSet = true;

    /// Empty if the setting is not known.
    std::optional<bool> isOn(const ValueLookup& values) const;
};

struct EdgeRule {
    QString point; ///< The setting that holds it; empty for an open side.
    QString field; ///< The result field that the device compares with it, if it reports one.
    JudgeSwitch used;
    QString ceiling; ///< A setting that it may not exceed.
};

/// Which settings make up a limit window, and what the device holds against them.
struct WindowRule {
    enum class Shape {
        Box,      ///< Reported values must lie within its sides.
        Corridor, ///< From its left to its right, the curve must stay within its bottom and top.
        Gate,     ///< The curve must reach its height between its left and its right.
    };

    QString title;
    Shape shape = Shape::Box;
    std::array<EdgeRule, 4> edges; ///< In the order of `WindowSide`.
    JudgeSwitch used;

    const EdgeRule& edge(WindowSide side) const { return edges.at(static_cast<size_t>(side)); }
    /// False for a side that only says where the device looks.
    bool isLimit(WindowSide side) const;
    /// With the sides that are known and in use. Empty if that is none.
    std::optional<LimitWindow> window(const ValueLookup& values) const;
};

std::vector<LimitWindow> windowsBy(const std::vector<WindowRule>& rules, const ValueLookup& values);
/// The limits that came with a result, by the names of their settings.
ValueLookup limitsIn(const CycleResult& result);

/// A point of a curve's plane that the device reported.
struct CurveMark {
    QString title;
    Decimal x;
    Decimal y;
};

/// A `DeviceKind` also inherits this if it has limits or reported points to draw.
class CurveMeaning {
public:
    virtual ~CurveMeaning() = default;

    /// For a kind that says nothing, one that has no windows and no marks.
    static const CurveMeaning& of(const DeviceKind* kind);

    /// Only settings that this very result was judged by. `curve` is a `Waveform::kind`.
    virtual std::vector<WindowRule> windowRules(const CycleResult& result,
                                                const QString& curve) const;
    virtual std::vector<CurveMark> marks(const CycleResult& result, const QString& curve) const;
    /// What to do about a result that has no windows; empty if nothing helps.
    virtual QString whyNoWindows() const { return {}; }
    /// Where judging recorded parts by these windows may differ from what the device would do.
    virtual QStringList doubts() const { return {}; }
    virtual bool clockHasSeconds() const { return true; }

    /// `12:34:56`, or `12:34` if that is all that the device gave.
    QString clockText(const QDateTime& time) const;
    /// The same after `2026-12-21`.
    QString dateAndClockText(const QDateTime& time) const {
        return time.toString("yyyy-MM-dd ") + clockText(time);
    }
};

/// What a device says about a curve beside its points.
struct WaveformFacts {
    std::optional<bool> pulling;          ///< The direction of the load.
    std::optional<Decimal> maximum;       ///< Of y in the whole cycle, even where the curve is cut.
    std::optional<Decimal> judgementLoad; ///< In kN.
    std::optional<Decimal> judgementDistance; ///< In mm.
};

struct DescribedWaveform {
    Waveform curve;
    WaveformFacts facts;
};

/// A driver also inherits this if its device says such things.
class DescribesWaveforms {
public:
    virtual ~DescribesWaveforms() = default;
    virtual Result<DescribedWaveform> describedWaveform(const WaveformRequest& request,
                                                        Job& job) = 0;
};

} // namespace fb
