#include "protocols/fieldbus/slmp/word_map.h"

#include "protocols/fieldbus/slmp/slmp.h"

namespace fb::fieldbus::slmp {

namespace {

struct DeviceType {
    QStringView name;
    int code;
    int radix;
    bool isBit;

    int radixFor(bool octal) const { return octal && (name == u"X" || name == u"Y") ? 8 : radix; }
};

// ZR is decimal in the PLC's program and watch window, though some SLMP libraries take hex.
constexpr std::array<DeviceType, 9> deviceTypes{{{u"X", 0x9C, 16, true},
                                                 {u"Y", 0x9D, 16, true},
                                                 {u"M", 0x90, 10, true},
                                                 {u"L", 0x92, 10, true},
                                                 {u"B", 0xA0, 16, true},
                                                 {u"D", 0xA8, 10, false},
                                                 {u"W", 0xB4, 16, false},
                                                 {u"R", blockRegister, 10, false},
                                                 {u"ZR", serialRegister, 10, false}}};

const DeviceType* typeWithCode(int code) {
    const auto found = std::ranges::find(deviceTypes, code, &DeviceType::code);
    return found == deviceTypes.end() ? nullptr : &*found;
}

Result<Places> parseSide(const QString& text, bool octal, ImageShape shape) {
    const QStringList parts = text.split(u',');
    if (parts.size() > 2)
        return fail(Cause::BadInput, Tr::tr("\"%1\" has more than two parts.").arg(text.left(40)),
                    Tr::tr("Give the first bit device and the first word device, like "
                           "X1000,D1000, or one device for the whole image."));
    FB_ASSIGN(const Place first, Place::parse(parts.first(), octal));
    FB_ASSIGN(const Place rest, parts.size() == 1 ? first.wordsOn(shape.bitWords)
                                                  : Place::parse(parts.last(), octal));
    Places places;
    for (qsizetype word = 0; word < shape.bytes / 2; ++word)
        places.push_back(word < shape.bitWords ? first.wordsOn(word)
                                               : rest.wordsOn(word - shape.bitWords));
    return places;
}

} // namespace

bool Place::isKnown() const {
    return typeWithCode(device) != nullptr;
}

bool Place::isBit() const {
    return isKnown() && typeWithCode(device)->isBit;
}

Place Place::wordsOn(qsizetype words) const {
    return {device, number + static_cast<int>(words) * (isBit() ? 16 : 1)};
}

QString Place::toString(bool octal) const {
    const DeviceType* type = typeWithCode(device);
    if (type == nullptr)
        return QStringLiteral("(%1H)%2").arg(device, 0, 16).arg(number).toUpper();
    return type->name.toString() + QString::number(number, type->radixFor(octal)).toUpper();
}

Result<Place> Place::parse(const QString& text, bool octal) {
    constexpr uint mostNumber = 0xFFF000; // three bytes, with room for an image after it
    const QString plain = plainText(text).toUpper();
    for (const DeviceType& type : deviceTypes) {
        if (!plain.startsWith(type.name))
            continue;
        bool ok = false;
        const QString digits = plain.sliced(type.name.size());
        const uint number = digits.toUInt(&ok, type.radixFor(octal));
        if (ok && number <= mostNumber && digits[0].isLetterOrNumber())
            return Place{type.code, static_cast<int>(number)};
    }
    return fail(Cause::BadInput, Tr::tr("\"%1\" is not a PLC device.").arg(text.left(40)),
                Tr::tr("M, L, D, R and ZR are numbered in decimal; X, Y, B and W in hex, but X and "
                       "Y in octal on iQ-F."));
}

Result<WordMap> WordMap::parse(const QString& in, const QString& out, bool octal,
                               ImageShape shape) {
    WordMap map{.octal = octal};
    FB_ASSIGN(map.in, parseSide(in, octal, shape));
    FB_ASSIGN(map.out, parseSide(out, octal, shape));
    Places all = map.in;
    all.insert(all.end(), map.out.begin(), map.out.end());
    // R is a window on ZR, and shows its first block until the PLC's program chooses another.
    for (Place& place : all)
        if (place.device == blockRegister &&
            std::ranges::count(all, Place{serialRegister, place.number}) > 0)
            place.device = serialRegister;
    std::ranges::sort(all);
    for (size_t i = 1; i < all.size(); ++i)
        if (all[i] < all[i - 1].wordsOn(1))
            return fail(Cause::BadInput,
                        Tr::tr("The words of the image overlap at %1.").arg(all[i].toString(octal)),
                        Tr::tr("Each direction takes %1 words.").arg(shape.bytes / 2));
    return map;
}

Result<WordMap> WordMap::of(const Options& options, ImageShape shape) {
    const auto given = optionsAs<AddressOptions>(options);
    return parse(given.in, given.out, given.isIqF, shape);
}

} // namespace fb::fieldbus::slmp
