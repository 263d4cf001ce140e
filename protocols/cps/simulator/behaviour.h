#pragma once

#include "core/link/job.h"
#include "core/value/option_binding.h"
#include "protocols/cps/simulator/plc_program.h"

namespace fb::cps {

/// The options of the simulator that no address has.
struct BehaviourOptions {
    Milliseconds cycle{0};
    Milliseconds stroke{0};
    int program = 0;
    int faulty = 0;
    int seed = 0;
    int serial = 0;
    QString firmware;
    int spindles = 0;
    Milliseconds delay{0};
    int torn = 0;
    PlcProgram::Style plc{};
    Milliseconds scan{0};

    void bind(OptionBinder& tie);
};

} // namespace fb::cps
