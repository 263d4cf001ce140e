#include "core/value/ranges.h"

#include "core/value/decimal.h"

#include <QRegularExpression>

namespace fb {
namespace {

/// With `..` for each way to write "to". A dash that no digit stands before is a minus.
QString withDots(const QString& text) {
    static const QRegularExpression to(QStringLiteral(R"((?<=\w)\s*(?:\.\.|[-–~〜])\s*)"));
    return plainText(text).replace(to, "..");
}

} // namespace

Result<NumberRange> parseRange(const QString& text, int minimum, int maximum, const QString& what) {
    const QStringList ends = withDots(text).split("..");
    if (ends.size() > 2 || (ends.size() == 2 && ends.contains(QString())))
        return fail(Cause::BadInput, Tr::tr("%1: \"%2\" is not a range.").arg(what, text.left(40)),
                    Tr::tr("Write it as 1..8 or 1-8."));
    FB_ASSIGN(const int first, parseInteger(ends.first(), minimum, maximum, what));
    FB_ASSIGN(const int last, parseInteger(ends.last(), minimum, maximum, what));
    if (last < first)
        return fail(Cause::BadInput, Tr::tr("%1: \"%2\" is not a range.").arg(what, text.left(40)),
                    Tr::tr("The lower number comes first."));
    return NumberRange{first, last};
}

Result<std::vector<NumberRange>> parseRanges(const QString& text, int minimum, int maximum,
                                             const QString& what) {
    static const QRegularExpression separator(QStringLiteral(R"([\s,;、]+)"));
    std::vector<NumberRange> ranges;
    for (const QString& word : withDots(text).split(separator, Qt::SkipEmptyParts)) {
        FB_ASSIGN(ranges.emplace_back(), parseRange(word, minimum, maximum, what));
    }
    return ranges;
}

Result<std::vector<int>> parseNumbers(const QString& text, int minimum, int maximum,
                                      const QString& what) {
    FB_ASSIGN(const auto ranges, parseRanges(text, minimum, maximum, what));
    std::vector<int> numbers;
    for (const auto& [first, last] : ranges) {
        if (std::ssize(numbers) + qint64{last} - first >= mostListedNumbers)
            return fail(Cause::BadInput, Tr::tr("%1: a list may hold at most %2 numbers.")
                                             .arg(what, QString::number(mostListedNumbers)));
        for (qint64 number = first; number <= last; ++number)
            numbers.push_back(static_cast<int>(number));
    }
    return numbers;
}

QString rangesText(const std::vector<int>& numbers) {
    QStringList entries;
    for (size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
        while (last + 1 < numbers.size() && numbers[last + 1] == qint64{numbers[last]} + 1)
            ++last;
        entries << (first == last ? QString::number(numbers[first])
                                  : QStringLiteral("%1-%2").arg(numbers[first]).arg(numbers[last]));
    }
    return entries.join(", ");
}

} // namespace fb
