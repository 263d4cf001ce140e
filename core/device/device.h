#pragma once

// What a driver offers and what it may rely on: addresses, catalogs, proofs and write plans.
// Nothing in this folder stores a project's data. `core/session` joins a driver to the audit trail.

#include "core/device/catalog.h"
#include "core/device/write_plan.h"
#include "core/link/job.h"
#include "core/value/cycle.h"
#include "core/value/identification.h"

namespace fb {

/// Something that a device says about itself: model, version, serial number.
struct Fact {
    QString title;
    QString text;
};

/// `Axis: 1; Version: 1.320`
QString describeFacts(const std::vector<Fact>& facts);

/// What reading a real device showed about one thing that we assume of it.
struct AssumptionCheck {
    enum class Result { Holds, Fails, CannotTell };

    QString assumption;
    Result result = Result::CannotTell;
    QString evidence; ///< What was seen, or what the user should compare it with.
};

QString checkResultTitle(AssumptionCheck::Result result);

/// What a frame that the user built would write.
struct FrameEffect {
    Assignments assignments; ///< Empty for a frame that only reads.
    bool persist = false;
};

/// A reading fails with `Unsupported` for a point that only the device knows to be write-only.
inline bool isWriteOnly(const Reading& reading) {
    return !reading && reading.error().cause == Cause::Unsupported;
}

/// The reading of a point that has not been read yet.
Reading unread();

/// The driver of one axis, station or controller: sequential code on its link's thread.
///
/// A failed `Result` means that the job cannot go on. A refusal that concerns only some points
/// goes into their readings.
class Device {
public:
    explicit Device(std::shared_ptr<const Catalog> catalog) : catalog_(std::move(catalog)) {}
    virtual ~Device() = default;

    const Catalog& catalog() const { return *catalog_; }

    /// One reading for each point, in order. Reports progress on the job.
    virtual Result<Readings> read(const Points& points, Job& job) = 0;
    /// The same, into `readings`, which has an error for each point. If it fails halfway, the
    /// points that it did read have their values.
    virtual Status readInto(const Points& points, Readings& readings, Job& job);
    /// The same, for points that are read over and over, where a device has a cheaper way to.
    virtual Result<Readings> watch(const Points& points, Job& job) { return read(points, job); }
    /// One point by name; its failure is the result's.
    Reading readOne(const QString& name, Job& job);

    /// Shows by reads that are harmless to any device that this is the kind, in the mode, that the
    /// address says, and fails with `WrongDevice` if it is not. A driver does so by itself before
    /// it gives a value or writes; asking again on the same connection sends nothing.
    virtual Result<Identification> prove(Job& /*job*/) { return Identification(); }
    /// "Test connection": shows by reads alone that this device is there.
    virtual Result<std::vector<Fact>> identify(Job& job) = 0;
    /// Tests our assumptions about the protocol, by reads alone.
    virtual Result<std::vector<AssumptionCheck>> checkAssumptions(Job& job) = 0;
    /// The cheapest sign of life.
    virtual Status ping(Job& job);

    virtual Result<CycleResult> lastResult(Job& job);
    virtual Result<Waveform> waveform(const WaveformRequest& request, Job& job);
    /// The limits of a result as regions on a curve of this kind.
    virtual Result<std::vector<LimitWindow>> limitWindows(const CycleResult& result,
                                                          const QString& kind, Job& job);

    /// Why nothing at all may be written through this address, if so.
    virtual Status checkWritable() const { return {}; }
    /// False for a broadcast address: plans then have no old values, and nothing is verified.
    virtual bool canRead() const { return true; }
    /// False where a reading may be an old copy, so that an equal value must be written all the
    /// same.
    virtual Result<bool> isCurrent(const Point& /*point*/, Job& /*job*/) { return true; }
    /// Refuses a plan by rules that the catalog cannot state, or adds warnings. Only reads.
    virtual Status review(WritePlan& plan, Job& job);
    /// Refuses to leave out assignments as already in place, where they would not stay so: through
    /// one of `changes`, or a write that is still on its way. Only reads.
    virtual Status reviewKept(const Assignments& /*kept*/, const Changes& /*changes*/,
                              Job& /*job*/) {
        return {};
    }
    /// True where a write can land after the device has answered, so that reading the old value
    /// back does not show that it failed.
    virtual bool writesLate(const Point& /*point*/) const { return false; }
    /// Orders the changes and splits them into what one frame carries. By default one each.
    virtual std::vector<Changes> batches(const Changes& changes) const;
    /// Fails for a frame whose effect cannot be told, which is then never sent.
    virtual Result<FrameEffect> effectOf(const QByteArray& frame, Job& job);

protected:
    /// `read`, for a driver that has its own `readInto`.
    Result<Readings> readWhole(const Points& points, Job& job);

private:
    // Only the guard can make a device write.
    friend class WriteGuard;

    /// Sends one batch, once. `Refused` promises that none of it was written, and a link failure
    /// or `Unconfirmed` says that it may have been. Any other cause promises that nothing was sent,
    /// except `Mismatch`, which counts as `Unconfirmed`.
    virtual Status write(const Changes& batch, Job& job) = 0;
    /// Sends a frame that the user built, once, and gives the reply, a refusal included.
    virtual Result<QByteArray> transmit(const QByteArray& frame, Job& job);

    std::shared_ptr<const Catalog> catalog_;
};

/// A read that may have stopped halfway.
struct PartialRead {
    Readings readings; ///< One for each point. Those that it did not reach have its error.
    Status outcome;
};

PartialRead readAsFarAsPossible(Device& device, const Points& points, Job& job);

} // namespace fb
