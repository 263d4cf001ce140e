#include "core/link/log.h"

namespace fb {

Q_LOGGING_CATEGORY(linkLog, "fieldbench.link", QtWarningMsg)
Q_LOGGING_CATEGORY(guardLog, "fieldbench.guard", QtWarningMsg)
Q_LOGGING_CATEGORY(driverLog, "fieldbench.driver", QtWarningMsg)

} // namespace fb
