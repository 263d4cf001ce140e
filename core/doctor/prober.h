#pragma once

#include "core/session/session.h"

namespace fb {

/// Asks one address after another for a sign of life, and remembers what else it heard.
class Prober {
public:
    explicit Prober(const SessionSettings& settings);

    /// Only opens the port or socket.
    Status open(const Endpoint& endpoint, const Job& job);
    /// What comes within `duration` while nothing is sent.
    QByteArray listen(const Endpoint& endpoint, Milliseconds duration, const Job& job);
    /// A patient probe waits the kind's whole time-out, and others a fraction of it.
    Status ping(const DeviceAddress& address, bool patient, Job& job);

    bool heardEcho() const { return heard_->echo; }
    bool heardNoise() const { return heard_->noise; }
    bool heardTelnet() const { return heard_->telnet; }

private:
    struct Heard {
        bool echo = false;
        bool noise = false;
        bool telnet = false;
    };

    const std::shared_ptr<Link>& linkTo(const Endpoint& endpoint);

    SessionSettings settings_;
    std::shared_ptr<Heard> heard_ = std::make_shared<Heard>();
    std::shared_ptr<Link> link_;
    std::map<const DeviceKind*, std::shared_ptr<const Catalog>> catalogs_;
};

} // namespace fb
