#pragma once

#include "core/link/job.h"

#include <QStringList>

#include <vector>

namespace fb {

struct ZipEntry {
    QString name;
    QByteArray bytes;
};

/// The bytes of a zip file that holds these entries.
Result<QByteArray> zipped(const std::vector<ZipEntry>& entries);

struct ZippedFile {
    QString name; ///< In the zip.
    QString path;
};

/// Streams the files into a zip, which is saved whole or not at all.
Status saveZip(const QString& path, const std::vector<ZippedFile>& files, Job& job);

/// Whether a file of this name, unpacked into a folder, stays inside it.
bool isSafeZipName(const QString& name);

struct ZipLimits {
    qint64 bytes = 2048LL << 20; ///< Of all files together, unpacked.
    qint64 files = 100'000;
};

struct ZipListing {
    QStringList names;
    qint64 bytes = 0;
};

/// Unpacks nothing. Refuses a zip beyond the limits, or with a link or a name that is not safe.
Result<ZipListing> listZip(const QString& path, const ZipLimits& limits);
/// Refuses the same, and overwrites nothing. What it has unpacked before a failure stays.
Status extractZip(const QString& path, const QString& folder, const ZipLimits& limits, Job& job);

} // namespace fb
