#pragma once

#include "core/device/device.h"
#include "core/platform/leaving.h"

#include <span>

namespace fb {

class DeviceStore;
class Link;
struct AuditEntry;

enum class Arming { ReadOnly, Writes, Motion };

/// The one way to a device's write functions, for the GUI, the CLI and raw frames alike. It plans,
/// sends only while armed, reads back, keeps the audit trail, and clears the motion bits that it
/// set. Arming, and asking about it, work from any thread; the rest runs on the link's thread.
///
/// A plan is checked again just before it is sent, because the user may have looked at it for
/// minutes. Each batch is in the audit trail before it leaves, so that a crash leaves a record of
/// what may have been written. Arming is tied to the link's count of losses, and not cleared by a
/// signal, so that no write can slip in between a loss and the news of it.
class WriteGuard {
public:
    struct Identity {
        QString name;
        QString address;
        QString auditPath;
        std::shared_ptr<const DeviceStore> store; ///< Null for a bare address.
    };

    WriteGuard(Device& device, Link& link, Identity identity);

    void arm(Arming arming);
    /// Falls back to read-only as soon as the link has been lost.
    Arming arming() const;

    /// See `planWrite`.
    Result<WritePlan> plan(const Assignments& assignments, const WriteOptions& options, Job& job,
                           const Readings* present = nullptr);
    /// The plan for a frame that the user built. It has no changes if the frame only reads.
    Result<WritePlan> planFrame(const QByteArray& frame, WriteOptions options, Job& job);

    /// Carries out a plan that the user has confirmed, and stops at the first failure.
    WriteReport execute(const WritePlan& plan, Job& job);

    const QString& auditPath() const { return identity_.auditPath; }

    bool holdsMotion() const { return holding_.isOn(); }
    /// Clears the motion bits that `execute` set, armed or not. Never clears a stop signal.
    /// If one cannot be cleared, the guard disarms, and keeps it on the list for the next call.
    /// With `only`, just the points of those names.
    Status releaseMotion(const QStringList& only = {});

private:
    /// A motion point with bits that we set.
    struct Held {
        Point point;
        qint64 bits = 0;
        qint64 written = 0;
    };

    AuditEntry auditHead(const QString& purpose) const;
    Status checkArmed(const Changes& changes) const;
    Status checkStillCurrent(const WritePlan& plan, Job& job);
    Status executeBatches(const WritePlan& plan, WriteReport& report, Job& job);
    Status sendBatch(const Changes& batch, const QByteArray& frame, Job& job, QByteArray& reply);
    Status settle(const Status& sent, std::span<ChangeReport> reports, Job& verifying);
    void noteMotion(const Changes& batch);
    Change releaseOf(const Held& held);
    Status confirmRelease(const Change& change, const Status& sent);

    Device& device_;
    Link& link_;
    Identity identity_;
    std::atomic<Arming> arming_ = Arming::ReadOnly;
    std::atomic<int> lossesWhenArmed_ = 0;
    std::vector<Held> held_; ///< In the order that they were set.
    platform::MotionMark holding_;
};

} // namespace fb
