#pragma once

#include "app/cli/verb.h"

namespace fb::cli {

Verb identifyVerb();
Verb readVerb();
Verb writeVerb();
Verb backupVerb();
Verb diffVerb();
Verb restoreVerb();
Verb resultVerb();
Verb waveformVerb();
Verb watchVerb();
Verb encodeVerb();
Verb decodeVerb();
Verb sendVerb();
Verb simulateVerb();
Verb pointsVerb();
Verb kindsVerb();
Verb auditVerb();
Verb flashVerb();
Verb completionVerb();
Verb manPageVerb();

/// The top of the tree, in the order of the help.
Verb allVerbs();

} // namespace fb::cli
