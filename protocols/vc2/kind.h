#pragma once

// The VC II's serial protocol. A drive is plain memory that takes any value at any address, so
// names, scales and limits come from the user's label file.

#include "core/device/kind.h"

namespace fb::vc2 {

Kinds kinds();

} // namespace fb::vc2
