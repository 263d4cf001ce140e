#pragma once

#include "core/backup/restore.h"

namespace fb {

/// A plan whose old values `executeRestore` saves to a file before it writes.
RestorePlan undoablePlan(const Session& session, const WritePlan& plan);

} // namespace fb
