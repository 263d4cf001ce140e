#include "app/cli/verb.h"

namespace fb::cli {

Parameter deviceArgument() {
    return {"DEVICE", Parameter::Required, Tr::tr("A device address: KIND+LINK://WHERE?OPTIONS")};
}

Parameters commonOptions() {
    return {{"--json", Parameter::Switch, Tr::tr("Print JSON")},
            {"--verbose", Parameter::Switch,
             Tr::tr("Print the log of link, guard and driver to standard error")},
            {"--timeout", Parameter::Optional, Tr::tr("How long to wait for each reply"), "MS"},
            {"--retries", Parameter::Optional,
             Tr::tr("How often to repeat a read (default 2); writes are never repeated"), "N"},
            {"--capture", Parameter::Optional, Tr::tr("Save every frame to a pcapng file"), "FILE"},
            {"--capture-size", Parameter::Optional,
             Tr::tr("Go on in a new capture file after this size"), "MB"},
            {"--capture-files", Parameter::Optional,
             Tr::tr("Keep only this many capture files, the newest"), "N"}};
}

Parameters operator+(Parameters first, const Parameters& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace fb::cli
