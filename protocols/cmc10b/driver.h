#pragma once

#include "core/device/device.h"
#include "core/device/prover.h"
#include "protocols/cmc10b/catalog.h"
#include "protocols/cmc10b/word_reader.h"

namespace fb::cmc10b {

/// One converter, and the local stations behind it.
class Driver final : public Device {
public:
    /// `settle` is how long a buffer write may take to reach its station and show in the buffer.
    Driver(std::shared_ptr<const Catalog> catalog, Client client, Milliseconds settle);

    Result<Readings> read(const Points& points, Job& job) override;
    Status readInto(const Points& points, Readings& readings, Job& job) override;
    Result<Readings> watch(const Points& points, Job& job) override;
    Result<Identification> prove(Job& job) override;
    Result<std::vector<Fact>> identify(Job& job) override;
    Result<std::vector<AssumptionCheck>> checkAssumptions(Job& job) override;
    Status ping(Job& job) override;
    Result<bool> isCurrent(const Point& point, Job& job) override;
    Status review(WritePlan& plan, Job& job) override;
    Status reviewKept(const Assignments& kept, const Changes& changes, Job& job) override;
    bool writesLate(const Point& point) const override;
    std::vector<Changes> batches(const Changes& changes) const override;
    Result<FrameEffect> effectOf(const QByteArray& frame, Job& job) override;

    /// Reads one word of a local station, for at most `patience`. Empty if nothing answers.
    Result<std::optional<Answer>> knock(int station, int address, Milliseconds patience, Job& job);

private:
    Status write(const Changes& batch, Job& job) override;
    Result<QByteArray> transmit(const QByteArray& frame, Job& job) override;

    Result<Identification> askWhoAnswers(Job& job);
    void noteMode(qint16 mode);
    Status readWords(const Points& points, Readings& readings, Job& job);
    /// Runs `work`, which only reads, on the converter that the address means.
    Status readProven(Readings& readings, Job& job, const std::function<Status()>& work);
    /// Words that must all be there.
    Result<Words> readProven(const Addresses& addresses, Job& job);
    Status reviewBufferWrite(const Addresses& addresses, WritePlan& plan, Job& job);
    Status reviewSetupWrite(WritePlan& plan, Job& job);
    /// Runs `send`, and for buffer words waits until they have reached their stations.
    Status deliver(int sub, const Command& command, const std::function<Status()>& send, Job& job);

    Client client_;
    LocalReader localReader_;
    Milliseconds settle_;
    std::optional<bool> refreshesAll_; ///< Asked once after each read, for all its points.
    Clock::time_point modeAsked_;
    bool modeIsFromProof_ = false; ///< And so still serves the first read after it.
    Prover prover_;
};

} // namespace fb::cmc10b
