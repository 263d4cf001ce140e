#pragma once

// How a point's value lies in the 32-bit items of a controller.

#include "protocols/cps/codec/item.h"

#include <span>

namespace fb::cps {

enum class View {
    Signed,
    Unsigned,
    // ASCII, four characters to a data code.
    Text4,
    Text8,
    Text12,
    Text16,
    // BCD.
    SoftwareVersion,
    FpgaVersion,
    Date,
    Stamp,
    Alarm,
    StrokeAndLoad,
    // Parts of an item.
    LowHalf,
    HighHalf,
    Usage,
    UnderOutput,
    OverOutput,
    BranchStep,
    BranchWhen,
    BranchTo,
    BranchAction,
};

/// A `PointSpec::part`. `detail` is a program's parameter number; for `StrokeAndLoad`, the
/// stroke's decimals plus four times the load's.
constexpr int partOf(View view, int detail = 0) {
    return static_cast<int>(view) << 8 | detail;
}
constexpr View viewOf(const PointSpec& spec) {
    return static_cast<View>(spec.part >> 8 & 0xFF);
}

/// The same point of another spindle or work position: `spindle3.load.1`.
Point atTarget(const Point& point, int target);

inline bool isSignal(const Point& point) {
    return point->area == PinArea || point->area == PoutArea;
}
/// Whether writing it must keep the other bits of its item.
inline bool isPartial(const Point& point) {
    return viewOf(point.spec()) >= View::LowHalf;
}

/// None for a signal, and more than one for a long text.
Items itemsOf(const Point& point);
/// `data` holds one number for each of its items.
Reading valueOf(const Point& point, std::span<const qint32> data);
inline Reading valueOf(const Point& point, qint32 data) {
    return valueOf(point, {&data, 1});
}
/// The items as they must be written. `present` is the item that a partial point lies in.
Result<Entries> entriesFor(const Point& point, const Value& value, qint32 present = 0);

/// A BCD `MMDDhhmm` as the latest such time that is not more than a day after `now`.
QDateTime stampTime(qint32 data, const QDateTime& now);

} // namespace fb::cps
