#include "protocols/fieldbus/enip/enip.h"

#include "protocols/fieldbus/enip/codec.h"
#include "protocols/fieldbus/enip/options.h"

namespace fb::fieldbus::enip {

Assemblies Assemblies::of(const Options& options) {
    return optionsAs<ScannerOptions>(options).assemblies;
}

Fieldbus describe() {
    return {
        .link = {"enip", "EtherNet/IP", Transport::Tcp, messagePort, specsOf(ScannerOptions()),
                 Tr::tr("Cyclic I/O needs UDP port 2222 open in this computer's firewall; explicit "
                        "I/O does not. No PLC may own the outputs meanwhile.")},
        .makeLink = makeLink,
        .makeDissector = makeDissector,
        .makeServer = makeServer,
        .serverOptions = specsOf(AdapterOptions())};
}

} // namespace fb::fieldbus::enip
