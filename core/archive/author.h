#pragma once

#include "core/value/result.h"

namespace fb {

/// Whom backups and writes are put down to: `FIELDBENCH_AUTHOR`, else the name that the user has
/// set, else the system's user name. Nothing proves it.
QString currentAuthor();

/// An empty name goes back to the system's.
Status saveAuthor(const QString& name);

} // namespace fb
