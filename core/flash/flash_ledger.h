#pragma once

// Some devices take a value into RAM only, and lose it with the power. This folder knows which
// values those are, notices when they are gone, and plans to store them or to write them again.

#include "core/flash/ram_sightings.h"
#include "core/session/session.h"

namespace fb {

/// Whether any point can be written to RAM or to flash, as the user chooses. Other points either
/// always go to flash or have none, so there is nothing to store.
bool hasFlashChoice(const Catalog& catalog);

/// What Fieldbench wrote to a device's RAM and did not store in flash. It is worked out from the
/// audit trail, so it covers every way of writing and outlasts the program.
class FlashLedger {
public:
    using State = RamValue::State;

    /// As it is on record: the device is not asked. Without `store`, by the address alone.
    static Result<FlashLedger> load(const DeviceAddress& address,
                                    std::shared_ptr<const Catalog> catalog,
                                    const DeviceStore* store);
    static Result<FlashLedger> load(Session& session);
    /// Reads the values from the device, and records which were lost or changed. Writes nothing.
    static Result<FlashLedger> check(Session& session, Job& job);
    /// For readings that were taken anyway: `check`, but only if they differ from the record.
    static Result<FlashLedger> notice(Session& session, const Points& points,
                                      const Readings& readings, Job& job);
    /// Differs after any program on this computer has written, or has found a value lost.
    static QString recordStamp();

    /// Those in RAM, those lost and those changed.
    std::vector<RamValue> listed() const;
    std::vector<RamValue> in(State state) const;
    qint64 count(State state) const;
    /// Whether `check` would find news, going by these readings.
    bool isOutdatedBy(const Points& points, const Readings& readings) const;
    /// Whether there is anything that `check` would read.
    bool isEmpty() const { return values_.empty(); }

    /// "3 values not in flash"
    QString countText() const;
    /// Sentences that name what was lost and what was changed; empty if nothing was.
    QString lossText() const;

    /// Takes those that were lost or changed off the list.
    Status forgetLosses();

private:
    std::shared_ptr<const Catalog> catalog_;
    RamSightings sightings_;
    std::vector<RamValue> values_;
    std::vector<RamValue> ofFormerUnits_;
};

/// Stores in flash those of our values that the device still holds, and no others.
Result<WritePlan> planStoring(Session& session, Job& job);
/// Writes the lost values again. Those that someone else has changed are left alone.
Result<WritePlan> planRewriting(Session& session, WriteOptions options, Job& job);

} // namespace fb
