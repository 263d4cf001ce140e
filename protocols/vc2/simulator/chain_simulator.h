#pragma once

// Several drives on one line, with their groups and broadcasts.

#include "core/simulator/simulator.h"
#include "core/value/options.h"
#include "protocols/vc2/simulator/simulated_drive.h"

namespace fb {
struct Seeding;
}

namespace fb::vc2 {

OptionSpecs simulatorOptionSpecs();

/// A daisy chain of drives, whose types are C6, C1 and D in turn.
class ChainSimulator final : public Simulator {
public:
    static Result<std::shared_ptr<ChainSimulator>> make(const Options& options);
    static Result<std::shared_ptr<ChainSimulator>> make(const Options& options,
                                                        const ChangeLog& changes);
    /// With `seeding`, it has those drives and no others.
    static Result<std::shared_ptr<ChainSimulator>> make(const Options& options,
                                                        const ChangeLog& changes, Seeding* seeding);

    /// The options of each drive's address.
    const QStringList& queries() const { return queries_; }

    FrameScan scanRequest(QByteArrayView bytes) const override;
    SimulatedReply respond(QByteArrayView frame, const fb::Client& client) override;
    void powerCycle() override;
    QByteArray misaddressed(const QByteArray& reply) const override;

private:
    struct Group {
        std::vector<int> members;
        int answering = 0; ///< 0 if none does.
    };

    void addMadeUpDrives(const Options& options);
    void addSeededDrives(Seeding& seeding, bool moving);
    Status addGroup(const QString& text);

    std::vector<SimulatedDrive> drives_;
    std::map<int, Group> groups_;
    QStringList queries_;
    int forcedNak_ = 0;
    int nakEvery_ = 1;
    qint64 requests_ = 0;
};

} // namespace fb::vc2
