#include "protocols/cps/simulator/simulated_bus.h"

#include "protocols/cps/simulator/controller.h"
#include "protocols/cps/simulator/plc_program.h"
#include "protocols/cps/simulator/seeded_machine.h"

namespace fb::cps {

namespace {

/// `spindle` is 0 for the controller that has the card.
MachineSettings settingsFor(Model model, const Options& options, const ChangeLog& changes,
                            int spindle) {
    const MachineSettings usual;
    const int version = options.text("firmware").remove(u'.').toInt(nullptr, 16);
    return {model,
            Milliseconds(options.integer("cycle")),
            Milliseconds(options.integer("stroke")),
            options.integer("program"),
            options.integer("faulty"),
            options.integer("seed") + spindle,
            version != 0 ? version : usual.version,
            QStringLiteral("SIM%1")
                .arg(options.integer("serial") + spindle, 7, 10, QChar(u'0'))
                .toLatin1(),
            changes,
            spindle == 0 ? QString() : targetName(spindle) + u'.'};
}

SimulatedController controllerFor(const ControllerCatalog& catalog, const Options& options,
                                  const ChangeLog& changes, Seeding* seeding) {
    std::deque<MachineSettings> all;
    const auto settingsOf = [&](int spindle) -> MachineSettings& {
        for (int next = static_cast<int>(all.size()); next <= spindle; ++next)
            all.push_back(settingsFor(catalog.layout().model, options, changes, next));
        return all.at(static_cast<size_t>(spindle));
    };
    settingsOf(options.integer("spindles"));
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
    SimulatedBus(const Layout& layout, SimulatedController controller, const Options& options)
        : layout_(layout), controller_(std::move(controller)), delay_(options.integer("delay")),
          scanTime_(options.integer("scan")), tornEvery_(options.integer("torn")),
          out_(layout_.imageWith({})), shown_(out_) {
        if (const auto style = PlcProgram::styleNames().indexOf(options.text("plc")); style > 0)
            program_.emplace(layout_, static_cast<PlcProgram::Style>(style));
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
    return {
        integerOption("cycle", Tr::tr("Milliseconds from one part to the next; 0 waits for START"),
                      5000, 0, 3'600'000),
        integerOption("stroke", Tr::tr("Milliseconds that a cycle runs"), 1000, 10, 600'000),
        integerOption("program", Tr::tr("The program that runs unless PIN chooses one"), 1, 1,
                      programCount),
        integerOption("faulty", Tr::tr("Percent of parts that are faulty"), 0, 0, 100),
        integerOption("seed", Tr::tr("Seed of the parts' scatter"), 1, 0, 1'000'000),
        integerOption("serial", Tr::tr("The digits of the serial number"), 1234, 0, 9'000'000),
        choiceOption("firmware", Tr::tr("The firmware's version"),
                     {"1.02.60", "1.02.50", "1.02.40", "1.02.32", "1.02.20"}),
        integerOption("spindles", Tr::tr("Spindles behind a press's master controller"), 0, 0,
                      mostSpindles),
        integerOption("delay", Tr::tr("Milliseconds until the controller sees an output"), 0, 0,
                      60'000),
        integerOption("torn", Tr::tr("Every Nth change of the image is first seen torn"), 0, 0,
                      1000),
        choiceOption("plc", Tr::tr("A PLC program that reads each result, or its mistake"),
                     PlcProgram::styleNames()),
        integerOption("scan", Tr::tr("That program's scan time in milliseconds"), 25, 5, 10'000)};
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
    return std::make_shared<SimulatedBus>(
        catalog.layout(), controllerFor(catalog, options, changes, seeding), options);
}

} // namespace fb::cps
