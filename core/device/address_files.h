#pragma once

// The files that an address names: label files, bank files and the like.

#include "core/device/address.h"

#include <functional>

namespace fb {

using FileMapping = std::function<QString(const QString& path)>;

/// The address with each file that it names replaced. A built-in table is no file, and an address
/// that cannot be read stays as it is.
QString withFiles(const QString& address, const Kinds& kinds, const FileMapping& map);
QStringList namedFiles(const QString& address, const Kinds& kinds);

} // namespace fb
