#pragma once

#include "core/device/address.h"
#include "core/link/frame.h"
#include "core/simulator/simulation_thread.h"

namespace fb {

/// From now on `sink` gets the frames that the simulation takes and sends, as a tap would hear
/// them. `address` is that of a device which it serves. Does nothing if `sink` is empty.
Status overhearSimulation(SimulationThread& simulation, const QString& name, const QString& address,
                          const Kinds& kinds, const FrameSink& sink);

} // namespace fb
