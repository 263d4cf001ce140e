#pragma once

// The parameters of one set, and where they lie in the block that 85H and 86H carry.

#include "protocols/dsp3000/catalog.h"

namespace fb::dsp3000 {

using Specs = std::vector<std::shared_ptr<const PointSpec>>;

constexpr int fullScaleLoad = 100;
constexpr int rangeLoadMethod = 4;

/// Data numbers 000 to 007 are single bytes, which only 86H can write.
constexpr bool isOption(int number) {
    return number < 100;
}

constexpr bool isLoad(int number) {
    return number / 100 == 1;
}

/// In the manual's order. Each option byte is followed by its named bits, as aliases.
const Specs& parameterSpecs();
/// Null for a data number that does not exist.
std::shared_ptr<const PointSpec> parameterSpec(int number);

qsizetype offsetInBlock(int number);

/// Both work on a block as 85H reports it.
Reading readParameter(QByteArrayView block, const PointSpec& spec);
void putParameter(QByteArray& block, const PointSpec& spec, Decimal value);

/// The block as 86H takes it: the same, spare bytes included, but without decimals.
Result<QByteArray> asWritten(QByteArray block);

} // namespace fb::dsp3000
