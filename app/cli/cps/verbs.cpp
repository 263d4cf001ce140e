#include "app/cli/cps/verbs.h"

namespace fb::cli {

Verb cpsVerbs() {
    Verb cps{"cps", Tr::tr("CPS presses and nut runners: alarms, programs, the process image")};
    return cps.add(Tr::tr("With a device"), cpsDeviceVerbs())
        .add(Tr::tr("Without a device"), cpsFrameVerbs());
}

Error notForThisKind() {
    return {Cause::BadInput, Tr::tr("This verb is for cps-press and cps-nutrunner.")};
}

} // namespace fb::cli
