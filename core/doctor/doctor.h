#pragma once

// Finds devices, and why one does not answer. It sends only reads, and only to the port or host
// that the user named.

#include "core/session/session.h"

namespace fb {

/// What the user named. Nothing else is probed.
struct ScanRequest {
    /// The ways to try, the most likely first: one address, or every kind that fits a bare port.
    std::vector<DeviceAddress> candidates;
    /// The first and last station to try; by default the first 32 that a kind can have.
    std::optional<std::pair<int, int>> stations;
    /// Tries every station at every line setting, instead of changing one thing at a time.
    bool thorough = false;
    SessionSettings settings;
    bool isBare = false; ///< No kind was named, so a serial line may lie behind the port.
    /// Told of all that have answered so far, each time that there is one more.
    std::function<void(const std::vector<DeviceAddress>&)> onFound;

    /// From a device address, or from `serial://PORT` or `tcp://HOST[:PORT]`.
    static Result<ScanRequest> parse(const QString& target, const Kinds& kinds);
};

struct Observation {
    bool isProblem = false;
    QString text;
};

struct Diagnosis {
    std::vector<Observation> observations;
    /// Addresses that answered, ready to add.
    std::vector<DeviceAddress> found;
};

/// Finds out why a device does not answer, and which devices do, by reads alone. It listens before
/// it sends on a serial line, and stays silent if another master is there. When cancelled it gives
/// what it has seen so far.
Diagnosis diagnose(const ScanRequest& request, Job& job);

} // namespace fb
