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

/// In the order of the help.
Verbs allVerbs();
/// What the help says of a subject, such as `line` for the verb named `line pack`.
QString subjectSummary(const QString& subject);

} // namespace fb::cli
