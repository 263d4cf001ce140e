#pragma once

#include "core/device/device.h"

namespace fb {

/// What "Test connection" finds.
struct Introduction {
    Identification unit;
    std::vector<Fact> facts;

    /// The facts, and then what could not be proven.
    std::vector<Fact> rows() const;
};

/// Proves by reads alone what is there, and asks what it says of itself.
Result<Introduction> introduce(Device& device, Job& job);

} // namespace fb
