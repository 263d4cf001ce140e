#pragma once

// Comes before the library in our own build, so that discarding a `Result` is a warning. Newer
// releases of the library make it one for everybody.
namespace tl {
template <class T, class E>
class [[nodiscard]] expected;
} // namespace tl
