#pragma once

// Each device has a folder here with its codec, catalog, driver, dissector and simulator. The rest
// of the program reaches them through this list.

#include "core/device/kind.h"

namespace fb {

/// Every kind of device that Fieldbench knows.
const Kinds& allKinds();

} // namespace fb
