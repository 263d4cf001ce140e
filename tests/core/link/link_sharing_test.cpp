// Serial ports that others have locked, and the habits of serial device servers.

#include "core/doctor/doctor.h"
#include "core/link/greeting.h"
#include "core/link/link.h"
#include "core/link/rival_watch.h"
#include "core/link/system.h"
#include "core/link/turn.h"
#include "protocols/registry.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QFile>
#include <QScopeGuard>

#include <sys/file.h>
#include <sys/ioctl.h>

namespace fb {
namespace {

using namespace test;
using namespace std::chrono_literals;

class LockedPort : public ::testing::Test {
protected:
    LockedPort() { QFile::link(terminal.path, alias); }
    ~LockedPort() override { closePseudoTerminal(terminal); }

    static Status tryToOpen(const QString& name) {
        return Link({Transport::Serial, name}).ensureOpen(20ms, Job());
    }

    const PseudoTerminal terminal = must(openPseudoTerminal());
    const QString process = QString::number(QCoreApplication::applicationPid());
    const QString alias = scratch("ttyAlias" + process);
};

TEST_F(LockedPort, NamesTheCopyOfFieldbenchThatHasItUnderAnotherName) {
    Link first({Transport::Serial, alias});
    must(first.ensureOpen(1s, Job()));
    EXPECT_TRUE(failsWith(tryToOpen(terminal.path), Cause::NoLink, "(process " + process));
    first.close();
    must(tryToOpen(terminal.path));
}

TEST_F(LockedPort, HonoursALockFileWhileItsProcessLives) {
    QFile lock("/var/lock/LCK..ttyAlias" + process);
    if (!lock.open(QIODevice::WriteOnly))
        GTEST_SKIP() << "this user cannot make lock files";
    const auto remove = qScopeGuard([&] { lock.remove(); });
    Background other("sleep", {"600"});
    ASSERT_TRUE(other.process().waitForStarted());
    lock.write(QByteArray::number(other.process().processId()).rightJustified(10) + '\n');
    lock.close();
    EXPECT_TRUE(failsWith(tryToOpen(alias), Cause::NoLink, "sleep (process"));
    other.stop();
    must(tryToOpen(alias));
}

TEST_F(LockedPort, HonoursFlockAndTakesItToo) {
    {
        Background other("flock", {"--no-fork", alias, "sh", "-c", "echo locked; exec sleep 600"});
        other.nextLine();
        EXPECT_TRUE(failsWith(tryToOpen(terminal.path), Cause::NoLink,
                              QString("(process %1)").arg(other.process().processId())));
    }
    Link ours({Transport::Serial, terminal.path});
    must(ours.ensureOpen(1s, Job()));
    EXPECT_NE(flock(terminal.slave, LOCK_EX | LOCK_NB), 0);
}

TEST_F(LockedPort, HonoursExclusiveModeEvenAsRoot) {
    ioctl(terminal.slave, TIOCEXCL);
    EXPECT_TRUE(failsWith(tryToOpen(terminal.path), Cause::NoLink, "busy"));
    ioctl(terminal.slave, TIOCNXCL);
    must(tryToOpen(terminal.path));
}

class DeviceServer : public ::testing::TestWithParam<std::array<const char*, 3>> {
protected:
    const QString kind = GetParam()[0];
    const QString point = GetParam()[1];
    const QString value = GetParam()[2];
};

INSTANTIATE_TEST_SUITE_P(, DeviceServer,
                         ::testing::Values(std::array{"vc2", "R0002", "3000"},
                                           std::array{"cmc10b", "1004", "1001"}),
                         [](const auto& each) { return std::string(each.param[0]); });

TEST_P(DeviceServer, ASessionThatGoesSilentIsOpenedAgain) {
    Rig rig(kind);
    Probe probe(rig.address(), 400ms);
    EXPECT_EQ(probe.text(point), value);
    rig.setFaults({"silent@1"});
    EXPECT_EQ(probe.text(point), value);
    EXPECT_EQ(probe.session().link()->openings(), 2);
}

TEST_P(DeviceServer, AGreetingIsNoOtherMasterAndTelnetModeIsNamed) {
    for (const QString greeting : {"telnet", "banner"}) {
        Rig rig(kind);
        rig.setFaults({greeting});
        EXPECT_EQ(Probe(rig.address(), 10s, 0).text(point), value);
        ScanRequest request = must(ScanRequest::parse(rig.address(), allKinds()));
        request.stations = {1, 1};
        Job job;
        const Diagnosis diagnosis = diagnose(request, job);
        EXPECT_EQ(diagnosis.found.size(), 1U);
        EXPECT_EQ(std::ranges::count(diagnosis.observations, telnetAdvice(), &Observation::text),
                  greeting == u"telnet" ? 1 : 0);
        EXPECT_EQ(rig.takeChanges(), QStringList());
    }
}

TEST_P(DeviceServer, NothingIsSentInAnotherCopysTurn) {
    Rig rig(kind);
    Probe probe(rig.address());
    Turn other(placeOf(probe.session().address().endpoint()), {});
    must(other.take(0ms, probe.job));
    Job impatient;
    impatient.setDeadline(50ms);
    EXPECT_FALSE(probe.device().readOne(point, impatient));
    EXPECT_TRUE(probe.takeRequests().empty());
    other.give();
    EXPECT_EQ(probe.text(point), value);
}

TEST(RivalWatch, ExcusesOnlyWhatCannotHideAWrongValue) {
    // `>` is a reply that was taken, `?` a foreign frame, and `-` a time-out.
    const std::map<QByteArray, bool> revealsRival{
        {">a1 ?a1", false},                           // a double
        {">a1 >a1 ?a2", false},                       // a double took the place of the next sample
        {">a1 ?b1 -", false},                         // ours, from the wrong station
        {">a1 ?b1 ?b1 -", false},                     // and doubled
        {">a1 ?b1 ?b2 -", true},  {"?b1 >a1", false}, // left by an earlier program
        {">a1 ?b1", true},                            // unasked
        {">a1 >a2 ?a1", true},                        // the true reply is an earlier sample's twin
        {">a1 ?a2 -", true},    // the true reply, while the next request was lost
        {"?a2 ?a2", true},      // somebody polls a steady word
        {"?a2 >a2 ?a1", true}}; // and the next such reply was taken
    const LineRules rules{.headerBytes = 1, .isForeign = [](QByteArrayView) { return true; }};
    for (const auto& [story, expected] : revealsRival) {
        RivalWatch watch;
        for (const QByteArray& event : story.split(' ')) {
            if (event[0] == '>') {
                watch.weigh(1);
                watch.noteReply("request", event.mid(1), 1);
            } else if (event[0] == '?') {
                watch.noteStray(event.mid(1), &rules);
            } else {
                watch.noteTimeout();
            }
        }
        watch.weigh(1);
        EXPECT_EQ(watch.state() == RivalWatch::State::Contested, expected) << story.constData();
    }
}

TEST(Greeting, IsTelnetCommandsAndTextButNoFrame) {
    EXPECT_TRUE(isGreeting(hex("FF FD 18 FF FA 2C 01 FF F0") + "login: \r\n"));
    EXPECT_FALSE(isGreeting("\0020100X00\00382\r\n"));
    EXPECT_FALSE(isGreeting(hex("01 03 00 00 00 01 84 0A")));
    EXPECT_FALSE(hasTelnetCommand(hex("00 FF 00 00 F8")));
}

TEST(Link, IsNotClosedBeforeItsLastFrameHasLeft) {
    Rig rig("vc2", {}, "pty");
    auto probe = std::make_unique<Probe>(rig.address() + "&baud=4800");
    probe->text("R0002");
    const Frame closing = probe->takeFrames().back();
    ASSERT_EQ(closing.bytes, "\00601FF\r\n");
    probe.reset();
    EXPECT_GE(std::chrono::system_clock::now() - closing.time, 16ms); // 7 bytes of 11 bits
}

} // namespace
} // namespace fb
