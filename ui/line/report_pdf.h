#pragma once

#include "core/value/result.h"

namespace fb {
class Job;
}

namespace fb::ui {

/// Saves a report's HTML on numbered A4 pages. Any thread may call it.
Status saveReportPdf(const QString& html, const QString& path, Job& job);

} // namespace fb::ui
