#pragma once

#include "protocols/vc2/catalog/catalog.h"
#include "protocols/vc2/options.h"
#include "ui/shell/device_handle.h"

namespace fb::ui {

/// Whether the device is a group or all drives, which can be written but not read.
inline bool isSeveralDrives(const DeviceHandle& device) {
    return !optionsAs<vc2::AddressOptions>(device.address().options()).onlyStation();
}

inline const vc2::DriveCatalog& catalogOfDrive(const DeviceHandle& device) {
    return vc2::driveCatalog(device.catalog());
}

} // namespace fb::ui
