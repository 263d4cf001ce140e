#include "protocols/cmc10b/live/verification.h"

#include "core/device/verified_labels.h"
#include "core/session/session.h"
#include "core/value/tr.h"
#include "protocols/cmc10b/setup/configuration_file.h"

namespace fb::cmc10b {

QString unverifiedNamesWarning() {
    return Tr::tr("The names and scales are those of a configuration that has not been verified "
                  "against the device, and may belong to other words. Verify it under Transfer, or "
                  "with cmc10b transfer verify.");
}

QString namesWarning(const DeviceAddress& address, const Configuration& setup,
                     const QJsonValue& noted) {
    const QString digest = sourcesDigest(setup);
    return setup.items.empty() || noted == digest || areLabelsVerified(address, digest)
               ? QString()
               : unverifiedNamesWarning();
}

Result<Verification> verifyAndRemember(Session& session, const Configuration& setup, Job& job) {
    Verification found;
    FB_ASSIGN(found.checks, verifyAgainstDevice(session.device(), setup, job));
    if (bearOut(found.checks))
        found.digest = sourcesDigest(setup);
    // Trying a wrong file says nothing against the one that was verified.
    if (!found.digest.isEmpty() || areLabelsVerified(session.address(), sourcesDigest(setup)))
        FB_TRY(noteVerifiedLabels(session.address(), found.digest));
    return found;
}

} // namespace fb::cmc10b
