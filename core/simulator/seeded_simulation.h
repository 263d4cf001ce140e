#pragma once

#include "core/simulator/seed.h"
#include "core/simulator/simulation_thread.h"

namespace fb {

/// A real device, as its backup has it.
struct Original {
    Snapshot backup;
    /// Where to look for the label, bank and map files that its address names, in order.
    QStringList folders;
    QString table; ///< A CSV file that has the values instead. Only the final options can read it.

    /// From a backup or CSV file. Refuses a backup of another kind.
    static Result<Original> load(const QString& path, const DeviceKind& kind);
};

struct SeededRequest {
    std::vector<Original> originals; ///< Of one kind, and at least one. They share the link.
    QString listen;                  ///< By default the backup's own kind of link, on loopback.
    /// `name=value`: options of the simulator, or of the address.
    QStringList options;
    LinkConditions conditions;
    ChangeLog changes;
};

/// A simulator that is being served with the values of backups.
struct SeededSimulation {
    std::unique_ptr<SimulationThread> running;
    /// One for each original, in order; or for each station, where an option asks for a number of
    /// them. Each address is complete, and marked as a simulation.
    std::vector<Seed> devices;

    static Result<SeededSimulation> start(const DeviceKind& kind, const SeededRequest& request);
};

/// Where a simulator serves this kind of link unless it is told otherwise.
QString usualListenAddress(const DeviceKind& kind, const QString& link = {});

} // namespace fb
