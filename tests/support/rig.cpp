#include "tests/support/rig.h"

#include "core/link/system.h"
#include "core/simulator/simulator_host.h"
#include "protocols/registry.h"

namespace fb::test {
namespace {

class ScriptedPeer final : public Simulator {
public:
    ScriptedPeer(Framer framer, std::function<QByteArray(const QByteArray&)> respond)
        : framer_(std::move(framer)), respond_(std::move(respond)) {}

    FrameScan scanRequest(QByteArrayView bytes) const override { return framer_(bytes); }
    SimulatedReply respond(QByteArrayView request, const Client& /*client*/) override {
        return {respond_(request.toByteArray())};
    }
    void powerCycle() override {}
    QByteArray misaddressed(const QByteArray& reply) const override { return reply; }

private:
    Framer framer_;
    std::function<QByteArray(const QByteArray&)> respond_;
};

/// Ends the test as skipped. GoogleTest takes this exception as reported already.
void skipIfUnavailable(const QString& listen) {
    if (listen != u"pty" || hasPseudoTerminals())
        return;
    [] { GTEST_SKIP() << "needs a pseudo-terminal"; }();
    throw ::testing::AssertionException({::testing::TestPartResult::kSkip, __FILE__, __LINE__, ""});
}

} // namespace

Rig::Rig(const QString& kind, const QStringList& options, const QString& listen,
         const LinkConditions& conditions) {
    skipIfUnavailable(listen);
    const DeviceKind* found = must(findKind(allKinds(), kind));
    SimulationSettings settings = must(simulationSettings(*found, listen, options));
    settings.conditions = conditions;
    settings.changes =
        ChangeLog([log = changes_](const SimulatedChange& change) { *log << change.toString(); });
    running_ = must(SimulationThread::start([&] { return found->simulate(settings); }));
}

Rig::Rig(const QString& kind, const QString& query, Framer framer,
         std::function<QByteArray(const QByteArray&)> respond, const QString& listen) {
    skipIfUnavailable(listen);
    const auto peer = std::make_shared<ScriptedPeer>(std::move(framer), std::move(respond));
    const SimulationSettings settings{must(ListenAddress::parse(listen))};
    running_ = must(SimulationThread::start([&] {
        return SimulatorHost::start(peer, settings, {kind, {query}});
    }));
}

void Rig::setFaults(const QStringList& faults) {
    FaultPlan plan;
    for (const QString& fault : faults)
        must(plan.add(fault));
    running_->with([&](Simulation& simulation) { simulation.setFaults(plan); });
}

QStringList Rig::takeChanges() {
    QStringList taken;
    running_->with([&](Simulation&) { taken = std::exchange(*changes_, {}); });
    return taken;
}

void Rig::powerCycle() {
    running_->with(&Simulation::powerCycle);
}

Probe::Probe(const QString& address, Milliseconds timeout, int retries)
    : session_(must(Session::open(
          must(DeviceAddress::parse(address, allKinds())),
          {.timeout = timeout, .retries = retries, .sink = [frames = frames_](Frame frame) {
               frames->push(std::move(frame));
           }}))) {}

Result<WritePlan> Probe::plan(const QStringList& assignments, const WriteOptions& options) {
    FB_ASSIGN(const Assignments parsed, parseAssignments(session_->catalog(), assignments));
    return guard().plan(parsed, options, job);
}

WriteReport Probe::write(const QStringList& assignments, const WriteOptions& options) {
    const WritePlan planned = must(plan(assignments, options));
    guard().arm(options.allowMotion ? Arming::Motion : Arming::Writes);
    return guard().execute(planned, job);
}

std::vector<QByteArray> Probe::takeRequests() {
    std::vector<QByteArray> requests;
    for (const Frame& frame : takeFrames())
        if (frame.direction == Direction::ToDevice)
            requests.push_back(frame.bytes);
    return requests;
}

::testing::AssertionResult succeeded(const WriteReport& report) {
    if (report.error)
        return ::testing::AssertionFailure() << report.error->text().toStdString();
    return ::testing::AssertionSuccess();
}

::testing::AssertionResult failsWith(const WriteReport& report, Cause cause, const QString& part) {
    return isError(report.error ? &*report.error : nullptr, cause, part);
}

} // namespace fb::test
