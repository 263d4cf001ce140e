#pragma once

#include "core/capture/frame_queue.h"
#include "core/session/session.h"
#include "core/simulator/simulation_thread.h"
#include "core/simulator/simulator.h"
#include "tests/support/testing.h"

namespace fb::test {

/// A simulator on its own thread, reached over loopback or a pseudo-terminal.
class Rig {
public:
    explicit Rig(const QString& kind, const QStringList& options = {},
                 const QString& listen = "tcp://127.0.0.1:0",
                 const LinkConditions& conditions = {});

    /// A peer that a test scripts itself: `respond` gives the reply to each request, on the rig's
    /// thread. `query` is the options of its address.
    Rig(const QString& kind, const QString& query, Framer framer,
        std::function<QByteArray(const QByteArray&)> respond,
        const QString& listen = "tcp://127.0.0.1:0");

    QString address(int index = 0) const { return running_->addresses().at(index); }
    /// Replaces the faults; requests count from 1 again.
    void setFaults(const QStringList& faults);
    void powerCycle();
    /// What masters have changed since the last call, as `what: before -> after`.
    QStringList takeChanges();
    void stop() { running_.reset(); }

private:
    std::shared_ptr<QStringList> changes_ = std::make_shared<QStringList>();
    std::unique_ptr<SimulationThread> running_;
};

/// A session, with shorthands for what tests do with it, and the frames that it exchanged.
class Probe {
public:
    /// The time-out is generous, for a loaded machine. Tests of lost replies give a short one.
    explicit Probe(const QString& address, Milliseconds timeout = Milliseconds(10'000),
                   int retries = 2);

    Session& session() { return *session_; }
    Device& device() { return session_->device(); }
    WriteGuard& guard() { return session_->guard(); }

    Reading read(const QString& point) { return device().readOne(point, job); }
    /// The value as text; fails the test if it cannot be read.
    QString text(const QString& point) { return must(read(point)).toString(); }
    Result<WritePlan> plan(const QStringList& assignments, const WriteOptions& options = {});
    /// Plans, arms and executes. Fails the test if the plan is refused.
    WriteReport write(const QStringList& assignments, const WriteOptions& options = {});

    /// Both forget the frames, so that the next call gives only newer ones.
    std::vector<Frame> takeFrames() { return frames_->takeAll(); }
    std::vector<QByteArray> takeRequests();

    Job job;

private:
    std::shared_ptr<FrameQueue> frames_ = std::make_shared<FrameQueue>();
    std::unique_ptr<Session> session_;
};

/// `EXPECT_TRUE(succeeded(probe.write(...)))`
::testing::AssertionResult succeeded(const WriteReport& report);
::testing::AssertionResult failsWith(const WriteReport& report, Cause cause,
                                     const QString& part = {});

} // namespace fb::test
