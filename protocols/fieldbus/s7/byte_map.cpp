#include "protocols/fieldbus/s7/byte_map.h"

#include "protocols/fieldbus/s7/s7.h"

#include <QRegularExpression>

namespace fb::fieldbus::s7 {

QString Location::toString(bool isOutput, std::optional<int> bit) const {
    const QString number = QString::number(byte) + (bit ? u'.' + QString::number(*bit) : QString());
    if (area == DataBlock)
        return QStringLiteral("%DB") + QString::number(block) + (bit ? ".DBX" : ".DBB") + number;
    const bool output = area == Outputs || (area == Peripheral && isOutput);
    const QString letter = area == Markers ? "%M" : output ? "%Q" : "%I";
    if (area < Peripheral || area > DataBlock)
        return QStringLiteral("(%1H)").arg(area, 0, 16).toUpper() + number;
    return letter + (bit ? "" : "B") + number + (area == Peripheral ? ":P" : "");
}

Result<Location> Location::parse(const QString& text) {
    // E and A are the German mnemonics of I and Q.
    static const QRegularExpression shape(
        R"(^%?(?:DB(\d{1,5})\.DB[BW]?|(P?)([IEQAM])[BW]?)(\d{1,5})(:P)?$)");
    const auto match = shape.match(plainText(text).toUpper());
    const bool inBlock = match.hasCaptured(1);
    const int block = match.captured(1).toInt();
    const bool direct = !match.captured(2).isEmpty() || match.hasCaptured(5);
    const QString letter = match.captured(3);
    if (!match.hasMatch() || (inBlock && (block < 1 || block > 0xFFFF)) ||
        match.captured(4).toInt() > 0xFFFF || (direct && (inBlock || letter == u"M")))
        return fail(Cause::BadInput, Tr::tr("\"%1\" is not an S7 address.").arg(text.left(40)),
                    Tr::tr("Give a byte, like IB256, QB256, PIB256, MB100 or DB10.DBB0."));
    const int area = inBlock                            ? DataBlock
                     : direct                           ? Peripheral
                     : letter == u"M"                   ? Markers
                     : letter == u"I" || letter == u"E" ? Inputs
                                                        : Outputs;
    return Location{area, block, match.captured(4).toInt()};
}

Result<ByteMap> ByteMap::parse(const QString& in, const QString& out, ImageShape shape) {
    ByteMap map;
    FB_ASSIGN(map.in, Location::parse(in));
    FB_ASSIGN(map.out, Location::parse(out));
    if (map.in.sharesArea(map.out) && map.in.area != Peripheral &&
        std::abs(map.in.byte - map.out.byte) < shape.bytes)
        return fail(Cause::BadInput, Tr::tr("The two directions of the image overlap."),
                    Tr::tr("Each direction takes %1 bytes.").arg(shape.bytes));
    if (map.in.area == Outputs || map.out.area == Inputs)
        return fail(Cause::BadInput, Tr::tr("The options in and out are the wrong way round."),
                    Tr::tr("\"in\" is what the device sends, and so a PLC's input."));
    return map;
}

Result<ByteMap> ByteMap::of(const Options& options, ImageShape shape) {
    const auto given = optionsAs<AddressOptions>(options);
    return parse(given.in, given.out, shape);
}

} // namespace fb::fieldbus::s7
