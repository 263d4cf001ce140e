#pragma once

// Whether a configuration's names are known to belong to the converter's words. The project
// remembers that for its own configuration, and this computer for a file.

#include "core/device/address.h"
#include "protocols/cmc10b/live/verify.h"

#include <QJsonValue>

namespace fb {
class Session;
}

namespace fb::cmc10b {

QString unverifiedNamesWarning();

/// That warning, or nothing if `setup` has no items or was verified. `noted` is what a project
/// holds under `verifiedKey`.
QString namesWarning(const DeviceAddress& address, const Configuration& setup,
                     const QJsonValue& noted = {});

struct Verification {
    Checks checks;
    QString digest; ///< For `verifiedKey`; empty if the checks do not bear the configuration out.
};

/// `verifyAgainstDevice`, whose outcome this computer then remembers.
Result<Verification> verifyAndRemember(Session& session, const Configuration& setup, Job& job);

} // namespace fb::cmc10b
