#include "protocols/fieldbus/slmp/slmp.h"

#include "protocols/fieldbus/plc.h"
#include "protocols/fieldbus/slmp/word_map.h"

namespace fb::fieldbus::slmp {

void AddressOptions::bind(OptionBinder& tie) {
    const QString form = Tr::tr("The first bit device and the first word device, or one device for "
                                "the whole image.");
    tie(isIqF, choiceOption("series", Tr::tr("Series"), {"q", "iq-r", "iq-f"}), u"iq-f");
    tie(in, plcInOption("X1000,D1000", form));
    tie(out, plcOutOption("Y1000,D1100", form));
    tie(network, advanced(integerOption("network", Tr::tr("Network number"), 0, 0, 239)));
    tie(plcStation, advanced(integerOption("plc-station", Tr::tr("Station number"), 255, 0, 255)));
}

void ServerOptions::bind(OptionBinder& tie) {
    tie(ascii,
        choiceOption("data-code", Tr::tr("SLMP: a PLC set to ASCII stays silent"),
                     {"binary", "ascii"}),
        u"ascii");
}

Fieldbus describe(Transport transport) {
    const bool tcp = transport == Transport::Tcp;
    return {
        .link = {tcp ? "slmp" : "slmp-udp",
                 tcp ? Tr::tr("Mitsubishi PLC, SLMP over TCP")
                     : Tr::tr("Mitsubishi PLC, SLMP over UDP"),
                 transport, 0, specsOf(AddressOptions()),
                 Tr::tr("In the PLC: open a port for SLMP (MC protocol) that nothing else uses, "
                        "set its data code to binary, and for the master role enable online "
                        "change.")},
        .throughPlc = true,
        .check = [](const Options& options, ImageShape shape) -> Status {
            FB_TRY(WordMap::of(options, shape));
            return {};
        },
        .makeLink = makeLink,
        .makeDissector = makeDissector,
        .makeServer = makeServer,
        .serverOptions = specsOf(ServerOptions())};
}

} // namespace fb::fieldbus::slmp
