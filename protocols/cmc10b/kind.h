#pragma once

// The CMC10B polls the instruments on its local line and keeps their words in a buffer. A host
// reads that buffer, or passes a command through to an instrument, by the CPL protocol.

#include "core/device/kind.h"

namespace fb::cmc10b {

Kinds kinds();

} // namespace fb::cmc10b
