#pragma once

#include "app/cli/verb.h"

namespace fb::cli {

Verb cpsVerbs();

std::vector<Verb> cpsFrameVerbs();
std::vector<Verb> cpsDeviceVerbs();

Error notForThisKind();

} // namespace fb::cli
