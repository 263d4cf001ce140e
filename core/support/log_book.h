#pragma once

#include <QByteArray>

namespace fb {

enum class LogDetail {
    Events,  ///< Kept for a support bundle.
    Frames,  ///< Kept, with a line for each frame too.
    Verbose, ///< The same, and printed to standard error as well.
};

/// From now on keeps the last lines of the log in memory. Never lowers the detail.
void keepLog(LogDetail detail);

/// Those lines, each with its time.
QByteArray keptLog();

} // namespace fb
