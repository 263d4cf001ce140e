#pragma once

// Serves simulated devices on sockets and pseudo-terminals, with the faults of real links. What a
// device answers is in its folder under `protocols`. No driver knows that it talks to a simulator.

#include "core/link/endpoint.h"
#include "core/simulator/change_log.h"
#include "core/simulator/faults.h"

#include <memory>

namespace fb {

struct Seeding;

/// Where a simulator serves: `tcp://127.0.0.1:0`, `udp://…`, `pty`, or a fieldbus's scheme.
struct ListenAddress {
    QString scheme = "tcp";
    QString host = "127.0.0.1";
    quint16 port = 0; ///< 0 takes a free one.

    static Result<ListenAddress> parse(const QString& text);
};

/// How a simulated link behaves.
struct LinkConditions {
    FaultPlan faults;
    Milliseconds latency{0};   ///< Before every reply.
    Milliseconds lateBy{1500}; ///< Before a reply that the `late` fault strikes.
    /// Frames take as long as they would on a line with these settings.
    std::optional<SerialFormat> pacing;
};

struct SimulationSettings {
    ListenAddress listen;
    LinkConditions conditions;
    Options options; ///< Checked against the kind's `simulatorOptions`.
    ChangeLog changes;
    /// The backups that the simulator starts from, if any. It serves exactly these devices then.
    std::shared_ptr<Seeding> seeding;
};

/// Simulated devices that are being served. Used only on the thread that made it.
class Simulation {
public:
    virtual ~Simulation() = default;

    /// The device address of each axis or station, in order.
    virtual QStringList addresses() const = 0;
    virtual void setFaults(FaultPlan faults) = 0;
    /// Drops connections and whatever the devices hold only in RAM.
    virtual void powerCycle() = 0;
};

} // namespace fb
