#pragma once

#include "core/report/html.h"
#include "core/snapshot/line_state.h"

namespace fb {

class ProjectStore;

/// The values that are not in flash, lost or changed, as they are on record. Without a project, by
/// each device's address. Gives a line for the open findings for each device that has some.
QStringList addFlashSection(Html& html, const LineState& line, ProjectStore* project,
                            const Kinds& kinds);

} // namespace fb
