#include "ui/results/curves/kept_envelope.h"

namespace fb::ui {

Result<std::optional<KeptEnvelope>>
KeptEnvelope::of(const OverlayCurve& curve, archive::Archive& file, ProjectStore& project) {
    FB_ASSIGN(const auto devices, file.devices());
    const auto owner = std::ranges::find(devices, curve.subject.first, &archive::StoredDevice::id);
    const QString id = owner != devices.end() ? archive::deviceIdOf(owner->source.key) : QString();
    if (id.isEmpty())
        return std::nullopt;
    KeptEnvelope kept{project.device(id), curve.subject.second};
    FB_ASSIGN(kept.taught, archive::keptEnvelope(kept.device, kept.set));
    FB_ASSIGN(const auto stored, archive::taughtCurves(file, kept.device, kept.taught));
    for (const archive::StoredCurve& good : stored)
        kept.curves.push_back(std::make_shared<OverlayCurve>(good));
    return kept;
}

void KeptEnvelope::applyTo(OverlayOptions& options) const {
    options.taught = curves;
    if (curves.empty())
        return;
    options.rule = taught.rule;
    options.alignAt = taught.alignAt;
    options.slopeSpan = taught.slopeSpan;
}

Status KeptEnvelope::keep(const OverlayOptions& options) const {
    archive::TaughtEnvelope now{options.rule, options.alignAt, options.slopeSpan};
    for (const auto& curve : options.taught)
        now.parts << curve->mark;
    return archive::keepEnvelope(device, set, now);
}

} // namespace fb::ui
