// The VC II against the time that its bytes take on the wire. The simulator is paced, and the
// baselines count the fewest bytes that the protocol allows, whatever the driver really sent.

#include "core/session/connection.h"
#include "tests/protocols/vc2/helpers.h"
#include "tests/support/bench.h"
#include "tests/support/process.h"

#include <QEventLoop>

namespace fb::test {
namespace {

/// The drive's fastest setting, at which our own time weighs the most.
constexpr SerialFormat fastest{56000, 8, 'N', 2};

double wireSeconds(qsizetype bytes) {
    return std::chrono::duration<double>(fastest.wireTime(bytes)).count();
}

void reportAgainstTheWire(const QString& name, double seconds, qsizetype bytes) {
    reportRatio(name, seconds, wireSeconds(bytes), "s", "<= 1.05");
    EXPECT_GE(seconds, wireSeconds(bytes)) << "the simulator's pacing misses some bytes";
}

/// A request, its data reply, and the close.
qsizetype exchangeBytes(const QByteArray& request, qsizetype words) {
    return enq(request).size() + stx("01FF").size() + 4 * words + ack("01").size();
}

TEST(Vc2Bench, FullBackup) {
    const Rig rig("vc2", {}, "pty", {.pacing = fastest});
    qsizetype bytes = 0;
    for (int left = vc2::nonVolatileWords; left > 0; left -= 64)
        bytes += exchangeBytes("01FFWR0R000040", std::min(left, 64));
    int run = 0;
    const double seconds = bestSeconds(3, [&] {
        const QString file = scratch(QString("backup%1.json").arg(++run));
        ASSERT_EQ(runCli({"backup", rig.address(), "-o", file}).code, 0);
    });
    reportAgainstTheWire("VC II full backup, whole process / wire time", seconds, bytes);
}

TEST(Vc2Bench, PollingASharedLine) {
    constexpr int stations = 8;
    constexpr int samples = 50;
    const Rig rig("vc2", {QString("drives=%1").arg(stations)}, "pty", {.pacing = fastest});
    const QString names = "D0000..D0005,R0002,R0100,R0200,R0300,R3732,R3733";
    WorkerPool pool;
    std::vector<std::unique_ptr<Connection>> drives;
    drives.reserve(stations);
    for (int i = 0; i < stations; ++i)
        drives.push_back(must(
            Connection::open(must(DeviceAddress::parse(rig.address(i), allKinds())), {}, pool)));
    const Points points = must(drives[0]->catalog()->expandAll({names}));

    // As the watch lists do: each drive asks again when it has its sample.
    QEventLoop loop;
    int running = 0;
    std::function<void(Connection&, int)> poll = [&](Connection& drive, int left) {
        drive.submit<Readings>(
            Priority::Poll, &loop,
            [points](Session& session, Job& job) { return session.device().watch(points, job); },
            [&, left](const Result<Readings>& readings) {
                EXPECT_TRUE(readings && readings->at(6)->toString() == "3000");
                if (left > 1)
                    poll(drive, left - 1);
                else if (--running == 0)
                    loop.quit();
            });
    };
    const auto pollAll = [&](int count) {
        running = stations;
        for (const auto& drive : drives)
            poll(*drive, count);
        loop.exec();
    };
    pollAll(1); // registers the words
    const double seconds = bestSeconds(3, [&] { pollAll(samples); });
    reportAgainstTheWire("VC II polling 8 stations on one line / wire time", seconds,
                         exchangeBytes("01FFMN0", std::ssize(points)) * stations * samples);
}

} // namespace
} // namespace fb::test
