#pragma once

// A master unit and its axes, which press made-up parts and judge them by their sets' limits.

#include "core/simulator/simulator.h"
#include "core/value/options.h"
#include "protocols/dsp3000/simulator/simulated_axis.h"

namespace fb {
struct Seeding;
}

namespace fb::dsp3000 {

OptionSpecs simulatorOptionSpecs();

/// A master unit with its axes.
class PressSimulator final : public Simulator {
public:
    explicit PressSimulator(const Options& options);
    PressSimulator(const Options& options, const ChangeLog& changes);
    /// With `seeding`, it has those axes and no others.
    PressSimulator(const Options& options, const ChangeLog& changes, Seeding* seeding);

    FrameScan scanRequest(QByteArrayView bytes) const override;
    SimulatedReply respond(QByteArrayView frame, const fb::Client& client) override;
    void powerCycle() override;
    QByteArray misaddressed(const QByteArray& reply) const override;

private:
    std::map<int, SimulatedAxis> axes_;
};

} // namespace fb::dsp3000
