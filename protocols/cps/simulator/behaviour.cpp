#include "protocols/cps/simulator/behaviour.h"

#include "protocols/cps/codec/item.h"

namespace fb::cps {

void BehaviourOptions::bind(OptionBinder& tie) {
    tie(cycle,
        integerOption("cycle", Tr::tr("Milliseconds from one part to the next; 0 waits for START"),
                      5000, 0, 3'600'000));
    tie(stroke,
        integerOption("stroke", Tr::tr("Milliseconds that a cycle runs"), 1000, 10, 600'000));
    tie(program, integerOption("program", Tr::tr("The program that runs unless PIN chooses one"), 1,
                               1, programCount));
    tie(faulty, integerOption("faulty", Tr::tr("Percent of parts that are faulty"), 0, 0, 100));
    tie(seed, integerOption("seed", Tr::tr("Seed of the parts' scatter"), 1, 0, 1'000'000));
    tie(serial,
        integerOption("serial", Tr::tr("The digits of the serial number"), 1234, 0, 9'000'000));
    tie(firmware, choiceOption("firmware", Tr::tr("The firmware's version"),
                               {"1.02.60", "1.02.50", "1.02.40", "1.02.32", "1.02.20"}));
    tie(spindles, integerOption("spindles", Tr::tr("Spindles behind a press's master controller"),
                                0, 0, mostSpindles));
    tie(delay, integerOption("delay", Tr::tr("Milliseconds until the controller sees an output"), 0,
                             0, 60'000));
    tie(torn, integerOption("torn", Tr::tr("Every Nth change of the image is first seen torn"), 0,
                            0, 1000));
    tie(plc, choiceOption("plc", Tr::tr("A PLC program that reads each result, or its mistake"),
                          PlcProgram::styleNames()));
    tie(scan,
        integerOption("scan", Tr::tr("That program's scan time in milliseconds"), 25, 5, 10'000));
}

} // namespace fb::cps
