#include "core/platform/terminal.h"

#include "core/platform/win32.h"

#ifdef _WIN32
#include <io.h>
#else
#include <cerrno>
#include <unistd.h>
#endif

namespace fb::platform {
namespace {

constexpr const char* eraseByEscapeCode = "\r\033[K";

} // namespace

#ifdef _WIN32

namespace {

constexpr std::array outputs{STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};

std::optional<DWORD> consoleModeOf(HANDLE handle) {
    DWORD mode = 0;
    return GetConsoleMode(handle, &mode) != 0 ? std::optional(mode) : std::nullopt;
}

/// A console gives bytes in its own code page, and older ones give none in UTF-8.
std::string readTypedLine(HANDLE console) {
    std::wstring line;
    wchar_t unit = 0;
    for (DWORD count = 0; !line.ends_with(L'\n') &&
                          ReadConsoleW(console, &unit, 1, &count, nullptr) != 0 && count == 1;)
        line += unit;
    std::string bytes(line.size() * 3, '\0');
    bytes.resize(WideCharToMultiByte(CP_UTF8, 0, line.data(), static_cast<int>(line.size()),
                                     bytes.data(), static_cast<int>(bytes.size()), nullptr,
                                     nullptr));
    return bytes;
}

bool readInputByte(char& byte) {
    DWORD count = 0;
    return ReadFile(GetStdHandle(STD_INPUT_HANDLE), &byte, 1, &count, nullptr) != 0 && count == 1;
}

} // namespace

Utf8Console::Utf8Console() : codePage_(GetConsoleOutputCP()) {
    SetConsoleOutputCP(CP_UTF8);
    // Both are read first, because they are usually one screen.
    for (size_t i = 0; i < outputs.size(); ++i)
        modes_[i] = consoleModeOf(GetStdHandle(outputs[i]));
    for (size_t i = 0; i < outputs.size(); ++i)
        if (modes_[i])
            SetConsoleMode(GetStdHandle(outputs[i]), *modes_[i] | ENABLE_PROCESSED_OUTPUT |
                                                         ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

Utf8Console::~Utf8Console() {
    std::fflush(stdout);
    std::fflush(stderr);
    for (size_t i = 0; i < outputs.size(); ++i)
        if (modes_[i])
            SetConsoleMode(GetStdHandle(outputs[i]), *modes_[i]);
    if (codePage_ != 0)
        SetConsoleOutputCP(codePage_);
}

bool isTerminal(std::FILE* stream) {
    const int descriptor = _fileno(stream);
    return descriptor >= 0 && consoleModeOf(reinterpret_cast<HANDLE>(_get_osfhandle(descriptor)));
}

std::string lineEraser() {
    HANDLE screen = GetStdHandle(STD_ERROR_HANDLE);
    if ((consoleModeOf(screen).value_or(0) & ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0)
        return eraseByEscapeCode;
    CONSOLE_SCREEN_BUFFER_INFO info{};
    GetConsoleScreenBufferInfo(screen, &info);
    return '\r' + std::string(info.dwCursorPosition.X, ' ') + '\r';
}

#else

namespace {

bool readInputByte(char& byte) {
    for (;;)
        if (const auto count = ::read(STDIN_FILENO, &byte, 1); count >= 0 || errno != EINTR)
            return count == 1;
}

} // namespace

Utf8Console::Utf8Console() = default;
Utf8Console::~Utf8Console() = default;

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

std::string lineEraser() {
    return eraseByEscapeCode;
}

#endif

std::string readInputLine() {
#ifdef _WIN32
    if (HANDLE input = GetStdHandle(STD_INPUT_HANDLE); consoleModeOf(input))
        return readTypedLine(input);
#endif
    std::string line;
    for (char byte = 0; !line.ends_with('\n') && readInputByte(byte);)
        line += byte;
    return line;
}

} // namespace fb::platform
