#pragma once

// Ranges of whole numbers, as users type them anywhere in the program.

#include "core/value/result.h"

#include <vector>

namespace fb {

struct NumberRange {
    int first = 0;
    int last = 0;

    bool contains(int number) const { return number >= first && number <= last; }
    bool operator==(const NumberRange&) const = default;
};

/// `5`, `1..8` or `1-8`, within `minimum..maximum`. `what` names it in errors.
Result<NumberRange> parseRange(const QString& text, int minimum, int maximum, const QString& what);

/// Ranges with commas or spaces between them: `1, 3, 5-8`. An empty text gives none.
Result<std::vector<NumberRange>> parseRanges(const QString& text, int minimum, int maximum,
                                             const QString& what);

/// Each number of `parseRanges`, in the order typed. Refuses more than `mostListedNumbers`.
Result<std::vector<int>> parseNumbers(const QString& text, int minimum, int maximum,
                                      const QString& what);
constexpr int mostListedNumbers = 100'000;

/// `1, 3, 5-8`, which `parseNumbers` reads back.
QString rangesText(const std::vector<int>& numbers);

} // namespace fb
