#include "core/backup/diff.h"
#include "core/device/cycle_reader.h"
#include "core/session/poller.h"
#include "tests/protocols/connected.h"

#include <future>

namespace fb::test {
namespace {

struct LongRead {
    const char* name;
    const char* kind;
    QStringList options;
    const char* listen;
    const char* points; ///< With the latency, reading them takes well over a job's first share.
    int latency;
    int polled = 0; ///< The device on the link whose results are polled.
};

class Yielding : public ::testing::TestWithParam<LongRead> {};

TEST_P(Yielding, APollRunsInsideALongReadWhichStaysRight) {
    const LongRead& read = GetParam();
    Rig rig(read.kind, read.options, read.listen, {.latency = Milliseconds(read.latency)});
    WorkerPool pool;
    const auto connection = connectedTo(rig.address(), pool);
    const auto other = read.polled == 0 ? nullptr : connectedTo(rig.address(read.polled), pool);
    const Points points = must(connection->catalog()->expandAll({read.points}));
    const auto backUp = [points](Session& session, Job& job) {
        return takeSnapshot(session, points, job);
    };
    const Snapshot undisturbed =
        must(Pending<Snapshot>(*connection, Priority::User, backUp).wait());

    std::promise<void> begun;
    std::promise<void> pollWaits;
    Pending<Snapshot> backup(*connection, Priority::User, [&](Session& session, Job& job) {
        begun.set_value();
        pollWaits.get_future().wait();
        return backUp(session, job);
    });
    begun.get_future().wait();
    Pending<bool> poll(other ? *other : *connection, Priority::Result,
                       [&](Session& session, Job& job) -> Result<bool> {
                           FB_ASSIGN(const Readings readings,
                                     session.device().read({points.back()}, job));
                           return readings.front().has_value() && job.isInterlude();
                       });
    pollWaits.set_value();
    EXPECT_TRUE(must(poll.wait()));
    const Comparison same = must(compare(undisturbed, must(backup.wait()), *connection->catalog()));
    EXPECT_EQ(same.compared, undisturbed.entries.size());
    EXPECT_TRUE(same.differences.empty());
    EXPECT_EQ(rig.takeChanges(), QStringList());
}

INSTANTIATE_TEST_SUITE_P(
    EveryKind, Yielding,
    ::testing::Values(
        LongRead{"Dsp3000", "dsp3000", {}, "tcp://127.0.0.1:0", "set1..set40", 5},
        LongRead{"OtherAxis", "dsp3000", {}, "tcp://127.0.0.1:0", "set1..set40", 5, 1},
        LongRead{"Cyclic", "cps-press", {"rpi=5"}, "enip://127.0.0.1:0", "table.0..table.63", 0},
        LongRead{"Plc", "cps-press", {"role=master"}, "slmp://127.0.0.1:0", "table.0..table.63", 2},
        LongRead{"Static",
                 "cps-press",
                 {"mode=static"},
                 "modbus://127.0.0.1:0",
                 "software-version,position.1,load.1",
                 40},
        LongRead{"NutRunner",
                 "cps-nutrunner",
                 {"mode=dynamic4x"},
                 "modbus://127.0.0.1:0",
                 "program1.129.0..program1.133.7",
                 3},
        LongRead{"Vc2", "vc2", {}, "pty", "R0000..R1999", 6, 1},
        LongRead{"Cmc10b", "cmc10b", {"converters=2"}, "pty", "3001..4200", 0, 1}),
    [](const auto& info) { return std::string(info.param.name); });

/// The cycles that come while one job backs `points` up again and again.
std::vector<Cycle> cyclesDuringBackups(const Rig& rig, const QString& points, size_t wanted) {
    WorkerPool pool;
    const auto connection = connectedTo(rig.address(), pool);
    std::atomic<bool> enough = false;
    Pending<void> backups(*connection, Priority::User, [&](Session& session, Job& job) -> Status {
        FB_ASSIGN(const Points some, session.catalog().expandAll({points}));
        while (!enough)
            FB_TRY(takeSnapshot(session, some, job));
        return {};
    });
    using Found = std::optional<Cycle>;
    std::vector<Cycle> cycles;
    Poller poller(*connection, Milliseconds(20),
                  Connection::Work<Found>(
                      [reader = std::make_shared<CycleReader>(connection->address().kind().info())](
                          Session& session, Job& job) {
                          return reader->poll(session.device(), WaveformRequest(), job);
                      }),
                  Connection::Done<Found>([&](const Result<Found>& found) {
                      if (found && *found)
                          cycles.push_back(**found);
                  }));
    poller.interruptLongJobs();
    poller.setRunning(true);
    EXPECT_TRUE(eventually([&] { return cycles.size() >= wanted; }));
    EXPECT_FALSE(backups.hasEnded());
    enough = true;
    must(backups.wait());
    return cycles;
}

TEST(RecordingGoesOn, EveryPartOfAPressComesWithItsCurve) {
    // It presses the next part once the last was fetched, so no speed is involved.
    const Rig rig("dsp3000", {"history=6"});
    for (const Cycle& cycle : cyclesDuringBackups(rig, "set1..set128", 6)) {
        EXPECT_EQ(cycle.missedBefore, 0);
        EXPECT_TRUE(cycle.waveform.has_value());
    }
}

TEST(RecordingGoesOn, ASampledCurveIsGivenUpButNotItsResult) {
    const Rig rig("cps-press", {"cycle=700", "stroke=300"}, "modbus://127.0.0.1:0");
    const std::vector<Cycle> cycles = cyclesDuringBackups(rig, "table.0..table.127", 3);
    ASSERT_GE(cycles.size(), 3U);
    EXPECT_EQ(cycles[2].result.judgement, Judgement::Ok);
    EXPECT_TRUE(failsWith(cycles[2].waveform, Cause::Absent, "could not be sampled"));
}

TEST(RecordingGoesOn, AWriteYieldsOnlyAfterItsReadBack) {
    const Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    const WritePlan plan = must(probe.plan({"set1.105=11", "set2.105=11", "set3.105=11"}));
    int afterWrites = 0;
    probe.job.allowYielding({[] { return true; },
                             [&]() -> Status {
                                 const auto requests = probe.takeRequests();
                                 const auto writes = [](const QByteArray& request) {
                                     return byteAt(request, 3) == 0x84;
                                 };
                                 EXPECT_FALSE(writes(requests.back()));
                                 afterWrites += std::ranges::any_of(requests, writes) ? 1 : 0;
                                 return {};
                             }});
    probe.guard().arm(Arming::Writes);
    EXPECT_TRUE(succeeded(probe.guard().execute(plan, probe.job)));
    EXPECT_EQ(afterWrites, 2);
}

TEST(RecordingGoesOn, NothingYieldsWhileMotionIsHeldAndItsReleaseGoesFirst) {
    Rig rig("vc2", {}, "pty");
    WorkerPool pool;
    const auto jogged = connectedTo(rig.address(0), pool);
    const auto busy = connectedTo(rig.address(1), pool);
    jogged->arm(Arming::Motion);
    jogged->holdMotion({{must(jogged->catalog()->find("X0021")), Decimal(1)}});
    EndlessJob job(*busy);
    EXPECT_EQ(rig.takeChanges(), QStringList{"station1.X0021: 0 -> 1"});
    Pending<QStringList> poll(*busy, Priority::Result,
                              [&](Session&, Job&) { return rig.takeChanges(); });
    job.awaitRounds(40);
    EXPECT_FALSE(poll.hasEnded());
    jogged->releaseMotion();
    EXPECT_TRUE(failsWith(job.wait(), Cause::Cancelled));
    EXPECT_EQ(must(poll.wait()), QStringList{"station1.X0021: 1 -> 0"});
}

TEST(RecordingGoesOn, OnlyResultPollsInterrupt) {
    const Rig rig("dsp3000");
    WorkerPool pool;
    const auto connection = connectedTo(rig.address(), pool);
    EndlessJob job(*connection);
    const auto nothing = [](Session&, Job&) { return Status(); };
    const Pending<void> view(*connection, Priority::Poll, nothing);
    const Pending<void> user(*connection, Priority::User, nothing);
    must(Pending<void>(*connection, Priority::Result, nothing).wait());
    EXPECT_FALSE(view.hasEnded() || user.hasEnded());
    must(job.end());
}

TEST(RecordingGoesOn, ALongJobEndsWhenAPollFindsItsDeviceSwappedButNotANeighbour) {
    const Rig rig("dsp3000");
    WorkerPool pool;
    const auto connection = connectedTo(rig.address(0), pool);
    const auto neighbour = connectedTo(rig.address(1), pool);
    const auto swapped = [](Session&, Job&) -> Status { return fail(Cause::WrongDevice, "other"); };
    EndlessJob job(*connection);
    EXPECT_FALSE(Pending<void>(*neighbour, Priority::Result, swapped).wait());
    job.awaitRounds(2);
    const Pending<void> poll(*connection, Priority::Result, swapped);
    EXPECT_TRUE(failsWith(job.wait(), Cause::WrongDevice, "other"));
}

} // namespace
} // namespace fb::test
