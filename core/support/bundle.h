#pragma once

// What someone who is not at the line needs in order to look into a fault.

#include "core/device/device.h"

namespace fb {

class Session;

/// What a device says of itself, and how our assumptions fare on it.
struct DeviceCheck {
    QString name;
    QString address;
    std::vector<Fact> facts;
    std::vector<AssumptionCheck> checks;
    Status outcome; ///< A check that stopped is the one most worth sending, so it is kept too.

    QStringList lines() const;
    bool anyAssumptionFails() const;
};

/// Only reads.
DeviceCheck checkDevice(Session& session, Job& job);

/// A line for each device whose check stopped, with the cause.
QStringList stoppedChecks(const std::vector<DeviceCheck>& devices);

/// This program, its libraries and the system, a line each.
QStringList versionLines();

/// Saves a zip file with the versions, the checks, the kept log and the capture at `capturePath`.
/// An earlier file of that name is kept under its date.
Status saveSupportBundle(const QString& path, const std::vector<DeviceCheck>& devices,
                         const QString& capturePath);

/// What a bundle tells about the user's line.
QString supportBundleNotice();

} // namespace fb
