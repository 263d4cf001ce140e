#pragma once

// Data from before devices had ids lies under their names. It is read where it lies and never
// moved, so a project that cannot be written opens whole, and no crash can leave it half migrated.

#include "core/project/roster.h"
#include "core/snapshot/line_state.h"

#include <QFileInfo>

namespace fb {

/// The device's files under `backups/` of a data folder.
QFileInfoList formerBackups(const QString& dataFolder, const Roster& roster, const QString& id);

/// Gives the devices of one of the project's own snapshots their ids.
void identifyDevices(LineState& snapshot, const Roster& roster);

} // namespace fb
