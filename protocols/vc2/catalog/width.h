#pragma once

// A small 32-bit value looks like a 16-bit one: its high word only repeats its sign.

#include "protocols/vc2/catalog/catalog.h"

namespace fb::vc2 {

/// What the high word of this value would hold.
inline quint16 highWordOf(Decimal value) {
    return value < Decimal(0) ? 0xFFFF : 0;
}

/// How to prove a label's width, or to state it.
QString widthAdvice();

/// Refuses a change to a label of unproven width, unless the drive would then hold that value at
/// either width. `read` gives the present words of some spans, or none where it cannot.
Status checkWidths(const Labels& labels, const WritePlan& plan,
                   const std::function<Result<Words>(const std::vector<Span>&)>& read);

} // namespace fb::vc2
