#pragma once

#include "core/link/job.h"

namespace fb {

/// Kept for a link (`Link::shared`) by whoever samples it at a fixed interval, so that a job which
/// streams gives the link back in time.
struct SamplingPace {
    Clock::time_point nextDue;

    /// When a job that begins now should end; never, if the sampling has stopped.
    Clock::time_point turnEnds() const {
        constexpr Milliseconds forgotten(1000);
        return nextDue + forgotten > Clock::now() ? nextDue : Clock::time_point::max();
    }
};

} // namespace fb
