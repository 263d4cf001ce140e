#pragma once

#include "protocols/cps/codec/layout.h"
#include "protocols/fieldbus/wire_dissector.h"

namespace fb::cps {

/// Which end of some cyclic data is the controller. The master changes a request or a bank first,
/// and the controller echoes it; only the controller puts data or an error into a read.
std::optional<int> controllerAmong(const Layout& layout, const fieldbus::WireDissector& wire,
                                   const std::vector<CyclicSample>& samples);

} // namespace fb::cps
