#include "core/archive/store/records.h"

namespace fb::archive {

QString curveOriginName(CurveOrigin origin) {
    return origin == CurveOrigin::Device    ? "device"
           : origin == CurveOrigin::Sampled ? "sampled"
                                            : "none";
}

QString curveOriginTitle(CurveOrigin origin) {
    return origin == CurveOrigin::Device    ? Tr::tr("the device's own curve")
           : origin == CurveOrigin::Sampled ? Tr::tr("curve sampled by polling")
                                            : Tr::tr("no curve");
}

QString EnvelopeVerdict::name() const {
    return QStringList{"", "not-judged", "inside", "outside"}.at(static_cast<int>(kind));
}

QString EnvelopeVerdict::title() const {
    return QStringList{QString(), Tr::tr("not judged"), Tr::tr("inside"), Tr::tr("outside")}.at(
        static_cast<int>(kind));
}

QString Totals::summary() const {
    return Tr::tr("Results: %1. OK: %2. NG: %3. Missed cycles: %4.")
        .arg(results)
        .arg(ok)
        .arg(ng)
        .arg(missed);
}

QString StoredResult::breakInCount() const {
    return isFirstOfUnit      ? Tr::tr("the first result of another unit")
           : countWasReset    ? Tr::tr("the count was reset")
           : missedBefore > 0 ? Tr::tr("%1 missed before it").arg(missedBefore)
                              : QString();
}

QString StoredResult::title() const {
    return result.cycle ? Tr::tr("%1, cycle %2").arg(device, QString::number(*result.cycle))
                        : Tr::tr("%1, result %2").arg(device, QString::number(id));
}

} // namespace fb::archive
