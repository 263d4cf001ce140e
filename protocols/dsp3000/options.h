#pragma once

#include "core/link/job.h"
#include "core/value/option_binding.h"

namespace fb::dsp3000 {

struct AddressOptions {
    int axis = 0;
    Milliseconds busyWait{0};

    void bind(OptionBinder& tie);
};

struct SimulatorOptions {
    int axes = 0;
    Milliseconds cycle{0};
    int set = 0;
    int loadDecimals = 0;
    int fullScale = 0;
    int distanceRange = 0;
    int seed = 0;
    int faulty = 0;
    int history = 0;

    void bind(OptionBinder& tie);
};

} // namespace fb::dsp3000
