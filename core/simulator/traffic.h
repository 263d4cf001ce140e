#pragma once

#include "core/link/frame.h"
#include "core/simulator/simulator.h"

namespace fb {

/// Bytes as they pass a simulator's socket or pseudo-terminal, with every fault that struck them.
struct Traffic {
    Client client;
    Direction direction = Direction::ToDevice;
    QByteArrayView bytes; ///< None when the client has left.
    bool cyclic = false;  ///< A datagram of the cyclic data that runs beside the link.
};

/// A `Simulation`, or a `Simulator` with a socket of its own, that can tell what passes.
class Overhearable {
public:
    using Ear = std::function<void(const Traffic&)>;

    virtual ~Overhearable() = default;
    /// `ear` is called on the simulation's thread.
    virtual void overhear(const Ear& ear) = 0;
};

} // namespace fb
