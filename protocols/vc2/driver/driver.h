#pragma once

// Reads and writes one drive, or writes a group. A reply does not name its request, so most of this
// folder is about never taking a late reply for a new one.

#include "core/device/address.h"
#include "core/device/device.h"
#include "core/device/prover.h"
#include "protocols/vc2/driver/reader.h"

namespace fb::vc2 {

/// One drive, a group of drives, or all that are on a line.
class Driver final : public Device {
public:
    Driver(std::shared_ptr<const Catalog> points, Client client);
    /// The drive must be of the type that `address` says, whatever `points` were made for.
    Driver(std::shared_ptr<const Catalog> points, Client client, const DeviceAddress& address);

    const Client& client() const { return client_; }

    Result<Readings> read(const Points& points, Job& job) override;
    Status readInto(const Points& points, Readings& readings, Job& job) override;
    Result<Readings> watch(const Points& points, Job& job) override;
    Result<Identification> prove(Job& job) override;
    Result<std::vector<Fact>> identify(Job& job) override;
    Result<std::vector<AssumptionCheck>> checkAssumptions(Job& job) override;
    Status ping(Job& job) override;

    bool canRead() const override { return !client_.target().several; }
    Status review(WritePlan& plan, Job& job) override;
    std::vector<Changes> batches(const Changes& changes) const override;
    Result<FrameEffect> effectOf(const QByteArray& frame, Job& job) override;

private:
    Status write(const Changes& batch, Job& job) override;
    Result<QByteArray> transmit(const QByteArray& frame, Job& job) override;

    Status checkReadable() const;
    /// Runs `work`, which only reads, on the drive that the address means.
    Status readProven(Readings& readings, Job& job, const std::function<Status()>& work);
    Status proveBeforeWriting(Job& job);
    /// Refuses made-up labels for anything but the simulator.
    Status checkLabelsApply(Job& job);

    Client client_;
    bool madeUpLabels_;
    DriveType type_;
    std::optional<DeviceAddress> address_;
    Prover prover_;
};

/// The raw words of some spans. A refusal of any of them fails the whole.
Result<Words> readWords(Device& device, const std::vector<Span>& spans, Job& job);

} // namespace fb::vc2
