#include "protocols/cps/explain/plc_tags.h"

#include "protocols/cps/codec/signal_bits.h"
#include "protocols/cps/explain/image_meaning.h"
#include "protocols/fieldbus/s7/s7.h"
#include "protocols/fieldbus/slmp/slmp.h"

namespace fb::cps {

namespace {

/// What a byte holds; in the static system, in each bank.
QString tagComment(const ControllerCatalog& catalog, Direction direction, qsizetype byte) {
    const Layout& layout = catalog.layout();
    QStringList parts{byteTitle(layout, direction, byte, false)};
    const Area side = direction == Direction::ToDevice ? BankInArea : BankOutArea;
    for (const auto& [slot, item] : catalog.banks())
        if (slot.area == side && byte == layout.slotOffset(slot.code))
            parts << Tr::tr("bank %1: %2").arg(slot.block).arg(catalog.pointAt(item)->name());
    return parts.join("; ");
}

} // namespace

PlcBases PlcBases::of(const DeviceAddress& address) {
    PlcBases bases;
    if (address.link().startsWith(u"slmp")) {
        const auto given = optionsAs<fieldbus::slmp::AddressOptions>(address.options());
        bases = {given.in, given.out, given.isIqF};
    } else if (address.link() == u"s7") {
        const auto given = optionsAs<fieldbus::s7::AddressOptions>(address.options());
        bases.siemensIn = given.in;
        bases.siemensOut = given.out;
    }
    return bases;
}

Result<PlcAddresses> PlcAddresses::of(const PlcBases& bases, const Layout& layout) {
    PlcAddresses addresses;
    FB_ASSIGN(addresses.words_,
              fieldbus::slmp::WordMap::parse(bases.mitsubishiIn, bases.mitsubishiOut, bases.octal,
                                             layout.shape()));
    FB_ASSIGN(addresses.bytes_,
              fieldbus::s7::ByteMap::parse(bases.siemensIn, bases.siemensOut, layout.shape()));
    return addresses;
}

QString PlcAddresses::mitsubishi(Direction direction, qsizetype byte,
                                 std::optional<int> bit) const {
    const auto& places = direction == Direction::ToDevice ? words_.out : words_.in;
    fieldbus::slmp::Place place = places.at(static_cast<size_t>(byte / 2));
    const int inWord = bit ? static_cast<int>(byte % 2) * 8 + *bit : 0;
    if (bit && !place.isBit())
        return place.toString(words_.octal) + u'.' + QString::number(inWord, 16).toUpper();
    place.number += inWord;
    return place.toString(words_.octal);
}

QString PlcAddresses::siemens(Direction direction, qsizetype byte, std::optional<int> bit) const {
    const bool isOutput = direction == Direction::ToDevice;
    return (isOutput ? bytes_.out : bytes_.in).bytesOn(byte).toString(isOutput, bit);
}

QStringList wordMapColumns() {
    return {Tr::tr("Word"), Tr::tr("To the controller"), Tr::tr("From the controller"),
            Tr::tr("Meaning")};
}

std::vector<QStringList> wordMapRows(const Layout& layout, const PlcAddresses& addresses,
                                     bool siemens) {
    std::vector<QStringList> rows;
    for (qsizetype byte = 0; byte < layout.bytes(); byte += 2) {
        QStringList& row = rows.emplace_back(QStringList{QString::number(byte / 2)});
        QStringList titles;
        for (const Direction direction : {Direction::ToDevice, Direction::FromDevice}) {
            row << (siemens ? addresses.siemens(direction, byte)
                            : addresses.mitsubishi(direction, byte));
            titles << byteTitle(layout, direction, byte, false)
                   << byteTitle(layout, direction, byte + 1, false);
        }
        titles.removeDuplicates();
        row << titles.join("; ");
    }
    return rows;
}

QStringList tagColumns() {
    return {"name", "direction", "type", "byte", "bit", "mitsubishi", "siemens", "comment"};
}

std::vector<QStringList> tagRows(const ControllerCatalog& catalog, const PlcAddresses& addresses) {
    const Layout& layout = catalog.layout();
    std::vector<QStringList> rows;
    for (const Direction direction : {Direction::ToDevice, Direction::FromDevice}) {
        const bool isOutput = direction == Direction::ToDevice;
        const auto add = [&](const QString& name, qsizetype byte, std::optional<int> bit) {
            rows.push_back({(isOutput ? "To_CPS_" : "From_CPS_") + name, isOutput ? "out" : "in",
                            bit ? "Bool" : "Byte", QString::number(byte),
                            bit ? QString::number(*bit) : QString(),
                            addresses.mitsubishi(direction, byte, bit),
                            addresses.siemens(direction, byte, bit),
                            tagComment(catalog, direction, byte)});
        };
        for (auto [bit, name] : namedBits(layout, direction))
            add(name.replace(u'+', "PLUS_").replace(u'-', "MINUS_"), bit / 8, bit % 8);
        for (qsizetype byte = isOutput ? layout.dataOffset() : 4;
             byte < layout.dataOffset() + layout.dataBytes(); ++byte)
            add(QStringLiteral("Byte%1").arg(byte), byte, {});
    }
    return rows;
}

} // namespace fb::cps
