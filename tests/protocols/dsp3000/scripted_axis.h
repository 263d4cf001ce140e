#pragma once

#include "protocols/dsp3000/simulator/simulated_axis.h"
#include "tests/support/rig.h"

namespace fb::dsp3000 {

using Script = std::function<SimulatedAxis::Answer(const Request&, SimulatedAxis&)>;

/// Axis 1, whose answers `script` gives on the rig's thread. With the response 0 it stays silent.
inline test::Rig scriptedAxis(const Script& script) {
    const auto axis = std::make_shared<SimulatedAxis>(AxisSettings{});
    return {"dsp3000", "axis=1", scanRequest, [=](const QByteArray& frame) {
                const Request request = *decodeRequest(frame);
                const auto answer = script(request, *axis);
                return answer.response == 0
                           ? QByteArray()
                           : encode(Reply{request.command, 1, answer.response, answer.data});
            }};
}

inline test::Rig refusing(Command command, Response response) {
    return scriptedAxis([=](const Request& request, SimulatedAxis& axis) {
        return request.command == command ? SimulatedAxis::Answer{response}
                                          : axis.answer(request, Clock::now());
    });
}

} // namespace fb::dsp3000
