#include "core/device/write_outcome.h"

#include "core/device/device.h"

namespace fb {

Delivery deliveryOf(const Status& sent) {
    if (sent)
        return Delivery::Acknowledged;
    if (sent.error().isLinkFailure())
        return Delivery::Unanswered;
    switch (sent.error().cause) {
    case Cause::Refused: return Delivery::Refused;
    case Cause::Cancelled:
    case Cause::NotAllowed: return Delivery::Interrupted;
    case Cause::Unconfirmed:
    case Cause::Mismatch: return Delivery::Unconfirmed;
    default: return Delivery::Withheld;
    }
}

bool needsReadBack(Delivery delivery) {
    return delivery != Delivery::Refused && delivery != Delivery::Withheld;
}

ReadBack readBackOf(const Change& change, const Reading& reading) {
    if (!reading)
        return isWriteOnly(reading) ? ReadBack::Impossible : ReadBack::Failed;
    if (*reading == change.after)
        return change.before == change.after ? ReadBack::EitherValue : ReadBack::NewValue;
    return change.before == *reading ? ReadBack::OldValue : ReadBack::OtherValue;
}

Outcome outcomeOf(const WriteEvidence& evidence) {
    const auto [delivery, readBack, mayStillLand] = evidence;
    if (delivery == Delivery::Refused)
        return Outcome::Refused;
    if (delivery == Delivery::Withheld)
        return Outcome::NotSent;

    const bool acknowledged = delivery == Delivery::Acknowledged;
    switch (readBack) {
    case ReadBack::Impossible:
    case ReadBack::Failed: return acknowledged ? Outcome::Unverified : Outcome::Unknown;
    case ReadBack::NewValue:
        return delivery == Delivery::Unconfirmed ? Outcome::Unknown : Outcome::Verified;
    case ReadBack::EitherValue: return acknowledged ? Outcome::Verified : Outcome::Unknown;
    case ReadBack::OldValue:
        if (delivery == Delivery::Interrupted)
            return Outcome::NotSent;
        [[fallthrough]];
    case ReadBack::OtherValue: break;
    }
    return !acknowledged && mayStillLand ? Outcome::Unknown : Outcome::Mismatch;
}

} // namespace fb
