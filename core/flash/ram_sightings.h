#pragma once

#include "core/flash/ram_value.h"
#include "core/project/device_store.h"

namespace fb {

/// What reading a device has shown of values that were written to its RAM: all that the audit
/// trail cannot know. It is kept by address, so that the command line and a project agree, and
/// also with the project, so that it travels. A file that is missing or damaged only means that
/// the next reading finds the same again.
class RamSightings {
public:
    RamSightings() = default;
    RamSightings(const QString& writeTarget, std::optional<DeviceStore> store);

    static QString folder();

    /// Does nothing if no sighting is of the value's last write.
    void applyTo(RamValue& value) const;
    Status add(const std::vector<RamValue>& values) const;

private:
    QString path_;
    std::optional<DeviceStore> store_;
    std::vector<QJsonObject> kept_;
};

} // namespace fb
