#pragma once

// What became of one write. The guard gathers the evidence; `outcomeOf` alone weighs it.

#include "core/device/write_plan.h"

namespace fb {

/// What a driver knows of a batch that it was given.
enum class Delivery {
    Acknowledged,
    Refused,     ///< The device said no, and took nothing.
    Withheld,    ///< The driver sent nothing.
    Interrupted, ///< Cancelled or disarmed, at a moment when it may have left already.
    Unanswered,  ///< The link failed. If the new value is there, we put it there.
    Unconfirmed, ///< The device may have taken it, and may show the new value even if it did not.
};

/// What reading the point afterwards showed.
enum class ReadBack {
    Impossible, ///< A broadcast, or a write-only point.
    Failed,
    NewValue,
    EitherValue, ///< The new value, which is the old one too.
    OldValue,
    OtherValue,
};

struct WriteEvidence {
    Delivery delivery = Delivery::Withheld;
    ReadBack readBack = ReadBack::Impossible;
    /// The write may still be on its way, so that the new value's absence proves nothing.
    bool mayStillLand = false;
};

/// By the promises of `Device::write`.
Delivery deliveryOf(const Status& sent);
/// Whether the device may have been changed, so that it is worth reading.
bool needsReadBack(Delivery delivery);
ReadBack readBackOf(const Change& change, const Reading& reading);

Outcome outcomeOf(const WriteEvidence& evidence);

/// `Unconfirmed` is between a driver and the guard. Callers have each change's outcome instead.
inline Error forCaller(Error error) {
    if (error.cause == Cause::Unconfirmed)
        error.cause = Cause::Mismatch;
    return error;
}

} // namespace fb
