#include "protocols/fieldbus/s7/s7.h"

#include "protocols/fieldbus/plc.h"
#include "protocols/fieldbus/s7/byte_map.h"

namespace fb::fieldbus::s7 {

void AddressOptions::bind(OptionBinder& tie) {
    const QString form = Tr::tr("The first byte, like IB256, QB256, PIB256 or DB10.DBB0.");
    tie(in, plcInOption("IB256", form));
    tie(out, plcOutOption("QB256", form));
    tie(rack, integerOption("rack", Tr::tr("Rack"), 0, 0, 7));
    tie(slot,
        withHelp(integerOption("slot", Tr::tr("Slot"), 1, 0, 31),
                 Tr::tr("1 on an S7-1200 or S7-1500, and usually 2 on an S7-300 or S7-400.")));
}

void ServerOptions::bind(OptionBinder& tie) {
    tie(pduSize, integerOption("pdu", Tr::tr("S7: the PLC's PDU size"), 240, 32, 960));
    tie(putGet, choiceOption("put-get", Tr::tr("S7: PUT/GET is permitted"), {"yes", "no"}));
}

Fieldbus describe() {
    return {
        .link = {"s7", Tr::tr("Siemens PLC, S7"), Transport::Tcp, 102, specsOf(AddressOptions()),
                 Tr::tr("In an S7-1200 or S7-1500: permit access with PUT/GET communication, and "
                        "turn optimized access off for any data block that holds the image.")},
        .throughPlc = true,
        .check = [](const Options& options, ImageShape shape) -> Status {
            FB_TRY(ByteMap::of(options, shape));
            return {};
        },
        .makeLink = makeLink,
        .makeDissector = makeDissector,
        .makeServer = makeServer,
        .serverOptions = specsOf(ServerOptions())};
}

} // namespace fb::fieldbus::s7
