#include "protocols/fieldbus/enip/enip.h"

#include "protocols/fieldbus/enip/codec.h"

namespace fb::fieldbus::enip {

Assemblies Assemblies::of(const Options& options) {
    return {options.integer("in"), options.integer("out"), options.integer("config")};
}

Fieldbus describe() {
    const auto instance = [](const char* name, const QString& title, int fallback) {
        return advanced(integerOption(name, title, fallback, 1, 255));
    };
    return {
        .link = {"enip",
                 "EtherNet/IP",
                 Transport::Tcp,
                 messagePort,
                 {choiceOption("io", Tr::tr("I/O"), {"cyclic", "explicit"}),
                  integerOption("rpi", Tr::tr("Packet interval (ms)"), 10, 1, 3200),
                  instance("in", Tr::tr("Assembly from the device"), 100),
                  instance("out", Tr::tr("Assembly to the device"), 150),
                  instance("config", Tr::tr("Configuration assembly"), 1),
                  advanced(integerOption("io-port", Tr::tr("UDP port for input"), ioPort, 0, 65535),
                           Tr::tr("If it is taken or 0, a free one is used and announced."))},
                 Tr::tr("Cyclic I/O needs UDP port 2222 open in this computer's firewall; explicit "
                        "I/O does not. No PLC may own the outputs meanwhile.")},
        .makeLink = makeLink,
        .makeDissector = makeDissector,
        .makeServer = makeServer,
        .serverOptions = {choiceOption("outputs", Tr::tr("EtherNet/IP: the outputs can be read"),
                                       {"shown", "hidden"})}};
}

} // namespace fb::fieldbus::enip
