#pragma once

#include "core/acceptance/criteria.h"
#include "core/archive/analysis/field_history.h"
#include "core/snapshot/line_state.h"

namespace fb {

/// Where a capability run stands. It is worked out from the archive, so it outlasts the program.
struct RunProgress {
    enum class State { Collecting, Broken, Done };

    State state = State::Collecting;
    int collected = 0;
    int wanted = 0;
    QString why; ///< It is broken.

    QString describe() const;
};

/// Parts that were made with one set and the same parameters.
struct PartSeries {
    std::optional<int> set;
    QDateTime first;
    QDateTime last;
    size_t parts = 0;
    std::vector<archive::FieldCapability> fields;
    /// The settings that have another value now than these parts were made with.
    QStringList changedSince;
};

struct CapabilityStudy {
    std::optional<RunProgress> run;
    /// With a run, its parts. Otherwise, for each set, the newest since its parameters changed.
    std::vector<PartSeries> series;
};

/// Selects a device's results, also those that were recorded under its bare address.
archive::Filter resultsOf(const DeviceState& device, const DeviceAddress& address);

/// `recorded` may be null. It studies the kind's main fields, and those that `criteria` choose.
Result<CapabilityStudy> studyCapability(archive::Archive* recorded, const DeviceState& device,
                                        const DeviceAddress& address, const Criteria& criteria,
                                        Job& job);
/// The same without the parts from before `since`, which may be invalid.
Result<CapabilityStudy> studyCapabilitySince(const QDateTime& since, archive::Archive* recorded,
                                             const DeviceState& device,
                                             const DeviceAddress& address, const Criteria& criteria,
                                             Job& job);
/// Parts from before it say nothing of the present unit. Invalid if it was never replaced, or
/// without a project.
QDateTime lastReplacementOf(const ProjectStore* project, const QString& deviceId);

/// The result fields that can be chosen for a device: its kind's main ones, and any other for which
/// its newest result has limits.
Result<Points> capabilityFieldsOf(const ProjectStore& project, const QString& deviceId);

/// Empty if none was started.
Result<std::optional<RunProgress>> capabilityRunOf(const ProjectStore& project,
                                                   const QString& deviceId, Job& job);

/// Null if there is no such file.
Result<std::unique_ptr<archive::Archive>> openArchiveIfThere(const QString& path);

/// Begins a run now, in place of any earlier one. Refuses a device that has no results.
Status startCapabilityRun(ProjectStore& project, const QString& deviceId, int parts);
/// Its parts stay in the archive.
Status dropCapabilityRun(ProjectStore& project, const QString& deviceId);

} // namespace fb
