#pragma once

#include "app/cli/verb.h"

namespace fb::cli {

Verb vc2Verbs();

Verb vc2LabelsVerb();
Verb vc2FindVerb();
Verb vc2WordsVerb();
Verb vc2ExportVerb();
Verb vc2ImportVerb();
Verb vc2ChainVerb();
Verb vc2CompareVerb();
Verb vc2GroupWriteVerb();

/// Refuses any other kind than a VC II.
Result<std::unique_ptr<Session>> openDrive(Invocation& call, const DeviceName& name);

} // namespace fb::cli
