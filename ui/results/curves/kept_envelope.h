#pragma once

#include "core/project/project_store.h"
#include "core/recording/taught_envelope.h"
#include "ui/results/curves/overlay.h"

namespace fb::ui {

/// Where the project keeps the envelope of one device and set, and what it had there.
struct KeptEnvelope {
    DeviceStore device;
    std::optional<int> set;
    archive::TaughtEnvelope taught;
    OverlayCurves curves;

    /// That of this curve's device and set; none if the project does not have the device.
    static Result<std::optional<KeptEnvelope>> of(const OverlayCurve& curve, archive::Archive& file,
                                                  ProjectStore& project);

    void applyTo(OverlayOptions& options) const;
    Status keep(const OverlayOptions& options) const;
};

} // namespace fb::ui
