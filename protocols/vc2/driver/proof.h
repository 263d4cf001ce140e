#pragma once

#include "core/device/address.h"
#include "core/value/identification.h"
#include "protocols/vc2/catalog/signals.h"
#include "protocols/vc2/driver/client.h"

namespace fb::vc2 {

/// Whether the drive has a P area, which only type C6 has (table 8). Any refusal but that of an
/// unknown command is an error.
Result<bool> hasCurveArea(Client& client, Job& job);

/// Shows that a drive answers, and that it is of `type` as far as reads can tell. With `address`,
/// a refusal names the one that would work.
Result<Identification> proveDrive(Client& client, DriveType type,
                                  const std::optional<DeviceAddress>& address, Job& job);

} // namespace fb::vc2
