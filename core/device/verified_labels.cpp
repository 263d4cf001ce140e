#include "core/device/verified_labels.h"

#include "core/device/kind.h"
#include "core/files/files.h"

#include <QCryptographicHash>
#include <QDir>

namespace fb {
namespace {

QString verificationPath(const DeviceAddress& address) {
    const QByteArray unit = unitKeyOf(address).toUtf8();
    return dataPath("verified/" +
                    QCryptographicHash::hash(unit, QCryptographicHash::Sha256).toHex().left(24));
}

} // namespace

Status noteVerifiedLabels(const DeviceAddress& address, const QString& digest) {
    const QString path = verificationPath(address);
    if (digest.isEmpty() && !QFileInfo::exists(path))
        return {};
    QDir().mkpath(QFileInfo(path).path());
    FB_TRY(saveFile(path, digest.toUtf8()));
    return {};
}

bool areLabelsVerified(const DeviceAddress& address, const QString& digest) {
    return readTextFile(verificationPath(address)) == digest;
}

QString labelWarning(const Catalog& catalog, const Points& points) {
    const auto* labels = dynamic_cast<const VerifiableLabels*>(&catalog);
    return labels != nullptr ? labels->doubtAbout(points) : QString();
}

} // namespace fb
