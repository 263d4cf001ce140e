#pragma once

// S7 PUT/GET: the image is a run of bytes in a Siemens PLC.

#include "core/value/option_binding.h"
#include "protocols/fieldbus/fieldbus.h"

namespace fb::fieldbus::s7 {

struct AddressOptions {
    QString in;
    QString out;
    int rack = 0;
    int slot = 0;

    void bind(OptionBinder& tie);
};

struct ServerOptions {
    int pduSize = 0;
    bool putGet = false;

    void bind(OptionBinder& tie);
};

Fieldbus describe();
std::unique_ptr<ImageLink> makeLink(Conversation conversation, const Options& options,
                                    ImageShape shape);
std::unique_ptr<WireDissector> makeDissector(const Options& options, ImageShape shape);
Result<std::shared_ptr<Simulator>> makeServer(const ServerSetup& setup);

} // namespace fb::fieldbus::s7
