#pragma once

// Modbus/TCP: the image is a run of registers in an Anybus card.

#include "core/value/option_binding.h"
#include "protocols/fieldbus/fieldbus.h"

namespace fb::fieldbus::modbus {

/// Where an Anybus card shows its process image among the registers.
struct RegisterMap {
    bool anybus = false;   ///< The outputs start at 400H, for either kind of register.
    bool highFirst = true; ///< Image byte 0 is register 0's high byte.

    static RegisterMap of(const Options& options);
    int firstOutput() const { return anybus ? 0x400 : 0; }
    /// Whether a read from register `first` gives what the device sends. With Anybus addressing
    /// the number alone decides, and otherwise the kind of register.
    bool readsInput(bool inputRegisters, qsizetype first) const {
        return anybus ? first < firstOutput() : inputRegisters;
    }
    /// Turns image bytes into registers as the wire has them, and back.
    QByteArray reordered(QByteArrayView bytes) const;
    /// `addressing=modbus&order=high-first`
    QString toString() const;
};

struct AddressOptions {
    RegisterMap registers;
    int unit = 0;

    void bind(OptionBinder& tie);
};

Fieldbus describe();
std::unique_ptr<ImageLink> makeLink(Conversation conversation, const Options& options,
                                    ImageShape shape);
std::unique_ptr<WireDissector> makeDissector(const Options& options, ImageShape shape);
Result<std::shared_ptr<Simulator>> makeServer(const ServerSetup& setup);

} // namespace fb::fieldbus::modbus
