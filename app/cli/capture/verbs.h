#pragma once

#include "app/cli/verb.h"

namespace fb::cli {

Verb framesVerb();
Verb tapVerb();

} // namespace fb::cli
