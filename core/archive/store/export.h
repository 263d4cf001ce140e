#pragma once

#include "core/archive/store/archive.h"
#include "core/device/address.h"
#include "core/files/csv.h"
#include "core/link/job.h"

namespace fb::archive {

/// Two columns each must fit in a spreadsheet, and all of them in memory.
constexpr qint64 mostExportedCurves = 2000;

/// A row for each result, and a column for each field. Gives the number of results.
/// The file is saved whole or not at all.
Result<qint64> exportResults(Archive& archive, const Filter& filter, const QString& path,
                             CsvStyle style, Job& job);
/// The same, and a device of these kinds whose clock has no seconds is given none.
Result<qint64> exportResultsOf(const Kinds& kinds, Archive& archive, const Filter& filter,
                               const QString& path, CsvStyle style, Job& job);

/// An x and a y column for each curve. Gives the number of curves.
Result<qint64> exportCurves(Archive& archive, const Filter& filter, const QString& path,
                            CsvStyle style, Job& job);

} // namespace fb::archive
