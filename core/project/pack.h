#pragma once

// A project with its data, its audit entries and every file that it names, as one zip file.

#include "core/project/project_store.h"
#include "core/project/zip_file.h"

namespace fb {

struct PackSummary {
    QString path; ///< Of the zip file that was made, or of the project file that was unpacked.
    qint64 files = 0;
    qint64 bytes = 0; ///< Unpacked.

    /// Empty unless it is too large to be unpacked in the usual way.
    QString warning() const;
};

/// Packs the project as it is now, saved or not, while it is in use.
Result<PackSummary> packProject(ProjectStore& store, const QString& zipPath, Job& job);

/// Unpacks all or nothing, stays inside `folder`, and overwrites nothing. The audit entries also
/// join this computer's audit trail.
Result<PackSummary> unpackProject(const QString& zipPath, const QString& folder, Job& job,
                                  const ZipLimits& limits = {});

} // namespace fb
