#pragma once

#include "core/simulator/seed.h"
#include "protocols/cmc10b/simulator/simulated_converter.h"

namespace fb::cmc10b {

/// The map of the seed's address. The settings that it lacks get words that it does not use.
SetupMap completedMapOf(const Seed& seed);

/// Gives a backup's words to a converter that was made with `completedMapOf`.
void seedConverter(SimulatedConverter& converter, Seed& seed);

} // namespace fb::cmc10b
