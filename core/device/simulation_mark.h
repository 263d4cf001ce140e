#pragma once

// The address of a device that is simulated from a real one's backup has `simulation=yes`. So
// every backup, snapshot, result and audit entry that is made through it carries the mark too.

#include "core/device/address.h"

namespace fb {

class DeviceStore;
struct Project;

OptionSpec simulationMarkOption();

bool isSimulation(const DeviceAddress& address);
/// For an address as a file holds it, which need not be valid here.
bool isSimulation(const QString& address);

/// Whether any of its devices is marked.
bool isSimulation(const Project& project);

/// Refuses an address that would bring real and simulated data into one project.
Status checkBelongsIn(const Project& project, const QString& address);
/// The same for the project of `store`, if there is one. Also refuses a marked address that leads
/// out of this computer: a machine must never pass for a simulation.
Status checkMayOpen(const DeviceAddress& address, const DeviceStore* store);

} // namespace fb
