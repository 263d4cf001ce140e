// This folder uses no Qt, because tests/wine/run also builds it for Windows.

#include "core/platform/code_pages.h"
#include "core/platform/fine_sleep.h"
#include "core/platform/leaving.h"
#include "core/platform/terminal.h"

#include <gtest/gtest.h>

#include <csignal>
#include <future>

namespace fb::platform {
namespace {

using namespace std::chrono_literals;

TEST(CodePages, ShiftJisIsReadAsWindowsWritesIt) {
    EXPECT_EQ(fromShiftJis("\x89\xD7\x8F\x64,\x95\x5C,\xB6\xDE,\x87\x40\x81\x60,\\~"),
              u"荷重,表,ｶﾞ,①～,\\~");
    EXPECT_EQ(fromShiftJis(""), u"");
}

TEST(CodePages, WhatIsNotShiftJisIsRefused) {
    EXPECT_FALSE(fromShiftJis("cut off \x89"));
    EXPECT_FALSE(fromShiftJis("caf\xE9, 20"));
}

TEST(CodePages, Windows1252HasItsOwnSigns) {
    EXPECT_EQ(fromWindows1252("\x80 \x96 \x9F \xB0 \xE4 \x81"), u"€ – Ÿ ° ä \x81");
}

TEST(FineSleep, NeverEndsEarly) {
    for (const auto pause : {-1000us, 0us, 300us, 2500us}) {
        const auto until = std::chrono::steady_clock::now() + pause;
        sleepUntil(until);
        EXPECT_GE(std::chrono::steady_clock::now(), until);
    }
}

TEST(MotionStopper, WaitsForEveryMark) {
    MotionMark first;
    std::optional<MotionMark> second(std::in_place);
    first.set(true);
    first.set(true);
    second->set(true);
    const MotionStopper stopper([&] { first.set(false); });
    EXPECT_FALSE(MotionStopper::stopAll(0ms));
    EXPECT_FALSE(first.isOn());

    auto stopped = std::async(std::launch::async, MotionStopper::stopAll, 60s);
    second.reset();
    EXPECT_TRUE(stopped.get());
}

TEST(EndingsDeathTest, ASecondInterruptDoesNotEndTheProgram) {
    const auto interruptTwice = [] {
        catchEndings();
        std::raise(SIGINT);
        std::raise(SIGINT);
        std::_Exit(isEndRequested() ? 7 : 1);
    };
    EXPECT_EXIT(interruptTwice(), ::testing::ExitedWithCode(7), "");
}

TEST(Terminal, TheNullDeviceIsNone) {
#ifdef _WIN32
    std::FILE* nothing = std::fopen("NUL", "r");
#else
    std::FILE* nothing = std::fopen("/dev/null", "r");
#endif
    ASSERT_NE(nothing, nullptr);
    EXPECT_FALSE(isTerminal(nothing));
    std::fclose(nothing);
}

} // namespace
} // namespace fb::platform
