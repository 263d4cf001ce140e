#pragma once

#include "protocols/vc2/catalog/catalog.h"
#include "protocols/vc2/driver/client.h"

namespace fb::vc2 {

/// What reading some spans gave.
struct Fetched {
    Words words;
    /// For each span that the drive refused, by its first address.
    std::map<Address, Error> refusals;
};

/// Reads spans of one or two items in few frames, and never splits one between frames, where its
/// halves could come from different moments.
Result<Fetched> readSpans(Client& client, std::vector<Span> spans, Job& job);
/// The same, within a `SharedLine` call. If it fails halfway, `fetched` has what was read.
Status readSpansInto(Client& client, std::vector<Span> spans, Fetched& fetched, Job& job);

/// The same for spans that are read over and over. Uses WM and MN where that saves bytes, and
/// registers again whenever the drive may have forgotten.
///
/// A drive has one monitor list, and MN does not say whose it is. So MN is used only on a line that
/// nobody else can reach, and its reply counts only while the words that have stood still so far
/// still read the same.
Result<Fetched> watchSpans(Client& client, std::vector<Span> spans, Job& job);

} // namespace fb::vc2
