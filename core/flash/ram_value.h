#pragma once

#include "core/value/point.h"

#include <QDateTime>

namespace fb {

/// The last value that Fieldbench wrote to a point which has both RAM and flash.
struct RamValue {
    enum class State {
        InRam,   ///< Not in flash.
        Lost,    ///< The device is back at what flash held.
        Changed, ///< Someone else has written another value since.
        Carried, ///< Its block went to flash, and no read has yet shown that it was still there.
        Settled, ///< In flash, or given up by the user.
    };

    Point point;
    Value value;
    State state = State::Settled;
    QDateTime written;
    /// What it replaced. Flash cannot be read, so this is taken to be what flash holds.
    std::optional<Value> original;
    /// All that flash may hold: nothing tells where another master's write went.
    std::vector<Value> mayBeInFlash;
    bool uncertain = false; ///< The write's outcome is unknown, and it was not read since.
    std::optional<Value> alternative; ///< What RAM holds instead, if an uncertain `value` is wrong.
    std::optional<Value> found;       ///< What the device held when the state was last seen.
    QDateTime seen;
    QString write; ///< Names the audit entry, with the outcome that it had.

    /// Takes in what the device holds now. Says whether that was news.
    bool observe(const Value& present);

    /// `in-ram`, `lost`, `changed`, …: the spelling in JSON.
    QString stateName() const;
    QString stateTitle() const;
    /// For a table with `headings`.
    QStringList row() const;
    static QStringList headings();
};

std::optional<RamValue::State> ramStateNamed(const QString& name);

/// Reads a value as the audit trail spells it.
std::optional<Value> recordedValue(const Point& point, const QString& text);

} // namespace fb
