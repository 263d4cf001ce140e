#pragma once

// A controller behind a bus with delay and torn copies, and optionally a PLC program that uses it.

#include "core/simulator/change_log.h"
#include "protocols/cps/catalog/catalog.h"
#include "protocols/fieldbus/image_device.h"

namespace fb {
struct Seeding;
}

namespace fb::cps {

/// The options that say how a simulated controller behaves, as opposed to how it is reached.
OptionSpecs behaviourOptions();

/// A controller behind a bus with a delay, and perhaps a PLC program. It has no timer: whoever
/// looks at it brings it up to the present.
std::shared_ptr<fieldbus::ImageDevice> makeSimulatedBus(const ControllerCatalog& catalog,
                                                        const Options& options);
std::shared_ptr<fieldbus::ImageDevice> makeSimulatedBus(const ControllerCatalog& catalog,
                                                        const Options& options,
                                                        const ChangeLog& changes);
/// With `seeding`, the controller and its spindles start from those backups.
std::shared_ptr<fieldbus::ImageDevice> makeSimulatedBus(const ControllerCatalog& catalog,
                                                        const Options& options,
                                                        const ChangeLog& changes, Seeding* seeding);

} // namespace fb::cps
