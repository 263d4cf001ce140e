#pragma once

// The CPS press and nut runner have no messages of their own. They show a process image on a
// fieldbus, and a value is fetched by a handshake in that image. `protocols/fieldbus` reaches the
// image.

#include "core/device/kind.h"

namespace fb::cps {

Kinds kinds();

} // namespace fb::cps
