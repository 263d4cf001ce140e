#include "protocols/fieldbus/enip/enip.h"

#include "protocols/fieldbus/enip/codec.h"

namespace fb::fieldbus::enip {

Assemblies Assemblies::of(const Options& options) {
    return {options.integer("in"), options.integer("out"), options.integer("config")};
}

namespace {

OptionSpecs adapterOptions() {
    OptionSpec port =
        integerOption("input-port", Tr::tr("EtherNet/IP: where cyclic input goes"), 0, 1, 65535);
    port.fallback = "announced";
    port.choices = QStringList{port.fallback};
    return {choiceOption("outputs", Tr::tr("EtherNet/IP: the outputs can be read"),
                         {"shown", "hidden"}),
            choiceOption("owned-bit", Tr::tr("EtherNet/IP: the status says when it is owned"),
                         {"yes", "no"}),
            choiceOption("timed-out", Tr::tr("EtherNet/IP: a timed-out connection is"),
                         {"freed", "kept"}),
            choiceOption("out-header", Tr::tr("Run/idle header to the device"), {"yes", "no"}),
            choiceOption("in-header", Tr::tr("Run/idle header from the device"), {"no", "yes"}),
            port,
            choiceOption("input-id", Tr::tr("EtherNet/IP: the connection ID of cyclic input"),
                         {"asked", "own"}),
            choiceOption("refusals", Tr::tr("EtherNet/IP: the status of a refused connection"),
                         {"extended", "general"})};
}

} // namespace

Fieldbus describe() {
    const auto header = [](const char* name, const QString& title) {
        return advanced(choiceOption(name, title, {"auto", "yes", "no"}),
                        Tr::tr("With auto, the sizes that the adapter accepts decide."));
    };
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
                           Tr::tr("If it is taken or 0, a free one is used and announced.")),
                  header("out-header", Tr::tr("Run/idle header to the device")),
                  header("in-header", Tr::tr("Run/idle header from the device"))},
                 Tr::tr("Cyclic I/O needs UDP port 2222 open in this computer's firewall; explicit "
                        "I/O does not. No PLC may own the outputs meanwhile.")},
        .makeLink = makeLink,
        .makeDissector = makeDissector,
        .makeServer = makeServer,
        .serverOptions = adapterOptions()};
}

} // namespace fb::fieldbus::enip
