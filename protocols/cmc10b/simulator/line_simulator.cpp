#include "protocols/cmc10b/simulator/line_simulator.h"

#include "core/value/tr.h"
#include "protocols/cmc10b/cpl/envelope.h"
#include "protocols/cmc10b/options.h"
#include "protocols/cmc10b/setup/configuration_file.h"
#include "protocols/cmc10b/setup/editing.h"
#include "protocols/cmc10b/simulator/sample_setups.h"
#include "protocols/cmc10b/simulator/seeded_converter.h"

namespace fb::cmc10b {
namespace {

using Converters = std::map<int, SimulatedConverter>;

class LineSimulator final : public Simulator {
public:
    LineSimulator(const SimulatorOptions& asked, Converters converters, const ChangeLog& changes)
        : speed_(asked.speed),
          headStart_(asked.coldBoot ? std::chrono::minutes(0) : std::chrono::minutes(3)),
          converters_(std::move(converters)) {
        const std::chrono::seconds autoReset(asked.autoResetSeconds);
        for (auto& [station, converter] : converters_) {
            converter.reportTo(changes, QStringLiteral("station%1.").arg(station));
            if (autoReset.count() > 0)
                converter.resetAfterSetupWrites(autoReset * speed_);
        }
    }

    FrameScan scanRequest(QByteArrayView bytes) const override { return scanFrame(bytes); }

    SimulatedReply respond(QByteArrayView request, const fb::Client& /*client*/) override {
        auto envelope = unseal(request);
        if (!envelope || !envelope->isIntact() || request.size() > longestFrame ||
            !converters_.contains(envelope->station))
            return {};
        const auto reply = converters_.at(envelope->station)
                               .respond(envelope->localStation(), envelope->text, now());
        if (reply.text.isEmpty())
            return {};
        envelope->text = reply.text;
        return {seal(*envelope), reply.delay / speed_};
    }

    void powerCycle() override {
        for (auto& [station, converter] : converters_)
            converter.reset(now());
    }

    QByteArray misaddressed(const QByteArray& reply) const override {
        Envelope envelope = *unseal(reply);
        envelope.station = envelope.station % highestConverter + 1;
        return seal(envelope);
    }

private:
    Microseconds now() const {
        return headStart_ +
               std::chrono::duration_cast<Microseconds>(Clock::now() - started_) * speed_;
    }

    int speed_;
    Microseconds headStart_;
    Clock::time_point started_ = Clock::now();
    Converters converters_;
};

Result<Configuration> setupFor(const QString& file, SimulatorOptions::Setup setup) {
    if (!file.isEmpty())
        return loadConfiguration(file);
    using enum SimulatorOptions::Setup;
    return setup == Full ? fullSetup() : setup == Oven ? ovenSetup() : Configuration();
}

} // namespace

OptionSpecs lineSimulatorOptions() {
    return specsOf(SimulatorOptions());
}

std::vector<int> simulatedConverters(const Options& options) {
    const auto asked = optionsAs<SimulatorOptions>(options);
    return consecutive(asked.station, asked.converters);
}

Result<std::shared_ptr<Simulator>> makeLineSimulator(const Options& options) {
    return makeLineSimulator(options, {});
}

Result<std::shared_ptr<Simulator>> makeLineSimulator(const Options& options,
                                                     const ChangeLog& changes) {
    return makeLineSimulator(options, changes, nullptr);
}

Result<std::shared_ptr<Simulator>> makeLineSimulator(const Options& options,
                                                     const ChangeLog& changes, Seeding* seeding) {
    if (simulatedConverters(options).back() > highestConverter)
        return fail(Cause::BadInput, Tr::tr("A converter's address is at most 99."));
    const auto asked = optionsAs<SimulatorOptions>(options);
    FB_ASSIGN(const auto dead, parseNumberList(asked.dead, 1, mostStations, "dead"));
    Converters converters;
    if (seeding == nullptr) {
        FB_ASSIGN(const Configuration setup, setupFor(asked.config, asked.setup));
        for (const int station : simulatedConverters(options))
            converters.try_emplace(station, setup, dead);
        return std::make_shared<LineSimulator>(asked, std::move(converters), changes);
    }
    for (Seed& seed : seeding->devices) {
        const auto own = optionsAs<AddressOptions>(seed.address.options());
        const bool named = seeding->given.contains(optionName(&SimulatorOptions::setup));
        FB_ASSIGN(const Configuration setup,
                  setupFor(own.config, named ? asked.setup : SimulatorOptions::Setup::Empty));
        seedConverter(
            converters.try_emplace(own.station, setup, dead, completedMapOf(seed)).first->second,
            seed);
    }
    return std::make_shared<LineSimulator>(asked, std::move(converters), changes);
}

} // namespace fb::cmc10b
