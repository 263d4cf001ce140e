#pragma once

// What the converter's mode, status and attribute words say: manual 6-2 and 6-4.

#include "core/value/point.h"

namespace fb::cmc10b {

/// Lets the point of one of the converter's own words, whose address is its `code`, say that.
void addMeaning(PointSpec& spec);
/// Empty for a word that is a plain number.
QString meaningOfWord(int address, qint16 word);

} // namespace fb::cmc10b
