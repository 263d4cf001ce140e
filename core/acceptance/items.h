#pragma once

// How one device stands against each criterion.

#include "core/acceptance/checklist.h"

namespace fb {

class FlashLedger;

ChecklistItem readItem(const DeviceState& device);
/// `chosen` is empty where the project has not chosen fields for the device.
ChecklistItem capabilityItem(const CapabilityStudy& study, const std::optional<QStringList>& chosen,
                             const Criteria& criteria);
ChecklistItem findingsItem(const QStringList& findings);
ChecklistItem crossedLimitsItem(const Snapshot& settings, const Catalog& catalog);
ChecklistItem ramItem(const Result<FlashLedger>& ledger);
/// `changed` are the settings that differ from the backup of that time, which is invalid for none.
ChecklistItem backupItem(const QDateTime& backedUp, const QStringList& changed);

/// What Fieldbench wrote to the device's RAM only. Without a project, by its address.
Result<FlashLedger> ledgerOf(const DeviceState& device, ProjectStore* project, const Kinds& kinds);

/// Names the settings that Fieldbench wrote and that the device can only keep in RAM, such as a
/// cam. Empty if there are none.
QString unstorableWritesOf(const DeviceState& device, ProjectStore* project, const Kinds& kinds);

/// Lower limits that lie above their upper ones.
QStringList crossedLimitsIn(const Snapshot& snapshot, const Catalog& catalog);

} // namespace fb
