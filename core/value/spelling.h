#pragma once

#include <QStringList>

namespace fb {

/// What names are compared by: letter case, spaces, `-` and `_` do not count.
QString spellingKey(const QString& name);

/// The few of `known` that `typed` is most probably a misspelling of, all equally near. Letter
/// case does not count. Empty if none is near.
QStringList nearestSpellings(const QString& typed, const QStringList& known);

/// `Did you mean "read"?`, or `otherwise` if nothing is near.
QString didYouMean(const QString& typed, const QStringList& known, const QString& otherwise = {});

/// Lists all of `known`, after what was probably meant.
QString chooseFrom(const QString& typed, const QStringList& known);

} // namespace fb
