#pragma once

#include <QTimeZone>

namespace fb {

/// UTC, for `QDateTime`. Newer Qt deprecates the one spelling, and 6.4 lacks the other.
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
inline constexpr auto utcZone = QTimeZone::UTC;
#else
inline constexpr auto utcZone = Qt::UTC;
#endif

} // namespace fb
