#pragma once

#include "core/session/connection.h"
#include "protocols/registry.h"
#include "tests/support/rig.h"

namespace fb::test {

inline std::unique_ptr<Connection> connectedTo(const QString& address, WorkerPool& pool,
                                               FrameSink sink = {}) {
    auto connection =
        must(Connection::open(must(DeviceAddress::parse(address, allKinds())),
                              {.timeout = Milliseconds(10'000), .sink = std::move(sink)}, pool));
    if (!eventually([&] { return connection->state() == LinkState::Online; }))
        throw std::runtime_error(connection->lastError().text().toStdString());
    return connection;
}

/// Submits a job, and holds its result once it has ended.
template <typename T>
class Pending {
public:
    Pending(Connection& connection, Priority priority, Connection::Work<T> work) {
        connection.submit<T>(priority, &receiver_, std::move(work),
                             [this](const Result<T>& result) { result_ = result; });
    }

    bool hasEnded() const { return result_.has_value(); }
    Result<T> wait() {
        return eventually([this] { return hasEnded(); }) ? *result_ : fail(Cause::Timeout, "hung");
    }

private:
    QObject receiver_;
    std::optional<Result<T>> result_;
};

/// Keeps a link busy, and yields all the time, until it is told to end.
class EndlessJob {
public:
    explicit EndlessJob(Connection& connection)
        : job_(connection, Priority::User, [state = state_](Session&, Job& job) -> Status {
              while (!state->ending) {
                  FB_TRY(job.sleep(Milliseconds(5)));
                  FB_TRY(job.yield());
                  ++state->rounds;
              }
              return {};
          }) {
        awaitRounds(1);
    }
    ~EndlessJob() { state_->ending = true; }

    void awaitRounds(int more) const {
        ASSERT_TRUE(
            eventually([&, goal = state_->rounds + more] { return state_->rounds >= goal; }));
    }
    Status end() {
        state_->ending = true;
        return job_.wait();
    }
    Status wait() { return job_.wait(); }

private:
    struct State {
        std::atomic<bool> ending = false;
        std::atomic<int> rounds = 0;
    };
    std::shared_ptr<State> state_ = std::make_shared<State>();
    Pending<void> job_;
};

} // namespace fb::test
