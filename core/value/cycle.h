#pragma once

#include "core/value/point.h"

#include <QDateTime>
#include <QStringList>

namespace fb {

enum class Judgement { None, Ok, Ng, Abnormal, Stop, ResetStop, Bypass, StartOff, Manual, Unknown };

/// `ok`, `ng`, …: the spelling in JSON and in files.
QString judgementName(Judgement judgement);
Judgement judgementNamed(const QString& name);
QString judgementTitle(Judgement judgement);

struct ResultField {
    Point point;
    Reading reading;
};

/// `2026-01-31T12:34:56`, with no zone; empty for an invalid time.
inline QString deviceTimeText(const QDateTime& time) {
    return time.toString("yyyy-MM-ddTHH:mm:ss");
}

/// The limits that the device judged one result field by.
struct FieldLimits {
    QString field;
    std::optional<Decimal> lower;
    std::optional<Decimal> upper;
    /// The names of the settings that hold them; empty where there is none.
    QString lowerPoint;
    QString upperPoint;
};

/// What a device reports about its last cycle.
struct CycleResult {
    std::optional<qint64> cycle; ///< The device's cycle count.
    std::optional<int> set;      ///< The parameter set or program that ran.
    Judgement judgement = Judgement::None;
    /// By the device's clock, which has no zone: it is held as UTC, and shown without one.
    QDateTime time;
    QString partId;
    QStringList causes; ///< Why it was not OK, in words, the first cause first.
    QStringList warnings;
    std::vector<ResultField> fields;
    std::vector<FieldLimits> limits;
    bool hasWaveform = false;

    std::optional<Decimal> number(const QString& field) const;
};

/// One axis of a curve, as scaled integers.
struct Series {
    QString title;
    QString unit;
    int decimals = 0;
    std::vector<qint32> units;

    Decimal at(size_t index) const { return Decimal(units[index], decimals); }
    /// `Load (kN)`
    QString heading() const { return unit.isEmpty() ? title : title + " (" + unit + u')'; }
};

struct Waveform {
    QString kind; ///< `load-distance`, …
    Series x;
    Series y;
    bool sampled = false; ///< Made by polling, not recorded by the device.
    QStringList warnings; ///< What a reader of the curve must know, such as that it is cut.
};

struct WaveformRequest {
    QString kind;            ///< Empty for the device's first kind.
    std::optional<int> size; ///< Empty for the smallest that holds the whole cycle.
};

/// A region of a curve's plane that the device judges by. An empty side is open.
struct LimitWindow {
    QString title;
    std::optional<Decimal> left, right, bottom, top;
};

/// A result with the curve that belongs to it.
struct Cycle {
    CycleResult result;
    Result<Waveform> waveform;
    std::vector<LimitWindow> windows;
    qint64 missedBefore = 0; ///< Cycles that ran unseen since the one before.
};

} // namespace fb
