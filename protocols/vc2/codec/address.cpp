#include "protocols/vc2/codec/address.h"

#include "core/value/decimal.h"

namespace fb::vc2 {
namespace {

constexpr std::string_view areaLetters = "DRXP";

std::optional<Address> addressIn(QByteArrayView text) {
    const size_t index = text.size() < 2 ? std::string_view::npos : areaLetters.find(text[0]);
    if (index == std::string_view::npos)
        return std::nullopt;
    const auto area = static_cast<Area>(index);
    const auto number = wireNumber(text.sliced(1), area == Area::X ? 16 : 10);
    if (!number || *number >= sizeOf(area))
        return std::nullopt;
    return Address{area, *number};
}

} // namespace

char letterOf(Area area) {
    return areaLetters[static_cast<size_t>(area)];
}

int sizeOf(Area area) {
    return area == Area::P ? 1'000'000 : area == Area::X ? 0x10000 : 10'000;
}

std::optional<int> wireNumber(QByteArrayView digits, int base) {
    if (digits.isEmpty() || digits.size() > 7)
        return std::nullopt;
    int number = 0;
    for (const char c : digits) {
        const int digit = c >= '0' && c <= '9'   ? c - '0'
                          : c >= 'A' && c <= 'F' ? c - 'A' + 10
                          : c >= 'a' && c <= 'f' ? c - 'a' + 10
                                                 : base;
        if (digit >= base)
            return std::nullopt;
        number = number * base + digit;
    }
    return number;
}

Result<Address> Address::parse(const QString& text) {
    const QByteArray plain = plainText(text).toUpper().toLatin1();
    const auto address = addressIn(plain);
    if (!address)
        return fail(Cause::BadInput, Tr::tr("\"%1\" is not a VC II address.").arg(text.left(40)),
                    Tr::tr("Addresses look like D0000, R0037, X000A and P000080. Only X numbers "
                           "are hexadecimal."));
    // The manual writes parameter numbers as P505, which is no word of the P area.
    if (address->area == Area::P && plain.size() != addressLength(Area::P))
        return fail(Cause::BadInput,
                    Tr::tr("\"%1\" could be a parameter number, which is no address.").arg(text),
                    Tr::tr("Parameters are in the R area. For a word of curve data, write all six "
                           "digits: %1.")
                        .arg(address->toString()));
    return *address;
}

std::optional<Address> Address::fromWire(QByteArrayView text) {
    const auto address = addressIn(text);
    return address && text.size() == addressLength(address->area) ? address : std::nullopt;
}

QString Address::toString() const {
    return QLatin1Char(letterOf(area)) + QString::number(number, area == Area::X ? 16 : 10)
                                             .toUpper()
                                             .rightJustified(addressLength(area) - 1, u'0');
}

QString Span::toString() const {
    return count == 1 ? first.toString() : first.toString() + ".." + last().toString();
}

Result<Span> spanBetween(Address first, Address last) {
    if (first.area != last.area || last < first)
        return fail(Cause::BadInput,
                    Tr::tr("%1..%2 is not a range.").arg(first.toString(), last.toString()),
                    Tr::tr("Both ends must be in one area, the lower one first."));
    if (last.number - first.number >= longestRange)
        return fail(Cause::BadInput,
                    Tr::tr("A range may have %1 addresses at most.").arg(longestRange));
    return Span{first, last.number - first.number + 1};
}

Result<Span> parseSpan(const QString& text) {
    const QString plain = plainText(text).replace(u'-', "..");
    const qsizetype dots = plain.indexOf(u"..");
    FB_ASSIGN(const Address first, Address::parse(dots < 0 ? plain : plain.first(dots)));
    FB_ASSIGN(const Address last, Address::parse(dots < 0 ? plain : plain.sliced(dots + 2)));
    return spanBetween(first, last);
}

Result<std::vector<Span>> parseSpans(const QString& text) {
    std::vector<Span> spans;
    int total = 0;
    for (const QString& part : plainText(text).split(u',', Qt::SkipEmptyParts)) {
        FB_ASSIGN(const Span span, parseSpan(part));
        spans.push_back(span);
        total += span.count;
        if (total > longestRange)
            return fail(Cause::BadInput,
                        Tr::tr("A range may have %1 addresses at most.").arg(longestRange));
    }
    return spans;
}

} // namespace fb::vc2
