#pragma once

// Names that come from a user's file may stand beside another word's value, until the file has been
// verified against the unit.

#include "core/device/address.h"
#include "core/device/catalog.h"

namespace fb {

/// Remembers on this computer that labels with this digest fit the unit at this address, however
/// that is spelt. An empty digest forgets it.
Status noteVerifiedLabels(const DeviceAddress& address, const QString& digest);
bool areLabelsVerified(const DeviceAddress& address, const QString& digest);

/// For a catalog to inherit whose labels can be verified.
class VerifiableLabels {
public:
    virtual ~VerifiableLabels() = default;
    /// Empty if none of these points has a label that is in doubt.
    virtual QString doubtAbout(const Points& points) const = 0;
};

/// What to tell whoever reads or writes these points by their labels; empty if nothing.
QString labelWarning(const Catalog& catalog, const Points& points);

} // namespace fb
