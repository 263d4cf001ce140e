#pragma once

#include "protocols/cmc10b/cpl/client.h"

#include <map>

namespace fb::cmc10b {

/// By address: each word, or why there is none.
using WordReadings = std::map<int, Result<qint16>>;

/// Reads the converter's own words in the fewest frames. The converter gives 0 for an item that
/// it could not fetch or may not read, so such a 0 is replaced by its cause.
Result<WordReadings> readConverter(Client& client, const Addresses& addresses, Job& job);
/// The same, within a `SharedLine` call. If it fails halfway, `found` has the words that are sure.
Status readConverterInto(Client& client, const Addresses& addresses, WordReadings& found, Job& job);

/// The same, for words that must all be there: in the order of `addresses`.
Result<Words> readAll(Client& client, const Addresses& addresses, const Job& job);

/// Reads the words of local stations by pass-through. What commands a station takes is not known,
/// so this starts with the largest and remembers what was refused.
class LocalReader {
public:
    Result<WordReadings> read(Client& client, int station, Addresses addresses, const Job& job);
    /// As `readConverterInto`.
    Status readInto(Client& client, int station, Addresses addresses, WordReadings& found,
                    const Job& job);

private:
    std::map<int, int> supportOf_; ///< By station: the bits of `CommandSupport`.
};

} // namespace fb::cmc10b
