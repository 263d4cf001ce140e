#pragma once

#include "protocols/cps/driver/driver.h"
#include "protocols/cps/options.h"
#include "ui/shell/device_handle.h"

namespace fb::ui {

// For devices and sessions that are known to be a CPS controller's.

inline std::shared_ptr<const cps::ControllerCatalog> controllerOf(const DeviceHandle& device) {
    return cps::controllerCatalog(device.connection().catalog());
}

inline cps::Driver& driverOf(Session& session) {
    return dynamic_cast<cps::Driver&>(session.device());
}

inline bool isMonitor(const DeviceHandle& device) {
    return optionsAs<cps::RoleOptions>(device.address().options()).monitor;
}

/// One bit of one direction's image.
struct ImageBit {
    Direction direction = Direction::ToDevice;
    int number = 0;

    bool operator==(const ImageBit&) const = default;
    /// The images must not be empty.
    bool isOn(const fieldbus::Images& images) const {
        return ((direction == Direction::ToDevice ? images.out : images.in)[number / 8] >>
                    number % 8 &
                1) != 0;
    }
};

} // namespace fb::ui
