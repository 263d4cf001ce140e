#include "protocols/cps/explain/watch_text.h"

#include "core/value/bytes.h"
#include "core/value/decimal.h"

#include <QRegularExpression>

namespace fb::cps {

namespace {

enum class Width { Unknown, Byte, Word, SiemensWord };

struct Number {
    int value = 0;
    bool twoHexDigits = false;
    Width width = Width::Unknown;
};

std::optional<Number> numberIn(const QString& token, int radix) {
    static const QRegularExpression hex("^(?:(?:0X|H|(?:[BW]#)?16#)([0-9A-F]+)|([0-9A-F]+)H)$");
    bool ok = false;
    if (token.startsWith(u"2#")) {
        const int value = token.sliced(2).remove(u'_').toInt(&ok, 2);
        return ok ? std::optional(Number{value}) : std::nullopt;
    }
    const auto marked = hex.match(token);
    const bool decimal = token.startsWith(u'K');
    const QString digits =
        marked.hasMatch() ? marked.captured(1) + marked.captured(2) : token.sliced(decimal ? 1 : 0);
    const int base = marked.hasMatch() ? 16 : decimal ? 10 : radix;
    const int value = digits.toInt(&ok, base);
    return ok ? std::optional(Number{value, base == 16 && digits.size() == 2}) : std::nullopt;
}

/// `D100` is also a hex word, so it counts as an address only where the rows form a table.
Width widthOfAddress(const QString& token, bool leadsTableRow) {
    static const QRegularExpression siemens(R"(^%?(?:DB\d+\.DB|P?[IQM])([BW])\d+(:P)?$)");
    static const QRegularExpression mitsubishi("^(?:K4)?(?:[DWXYMB][0-9A-F]+|(?:L|Z?R)[0-9]+)$");
    static const QRegularExpression hexWord("^[0-9A-F]{1,4}$");
    if (const auto match = siemens.match(token); match.hasMatch())
        return match.captured(1) == u"B" ? Width::Byte : Width::SiemensWord;
    const bool isAddress =
        mitsubishi.match(token).hasMatch() && (leadsTableRow || !hexWord.match(token).hasMatch());
    return isAddress ? Width::Word : Width::Unknown;
}

/// The radix of the display format that a row names, if it names one.
std::optional<int> radixOfFormat(const QString& token) {
    if (token == u"DEC" || token == u"DEC+/-" || token == u"DECIMAL")
        return 10;
    return token == u"HEX" || token == u"HEXADECIMAL" ? std::optional(16) : std::nullopt;
}

Result<std::vector<Number>> numbersOfRow(const QStringList& tokens, bool inTable, int radix) {
    const auto isAddress = [&](const QString& token) {
        return widthOfAddress(token, inTable && &token == &tokens.first()) != Width::Unknown;
    };
    std::vector<Number> numbers;
    Width width = Width::Unknown;
    const auto firstAddress = std::ranges::find_if(tokens, isAddress);
    for (auto token = firstAddress; token != tokens.end(); ++token)
        radix = radixOfFormat(*token).value_or(radix);
    for (auto token = firstAddress == tokens.end() ? tokens.begin() : firstAddress;
         token != tokens.end(); ++token) {
        const auto number = radixOfFormat(*token) ? std::nullopt : numberIn(*token, radix);
        if (isAddress(*token))
            width = widthOfAddress(*token, true);
        else if (number)
            numbers.push_back({number->value, number->twoHexDigits, width});
        else if (width == Width::Unknown && !inTable)
            return fail(Cause::BadInput, Tr::tr("\"%1\" is not a number.").arg(token->left(40)));
    }
    if (numbers.size() == 17 && width == Width::Word) // sixteen bit columns, then the word
        numbers.erase(numbers.begin(), numbers.end() - 1);
    return inTable && width == Width::Unknown ? std::vector<Number>() : numbers; // a heading
}

} // namespace

Result<QByteArray> parseWatchText(const QString& text, int radix) {
    constexpr qsizetype longest = 20'000;
    static const QRegularExpression separators(R"([\s,;=]+|:(?!P))");
    if (text.size() > longest)
        return fail(Cause::BadInput, Tr::tr("This text is too long for a process image."));
    std::vector<QStringList> rows;
    for (const QString& line : plainText(text).toUpper().split(u'\n'))
        if (const QStringList tokens = line.split(separators, Qt::SkipEmptyParts);
            !tokens.isEmpty())
            rows.push_back(tokens);
    const auto addressed = std::ranges::count_if(rows, [](const QStringList& row) {
        return row.size() > 1 && std::ranges::any_of(row, [&](const QString& token) {
                   return widthOfAddress(token, &token == &row.first() && token.size() > 2) !=
                          Width::Unknown;
               });
    });
    const bool inTable = addressed > 1 && addressed + 1 >= std::ssize(rows);
    std::vector<Number> numbers;
    for (const QStringList& row : rows) {
        FB_ASSIGN(const auto some, numbersOfRow(row, inTable, radix));
        numbers.insert(numbers.end(), some.begin(), some.end());
    }
    const bool allBytes = std::ranges::all_of(numbers, &Number::twoHexDigits);
    QByteArray bytes;
    for (const auto& [value, twoHexDigits, width] : numbers) {
        const bool isByte = width == Width::Byte || (width == Width::Unknown && allBytes);
        if (value > (isByte ? 0xFF : 0xFFFF) || value < (isByte ? -0x80 : -0x8000))
            return fail(Cause::BadInput,
                        Tr::tr("%1 does not fit a word or byte.")
                            .arg(QString::number(value, radix).toUpper()),
                        Tr::tr("Check whether the numbers are hex or decimal."));
        bytes += isByte                        ? bytesOf({value})
                 : width == Width::SiemensWord ? bytesOf({value >> 8, value})
                                               : bytesOf({value, value >> 8});
    }
    if (bytes.isEmpty())
        return fail(Cause::BadInput, Tr::tr("No bytes were given."));
    return bytes;
}

} // namespace fb::cps
