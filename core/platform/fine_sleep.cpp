#include "core/platform/fine_sleep.h"

#include "core/platform/win32.h"

#include <memory>
#include <thread>

namespace fb::platform {

#ifdef _WIN32

namespace {

/// Null before Windows 10 version 1803. Unlike a finer tick, such a timer also works while the
/// program's window is hidden.
HANDLE makeFineTimer() {
    constexpr DWORD highResolution = 2; // older headers lack CREATE_WAITABLE_TIMER_HIGH_RESOLUTION
    return CreateWaitableTimerExW(nullptr, nullptr, highResolution, TIMER_ALL_ACCESS);
}

} // namespace

void sleepUntil(std::chrono::steady_clock::time_point until) {
    using namespace std::chrono;
    using Ticks = duration<LONGLONG, std::ratio<1, 10'000'000>>;
    // For every other wait of the process, and for systems without the timer.
    [[maybe_unused]] static const MMRESULT finerTick = timeBeginPeriod(1);
    if (steady_clock::now() >= until)
        return;
    const std::unique_ptr<void, decltype(&CloseHandle)> timer(makeFineTimer(), CloseHandle);
    for (auto now = steady_clock::now(); now < until; now = steady_clock::now()) {
        LARGE_INTEGER due;
        due.QuadPart = -ceil<Ticks>(until - now).count(); // negative counts from now
        if (timer && SetWaitableTimer(timer.get(), &due, 0, nullptr, nullptr, FALSE) != 0)
            WaitForSingleObject(timer.get(), INFINITE);
        else
            Sleep(1);
    }
}

#else

void sleepUntil(std::chrono::steady_clock::time_point until) {
    std::this_thread::sleep_until(until);
}

#endif

} // namespace fb::platform
