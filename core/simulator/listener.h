#pragma once

#include "core/simulator/simulation.h"
#include "core/simulator/simulator.h"

#include <memory>

namespace fb {

/// The serving end of a TCP port, a UDP port or a pseudo-terminal.
class Listener {
public:
    struct Handlers {
        std::function<void(const Client&, const QByteArray&)> received;
        std::function<void(const Client&)> left;
        /// Whether one more TCP client may stay, given how many there are.
        std::function<bool(size_t)> admits;
        /// A TCP client has connected. May be empty.
        std::function<void(const Client&)> joined;
    };

    static Result<std::unique_ptr<Listener>> open(Transport transport, const ListenAddress& address,
                                                  Handlers handlers);
    virtual ~Listener() = default;

    /// `127.0.0.1:50123`, or the pseudo-terminal's path.
    virtual QString where() const = 0;
    virtual void send(int client, const QByteArray& bytes) = 0;
    /// Closes the connection, where there is one.
    virtual void drop(int /*client*/) {}
};

} // namespace fb
