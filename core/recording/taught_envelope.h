#pragma once

#include "core/archive/analysis/envelope.h"
#include "core/archive/store/archive.h"
#include "core/project/device_store.h"

namespace fb::archive {

/// How the envelope of one parameter set was taught. Its curves stay in the archive.
struct TaughtEnvelope {
    EnvelopeRule rule;
    std::optional<double> alignAt;
    std::optional<double> slopeSpan;
    QStringList parts; ///< Each as `partMark` gives it; none for no envelope.
};

/// Tells a device's result from its others, even in an archive that was renumbered.
QString partMark(const StoredResult& result);

Result<TaughtEnvelope> keptEnvelope(const DeviceStore& device, std::optional<int> set);
/// One with no parts forgets it.
Status keepEnvelope(const DeviceStore& device, std::optional<int> set,
                    const TaughtEnvelope& envelope);

/// The curves that it was taught from, as far as the archive still has them.
Result<std::vector<StoredCurve>> taughtCurves(Archive& file, const DeviceStore& device,
                                              const TaughtEnvelope& envelope);

} // namespace fb::archive
