#pragma once

#include "core/device/checkup.h"

namespace fb::vc2 {

/// The manual names no alarm word, so this watches the one that the user has labelled `alarm`.
std::unique_ptr<Checkup> makeDriveCheckup();

} // namespace fb::vc2
