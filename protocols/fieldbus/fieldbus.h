#pragma once

// The ways to a process image: from an adapter directly, or from the memory of a PLC. Each gives a
// link, a dissector and a server, and none knows what the image means.

#include "core/device/kind.h"
#include "core/simulator/simulation.h"
#include "core/simulator/simulator.h"
#include "protocols/fieldbus/image_device.h"
#include "protocols/fieldbus/wire_dissector.h"

namespace fb::fieldbus {

/// What serving a simulated device on a fieldbus takes.
struct ServerSetup {
    std::shared_ptr<ImageDevice> device;
    ImageShape shape;
    Options options; ///< Those of the address that reaches it.
    ListenAddress listen;
    Options simulator; ///< Holds those of `Fieldbus::serverOptions`.
};

/// One protocol that reaches a process image. `options` are those of `link`.
struct Fieldbus {
    LinkKind link;
    bool throughPlc = false;
    /// Checks what the option specs cannot. May be null.
    Status (*check)(const Options& options, ImageShape shape) = nullptr;
    std::unique_ptr<ImageLink> (*makeLink)(Conversation conversation, const Options& options,
                                           ImageShape shape) = nullptr;
    std::unique_ptr<WireDissector> (*makeDissector)(const Options& options,
                                                    ImageShape shape) = nullptr;
    Result<std::shared_ptr<Simulator>> (*makeServer)(const ServerSetup& setup) = nullptr;
    OptionSpecs serverOptions;
};

const std::vector<Fieldbus>& fieldbuses();
/// `scheme` must be that of one of them.
const Fieldbus& fieldbusOf(const QString& scheme);

} // namespace fb::fieldbus
