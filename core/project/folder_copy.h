#pragma once

#include "core/value/result.h"

#include <functional>

namespace fb {

/// Whether `path` is below `folder`, going by their names.
bool liesWithin(const QString& path, const QString& folder);

/// The files of a data folder, relative to it, without locks, journals and unfinished work.
QStringList dataFilesIn(const QString& folder);

/// Copies to a name that is free. A database is copied as one moment has it, even while in use.
Status copyDataFile(const QString& from, const QString& to);

/// Copies a data folder whole or not at all. Refuses a target that holds anything. `complete`
/// may add to the copy before that gets its name.
Status copyFolder(const QString& from, const QString& to,
                  const std::function<Status(const QString& copy)>& complete);

} // namespace fb
