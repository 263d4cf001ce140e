#pragma once

#include "core/value/result.h"

namespace fb {

void logIgnored(const char* step, const Error& error);

/// For a step whose failure must not stop the work around it. The cause goes to the log, which the
/// support bundle holds.
template <typename T>
void goOnAfter(const char* step, const Result<T>& result) {
    if (!result)
        logIgnored(step, result.error());
}

} // namespace fb
