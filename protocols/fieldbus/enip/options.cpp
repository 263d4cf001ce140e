#include "protocols/fieldbus/enip/options.h"

#include "protocols/fieldbus/enip/codec.h"

namespace fb::fieldbus::enip {

void ScannerOptions::bind(OptionBinder& tie) {
    const auto header = [](const char* name, const QString& title) {
        return advanced(choiceOption(name, title, {"auto", "yes", "no"}),
                        Tr::tr("With auto, the sizes that the adapter accepts decide."));
    };
    const auto instance = [](const char* name, const QString& title, int fallback) {
        return advanced(integerOption(name, title, fallback, 1, 255));
    };
    tie(cyclic, choiceOption("io", Tr::tr("I/O"), {"cyclic", "explicit"}), u"cyclic");
    tie(rpi, integerOption("rpi", Tr::tr("Packet interval (ms)"), 10, 1, 3200));
    tie(assemblies.in, instance("in", Tr::tr("Assembly from the device"), 100));
    tie(assemblies.out, instance("out", Tr::tr("Assembly to the device"), 150));
    tie(assemblies.configuration, instance("config", Tr::tr("Configuration assembly"), 1));
    tie(ioPort,
        advanced(integerOption("io-port", Tr::tr("UDP port for input"), enip::ioPort, 0, 65535),
                 Tr::tr("If it is taken or 0, a free one is used and announced.")));
    tie(outHeader, header("out-header", Tr::tr("Run/idle header to the device")));
    tie(inHeader, header("in-header", Tr::tr("Run/idle header from the device")));
}

void AdapterOptions::bind(OptionBinder& tie) {
    tie(hidesOutputs,
        choiceOption("outputs", Tr::tr("EtherNet/IP: the outputs can be read"),
                     {"shown", "hidden"}),
        u"hidden");
    tie(saysOwned,
        choiceOption("owned-bit", Tr::tr("EtherNet/IP: the status says when it is owned"),
                     {"yes", "no"}));
    tie(keepsTimedOut,
        choiceOption("timed-out", Tr::tr("EtherNet/IP: a timed-out connection is"),
                     {"freed", "kept"}),
        u"kept");
    tie(outHeader,
        choiceOption("out-header", Tr::tr("Run/idle header to the device"), {"yes", "no"}));
    tie(inHeader,
        choiceOption("in-header", Tr::tr("Run/idle header from the device"), {"no", "yes"}));
    tie(inputPort, integerOrWord("input-port", Tr::tr("EtherNet/IP: where cyclic input goes"),
                                 {"announced"}, 1, 65535));
    tie(ownInputId,
        choiceOption("input-id", Tr::tr("EtherNet/IP: the connection ID of cyclic input"),
                     {"asked", "own"}),
        u"own");
    tie(terseRefusals,
        choiceOption("refusals", Tr::tr("EtherNet/IP: the status of a refused connection"),
                     {"extended", "general"}),
        u"general");
}

} // namespace fb::fieldbus::enip
