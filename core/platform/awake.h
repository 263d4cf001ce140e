#pragma once

namespace fb::platform {

/// Keeps Windows from going to sleep for being idle. It cannot stop a closed lid, and does nothing
/// on other systems. It must end on the thread that made it.
class StayAwake {
public:
    StayAwake();
    ~StayAwake();
    StayAwake(const StayAwake&) = delete;
    StayAwake& operator=(const StayAwake&) = delete;

    /// Whether any thread has one.
    static bool isWanted();

private:
    [[maybe_unused]] unsigned long before_ = 0;
};

} // namespace fb::platform
