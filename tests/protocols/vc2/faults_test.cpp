// Faults that users of serial tools meet in the field, each with its right outcome.

#include "core/session/poller.h"
#include "protocols/vc2/driver/reader.h"
#include "protocols/vc2/tasks/chain.h"
#include "tests/protocols/vc2/helpers.h"

namespace fb::test {
namespace {

/// A drive with `ownNumbers` on a pseudo-terminal. `deliver` is given the reply to each read,
/// counted from 1.
Rig scriptedDrive(const std::function<QByteArray(int, const QByteArray&)>& deliver) {
    return {"vc2", "station=1&baud=56000", vc2::scanToDrive,
            [deliver, reads = 0](const QByteArray& request) mutable {
                const QByteArray reply = ownNumbers(request);
                return reply.isEmpty() ? reply : deliver(++reads, reply);
            },
            "pty"};
}

qsizetype marked(const std::vector<Frame>& frames, Mark mark) {
    return std::ranges::count(frames, mark, &Frame::mark);
}

class Vc2HarmlessFault : public ::testing::TestWithParam<std::pair<const char*, Mark>> {};

TEST_P(Vc2HarmlessFault, ChangesNoResultAndNeedsNoRetry) {
    for (const char* listen : {"pty", "tcp://127.0.0.1:0"}) {
        Rig rig("vc2", {}, listen);
        rig.setFaults({GetParam().first});
        Probe probe(rig.address() + "&baud=56000", 10s, 0);
        EXPECT_EQ(readAll(probe, "R0002,R0020,R0100"), "3000 1 30");
        EXPECT_TRUE(succeeded(probe.write({"R1000=-50"}, anyWord)));
        EXPECT_EQ(probe.text("R1000"), "-50");
        EXPECT_GT(marked(probe.takeFrames(), GetParam().second), 0);
    }
}

INSTANTIATE_TEST_SUITE_P(
    Line, Vc2HarmlessFault,
    ::testing::Values(std::pair("echo", Mark::Echo), std::pair("partial-echo", Mark::Echo),
                      std::pair("noise", Mark::Noise), std::pair("split", Mark::None),
                      std::pair("hold", Mark::None), std::pair("double", Mark::Unexpected)));

TEST(Vc2Faults, TheEchoOfOurCloseIsNoAcknowledgement) {
    Rig rig(
        "vc2", "station=1", vc2::scanToDrive,
        [](const QByteArray& request) {
            return request + (request.mid(5, 2) == "WW" ? nak("01", "06") : ownNumbers(request));
        },
        "pty");
    Probe probe(rig.address());
    const WriteReport report = probe.write({"R3800=1"}, anyWord);
    ASSERT_TRUE(report.error);
    EXPECT_EQ(report.count(Outcome::Verified), 0U);
    EXPECT_EQ(probe.text("R0007"), "7");
}

TEST(Vc2Faults, ALateReplyIsNeverTheNextAnswer) {
    Rig rig = scriptedDrive([held = QByteArray()](int read, const QByteArray& reply) mutable {
        return read == 1 ? (held = reply, QByteArray()) : std::exchange(held, {}) + reply;
    });
    Probe probe(rig.address(), 300ms, 0);
    EXPECT_TRUE(failsWith(probe.read("R0100"), Cause::Timeout));
    EXPECT_EQ(probe.text("R0200"), "200");
    const auto frames = probe.takeFrames();
    EXPECT_EQ(marked(frames, Mark::Unexpected), 1);
    EXPECT_EQ(std::ranges::count(frames, QByteArray("\x04\r\n"), &Frame::bytes), 1);
}

TEST(Vc2Faults, AFullFrameThatALateReplyCouldPassForIsNotAskedFor) {
    const Rig rig("vc2", {}, "pty");
    Probe probe(rig.address());
    vc2::Client client({probe.session().link(), {}, std::make_shared<FrameSource>(), {}},
                       {.station = 1});
    client.line().ledger.noteOwed(1, "another request", 4 * qsizetype{64});
    EXPECT_TRUE(failsWith(vc2::readSpans(client, {{{vc2::Area::R, 0}, 64}}, probe.job),
                          Cause::Garbled, "earlier reply"));
}

TEST(Vc2Faults, ALateReplyIsNotTheNextSampleOfTheSameWord) {
    Rig rig = scriptedDrive([](int read, const QByteArray& reply) {
        return read == 1 ? QByteArray() : read == 3 ? stx("01FF0007") + reply : reply;
    });
    Probe probe(rig.address(), 300ms);
    for (int sample = 0; sample < 2; ++sample) // the first try's old 7 comes during the second
        EXPECT_EQ(probe.text("R0100"), "100");
}

TEST(Vc2Faults, ARetryThatIsAnsweredTwiceShiftsNothing) {
    // The first reply comes after the retry, and the retry's after the next read but one.
    Rig rig = scriptedDrive([held = QByteArray()](int read, const QByteArray& reply) mutable {
        if (read <= 2)
            return std::exchange(held, reply);
        return read == 4 ? held + reply : reply;
    });
    Probe probe(rig.address(), 300ms);
    for (const char* word : {"100", "200", "300", "400"})
        EXPECT_EQ(probe.text(QString("R0") + word), word);
}

TEST(Vc2Faults, ADoubleThatComesWithTheNextReplyIsNotTaken) {
    Rig rig = scriptedDrive([last = QByteArray()](int, const QByteArray& reply) mutable {
        return std::exchange(last, reply) + reply;
    });
    Probe probe(rig.address());
    for (const char* word : {"100", "200", "200", "200", "300", "400"})
        EXPECT_EQ(probe.text(QString("R0") + word), word);
    const QStringList all = readAll(probe, "R1000..R1299").split(u' ');
    for (int i = 0; i < 300; ++i)
        ASSERT_EQ(all[i].toInt(), 1000 + i);
}

TEST(Vc2Faults, AReplyThatOutlivesItsRunIsNotTheNextRunsAnswer) {
    Rig rig = scriptedDrive([last = QByteArray()](int read, const QByteArray& reply) mutable {
        return std::exchange(last, reply) + (read == 1 ? QByteArray() : reply);
    });
    EXPECT_TRUE(failsWith(Probe(rig.address(), 100ms, 0).read("R0100"), Cause::Timeout));
    for (const char* word : {"200", "300", "400"}) // a late reply, then doubles
        EXPECT_EQ(Probe(rig.address()).text(QString("R0") + word), word);
}

TEST(Vc2Faults, RepliesAtTheVeryEndOfTheTimeOutGiveNoWrongValue) {
    for (const int lateBy : {46, 52, 55, 58, 64, 96, 110}) {
        LinkConditions conditions{.lateBy = Milliseconds(lateBy)};
        must(conditions.faults.add("late:3"));
        Rig rig("vc2", {}, "pty", conditions);
        Probe probe(rig.address() + "&baud=56000", 50ms, 1);
        for (const int word : {100, 101, 103, 104, 106, 107}) {
            const Reading reading = probe.read(QString("R%1").arg(word));
            EXPECT_TRUE(reading ? reading->toString().toInt() == word * word % 997
                                : reading.error().isLinkFailure() &&
                                      !reading.error().message.contains("Another master is"));
        }
    }
}

TEST(Vc2Faults, ACutOrDamagedReplyFailsAndTheNextRequestWorks) {
    Rig rig("vc2", {}, "pty");
    Probe probe(rig.address(), 400ms, 0);
    rig.setFaults({"cut@1"});
    EXPECT_TRUE(failsWith(probe.read("R0002"), Cause::Timeout, "stopped after"));
    EXPECT_EQ(probe.text("R0003"), "2500");

    Rig damaged = scriptedDrive(
        [](int read, QByteArray reply) { return read == 1 ? reply.replace(8, 1, "9") : reply; });
    Probe once(damaged.address(), 10s, 0);
    EXPECT_TRUE(failsWith(once.read("R0002"), Cause::Garbled, "checksum"));
    EXPECT_EQ(once.text("R0003"), "3");
}

TEST(Vc2Faults, ASoundReplyToSomethingElseIsRefusedByName) {
    Rig rig = scriptedDrive([](int read, const QByteArray&) {
        return read == 1 ? stx("02FF0001") : stx("01FF000100020003");
    });
    Probe probe(rig.address(), 400ms, 0);
    EXPECT_TRUE(failsWith(probe.read("R0002"), Cause::Garbled, "station 2 instead of 1"));
    EXPECT_TRUE(failsWith(probe.read("R0002"), Cause::Garbled, "3 values instead of the 2"));
}

TEST(Vc2Faults, ALongReplyAtALowBaudRateIsNoTimeOut) {
    Rig rig("vc2", {}, "pty", {.pacing = SerialFormat{4800, 8, 'E', 2}});
    Probe probe(rig.address(), 500ms, 0); // the reply alone takes 665 ms
    EXPECT_TRUE(readAll(probe, "R0000..R0063").startsWith("4021 0 3000"));
}

TEST(Vc2Faults, ALostLinkFailsTheJobAndDisarms) {
    Rig rig("vc2");
    Probe probe(rig.address(), 10s, 0);
    probe.guard().arm(Arming::Writes);
    rig.setFaults({"disconnect@2"});
    EXPECT_TRUE(failsWith(probe.device().read(pointsNamed(probe, "R0000..R0199"), probe.job),
                          Cause::NoLink));
    EXPECT_EQ(probe.text("R0002"), "3000");
    EXPECT_EQ(probe.guard().arming(), Arming::ReadOnly);

    Rig adapter("vc2", {}, "pty");
    Probe serial(adapter.address(), 300ms, 0);
    EXPECT_EQ(serial.text("R0002"), "3000");
    adapter.stop();
    EXPECT_TRUE(serial.read("R0002").error().isLinkFailure());
}

TEST(Vc2Faults, PollingResumesByItselfAfterARestartDisarmed) {
    Rig rig("vc2");
    WorkerPool pool;
    const auto drive = must(Connection::open(must(DeviceAddress::parse(rig.address(), allKinds())),
                                             {.timeout = 10s}, pool));
    const Points points = must(drive->catalog()->expandAll({"R0002,R0100"}));
    int samples = 0;
    Poller poller(*drive, 5ms, Connection::Work<Readings>([points](Session& session, Job& job) {
        return session.device().watch(points, job);
    }),
                  Connection::Done<Readings>([&](const Result<Readings>& readings) {
                      if (readings) {
                          EXPECT_EQ(joined(*readings), "3000 30");
                          ++samples;
                      }
                  }));
    poller.setRunning(true);
    ASSERT_TRUE(eventually([&] { return samples > 2; }));
    drive->arm(Arming::Writes);
    ASSERT_EQ(drive->arming(), Arming::Writes);
    rig.powerCycle();
    samples = 0;
    EXPECT_TRUE(eventually([&] { return samples > 5; }));
    EXPECT_EQ(drive->arming(), Arming::ReadOnly);
}

TEST(Vc2Faults, ALateMonitorReplyIsNotTakenForAnotherList) {
    Rig rig("vc2", "station=1&baud=56000", vc2::scanToDrive,
            [monitors = 0](const QByteArray& request) mutable {
                if (request.mid(5, 2) == "MN") // the first list's words, however late
                    return ++monitors == 1 ? QByteArray() : stx("01FF006400C8");
                return request.mid(5, 2) == "WM" ? ack("01") : ownNumbers(request);
            });
    Probe probe(rig.address(), 400ms, 0);
    for (const char* names : {"R100,R200", "R100,R200", "R300,R400", "R300,R400"})
        EXPECT_EQ(joined(must(probe.device().watch(pointsNamed(probe, names), probe.job))),
                  QString(names).remove(u'R').replace(u',', u' '));
}

TEST(Vc2Faults, AMissingOrBusyPortIsNamed) {
    EXPECT_TRUE(failsWith(Probe("vc2+serial://" + scratch("ttyNone")).read("R0002"), Cause::NoLink,
                          "does not exist"));
    Rig rig("vc2", {}, "pty");
    Probe first(rig.address());
    first.text("R0002");
    EXPECT_TRUE(failsWith(Probe(rig.address()).read("R0002"), Cause::NoLink, "busy"));
}

TEST(Vc2Faults, AWriteIsNeverRepeated) {
    for (const bool arrived : {true, false}) {
        Rig rig("vc2", {}, "pty");
        Probe probe(rig.address(), 400ms);
        const WritePlan plan = must(probe.plan({"R3800=5"}, anyWord));
        rig.setFaults({arrived ? "lose-reply@1" : "lose-request@1"});
        probe.guard().arm(Arming::Writes);
        const WriteReport report = probe.guard().execute(plan, probe.job);
        EXPECT_EQ(report.count(arrived ? Outcome::Verified : Outcome::Mismatch), 1U);
        EXPECT_EQ(requestsOf(probe, "WW").size(), 1);
    }
}

TEST(Vc2Faults, AScanListsOnlyRealDrives) {
    // A gateway refuses for station 2, and passes station 1's reply off for station 3.
    Rig rig("vc2", "station=1", vc2::scanToDrive, [](const QByteArray& request) {
        const QByteArray station = request.mid(1, 2);
        if (request[0] != '\x05')
            return QByteArray();
        if (station == "02" || request.mid(5, 2) == "QR")
            return nak(station, "06");
        return ownNumbers(QByteArray(request).replace(1, 2, "01"));
    });
    Probe probe(rig.address());
    const auto found =
        must(vc2::scanChain(probe.session(), {.lastStation = 3, .timeout = 400ms}, probe.job));
    ASSERT_EQ(found.size(), 1U);
    EXPECT_EQ(found[0].station, 1);
}

} // namespace
} // namespace fb::test
