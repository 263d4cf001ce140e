#include "protocols/cmc10b/options.h"

#include "protocols/cmc10b/words.h"

namespace fb::cmc10b {

void AddressOptions::bind(OptionBinder& tie) {
    tie(station, integerOption("station", Tr::tr("Station"), 1, 1, highestConverter));
    tie(map,
        advanced(fileOption("map", Tr::tr("Setup map"), {"hinted", "simulator"}),
                 Tr::tr("A file that says where the setup is, or \"simulator\". Without one, the "
                        "blocks that the manual hints at can be read.")));
    tie(config, advanced(fileOption("config", Tr::tr("Configuration file")),
                         Tr::tr("Gives the buffer's words their names, scales and units.")));
    tie(localWait,
        advanced(
            integerOption("local-wait", Tr::tr("Wait for a local station (ms)"), 6000, 0, 60'000),
            Tr::tr("Added to the time-out of a pass-through command: the local time-out "
                   "with all its retries.")));
    tie(settle, advanced(integerOption("settle", Tr::tr("Wait for a buffer write (ms)"), 10'000, 0,
                                       600'000),
                         Tr::tr("How long a write may take to reach its station and show in the "
                                "buffer.")));
}

void SimulatorOptions::bind(OptionBinder& tie) {
    tie(station,
        integerOption("station", Tr::tr("Address of the first converter"), 1, 1, highestConverter));
    tie(converters, integerOption("converters", Tr::tr("Converters on the line"), 1, 1, 31));
    tie(setup,
        choiceOption("setup", Tr::tr("The setup that they start with"), {"full", "oven", "empty"}));
    tie(config, fileOption("config", Tr::tr("A configuration file to start with instead")));
    tie(dead, {"dead", Tr::tr("Local stations that do not answer, like 3,7-9")});
    tie(coldBoot,
        choiceOption("boot", Tr::tr("Already buffering, or just switched on"), {"warm", "cold"}),
        u"cold");
    tie(speed,
        integerOption("speed", Tr::tr("How many times faster the local line runs"), 1, 1, 1000));
    tie(autoResetSeconds,
        integerOption("auto-reset", Tr::tr("Reset this many seconds after a setup write; 0 never"),
                      0, 0, 3600));
    tie(offerMap, choiceOption("offer-map", Tr::tr("Put the simulator's setup map in the address"),
                               {"no", "yes"}));
}

} // namespace fb::cmc10b
