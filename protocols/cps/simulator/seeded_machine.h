#pragma once

#include "core/simulator/seed.h"
#include "protocols/cps/simulator/machine.h"

namespace fb::cps {

/// Changes the options of a backup's address that a simulated controller cannot keep.
void adaptControllerSeed(Seed& seed, const QMap<QString, QString>& given);

/// Gives a backup's values, serial number and firmware to the machines that they belong to.
/// `settingsOf` is asked for spindle 0, the controller that has the card, or for one behind it.
void seedMachines(Seed& seed, const QMap<QString, QString>& given,
                  const std::function<MachineSettings&(int spindle)>& settingsOf);

} // namespace fb::cps
