#pragma once

#include "core/device/address.h"
#include "core/project/project.h"
#include "core/simulator/simulation_thread.h"

namespace fb {

/// A line of simulated devices on loopback and pseudo-terminals, already cycling.
class DemoLine {
public:
    static Result<std::unique_ptr<DemoLine>> start(const Kinds& kinds);

    const Project& project() const { return project_; }
    /// Keeps a simulation running. `where` is the WHERE of its devices' addresses.
    void add(const QString& where, std::unique_ptr<SimulationThread> simulation);
    /// The simulation that listens at the WHERE of a device address, if this line has one.
    SimulationThread* simulationOf(const QString& where) const;

private:
    std::multimap<QString, std::unique_ptr<SimulationThread>> simulations_;
    Project project_;
};

} // namespace fb
