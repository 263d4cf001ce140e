#pragma once

#include "core/value/identification.h"
#include "protocols/cmc10b/cpl/client.h"

namespace fb::cmc10b {

struct ConverterProof {
    Identification unit;
    std::optional<qint16> mode; ///< Word 801, where it was given.
};

/// Tells a converter from the controllers that speak CPL too, by the two words that it has in every
/// setup (manual 6-4). That takes one exchange, unless something is odd.
Result<ConverterProof> proveConverter(Client& client, const Job& job);

} // namespace fb::cmc10b
