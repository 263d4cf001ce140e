#pragma once

#include "core/simulator/change_log.h"
#include "protocols/vc2/catalog/catalog.h"

namespace fb::vc2 {

/// One drive's memories, and an axis that jogs. Its map is that of the made-up demo labels.
class SimulatedDrive {
public:
    /// With `moving`, the axis runs back and forth by itself, so that there is something to watch.
    SimulatedDrive(int station, DriveType type, bool moving);

    /// Changes are named like `station1.R0100`.
    void reportTo(ChangeLog changes) { changes_ = std::move(changes); }

    /// Holds these words from now on, and again after a power cycle where it would lose them.
    void startWith(const Words& words);
    /// Forgets the made-up cam, which could pass for a real drive's.
    void clearCurves();

    int station() const { return station_; }
    DriveType type() const { return type_; }
    /// When the words that it was last given will be in non-volatile memory.
    Clock::time_point busyUntil() const { return busyUntil_; }

    /// The items that a sound request reads, or the code that it is refused with.
    tl::expected<Items, NakCode> carryOut(const Request& request, Clock::time_point now);
    void powerCycle();

private:
    quint16 item(Address address) const;
    void store(Address address, const Coding& coding, double counts);
    void advance(Clock::time_point now);

    int station_;
    DriveType type_;
    bool moving_;
    ChangeLog changes_;
    Words memory_;
    Words atPowerOn_; ///< Those of `startWith` that are not kept otherwise.
    std::vector<Address> monitored_;
    Clock::time_point busyUntil_;
    Clock::time_point started_ = Clock::now();
    Clock::time_point advanced_ = started_;
    double position_ = 0; ///< In micrometres.
};

} // namespace fb::vc2
