#include "core/platform/leaving.h"

#include "core/platform/win32.h"

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <future>
#include <mutex>
#include <set>
#include <thread>

namespace fb::platform {
namespace {

std::atomic<bool> endRequested = false;

struct Motion {
    std::mutex marksMutex;
    std::condition_variable changed;
    int marks = 0;

    std::mutex stoppersMutex;
    std::set<const MotionStopper*> stoppers;
};

/// Never destroyed: a thread of the system's may still be in here while the program ends.
Motion& motion() {
    static auto* const state = new Motion;
    return *state;
}

void onSignal(int signal) {
    std::signal(signal, onSignal); // Windows forgets a handler once it has called it
    requestEnd();
}

#ifdef _WIN32

using namespace std::chrono_literals;

/// Windows allows less than this, and goes on without us when its own patience ends.
constexpr auto releaseTime = 20s;

/// The program ends by itself meanwhile, with its files closed.
void endInOrder() {
    requestEnd();
    MotionStopper::stopAll(releaseTime);
    std::this_thread::sleep_for(4s);
}

LRESULT CALLBACK onMessage(HWND window, UINT message, WPARAM what, LPARAM detail) {
    if (message == WM_QUERYENDSESSION || (message == WM_POWERBROADCAST && what == PBT_APMSUSPEND)) {
        MotionStopper::stopAll(releaseTime);
        return TRUE;
    }
    if ((message == WM_ENDSESSION && what != 0) || message == WM_CLOSE) {
        endInOrder();
        return 0;
    }
    return DefWindowProcW(window, message, what, detail);
}

/// A program that uses user32.dll, as Qt does, hears of log-off only through a top-level window.
/// It has a thread of its own, so that it can wait while the others clear the signals.
void listenToSystem(std::promise<void> listening) {
    WNDCLASSW type{};
    type.lpfnWndProc = onMessage;
    type.hInstance = GetModuleHandleW(nullptr);
    type.lpszClassName = listeningWindowClass;
    RegisterClassW(&type);
    HWND window = CreateWindowExW(0, listeningWindowClass, L"Fieldbench", WS_OVERLAPPED, 0, 0, 0, 0,
                                  nullptr, nullptr, type.hInstance, nullptr);
    // A laptop with Modern Standby tells only those who ask.
    RegisterSuspendResumeNotification(window, DEVICE_NOTIFY_WINDOW_HANDLE);
    listening.set_value();
    for (MSG message; GetMessageW(&message, nullptr, 0, 0) > 0;)
        DispatchMessageW(&message);
}

#endif

} // namespace

void MotionMark::set(bool on) {
    const std::scoped_lock lock(motion().marksMutex);
    if (on != on_)
        motion().marks += on ? 1 : -1;
    on_ = on;
    motion().changed.notify_all();
}

bool MotionMark::isOn() const {
    const std::scoped_lock lock(motion().marksMutex);
    return on_;
}

MotionStopper::MotionStopper(std::function<void()> stop) : stop_(std::move(stop)) {
    const std::scoped_lock lock(motion().stoppersMutex);
    motion().stoppers.insert(this);
}

MotionStopper::~MotionStopper() {
    const std::scoped_lock lock(motion().stoppersMutex);
    motion().stoppers.erase(this);
}

bool MotionStopper::stopAll(std::chrono::milliseconds patience) {
    {
        const std::scoped_lock lock(motion().stoppersMutex);
        for (const MotionStopper* stopper : motion().stoppers)
            stopper->stop_();
    }
    std::unique_lock lock(motion().marksMutex);
    return motion().changed.wait_for(lock, patience, [] { return motion().marks == 0; });
}

void requestEnd() {
    endRequested = true;
}

bool isEndRequested() {
    return endRequested;
}

void catchEndings() {
    std::signal(SIGINT, onSignal);
    std::signal(SIGTERM, onSignal);
#ifdef _WIN32
    static std::once_flag once;
    std::call_once(once, [] {
        SetConsoleCtrlHandler(handleConsoleEvent, TRUE); // the latest handler is asked first
        std::promise<void> listening;
        const std::future<void> started = listening.get_future();
        std::thread(listenToSystem, std::move(listening)).detach();
        started.wait();
    });
#else
    std::signal(SIGHUP, onSignal);
    std::signal(SIGPIPE, onSignal);
#endif
}

#ifdef _WIN32
int __stdcall handleConsoleEvent(unsigned long event) {
    if (event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT)
        requestEnd();
    else
        endInOrder();
    return TRUE;
}
#endif

} // namespace fb::platform
