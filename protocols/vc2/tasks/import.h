#pragma once

#include "core/backup/restore.h"

namespace fb::vc2 {

/// Plans to write those values of a table that differ; see `loadValues`. `executeRestore` carries
/// it out, and saves the old values first.
Result<RestorePlan> planImport(Session& session, const QString& path, const WriteOptions& options,
                               Job& job);

} // namespace fb::vc2
