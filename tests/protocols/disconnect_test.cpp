#include "core/line/line_reader.h"
#include "tests/protocols/connected.h"

namespace fb::test {
namespace {

Status pingJob(Session& session, Job& job) {
    return session.device().ping(job);
}

/// Whether a new client gets an answer: a port that is held, or a single socket, keeps it out.
bool isFree(const QString& address) {
    Probe other(address, Milliseconds(2000), 0);
    return other.device().ping(other.job).has_value();
}

TEST(Disconnect, ClearsMotionDisarmsAndThenSendsNothing) {
    Rig rig("vc2", {}, "pty");
    WorkerPool pool;
    const auto frames = std::make_shared<FrameQueue>();
    const auto drive =
        connectedTo(rig.address(), pool, [frames](Frame frame) { frames->push(std::move(frame)); });
    drive->arm(Arming::Motion);
    drive->holdMotion({{must(drive->catalog()->find("X0021")), Decimal(1)}});
    must(Pending<void>(*drive, Priority::User, pingJob).wait());
    EXPECT_FALSE(isFree(rig.address()));

    drive->disconnectDevice();
    EXPECT_EQ(drive->arming(), Arming::ReadOnly);
    ASSERT_TRUE(eventually([&] { return isFree(rig.address()); }));
    EXPECT_EQ(rig.takeChanges(), (QStringList{"station1.X0021: 0 -> 1", "station1.X0021: 1 -> 0"}));
    frames->takeAll();
    drive->arm(Arming::Writes);
    EXPECT_TRUE(failsWith(Pending<void>(*drive, Priority::User, pingJob).wait(), Cause::NoLink,
                          "disconnected"));
    EXPECT_EQ(drive->state(), LinkState::Disconnected);
    EXPECT_EQ(drive->arming(), Arming::ReadOnly);
    EXPECT_TRUE(frames->takeAll().empty());

    must(drive->connectDevice(pool));
    EXPECT_TRUE(eventually([&] { return drive->state() == LinkState::Online; }));
    EXPECT_EQ(drive->arming(), Arming::ReadOnly);
}

TEST(Disconnect, ASharedSocketStaysUntilItsLastDeviceLeaves) {
    Rig rig("dsp3000");
    rig.setFaults({"single-client"});
    WorkerPool pool;
    const auto first = connectedTo(rig.address(0), pool);
    const auto second = connectedTo(rig.address(1), pool);
    EndlessJob job(*second);
    first->disconnectDevice();
    job.awaitRounds(30);
    must(job.end());
    must(Pending<void>(*second, Priority::User, pingJob).wait());
    EXPECT_FALSE(isFree(rig.address()));
    second->disconnectDevice();
    EXPECT_TRUE(eventually([&] { return isFree(rig.address()); }));
}

TEST(Disconnect, APortCanThenBeUsedAtAnotherBaudRate) {
    const Rig rig("vc2", {}, "pty");
    WorkerPool pool;
    const auto slow = connectedTo(rig.address() + "&baud=9600", pool);
    slow->disconnectDevice();
    ASSERT_TRUE(eventually([&] { return isFree(rig.address()); }));
    const auto fast = connectedTo(rig.address() + "&baud=19200", pool);
    EXPECT_TRUE(failsWith(slow->connectDevice(pool), Cause::BadInput, "already in use at 19200"));
    EXPECT_EQ(slow->state(), LinkState::Disconnected);
}

TEST(Disconnect, EndsACyclicConnection) {
    const Rig rig("cps-press", {}, "enip://127.0.0.1:0");
    WorkerPool pool;
    const auto press = connectedTo(rig.address(), pool);
    must(Pending<Value>(*press, Priority::User, [](Session& session, Job& job) {
             return session.device().readOne("load.1", job);
         }).wait());
    press->disconnectDevice();
    EXPECT_TRUE(eventually([&] { return Probe(rig.address()).read("load.1").has_value(); }));
}

TEST(Disconnect, EndsTheMonitorsOwnThread) {
    Rig rig("cps-press", {"plc=reads"}, "slmp://127.0.0.1:0");
    rig.setFaults({"single-client"});
    WorkerPool pool;
    const auto monitor = connectedTo(rig.address() + "&wait=0", pool);
    EXPECT_FALSE(isFree(rig.address()));
    monitor->disconnectDevice();
    EXPECT_TRUE(eventually([&] { return isFree(rig.address()); }));
}

TEST(Disconnect, CancelsItsJobAndMayBeUndoneAtOnce) {
    const Rig rig("dsp3000");
    WorkerPool pool;
    const auto press = connectedTo(rig.address(), pool);
    EndlessJob job(*press);
    for (int i = 0; i < 3; ++i) {
        press->disconnectDevice();
        must(press->connectDevice(pool));
    }
    EXPECT_TRUE(failsWith(job.wait(), Cause::Cancelled));
    must(Pending<void>(*press, Priority::User, pingJob).wait());
    EXPECT_TRUE(eventually([&] { return press->state() == LinkState::Online; }));
}

TEST(Disconnect, ALineSaysThatTheDeviceWasNotRead) {
    const Rig rig("dsp3000");
    WorkerPool pool;
    const auto on = connectedTo(rig.address(0), pool);
    const auto off = connectedTo(rig.address(1), pool);
    off->disconnectDevice();
    std::optional<LineState> state;
    const LineReader reader(
        {"Line", {{"On", rig.address(0)}, {"Off", rig.address(1)}}},
        [&](const ProjectDevice& entry) { return (entry.name == u"On" ? on : off).get(); },
        [](const Progress&) {}, [&](const LineState& done) { state = done; });
    ASSERT_TRUE(eventually([&] { return state.has_value(); }));
    ASSERT_EQ(state->gaps().size(), 1);
    EXPECT_TRUE(contains(state->gaps().first(), "Off"));
    EXPECT_TRUE(contains(state->gaps().first(), "disconnected"));
}

} // namespace
} // namespace fb::test
