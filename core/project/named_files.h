#pragma once

// The files that the addresses of a project name.

#include "core/device/address_files.h"
#include "core/project/project.h"

namespace fb {

Project withFiles(Project project, const Kinds& kinds, const FileMapping& map);

QStringList namedFiles(const Project& project, const Kinds& kinds);

/// Makes paths absolute that are relative to `folder`.
FileMapping startingAt(const QString& folder);
/// Follows the files of a folder to its new place.
FileMapping following(const QString& from, const QString& to);

} // namespace fb
