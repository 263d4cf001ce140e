#pragma once

#include "app/cli/verb.h"

namespace fb::cli {

Verb snapshotVerb();
Verb historyVerb();
Verb changesVerb();
Verb revertVerb();
Verb namesVerb();
Verb authorVerb();
Verb replaceVerb();
Verb reportVerb();
Verb scanVerb();
Verb checkVerb();
Verb supportVerb();
Verb packVerb();
Verb unpackVerb();
Verb lineSimulationVerb();

inline Verbs lineVerbs() {
    return {scanVerb(),    checkVerb(),  supportVerb(), snapshotVerb(),      historyVerb(),
            changesVerb(), revertVerb(), namesVerb(),   authorVerb(),        replaceVerb(),
            reportVerb(),  packVerb(),   unpackVerb(),  lineSimulationVerb()};
}

} // namespace fb::cli
