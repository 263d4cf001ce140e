#include "protocols/dsp3000/simulator/press_simulator.h"

#include "protocols/dsp3000/options.h"
#include "protocols/dsp3000/simulator/seeded_sets.h"

namespace fb::dsp3000 {

OptionSpecs simulatorOptionSpecs() {
    return specsOf(SimulatorOptions());
}

PressSimulator::PressSimulator(const Options& options) : PressSimulator(options, {}) {}

PressSimulator::PressSimulator(const Options& options, const ChangeLog& changes)
    : PressSimulator(options, changes, nullptr) {}

PressSimulator::PressSimulator(const Options& options, const ChangeLog& changes, Seeding* seeding) {
    const auto asked = optionsAs<SimulatorOptions>(options);
    std::map<int, AxisSettings> all;
    const auto settingsOf = [&](int axis) -> AxisSettings& {
        const AxisSettings usual{
            axis,       asked.set,    asked.loadDecimals, asked.distanceRange, asked.cycle,
            asked.seed, asked.faulty, asked.history,      asked.fullScale,     changes};
        return all.try_emplace(axis, usual).first->second;
    };
    if (seeding != nullptr)
        for (Seed& seed : seeding->devices)
            seedAxis(settingsOf(optionsAs<AddressOptions>(seed.address.options()).axis), seed,
                     seeding->given);
    else
        for (int axis = 1; axis <= asked.axes; ++axis)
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
