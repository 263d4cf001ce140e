#pragma once

#include "core/session/session.h"

namespace fb {

/// Asks one address after another for a sign of life, and remembers what else it heard.
class Prober {
public:
    explicit Prober(const SessionSettings& settings);
    /// Starts on the link of `session`, which must outlive it, and with its catalog. Probing at
    /// other line settings closes that link; it opens again when it is next used.
    Prober(const SessionSettings& settings, Session& session);

    /// Only opens the port or socket.
    Status open(const Endpoint& endpoint, const Job& job);
    /// What comes within `duration` while nothing is sent.
    QByteArray listen(const Endpoint& endpoint, Milliseconds duration, const Job& job);
    /// A patient probe waits the kind's whole time-out, and others a fraction of it.
    Status ping(const DeviceAddress& address, bool patient, Job& job);
    /// What a device that has answered says of itself.
    Result<std::vector<Fact>> identify(const DeviceAddress& address, Job& job);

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
    Result<std::unique_ptr<Session>> sessionAt(const DeviceAddress& address, bool patient);

    SessionSettings settings_;
    std::shared_ptr<Heard> heard_ = std::make_shared<Heard>();
    std::shared_ptr<Link> link_;
    std::map<const DeviceKind*, std::shared_ptr<const Catalog>> catalogs_;
};

} // namespace fb
