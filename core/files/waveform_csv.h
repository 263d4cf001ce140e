#pragma once

#include "core/files/csv.h"
#include "core/value/cycle.h"

namespace fb {

/// A header with units, then a row for each point.
QByteArray waveformCsv(const Waveform& curve, CsvStyle style);

} // namespace fb
