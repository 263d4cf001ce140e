// The faults of real lines, shown on the DSP3000. Each serial device has its own rows.

#include "core/link/conversation.h"
#include "core/link/serial_ports.h"
#include "core/link/serial_settings.h"
#include "core/link/system.h"
#include "core/session/poller.h"
#include "protocols/registry.h"
#include "tests/support/rig.h"

#include <QSemaphore>
#include <QSerialPort>

namespace fb {
namespace {

using namespace test;
using namespace std::chrono_literals;

qsizetype countMarks(const std::vector<Frame>& frames, Mark mark) {
    return std::ranges::count(frames, mark, &Frame::mark);
}

qsizetype countWrites(Probe& probe) {
    return std::ranges::count_if(probe.takeRequests(),
                                 [](const QByteArray& frame) { return frame[3] == '\x84'; });
}

TEST(Link, FindsTheReplyAmongEchoesNoiseAndPieces) {
    const std::map<QString, Mark> marks{{"echo", Mark::Echo},   {"partial-echo", Mark::Echo},
                                        {"noise", Mark::Noise}, {"split", Mark::None},
                                        {"hold", Mark::None},   {"double", Mark::Unexpected}};
    for (const char* listen : {"tcp://127.0.0.1:0", "udp://127.0.0.1:0"}) {
        Rig rig("dsp3000", {"cycle=0"}, listen);
        for (const auto& [fault, mark] : marks) {
            rig.setFaults({fault});
            Probe probe(rig.address(), 10s, 0);
            EXPECT_EQ(probe.text("set1.105"), "12.00") << fault.toStdString();
            EXPECT_EQ(probe.text("set2.105"), "13.00") << fault.toStdString();
            EXPECT_GT(countMarks(probe.takeFrames(), mark), 0) << fault.toStdString();
        }
    }
}

TEST(Link, NeverTakesALateReplyForTheNextAnswer) {
    // Two replies to 83H for one parameter look alike, so the value is changed between them.
    Rig rig("dsp3000", {"cycle=0"}, "tcp://127.0.0.1:0", {.lateBy = 1500ms});
    Probe probe(rig.address(), 1s, 0);
    rig.setFaults({"late@1"});
    EXPECT_TRUE(failsWith(probe.read("set1.105"), Cause::Timeout, "no reply"));
    EXPECT_TRUE(succeeded(Probe(rig.address()).write({"set1.105=11"})));
    Reading next = fail(Error());
    ASSERT_TRUE(eventually([&] { return (next = probe.read("set1.105")).has_value(); }));
    EXPECT_EQ(next->toString(), "11.00");
}

TEST(Link, LetsOnlyAReadQueueBehindAFrameOnTheWire) {
    const Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    Link& link = *probe.session().link();
    link.lastActivity = Clock::now() + 1h;
    probe.job.setDeadline(1min);
    EXPECT_EQ(probe.text("set1.105"), "12.00");

    Conversation conversation(probe.session().link(), {}, std::make_shared<FrameSource>(), {});
    link.lastActivity = Clock::now() + 1h;
    Job impatient;
    impatient.setDeadline(30ms);
    EXPECT_TRUE(failsWith(conversation.exchange({.request = "write"}, impatient), Cause::Timeout,
                          "deadline"));
}

TEST(Link, TimesOutOnAHalfReplyAndThenWorks) {
    Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address(), 500ms, 0);
    rig.setFaults({"cut@1"});
    EXPECT_TRUE(failsWith(probe.read("set1.105"), Cause::Timeout));
    EXPECT_TRUE(eventually([&] { return probe.read("set1.105") == Value(number("12")); }));
}

TEST(Link, RefusesAnotherStationsReplyByName) {
    Rig rig("dsp3000", {"cycle=0"});
    rig.setFaults({"wrong-station"});
    EXPECT_TRUE(
        failsWith(Probe(rig.address(), 700ms).read("set1.105"), Cause::Garbled, "axis is 2"));
}

/// The fault strikes the first write, which follows the guard's own read.
WriteReport writeWith(const QString& fault, Rig& rig, Probe& probe, const QStringList& values) {
    const WritePlan plan = must(probe.plan(values));
    rig.setFaults({fault + "@2"});
    probe.guard().arm(Arming::Writes);
    return probe.guard().execute(plan, probe.job);
}

TEST(Link, RetriesReadsButNeverAWrite) {
    Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address(), 1s);
    rig.setFaults({"lose-reply@1"});
    EXPECT_EQ(probe.text("set1.105"), "12.00");
    EXPECT_GE(countMarks(probe.takeFrames(), Mark::Retry), 1);

    EXPECT_EQ(writeWith("lose-reply", rig, probe, {"set1.105=11"}).summary(),
              "1 written and verified.");
    EXPECT_EQ(countWrites(probe), 1);

    const WriteReport lost = writeWith("lose-request", rig, probe, {"set1.105=10"});
    EXPECT_TRUE(failsWith(lost, Cause::Timeout));
    EXPECT_EQ(lost.changes.at(0).readBack, Value(number("11")));
    EXPECT_EQ(countWrites(probe), 1);
}

TEST(Link, DisarmsWhenThePeerClosesDuringAWrite) {
    Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    const WriteReport report = writeWith("disconnect", rig, probe, {"set1.105=11", "set1.106=2"});
    EXPECT_TRUE(failsWith(report, Cause::NoLink, "disarmed"));
    EXPECT_EQ(report.summary(), "1 written and verified, 1 not sent.");
}

TEST(Link, NamesTheCauseWhenThereIsNoPeer) {
    Rig rig("dsp3000", {"cycle=0"});
    const QString address = rig.address();
    Probe first(address);
    EXPECT_EQ(first.text("set1.105"), "12.00");
    rig.setFaults({"single-client"});
    EXPECT_TRUE(failsWith(Probe(address).read("set1.105"), Cause::NoLink, "only one client"));
    rig.stop();
    EXPECT_TRUE(failsWith(Probe(address).read("set1.105"), Cause::NoLink, "refused"));
}

TEST(SerialPort, NamesTheCauseAndTheCure) {
    const Job job;
    const auto channelTo = [](const QString& path) {
        return makeChannel({Transport::Serial, path, 0, SerialFormat{56000, 7, 'E', 2}});
    };
    EXPECT_TRUE(
        failsWith(channelTo(scratch("ttyUSB9"))->open(1s, job), Cause::NoLink, "does not exist"));
    const PseudoTerminal terminal = must(openPseudoTerminal());
    const auto first = channelTo(terminal.path);
    must(first->open(1s, job));
    EXPECT_TRUE(failsWith(channelTo(terminal.path)->open(1s, job), Cause::NoLink, "busy"));
    closePseudoTerminal(terminal);
    EXPECT_TRUE(failsWith(first->receive(Clock::now() + 30s, job), Cause::NoLink, "plugged in"));
}

TEST(SerialPort, GetsItsSettings) {
    QSerialPort port;
    must(applySerialFormat(port, must(SerialFormat::parse(56000, "7o2"))));
    EXPECT_EQ(std::tuple(port.baudRate(), port.dataBits(), port.parity(), port.stopBits()),
              std::tuple(56000, QSerialPort::Data7, QSerialPort::OddParity, QSerialPort::TwoStop));
    EXPECT_EQ(must(SerialFormat::parse(4800, "8E1")).wireTime(256), 586'666us);
}

TEST(SerialPort, IsFoundAgainByItsSerialNumber) {
    const QString chosen = SerialPort{"/dev/ttyUSB0", "FT232R", "A5028"}.stableName();
    EXPECT_EQ(must(resolveSerialPort(
                  chosen, {{"/dev/ttyUSB0", "", "OTHER"}, {"/dev/ttyUSB1", "", "A5028"}})),
              "/dev/ttyUSB1");
    EXPECT_TRUE(failsWith(resolveSerialPort(chosen, {{"/dev/ttyUSB0"}}), Cause::NoLink, "A5028"));
}

TEST(Address, IsCheckedAgainstItsKind) {
    const auto parse = [](const char* text) { return DeviceAddress::parse(text, allKinds()); };
    const DeviceAddress plain = must(parse("DSP3000+tcp://localhost"));
    EXPECT_EQ(plain.endpoint().name(), "tcp://localhost:50000");
    EXPECT_EQ(plain.options().integer("axis"), 1);
    EXPECT_EQ(must(plain.with("axis", "7")).toString(), "dsp3000+tcp://localhost?axis=7");
    const std::map<const char*, QString> problems{
        {"dsp3000+tcp://localhost?axis=33", "1 to 32"},
        {"dsp3000+tcp://localhost?axle=1", "axle"},
        {"dsp3000+tcp://localhost?axis=1&axis=2", "twice"},
        {"dsp3000+ftp://localhost", "ftp"},
        {"press+tcp://localhost", "Unknown device kind"},
        {"dsp3000+tcp://localhost:70000", "65535"},
        {"dsp3000+tcp://127.0.0.010", "leading zeros"},
        {"localhost", "KIND+LINK"}};
    for (const auto& [text, words] : problems)
        EXPECT_TRUE(failsWith(parse(text), Cause::BadInput, words));
}

TEST(Worker, PutsUrgentAndUserJobsAheadOfPolling) {
    QString order;
    QSemaphore started;
    QSemaphore proceed;
    {
        Worker worker({});
        worker.post(Priority::Poll, nullptr, [&] {
            started.release();
            proceed.acquire();
        });
        started.acquire();
        worker.post(Priority::Poll, nullptr, [&] { order += "poll "; });
        worker.post(Priority::User, nullptr, [&] { order += "user "; });
        worker.post(Priority::Urgent, nullptr, [&] { order += "urgent "; });
        proceed.release();
    }
    EXPECT_EQ(order, "urgent user poll ");
}

TEST(Connection, ResumesPollingDisarmedAfterTheLinkWasLost) {
    auto rig = std::make_unique<Rig>("dsp3000", QStringList{"cycle=0"});
    const DeviceAddress address = must(DeviceAddress::parse(rig->address(), allKinds()));
    WorkerPool pool;
    const auto connection = must(Connection::open(address, {.timeout = 10s}, pool));
    int polls = 0;
    Poller poller(
        *connection, 10ms, Connection::Work<Value>([](Session& s, Job& job) {
            return s.device().readOne("live.load", job);
        }),
        Connection::Done<Value>([&](const Reading& reading) { polls += reading ? 1 : 0; }));
    poller.setRunning(true);
    ASSERT_TRUE(eventually([&] { return polls > 0; }));
    connection->arm(Arming::Writes);
    EXPECT_EQ(connection->arming(), Arming::Writes);

    rig.reset();
    ASSERT_TRUE(eventually([&] { return connection->state() == LinkState::Offline; }));
    connection->arm(Arming::Writes);
    polls = 0;
    rig = std::make_unique<Rig>("dsp3000", QStringList{"cycle=0"}, address.endpoint().name());
    ASSERT_TRUE(eventually([&] { return polls > 0; }));
    EXPECT_EQ(connection->arming(), Arming::ReadOnly);
}

TEST(Connection, CancelsAJobThatWaitsOnASilentPeer) {
    Rig rig("dsp3000", {"cycle=0"});
    WorkerPool pool;
    const auto connection = must(Connection::open(
        must(DeviceAddress::parse(rig.address(), allKinds())), {.timeout = 600s}, pool));
    ASSERT_TRUE(eventually([&] { return connection->state() == LinkState::Online; }));
    rig.setFaults({"lose-request"});
    std::optional<Reading> outcome;
    const auto started = std::make_shared<std::atomic<bool>>();
    const auto job = connection->submit<Value>(
        Priority::User, connection.get(),
        [started](Session& s, Job& running) {
            *started = true;
            return s.device().readOne("live.load", running);
        },
        [&](const Reading& reading) { outcome = reading; });
    ASSERT_TRUE(eventually([&] { return started->load(); }));
    job->cancel();
    ASSERT_TRUE(eventually([&] { return outcome.has_value(); }));
    EXPECT_TRUE(failsWith(*outcome, Cause::Cancelled));
}

} // namespace
} // namespace fb
