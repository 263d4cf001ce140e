#pragma once

// core/platform holds what Windows does differently. It uses no Qt, so that it can be built with
// MinGW and tested under Wine.
//
// This file is about the ways in which a system takes a program away from its devices: Ctrl-C, a
// closed console, sleep and log-off. None of them may leave a motion signal set.

#include <chrono>
#include <functional>

namespace fb::platform {

/// Whether its owner has motion signals set. The system is kept waiting while any mark is on.
class MotionMark {
public:
    MotionMark() = default;
    ~MotionMark() { set(false); }
    MotionMark(const MotionMark&) = delete;
    MotionMark& operator=(const MotionMark&) = delete;

    void set(bool on);
    bool isOn() const;

private:
    bool on_ = false;
};

/// While it lives, `stop` is called before sleep and log-off, on a thread of the system's. It must
/// only start the release, and return.
class MotionStopper {
public:
    explicit MotionStopper(std::function<void()> stop);
    ~MotionStopper();
    MotionStopper(const MotionStopper&) = delete;
    MotionStopper& operator=(const MotionStopper&) = delete;

    /// Calls every stopper, and says whether all marks went off in time.
    static bool stopAll(std::chrono::milliseconds patience);

private:
    std::function<void()> stop_;
};

/// Asks the program to end in order. A signal handler may call it.
void requestEnd();
bool isEndRequested();

/// From now on, the system's ways of ending the program call `requestEnd` instead. On Windows,
/// those that cannot be refused, and sleep, also wait for `MotionStopper::stopAll`.
void catchEndings();

#ifdef _WIN32
/// What Windows calls for Ctrl-C, Ctrl-Break and a closed console. After the last, it ends the
/// process as soon as this returns.
int __stdcall handleConsoleEvent(unsigned long event);
/// The class of the hidden window that hears of sleep and log-off.
inline constexpr const wchar_t* listeningWindowClass = L"FieldbenchSystemEvents";
#endif

} // namespace fb::platform
