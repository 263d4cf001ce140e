#pragma once

// Earlier versions left the data of every project that was not saved in one folder, `unsaved/`.

#include "core/project/project_store.h"

namespace fb {

QString leftoverFolder();
bool hasLeftovers();

/// Copies its backups, snapshots and results to the project's devices at the same addresses, and
/// adds a device for every other address. The folder is then renamed, and its new path is given.
/// If this stops halfway, it can be done again.
Result<QString> adoptLeftovers(ProjectStore& store);

} // namespace fb
