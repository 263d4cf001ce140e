#pragma once

#include <chrono>

namespace fb::platform {

/// Never returns early, and is late by about a millisecond at most while a core is free. An
/// ordinary sleep on Windows ends on a tick of 15.6 ms.
void sleepUntil(std::chrono::steady_clock::time_point until);

} // namespace fb::platform
