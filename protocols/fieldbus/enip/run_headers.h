#pragma once

#include "core/value/options.h"

namespace fb::fieldbus::enip {

/// In which directions a 32-bit run/idle header leads the cyclic data. Most adapters have it so.
struct RunHeaders {
    bool out = true;
    bool in = false;
    bool operator==(const RunHeaders&) const = default;

    /// Those that the options `out-header` and `in-header` leave open, the likeliest first.
    static std::vector<RunHeaders> allowedBy(const Options& options);
};

/// Removes from `left` what the refusal of its first entry rules out. Nothing is left after a
/// refusal that cannot be about a size.
void ruleOut(std::vector<RunHeaders>& left, const Error& refusal);

} // namespace fb::fieldbus::enip
