#ifdef _WIN32

#include "core/platform/awake.h"
#include "core/platform/code_pages.h"
#include "core/platform/com_port.h"
#include "core/platform/leaving.h"
#include "core/platform/terminal.h"
#include "core/platform/win32.h"

#include <gtest/gtest.h>

#include <atomic>
#include <future>

namespace fb::platform {
namespace {

using namespace std::chrono_literals;

/// Runs the present test again in a process with a console of its own, and there calls `body`.
/// A console's events reach all who share it.
void inOwnConsole(const std::function<void()>& body) {
    constexpr DWORD passed = 42;
    if (GetEnvironmentVariableW(L"FIELDBENCH_OWN_CONSOLE", nullptr, 0) > 0) {
        SetConsoleCtrlHandler(nullptr, FALSE); // a new group starts with Ctrl-C off
        body();
        std::fflush(stdout);
        ExitProcess(::testing::Test::HasFailure() ? 1 : passed);
    }
    const auto* test = ::testing::UnitTest::GetInstance()->current_test_info();
    const std::string name = std::string(test->test_suite_name()) + '.' + test->name();
    std::wstring program(32768, L'\0');
    program.resize(GetModuleFileNameW(nullptr, program.data(), 32768));
    std::wstring command =
        L"test --gtest_brief=1 --gtest_filter=" + std::wstring(name.begin(), name.end());
    STARTUPINFOW startup{};
    startup.cb = sizeof startup;
    startup.dwFlags = STARTF_USESTDHANDLES;
    startup.hStdOutput = startup.hStdError = GetStdHandle(STD_OUTPUT_HANDLE);
    PROCESS_INFORMATION child{};
    SetEnvironmentVariableW(L"FIELDBENCH_OWN_CONSOLE", L"1");
    const BOOL started = CreateProcessW(program.c_str(), command.data(), nullptr, nullptr, TRUE,
                                        CREATE_NO_WINDOW | CREATE_NEW_PROCESS_GROUP, nullptr,
                                        nullptr, &startup, &child);
    SetEnvironmentVariableW(L"FIELDBENCH_OWN_CONSOLE", nullptr);
    ASSERT_TRUE(started);
    if (WaitForSingleObject(child.hProcess, 180'000) != WAIT_OBJECT_0)
        TerminateProcess(child.hProcess, 2);
    DWORD code = 0;
    GetExitCodeProcess(child.hProcess, &code);
    CloseHandle(child.hThread);
    CloseHandle(child.hProcess);
    EXPECT_EQ(code, passed);
}

HANDLE openConsole(const wchar_t* name) {
    return CreateFileW(name, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                       nullptr, OPEN_EXISTING, 0, nullptr);
}

HWND ownListeningWindow() {
    HWND window = nullptr;
    for (DWORD process = 0; process != GetCurrentProcessId();) {
        window = FindWindowExW(nullptr, window, listeningWindowClass, nullptr);
        if (window == nullptr)
            break;
        GetWindowThreadProcessId(window, &process);
    }
    return window;
}

/// The system goes on as soon as `event` returns, so that must not be while a signal is set.
void expectToWaitForRelease(const std::function<void()>& event) {
    MotionMark mark;
    mark.set(true);
    std::promise<void> asked;
    const MotionStopper stopper([&] { asked.set_value(); });
    auto returned = std::async(std::launch::async, event);
    ASSERT_EQ(asked.get_future().wait_for(60s), std::future_status::ready);
    EXPECT_EQ(returned.wait_for(200ms), std::future_status::timeout);
    mark.set(false);
    returned.get();
}

std::atomic<int> consoleEventsSeen = 0;

BOOL WINAPI countConsoleEvent(DWORD /*event*/) {
    ++consoleEventsSeen;
    return FALSE;
}

TEST(WindowsConsole, NoNumberOfCtrlCOrCtrlBreakEndsTheProgram) {
    inOwnConsole([] {
        catchEndings();
        SetConsoleCtrlHandler(countConsoleEvent, TRUE);
        for (int presses = 0; presses < 5; ++presses) {
            const int before = consoleEventsSeen;
            ASSERT_TRUE(GenerateConsoleCtrlEvent(CTRL_C_EVENT, 0));
            while (consoleEventsSeen == before || !isEndRequested())
                Sleep(1);
        }
        EXPECT_TRUE(handleConsoleEvent(CTRL_BREAK_EVENT)); // Wine cannot send this one
    });
}

TEST(WindowsConsole, ClosingItWaitsForTheRelease) {
    inOwnConsole([] {
        expectToWaitForRelease([] { handleConsoleEvent(CTRL_CLOSE_EVENT); });
        EXPECT_TRUE(isEndRequested());
    });
}

TEST(WindowsSession, SleepAndLogOffWaitForTheRelease) {
    inOwnConsole([] {
        catchEndings();
        HWND window = ownListeningWindow();
        ASSERT_NE(window, nullptr);
        expectToWaitForRelease([=] { SendMessageW(window, WM_POWERBROADCAST, PBT_APMSUSPEND, 0); });
        expectToWaitForRelease(
            [=] { EXPECT_TRUE(SendMessageW(window, WM_QUERYENDSESSION, 0, 0)); });
        SendMessageW(window, WM_ENDSESSION, FALSE, 0);
        EXPECT_FALSE(isEndRequested()) << "a recording goes on after sleep or a cancelled log-off";
        expectToWaitForRelease([=] { SendMessageW(window, WM_ENDSESSION, TRUE, 0); });
        EXPECT_TRUE(isEndRequested());
    });
}

TEST(WindowsConsole, ShowsJapaneseOnCodePage932AndIsPutBack) {
    inOwnConsole([] {
        HANDLE screen = openConsole(L"CONOUT$");
        SetStdHandle(STD_ERROR_HANDLE, screen);
        ASSERT_TRUE(SetConsoleOutputCP(932));
        ASSERT_TRUE(SetConsoleMode(screen, ENABLE_PROCESSED_OUTPUT));
        DWORD count = 0;
        {
            const Utf8Console console;
            EXPECT_EQ(lineEraser(), "\r\033[K");
            const std::string plan = "荷重";
            WriteFile(screen, plan.data(), static_cast<DWORD>(plan.size()), &count, nullptr);
            std::wstring shown(4, L' ');
            ReadConsoleOutputCharacterW(screen, shown.data(), 4, {0, 0}, &count);
            EXPECT_TRUE(shown.starts_with(L"荷重"));
        }
        EXPECT_EQ(GetConsoleOutputCP(), 932U);
        EXPECT_TRUE(lineEraser().starts_with("\r  ")) << "no escape codes without VT mode";
    });
}

TEST(WindowsConsole, TypedJapaneseArrivesAsUtf8) {
    inOwnConsole([] {
        HANDLE keyboard = openConsole(L"CONIN$");
        SetStdHandle(STD_INPUT_HANDLE, keyboard);
        SetConsoleCP(932);
        for (const wchar_t typed : std::wstring(L"速度\r")) {
            INPUT_RECORD key{};
            key.EventType = KEY_EVENT;
            key.Event.KeyEvent.bKeyDown = TRUE;
            key.Event.KeyEvent.wRepeatCount = 1;
            key.Event.KeyEvent.wVirtualKeyCode = typed == L'\r' ? VK_RETURN : 0;
            key.Event.KeyEvent.uChar.UnicodeChar = typed;
            DWORD count = 0;
            ASSERT_TRUE(WriteConsoleInputW(keyboard, &key, 1, &count));
        }
        EXPECT_EQ(readInputLine(), "速度\r\n");
    });
}

TEST(WindowsPower, StaysAwakeUntilTheOutermostEnds) {
    const auto isRequired = [] {
        const EXECUTION_STATE state = SetThreadExecutionState(ES_CONTINUOUS);
        SetThreadExecutionState(ES_CONTINUOUS | state);
        return (state & ES_SYSTEM_REQUIRED) != 0;
    };
    SetThreadExecutionState(ES_CONTINUOUS);
    {
        const StayAwake recording;
        { const StayAwake write; }
        EXPECT_TRUE(isRequired());
    }
    EXPECT_FALSE(isRequired());
}

TEST(WindowsCodePages, OurTableOf1252IsTheSystems) {
    for (int code = 1; code < 256; ++code) {
        const char byte = static_cast<char>(code);
        wchar_t systems = 0;
        ASSERT_EQ(MultiByteToWideChar(1252, 0, &byte, 1, &systems, 1), 1);
        EXPECT_EQ(fromWindows1252({&byte, 1}), std::u16string(1, systems)) << code;
    }
}

TEST(WindowsPorts, EverySpellingIsOneName) {
    for (const char* name : {"com10", "Com10", "COM10:", R"(\\.\com10)", "//./COM10", "/com10"})
        EXPECT_EQ(canonicalPortName(name), "COM10") << name;
    for (const char* name : {"sn:com10", "com", "common1", R"(\\.\CNCA0)"})
        EXPECT_EQ(canonicalPortName(name), name);
}

TEST(WindowsPorts, ControlLinesGoIntoTheSettings) {
    const auto described = [](Rts rts, bool dtr) {
        DCB settings{};
        ControlLines::describe(settings, rts, dtr);
        return std::pair(static_cast<int>(settings.fRtsControl),
                         static_cast<int>(settings.fDtrControl));
    };
    EXPECT_EQ(described(Rts::On, true), std::pair(RTS_CONTROL_ENABLE, DTR_CONTROL_ENABLE));
    EXPECT_EQ(described(Rts::Off, false), std::pair(RTS_CONTROL_DISABLE, DTR_CONTROL_DISABLE));
    EXPECT_EQ(described(Rts::WhileSending, true).first, RTS_CONTROL_TOGGLE);
    EXPECT_FALSE(ControlLines(INVALID_HANDLE_VALUE).set(Rts::On, true));
}

} // namespace
} // namespace fb::platform

#endif
