#pragma once

#include "core/value/result.h"

#include <vector>

namespace fb {

struct ZipEntry {
    QString name;
    QByteArray bytes;
};

/// The bytes of a zip file that holds these entries.
Result<QByteArray> zipped(const std::vector<ZipEntry>& entries);

} // namespace fb
