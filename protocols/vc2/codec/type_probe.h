#pragma once

#include "protocols/vc2/codec/address.h"

namespace fb::vc2 {

/// The read that tells type C6 from the others, which refuse it. A refusal keeps its length
/// reserved for a while, so this is one that few reads need.
constexpr Span typeProbe{{Area::P, 0}, 7};

} // namespace fb::vc2
