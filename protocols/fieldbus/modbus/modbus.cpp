#include "protocols/fieldbus/modbus/modbus.h"

#include "protocols/fieldbus/wire.h"

namespace fb::fieldbus::modbus {

RegisterMap RegisterMap::of(const Options& options) {
    return optionsAs<AddressOptions>(options).registers;
}

QByteArray RegisterMap::reordered(QByteArrayView bytes) const {
    return highFirst ? bytes.toByteArray() : swappedBytes(bytes);
}

QString RegisterMap::toString() const {
    return QStringLiteral("addressing=%1&order=%2")
        .arg(anybus ? "anybus" : "modbus", highFirst ? "high-first" : "low-first");
}

void AddressOptions::bind(OptionBinder& tie) {
    tie(registers.anybus, choiceOption("addressing", Tr::tr("Addressing"), {"modbus", "anybus"}),
        u"anybus");
    tie(registers.highFirst,
        choiceOption("order", Tr::tr("Byte order"), {"high-first", "low-first"}), u"high-first");
    tie(unit, advanced(integerOption("unit", Tr::tr("Unit identifier"), 1, 0, 255)));
}

Fieldbus describe() {
    return {.link = {"modbus", "Modbus/TCP", Transport::Tcp, 502, specsOf(AddressOptions()),
                     Tr::tr("The Anybus card's addressing and byte order are assumptions. If they "
                            "are wrong, \"Test connection\" names the right pair.")},
            .makeLink = makeLink,
            .makeDissector = makeDissector,
            .makeServer = makeServer};
}

} // namespace fb::fieldbus::modbus
