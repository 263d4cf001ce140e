#pragma once

#include "protocols/cps/catalog/banks.h"
#include "protocols/cps/simulator/machine.h"

namespace fb::cps {

/// The controller's side of the handshake, in any mode.
class SimulatedController {
public:
    SimulatedController(const Layout& layout, Banks banks, Machine machine);

    Machine& machine() { return machine_; }
    /// Makes it a master controller. Spindles and work positions both count from 1.
    void addSpindle(Machine spindle) { spindles_.push_back(std::move(spindle)); }
    void advance(Clock::time_point now);
    /// A request is answered once, when it changes. Its answer then stays in the image.
    void take(const QByteArray& out);
    QByteArray image();
    void powerCycle();

private:
    /// Null for a spindle that a master controller does not have.
    Machine* machineAt(int target);
    std::optional<qint32> read(Machine& machine, Item item);
    QByteArray answer(QByteArray request);
    void takeBank(const QByteArray& out);

    Layout layout_;
    Banks banks_;
    Machine machine_;
    std::vector<Machine> spindles_;
    QByteArray out_;
    QByteArray reply_;
};

} // namespace fb::cps
