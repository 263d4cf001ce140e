#pragma once

// The files that addresses name: label files, bank files and the like.

#include "core/device/address.h"
#include "core/project/project.h"

#include <functional>

namespace fb {

using FileMapping = std::function<QString(const QString& path)>;

/// The address with each file that it names replaced. A built-in table is no file, and an address
/// that cannot be read stays as it is.
QString withFiles(const QString& address, const Kinds& kinds, const FileMapping& map);
Project withFiles(Project project, const Kinds& kinds, const FileMapping& map);

QStringList namedFiles(const QString& address, const Kinds& kinds);
QStringList namedFiles(const Project& project, const Kinds& kinds);

/// Makes paths absolute that are relative to `folder`.
FileMapping startingAt(const QString& folder);
/// Follows the files of a folder to its new place.
FileMapping following(const QString& from, const QString& to);

} // namespace fb
