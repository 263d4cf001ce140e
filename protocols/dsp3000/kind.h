#pragma once

// The DSP3000's Ethernet protocol. One master unit answers for up to 32 axes, each with 128
// parameter sets, its last result and that result's curves.

#include "core/device/kind.h"

namespace fb::dsp3000 {

/// The Dai-ichi Dentsu DSP3000 servo press.
Kinds kinds();

} // namespace fb::dsp3000
