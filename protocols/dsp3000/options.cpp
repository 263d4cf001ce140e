#include "protocols/dsp3000/options.h"

#include "protocols/dsp3000/codec.h"

namespace fb::dsp3000 {

void AddressOptions::bind(OptionBinder& tie) {
    tie(axis, integerOption("axis", Tr::tr("Axis"), 1, 1, axisCount));
    tie(busyWait,
        advanced(integerOption("busy-wait", Tr::tr("Wait while busy (ms)"), 3000, 0, 600'000),
                 Tr::tr("How long a write waits for a running cycle to end.")));
}

void SimulatorOptions::bind(OptionBinder& tie) {
    tie(axes, integerOption("axes", Tr::tr("Number of axes"), 4, 1, axisCount));
    tie(cycle,
        integerOption("cycle", Tr::tr("Milliseconds from one part to the next; 0 stands still"),
                      3000, 0, 3'600'000));
    tie(set, integerOption("set", Tr::tr("The parameter set that runs"), 1, 1, setCount));
    tie(loadDecimals, integerOption("load-decimals", Tr::tr("Load decimals"), 2, 0, 3));
    tie(fullScale,
        integerOption("full-scale", Tr::tr("The tool's full-scale load in kN"), 30, 20, 999));
    tie(distanceRange, integerOption("distance-range",
                                     Tr::tr("Waveform step: 0 is 0.1 mm, 3 is 0.005 mm"), 0, 0, 3));
    tie(seed, integerOption("seed", Tr::tr("Seed of the parts' scatter"), 1, 0, 1'000'000));
    tie(faulty, integerOption("faulty", Tr::tr("Parts in a hundred that have a flaw"), 0, 0, 100));
    tie(history,
        integerOption("history",
                      Tr::tr("Play this many earlier parts as fast as they are recorded, then "
                             "stand still"),
                      0, 0, 1000));
}

} // namespace fb::dsp3000
