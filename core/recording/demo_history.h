#pragma once

#include "core/archive/store/archive.h"
#include "core/device/address.h"
#include "core/project/project.h"

namespace fb::archive {

/// Gives the devices of the demo line a past of so many parts each, marked as simulated.
///
/// Nothing is made up here: each kind whose simulator has the option `history` is started once
/// more, and recorded through its driver like any device.
Status addDemoHistory(Archive& archive, const Project& demo, const Kinds& kinds, int parts,
                      Job& job);

} // namespace fb::archive
