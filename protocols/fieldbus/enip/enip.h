#pragma once

// EtherNet/IP: the image is a pair of assemblies, reached by explicit messages or by cyclic I/O.

#include "protocols/fieldbus/fieldbus.h"

namespace fb::fieldbus::enip {

/// The assembly instances of an adapter.
struct Assemblies {
    int in = 0;
    int out = 0;
    int configuration = 0;

    static Assemblies of(const Options& options);
};

Fieldbus describe();
std::unique_ptr<ImageLink> makeLink(Conversation conversation, const Options& options,
                                    ImageShape shape);
std::unique_ptr<WireDissector> makeDissector(const Options& options, ImageShape shape);
Result<std::shared_ptr<Simulator>> makeServer(const ServerSetup& setup);

} // namespace fb::fieldbus::enip
