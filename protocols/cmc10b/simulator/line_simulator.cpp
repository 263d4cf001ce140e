#include "protocols/cmc10b/simulator/line_simulator.h"

#include "core/value/tr.h"
#include "protocols/cmc10b/cpl/envelope.h"
#include "protocols/cmc10b/setup/configuration_file.h"
#include "protocols/cmc10b/setup/editing.h"
#include "protocols/cmc10b/simulator/sample_setups.h"
#include "protocols/cmc10b/simulator/seeded_converter.h"

namespace fb::cmc10b {
namespace {

using Converters = std::map<int, SimulatedConverter>;

class LineSimulator final : public Simulator {
public:
    LineSimulator(const Options& options, Converters converters, const ChangeLog& changes)
        : speed_(options.integer("speed")),
          headStart_(options.text("boot") == u"cold" ? std::chrono::minutes(0)
                                                     : std::chrono::minutes(3)),
          converters_(std::move(converters)) {
        const std::chrono::seconds autoReset(options.integer("auto-reset"));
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

Result<Configuration> setupFor(const QString& file, const QString& name) {
    if (!file.isEmpty())
        return loadConfiguration(file);
    return name == u"full" ? fullSetup() : name == u"oven" ? ovenSetup() : Configuration();
}

} // namespace

OptionSpecs lineSimulatorOptions() {
    return {
        integerOption("station", Tr::tr("Address of the first converter"), 1, 1, highestConverter),
        integerOption("converters", Tr::tr("Converters on the line"), 1, 1, 31),
        choiceOption("setup", Tr::tr("The setup that they start with"), {"full", "oven", "empty"}),
        {"config", Tr::tr("A configuration file to start with instead"), OptionSpec::Type::File},
        {"dead", Tr::tr("Local stations that do not answer, like 3,7-9")},
        choiceOption("boot", Tr::tr("Already buffering, or just switched on"), {"warm", "cold"}),
        integerOption("speed", Tr::tr("How many times faster the local line runs"), 1, 1, 1000),
        integerOption("auto-reset", Tr::tr("Reset this many seconds after a setup write; 0 never"),
                      0, 0, 3600),
        choiceOption("offer-map", Tr::tr("Put the simulator's setup map in the address"),
                     {"no", "yes"})};
}

std::vector<int> simulatedConverters(const Options& options) {
    return consecutive(options.integer("station"), options.integer("converters"));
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
    FB_ASSIGN(const auto dead, parseNumberList(options.text("dead"), 1, mostStations, "dead"));
    Converters converters;
    if (seeding == nullptr) {
        FB_ASSIGN(const Configuration setup,
                  setupFor(options.text("config"), options.text("setup")));
        for (const int station : simulatedConverters(options))
            converters.try_emplace(station, setup, dead);
        return std::make_shared<LineSimulator>(options, std::move(converters), changes);
    }
    for (Seed& seed : seeding->devices) {
        const Options& own = seed.address.options();
        FB_ASSIGN(const Configuration setup,
                  setupFor(own.text("config"),
                           seeding->given.contains("setup") ? options.text("setup") : QString()));
        seedConverter(
            converters.try_emplace(own.integer("station"), setup, dead, completedMapOf(seed))
                .first->second,
            seed);
    }
    return std::make_shared<LineSimulator>(options, std::move(converters), changes);
}

} // namespace fb::cmc10b
