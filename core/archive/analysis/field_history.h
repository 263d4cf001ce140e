#pragma once

#include "core/archive/analysis/statistics.h"
#include "core/archive/store/archive.h"
#include "core/link/job.h"

namespace fb::archive {

/// One part's value of a field.
struct Part {
    qint64 id = 0;
    Decimal value;
    Judgement judgement = Judgement::None;
    bool brokeOwnLimits = false; ///< Outside the limits that the device had for it then.
    int causes = 0;
};

/// Settings that differ from those of the part before, of the same device and set.
struct SettingsChange {
    size_t part = 0;     ///< The index of the first part under the new ones.
    QStringList changes; ///< `set1.target-load: 11.90 kN → 12.00 kN`
};

/// One numeric field over a selection of results, oldest first.
struct FieldHistory {
    QString name;
    QString title;
    QString unit;
    int decimals = 0;
    std::vector<Part> parts;
    std::vector<SettingsChange> changes;
    FieldLimits own;        ///< The device's limits for the newest part.
    bool isMixed = false;   ///< The parts come from several devices or sets.
    qint64 deviceId = 0;    ///< Of the newest part.
    QStringList notes;      ///< What makes figures from it doubtful.
    size_t firstOfUnit = 0; ///< The index of the first part since the unit was last replaced.

    Limits ownLimits() const { return {own.lower, own.upper}; }
    std::vector<double> values() const;
    /// With this history's notes among its own.
    Capability capability(const Limits& limits) const;
};

/// Refuses a field that no result in the archive has, and one that has different units.
Result<FieldHistory> fieldHistory(Archive& archive, const Filter& filter, const QString& field,
                                  Job& job);

struct FieldCapability {
    FieldHistory history;
    Capability capability;
};

/// For a report: each of these fields against the device's own limits. Those that the selected
/// results lack are left out.
Result<std::vector<FieldCapability>> fieldCapabilities(Archive& archive, const Filter& filter,
                                                       const QStringList& fields, Job& job);

} // namespace fb::archive
