#pragma once

#include "core/link/job.h"
#include "core/value/option_binding.h"

namespace fb::cmc10b {

struct AddressOptions {
    int station = 0;
    QString map;
    QString config;
    Milliseconds localWait{0};
    Milliseconds settle{0};

    void bind(OptionBinder& tie);
};

struct SimulatorOptions {
    enum class Setup { Full, Oven, Empty };

    int station = 0;
    int converters = 0;
    Setup setup = Setup::Full;
    QString config;
    QString dead;
    bool coldBoot = false;
    int speed = 0;
    int autoResetSeconds = 0;
    bool offerMap = false;

    void bind(OptionBinder& tie);
};

} // namespace fb::cmc10b
