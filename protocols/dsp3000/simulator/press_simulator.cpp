#include "protocols/dsp3000/simulator/press_simulator.h"

#include "protocols/dsp3000/simulator/seeded_sets.h"

namespace fb::dsp3000 {

OptionSpecs simulatorOptionSpecs() {
    return {integerOption("axes", Tr::tr("Number of axes"), 4, 1, axisCount),
            integerOption("cycle", Tr::tr("Milliseconds from one part to the next; 0 stands still"),
                          3000, 0, 3'600'000),
            integerOption("set", Tr::tr("The parameter set that runs"), 1, 1, setCount),
            integerOption("load-decimals", Tr::tr("Load decimals"), 2, 0, 3),
            integerOption("full-scale", Tr::tr("The tool's full-scale load in kN"), 30, 20, 999),
            integerOption("distance-range", Tr::tr("Waveform step: 0 is 0.1 mm, 3 is 0.005 mm"), 0,
                          0, 3),
            integerOption("seed", Tr::tr("Seed of the parts' scatter"), 1, 0, 1'000'000),
            integerOption("faulty", Tr::tr("Parts in a hundred that have a flaw"), 0, 0, 100),
            integerOption("history",
                          Tr::tr("Play this many earlier parts as fast as they are recorded, then "
                                 "stand still"),
                          0, 0, 1000)};
}

PressSimulator::PressSimulator(const Options& options) : PressSimulator(options, {}) {}

PressSimulator::PressSimulator(const Options& options, const ChangeLog& changes)
    : PressSimulator(options, changes, nullptr) {}

PressSimulator::PressSimulator(const Options& options, const ChangeLog& changes, Seeding* seeding) {
    std::map<int, AxisSettings> all;
    const auto settingsOf = [&](int axis) -> AxisSettings& {
        const AxisSettings usual{axis,
                                 options.integer("set"),
                                 options.integer("load-decimals"),
                                 options.integer("distance-range"),
                                 Milliseconds(options.integer("cycle")),
                                 options.integer("seed"),
                                 options.integer("faulty"),
                                 options.integer("history"),
                                 options.integer("full-scale"),
                                 changes};
        return all.try_emplace(axis, usual).first->second;
    };
    if (seeding != nullptr)
        for (Seed& seed : seeding->devices)
            seedAxis(settingsOf(seed.address.options().integer("axis")), seed, seeding->given);
    else
        for (int axis = 1; axis <= options.integer("axes"); ++axis)
            settingsOf(axis);
    for (const auto& [axis, settings] : all)
        axes_.emplace(axis, settings);
}

FrameScan PressSimulator::scanRequest(QByteArrayView bytes) const {
    return dsp3000::scanRequest(bytes);
}

SimulatedReply PressSimulator::respond(QByteArrayView frame, const fb::Client& /*client*/) {
    const auto request = decodeRequest(frame);
    if (!request)
        return {};
    SimulatedAxis::Answer answer{AxisError};
    if (request->model != modelByte)
        answer = {ModelError};
    else if (axes_.contains(request->axis))
        answer = axes_.at(request->axis).answer(*request, Clock::now());
    // Only the model error is short (manual 4-4). Zeros where no value is at fault are our choice.
    if (request->command == Command::WriteSet && answer.response != Ack &&
        answer.response != ModelError)
        answer.data = answer.data.leftJustified(setRefusalBytes, '\0');
    return {encode(Reply{request->command, request->axis, answer.response, answer.data})};
}

void PressSimulator::powerCycle() {
    for (auto& [number, axis] : axes_)
        axis.powerCycle();
}

QByteArray PressSimulator::misaddressed(const QByteArray& reply) const {
    QByteArray other = reply;
    other[2] = static_cast<char>(reply[2] % axisCount + 1);
    return other;
}

} // namespace fb::dsp3000
