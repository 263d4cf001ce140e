#pragma once

// The commissioning report, as one HTML page that needs no other file. The window makes the PDF of
// it.

#include "core/snapshot/line_state.h"

namespace fb {

class ProjectStore;

struct ReportInput {
    LineState line;
    std::optional<LineState> baseline;
    QString archivePath; ///< Of recorded results; the file need not exist.
    /// From the frame monitor or a capture; empty if no traffic was examined.
    std::optional<QStringList> findings;
    /// For the values that are not in flash. Without it they are found by address.
    std::shared_ptr<ProjectStore> project;
};

/// The commissioning report as one HTML file that needs no other. It keeps to the HTML that Qt's
/// text documents lay out, because the PDF is printed from it.
Result<QString> commissioningReport(const ReportInput& input, const Kinds& kinds, Job& job);

} // namespace fb
