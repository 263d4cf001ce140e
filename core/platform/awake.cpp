#include "core/platform/awake.h"

#include "core/platform/win32.h"

#include <atomic>

namespace fb::platform {
namespace {

std::atomic<int> wakers = 0;

} // namespace

StayAwake::StayAwake() {
    ++wakers;
#ifdef _WIN32
    before_ = SetThreadExecutionState(ES_CONTINUOUS | ES_SYSTEM_REQUIRED);
#endif
}

StayAwake::~StayAwake() {
    --wakers;
#ifdef _WIN32
    SetThreadExecutionState(ES_CONTINUOUS | before_);
#endif
}

bool StayAwake::isWanted() {
    return wakers > 0;
}

} // namespace fb::platform
