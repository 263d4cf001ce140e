#pragma once

#include <QStringList>

namespace fb {

/// What a device showed of itself, beyond being the kind that its address says.
struct Identification {
    QString serialNumber; ///< Empty where the device has none that can be read.
    QString firmware;
    QStringList doubts; ///< What no read could prove, as sentences.
};

} // namespace fb
