#pragma once

#include "core/archive/audit_trail.h"
#include "core/flash/flash_layout.h"
#include "core/flash/ram_sightings.h"

#include <map>

namespace fb {

/// Works out what is only in RAM from one unit's writes, taken in the order in which they were
/// made.
class WriteReplay {
public:
    WriteReplay(const Catalog& catalog, const RamSightings& sightings);

    void take(const AuditEntry& entry);
    /// Whether the last write to this point went to RAM.
    bool knows(const Point& point) const;
    /// Those that are not settled, by block and address.
    std::vector<RamValue> values() const;

private:
    struct Write {
        Point point;
        std::optional<Value> before;
        Value after;
    };

    RamValue& valueOf(const Point& point);
    /// A point and its bits are never listed side by side, since no plan may hold both.
    Write widened(Write write);
    void absorbBits(const Write& write);
    void carryBlockOf(const Point& point, const QDateTime& time);

    const Catalog& catalog_;
    const FlashLayout& layout_;
    const RamSightings& sightings_;
    std::map<QString, std::map<QString, RamValue>> blocks_;
};

} // namespace fb
