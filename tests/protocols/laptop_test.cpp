// Every device on a Windows laptop: it may fall asleep, and it has no pseudo-terminals.

#include "core/link/system.h"
#include "core/platform/leaving.h"
#include "core/simulator/demo_line.h"
#include "protocols/registry.h"
#include "tests/protocols/connected.h"

#include <QScopeGuard>

#include <future>

namespace fb::test {
namespace {

TEST(Laptop, SleepWaitsUntilMotionIsClearedAndLeavesPlainWritingArmed) {
    Rig rig("vc2", {"drives=2"});
    WorkerPool pool;
    const auto jogged = connectedTo(rig.address(0), pool);
    const auto edited = connectedTo(rig.address(1), pool);
    edited->arm(Arming::Writes);
    jogged->arm(Arming::Motion);
    jogged->holdMotion({{must(jogged->catalog()->find("X0021")), Decimal(1)}});
    ASSERT_TRUE(eventually([&] { return rig.takeChanges().contains("station1.X0021: 0 -> 1"); }));

    auto atSleep = std::async(std::launch::async, [&] {
        return platform::MotionStopper::stopAll(std::chrono::seconds(60)) ? rig.takeChanges()
                                                                          : QStringList();
    });
    ASSERT_TRUE(
        eventually([&] { return atSleep.wait_for(Milliseconds(0)) == std::future_status::ready; }));
    EXPECT_EQ(atSleep.get(), QStringList{"station1.X0021: 1 -> 0"});
    EXPECT_EQ(jogged->arming(), Arming::ReadOnly);
    EXPECT_EQ(edited->arming(), Arming::Writes);
}

TEST(Laptop, TheDemoLineAnswersWithoutPseudoTerminals) {
    const auto restore = qScopeGuard(
        [before = qgetenv("FIELDBENCH_NO_PTY")] { qputenv("FIELDBENCH_NO_PTY", before); });
    qputenv("FIELDBENCH_NO_PTY", "1");
    EXPECT_TRUE(failsWith(openPseudoTerminal(), Cause::Unsupported, "no pseudo-terminals"));
    const auto line = must(DemoLine::start(allKinds()));
    QSet<QString> kinds;
    for (const ProjectDevice& device : line->project().devices) {
        Probe probe(device.address);
        EXPECT_NE(probe.session().address().endpoint().transport, Transport::Serial);
        EXPECT_TRUE(probe.device().identify(probe.job)) << device.address.toStdString();
        kinds << probe.session().address().kind().info().id;
    }
    EXPECT_TRUE(kinds.contains({"vc2", "cmc10b"}));
}

TEST(Laptop, EverySerialLinkTakesRtsAndDtr) {
    int links = 0;
    for (const DeviceKind* kind : allKinds()) {
        for (const LinkKind& link : kind->info().links) {
            if (link.transport != Transport::Serial)
                continue;
            ++links;
            const auto endpointWith = [&](const QMap<QString, QString>& options) {
                return must(
                           DeviceAddress::parse(DeviceAddress::compose(kind->info().id, link.scheme,
                                                                       scratch("port"), options),
                                                allKinds()))
                    .endpoint();
            };
            const Endpoint usual = endpointWith({});
            EXPECT_TRUE(usual.rts == platform::Rts::On && usual.dtr);
            EXPECT_EQ(endpointWith({{"rts", "off"}}).rts, platform::Rts::Off);
            EXPECT_EQ(endpointWith({{"rts", "send"}}).rts, platform::Rts::WhileSending);
            EXPECT_FALSE(endpointWith({{"dtr", "off"}}).dtr);

            WorkerPool pool;
            const auto first = must(pool.workerFor(usual));
            EXPECT_TRUE(failsWith(pool.workerFor(endpointWith({{"dtr", "off"}})), Cause::BadInput,
                                  "RTS and DTR"));
        }
    }
    EXPECT_GE(links, 2);
}

TEST(Laptop, APseudoTerminalHasNoControlLinesAndStillServesARehearsal) {
    const Rig rig("vc2", {}, "pty");
    Probe probe(rig.address() + "&rts=send&dtr=off");
    EXPECT_TRUE(probe.device().ping(probe.job));
#ifndef Q_OS_WIN
    const PseudoTerminal terminal = must(openPseudoTerminal());
    EXPECT_FALSE(platform::ControlLines(terminal.slave).set(platform::Rts::WhileSending, true));
    closePseudoTerminal(terminal);
#endif
}

} // namespace
} // namespace fb::test
