#pragma once

#include "core/device/simulated_address.h"

namespace fb {

class DeviceStore;
struct Project;

/// Whether any of its devices is marked.
bool isSimulation(const Project& project);

/// Refuses an address that would bring real and simulated data into one project.
Status checkBelongsIn(const Project& project, const QString& address);
/// The same for the project of `store`, if there is one. Also refuses a marked address that leads
/// out of this computer: a machine must never pass for a simulation.
Status checkMayOpen(const DeviceAddress& address, const DeviceStore* store);

} // namespace fb
