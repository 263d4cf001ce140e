#pragma once

// A snapshot of a line, served again by simulators as a project of its own.

#include "core/project/project_store.h"
#include "core/simulator/demo_line.h"
#include "core/snapshot/line_state.h"

namespace fb {

/// One simulator of a rehearsal: the devices that share a link in the real line.
struct RehearsalLink {
    const DeviceKind* kind = nullptr;
    std::vector<DeviceState> devices;
    QString listen;      ///< Begins as a free port on loopback, or a pseudo-terminal.
    QStringList options; ///< `name=value`, as for one simulator.

    QStringList names() const;
};

struct RehearsalPlan {
    QString name;        ///< Says that it is a simulation, and of what.
    Project real;        ///< As it was at the snapshot.
    QStringList folders; ///< Where label, bank and map files are looked for.
    std::vector<RehearsalLink> links;
    QStringList leftOut; ///< The devices that the snapshot could not read, each with the cause.

    /// `present` is the line's project as it is now, if that is at hand: its files may have moved.
    static Result<RehearsalPlan> of(const QString& snapshot, const Kinds& kinds,
                                    const Project& present = {});

    Result<RehearsalLink*> linkOf(const QString& device);
};

struct Rehearsal {
    std::unique_ptr<DemoLine> line;
    /// It has new ids, and its own copies of label and bank files: nothing leads to the real line.
    ProjectStore::Pointer store;
    QStringList remarks; ///< What was left out or assumed, each under its device's name.

    /// Without `path` the project has no file yet. An earlier simulation's project at `path` goes
    /// on with the new addresses; any other file there is refused.
    static Result<Rehearsal> start(const RehearsalPlan& plan, const Kinds& kinds,
                                   const QString& path = {});
};

} // namespace fb
