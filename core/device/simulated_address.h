#pragma once

// The address of a device that is simulated from a real one's backup has `simulation=yes`. So
// every backup, snapshot, result and audit entry that is made through it carries the mark too.

#include "core/device/address.h"

namespace fb {

OptionSpec simulationMarkOption();

bool isSimulation(const DeviceAddress& address);
/// For an address as a file holds it, which need not be valid here.
bool isSimulation(const QString& address);

} // namespace fb
