#include "protocols/cps/simulator/simulated_bus.h"

#include "protocols/cps/simulator/behaviour.h"
#include "protocols/cps/simulator/controller.h"
#include "protocols/cps/simulator/plc_program.h"
#include "protocols/cps/simulator/seeded_machine.h"

namespace fb::cps {

namespace {

/// `spindle` is 0 for the controller that has the card.
MachineSettings settingsFor(Model model, const BehaviourOptions& options, const ChangeLog& changes,
                            int spindle) {
    const MachineSettings usual;
    const int version = QString(options.firmware).remove(u'.').toInt(nullptr, 16);
    return {model,
            options.cycle,
            options.stroke,
            options.program,
            options.faulty,
            options.seed + spindle,
            version != 0 ? version : usual.version,
            QStringLiteral("SIM%1").arg(options.serial + spindle, 7, 10, QChar(u'0')).toLatin1(),
            changes,
            spindle == 0 ? QString() : targetName(spindle) + u'.'};
}

SimulatedController controllerFor(const ControllerCatalog& catalog, const BehaviourOptions& options,
                                  const ChangeLog& changes, Seeding* seeding) {
    std::deque<MachineSettings> all;
    const auto settingsOf = [&](int spindle) -> MachineSettings& {
        for (int next = static_cast<int>(all.size()); next <= spindle; ++next)
            all.push_back(settingsFor(catalog.layout().model, options, changes, next));
        return all.at(static_cast<size_t>(spindle));
    };
    settingsOf(options.spindles);
    if (seeding != nullptr)
        for (Seed& seed : seeding->devices)
            seedMachines(seed, seeding->given, settingsOf);
    SimulatedController controller(catalog.layout(), catalog.banks(), {all.front(), Clock::now()});
    for (size_t spindle = 1; spindle < all.size(); ++spindle)
        controller.addSpindle({all[spindle], Clock::now()});
    return controller;
}

class SimulatedBus final : public fieldbus::ImageDevice {
public:
    SimulatedBus(const Layout& layout, SimulatedController controller,
                 const BehaviourOptions& options)
        : layout_(layout), controller_(std::move(controller)), delay_(options.delay),
          scanTime_(options.scan), tornEvery_(options.torn), out_(layout_.imageWith({})),
          shown_(out_) {
        if (options.plc != PlcProgram::None)
            program_.emplace(layout_, options.plc);
    }

    QByteArray input() override {
        advance();
        QByteArray in = controller_.image();
        const QByteArray before = std::exchange(shown_, in);
        // The copy was caught with the control words new, and the data still old.
        const qsizetype cut =
            layout_.dataOffset() + (layout_.isStatic ? 2 : layout_.dataBytes() / 2);
        if (tornEvery_ > 0 && in != before && ++changes_ % tornEvery_ == 0)
            return in.replace(cut, in.size() - cut, before.sliced(cut));
        return in;
    }

    QByteArray output() override {
        advance();
        return out_;
    }

    void setOutput(const QByteArray& image) override {
        advance();
        send(image, Clock::now());
        advance(); // so that what it changes is logged now
    }

    void powerCycle() override {
        advance();
        controller_.powerCycle();
        underWay_.clear();
        out_.fill('\0');
    }

private:
    void send(const QByteArray& image, Clock::time_point time) {
        if (std::exchange(out_, image) != image)
            underWay_.emplace_back(time + delay_, image);
    }

    void advance() {
        constexpr Milliseconds mostReplayed{10'000};
        constexpr auto never = Clock::time_point::max();
        const auto now = Clock::now();
        const Machine& machine = controller_.machine();
        nextScan_ = std::max(nextScan_, now - mostReplayed);
        for (;;) {
            // A scan that falls right on the judgement is the worst case for a program's timing.
            const auto scan =
                program_ ? std::min(nextScan_, machine.runEnd().value_or(never)) : never;
            const auto arrival = underWay_.empty() ? never : underWay_.front().first;
            controller_.advance(std::min({scan, arrival, now}));
            if (std::min(scan, arrival) > now)
                return;
            if (arrival <= scan) {
                controller_.take(underWay_.front().second);
                underWay_.pop_front();
            } else {
                send(program_->scan(controller_.image()), scan);
                nextScan_ = scan + scanTime_;
            }
        }
    }

    Layout layout_;
    SimulatedController controller_;
    std::optional<PlcProgram> program_;
    Milliseconds delay_;
    Milliseconds scanTime_;
    int tornEvery_;
    qint64 changes_ = 0;
    Clock::time_point nextScan_ = Clock::now();
    QByteArray out_;
    QByteArray shown_;
    std::deque<std::pair<Clock::time_point, QByteArray>> underWay_;
};

} // namespace

OptionSpecs behaviourOptions() {
    return specsOf(BehaviourOptions());
}

std::shared_ptr<fieldbus::ImageDevice> makeSimulatedBus(const ControllerCatalog& catalog,
                                                        const Options& options) {
    return makeSimulatedBus(catalog, options, {});
}

std::shared_ptr<fieldbus::ImageDevice> makeSimulatedBus(const ControllerCatalog& catalog,
                                                        const Options& options,
                                                        const ChangeLog& changes) {
    return makeSimulatedBus(catalog, options, changes, nullptr);
}

std::shared_ptr<fieldbus::ImageDevice> makeSimulatedBus(const ControllerCatalog& catalog,
                                                        const Options& options,
                                                        const ChangeLog& changes,
                                                        Seeding* seeding) {
    const auto asked = optionsAs<BehaviourOptions>(options);
    return std::make_shared<SimulatedBus>(catalog.layout(),
                                          controllerFor(catalog, asked, changes, seeding), asked);
}

} // namespace fb::cps
