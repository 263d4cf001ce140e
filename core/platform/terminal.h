#pragma once

#include <array>
#include <cstdio>
#include <optional>
#include <string>

namespace fb::platform {

/// While it lives, a Windows console shows our output as UTF-8 and obeys escape codes. The shell
/// shares that console, so it gets its settings back. Other systems need nothing.
class Utf8Console {
public:
    Utf8Console();
    ~Utf8Console(); // NOLINT(performance-trivially-destructible): it is not on Windows
    Utf8Console(const Utf8Console&) = delete;
    Utf8Console& operator=(const Utf8Console&) = delete;

private:
    [[maybe_unused]] unsigned codePage_ = 0;
    [[maybe_unused]] std::array<std::optional<unsigned long>, 2> modes_;
};

/// Whether a person is at the other end. Windows' own `isatty` also says so of `NUL`.
bool isTerminal(std::FILE* stream);

/// What clears the line that the cursor is in, on the terminal of standard error.
std::string lineEraser();

/// A line of standard input as UTF-8, with its end; empty at the end of input. It holds no lock of
/// the C library, so a thread may still wait in it when the program ends.
std::string readInputLine();

} // namespace fb::platform
