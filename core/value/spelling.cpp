#include "core/value/spelling.h"

#include "core/value/decimal.h"
#include "core/value/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <numeric>
#include <vector>

namespace fb {
namespace {

/// How many letters must be added, removed, replaced or swapped with their neighbour.
qsizetype editsBetween(const QString& a, const QString& b) {
    std::vector<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<qsizetype> above = row;
    std::vector<qsizetype> twoAbove = row;
    for (qsizetype i = 1; i <= a.size(); ++i) {
        twoAbove.swap(above);
        above.swap(row);
        row[0] = i;
        for (qsizetype j = 1; j <= b.size(); ++j) {
            row[j] = std::min(
                {above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

QString spellingKey(const QString& name) {
    static const QRegularExpression filler(R"([\s_\x{A0}\x{3000}-]+)");
    return plainText(name).toLower().remove(filler);
}

QStringList nearestSpellings(const QString& typed, const QStringList& known) {
    constexpr qsizetype mostOffered = 3;
    const QString word = typed.trimmed().toLower();
    qsizetype fewest = std::clamp<qsizetype>((word.size() + 1) / 3, 1, 3);
    QStringList nearest;
    for (const QString& candidate : known) {
        if (qAbs(candidate.size() - word.size()) > fewest)
            continue;
        const qsizetype edits = editsBetween(word, candidate.toLower());
        if (edits > fewest || edits >= word.size())
            continue;
        if (edits < fewest)
            nearest.clear();
        fewest = edits;
        if (nearest.size() < mostOffered && !nearest.contains(candidate))
            nearest << candidate;
    }
    return nearest;
}

QString didYouMean(const QString& typed, const QStringList& known, const QString& otherwise) {
    const QStringList nearest = nearestSpellings(typed, known);
    if (nearest.isEmpty())
        return otherwise;
    return nearest.size() == 1 ? Tr::tr("Did you mean \"%1\"?").arg(nearest.first())
                               : Tr::tr("Did you mean one of these: %1?").arg(nearest.join(", "));
}

QString chooseFrom(const QString& typed, const QStringList& known) {
    return (didYouMean(typed, known) + u' ' + Tr::tr("Choose from: %1.").arg(known.join(", ")))
        .trimmed();
}

} // namespace fb
