#pragma once

// VC II frames in words, the mistakes that hosts make, and frames built from typed words.

#include "core/capture/dissector.h"
#include "protocols/vc2/catalog/catalog.h"

namespace fb::vc2 {

/// Names and scales values by this catalog.
std::unique_ptr<Dissector> makeFrameDissector(std::shared_ptr<const DriveCatalog> catalog);

} // namespace fb::vc2
