#include "tests/bench/capture/modbus_capture.h"
#include "tests/support/bench.h"
#include "tests/support/ui/gui.h"
#include "ui/monitor/capture_view.h"
#include "ui/monitor/file_panel.h"
#include "ui/monitor/frame_list.h"
#include "ui/shell/navigation.h"

#include <QAction>
#include <QElapsedTimer>
#include <QEventLoop>

#include <thread>

namespace fb::ui {
namespace {

using namespace test;

constexpr double longestStall = 50;

/// Runs events until `done`, and gives the longest time in ms that a 1 ms timer had to wait.
double stallUntil(const std::function<bool()>& done) {
    QEventLoop loop;
    QElapsedTimer since;
    QTimer tick;
    double longest = 0;
    QObject::connect(&tick, &QTimer::timeout, &loop, [&] {
        longest = std::max(longest, static_cast<double>(since.nsecsElapsed()) / 1e6);
        since.start();
        if (done())
            loop.quit();
    });
    tick.setTimerType(Qt::PreciseTimer);
    since.start();
    tick.start(1);
    loop.exec();
    return longest;
}

double residentMegabytes() {
    QFile status("/proc/self/status");
    EXPECT_TRUE(status.open(QIODevice::ReadOnly));
    return QRegularExpression(R"(VmRSS:\s*(\d+))").match(status.readAll()).captured(1).toDouble() /
           1024;
}

TEST(Monitor, TakesFiftyThousandFramesASecond) {
    constexpr int seconds = 20;
    constexpr qint64 perSecond = 50'000;
    Gui gui;
    Navigation::of(gui.window.workspace()).showFrames({});
    auto* view = child<CaptureView>(&gui.window);
    view->foldAction()->setChecked(false); // every frame gets a row
    const TimelineState& state = view->timeline().state();
    const auto start = Clock::now();
    std::thread link([&, queue = gui.window.workspace().frames()] {
        const auto source =
            std::make_shared<FrameSource>(FrameSource{"Press", "dsp3000+tcp://127.0.0.1"});
        for (int tick = 1; tick <= seconds * 100; ++tick) {
            for (int i = 0; i < perSecond / 200; ++i) {
                queue->push({frameTimeNow(), source, Direction::ToDevice, Mark::None, liveRequest});
                queue->push({frameTimeNow(), source, Direction::FromDevice, Mark::None, liveReply,
                             liveRequest, Microseconds(1)});
            }
            std::this_thread::sleep_until(start + tick * Milliseconds(10));
        }
    });
    const auto took = [&](qint64 frames) {
        return [&, frames] { return state.counters.frames + state.dropped >= frames; };
    };
    double stall = stallUntil(took(seconds * perSecond / 2));
    const double halfway = residentMegabytes();
    stall = std::max(stall, stallUntil(took(seconds * perSecond)));
    const std::chrono::duration<double> elapsed = Clock::now() - start;
    link.join();
    EXPECT_GT(view->frames().model().rowCount(), Timeline::mostLiveFrames / 2);
    reportRatio("monitor: frames taken / offered at 50,000 a second",
                static_cast<double>(state.counters.frames), seconds * perSecond, "frames", "1");
    reportRatio("monitor: time to take them / time to offer them", elapsed.count(), seconds, "s",
                "about 1");
    reportRatio("monitor: longest stall / 50 ms", stall, longestStall, "ms", "at most 1");
    reportRatio("monitor: memory after twice the frames", residentMegabytes(), halfway, "MB",
                "about 1");
}

TEST(Monitor, ShowsTheFirstRowsOfABigFileAtOnce) {
    const QString path = writeModbusCapture("million.pcap", 1'000'000);
    CaptureFilePanel panel;
    panel.resize(1180, 680);
    panel.show();
    QElapsedTimer clock;
    clock.start();
    panel.openFile(path);
    const auto* view = child<CaptureView>(&panel);
    const FrameModel& rows = view->frames().model();
    double stall = stallUntil([&] { return rows.rowCount() > 0; });
    const auto first = static_cast<double>(clock.elapsed());
    stall = std::max(stall, stallUntil([&] {
                         return !view->timeline().state().loading &&
                                !view->timeline().state().filtering;
                     }));
    EXPECT_EQ(rows.rowCount(), 1'000'000);
    reportRatio("monitor: first rows / all of a million frames", first,
                static_cast<double>(clock.elapsed()), "ms", "far below 1");
    reportRatio("monitor: longest stall while loading / 50 ms", stall, longestStall, "ms",
                "at most 1");
}

} // namespace
} // namespace fb::ui
