#pragma once

// SLMP, or MC protocol: the image lies in the bit and word devices of a Mitsubishi PLC.

#include "core/value/option_binding.h"
#include "protocols/fieldbus/fieldbus.h"

namespace fb::fieldbus::slmp {

struct AddressOptions {
    bool isIqF = false;
    QString in;
    QString out;
    int network = 0;
    int plcStation = 0;

    void bind(OptionBinder& tie);
};

struct ServerOptions {
    bool ascii = false;

    void bind(OptionBinder& tie);
};

Fieldbus describe(Transport transport);
std::unique_ptr<ImageLink> makeLink(Conversation conversation, const Options& options,
                                    ImageShape shape);
std::unique_ptr<WireDissector> makeDissector(const Options& options, ImageShape shape);
Result<std::shared_ptr<Simulator>> makeServer(const ServerSetup& setup);

} // namespace fb::fieldbus::slmp
