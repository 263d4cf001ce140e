#include "core/link/best_effort.h"

#include <QLoggingCategory>

namespace fb {
namespace {

Q_LOGGING_CATEGORY(ignoredLog, "fieldbench.ignored", QtWarningMsg)

} // namespace

void logIgnored(const char* step, const Error& error) {
    qCInfo(ignoredLog) << step << "failed:" << error.message;
}

} // namespace fb
