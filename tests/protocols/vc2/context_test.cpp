// Who is answering: a drive of another type, and others who use the same drive.

#include "core/backup/snapshot.h"
#include "core/doctor/doctor.h"
#include "core/link/conversation.h"
#include "protocols/vc2/tasks/chain.h"
#include "tests/protocols/vc2/helpers.h"

namespace fb::test {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

TEST(Vc2Proof, RefusesAnotherTypeAndNamesTheAddressThatWorks) {
    Rig rig("vc2");
    for (const auto& [query, working] :
         {std::pair("station=1&type=d", "station=1&type=c6"),
          std::pair("station=2&type=c6&curves=P000000", "station=2&type=any")}) {
        Probe probe(lineOf(rig, query));
        const Reading reading = probe.read("R0002");
        ASSERT_TRUE(failsWith(reading, Cause::WrongDevice, "P area"));
        EXPECT_EQ(reading.error().address, lineOf(rig, working));
        EXPECT_TRUE(failsWith(probe.plan({"SON=1"}, anySignal), Cause::WrongDevice));
        EXPECT_EQ(Probe(reading.error().address).text("R0002"), "3000");
    }
    EXPECT_THAT(rig.takeChanges(), IsEmpty());
}

TEST(Vc2Proof, IsMadeOnceForAConnectionAndSaysWhatItCannotTell) {
    Rig rig("vc2", {}, "pty");
    Probe probe(rig.address(1));
    EXPECT_THAT(must(probe.device().prove(probe.job)).doubts,
                ElementsAre("No read tells type D from type C1."));
    EXPECT_THAT(requestsOf(probe), ElementsAre("02 WR D000001", "02 QR P00000007"));
    must(probe.device().prove(probe.job));
    EXPECT_EQ(probe.text("R0002"), "3000");
    EXPECT_THAT(requestsOf(probe), ElementsAre("02 WR R000201"));
}

TEST(Vc2Proof, DoesNotRefuseADriveThatIgnoresACommandThatItLacks) {
    Rig rig("vc2", "station=1&type=d", vc2::scanToDrive, ownNumbers, "pty");
    Probe probe(rig.address(), 400ms, 0);
    EXPECT_EQ(probe.text("R0007"), "7");
    EXPECT_EQ(must(probe.device().prove(probe.job)).doubts.size(), 1);
}

TEST(Vc2Proof, AScanGivesEachDriveAnAddressThatWorks) {
    Rig rig("vc2", {"drives=2"}, "pty");
    ScanRequest request = must(ScanRequest::parse(lineOf(rig, "station=1&type=d"), allKinds()));
    request.stations = {1, 2};
    request.settings.timeout = 10s;
    Job job;
    QStringList found;
    for (const DeviceAddress& address : diagnose(request, job).found)
        found << address.toString();
    EXPECT_THAT(found, ElementsAre(lineOf(rig, "station=1&type=c6"), lineOf(rig, "station=2")));
}

TEST(Vc2Changes, AreReportedForWritesAndForNoRead) {
    Rig rig("vc2", {}, "pty");
    Probe probe(rig.address());
    must(probe.device().identify(probe.job));
    must(probe.device().checkAssumptions(probe.job));
    must(takeSnapshot(probe.session(), {}, probe.job));
    must(vc2::scanChain(probe.session(), {.lastStation = 3, .timeout = 10s}, probe.job));
    EXPECT_EQ(watched(probe, "R0002,R0100"), "3000 30");
    EXPECT_THAT(rig.takeChanges(), IsEmpty());
    EXPECT_TRUE(succeeded(
        probe.write({"R0100=-5", "EMG=1"}, {.allowMotion = true, .allowUnlisted = true})));
    EXPECT_THAT(rig.takeChanges(),
                ElementsAre("station1.X0001: 0 -> 1", "station1.R0100: 30 -> -5"));
}

TEST(Vc2Monitor, IsNotUsedWhereOthersCanReachTheDrive) {
    Rig rig("vc2");
    Probe first(rig.address());
    Probe second(rig.address());
    Rig virtualPort("vc2", {}, "pty");
    Probe third(virtualPort.address() + "&shared=yes");
    for (int sample = 0; sample < 3; ++sample) {
        EXPECT_EQ(watched(first, "R0100"), "30");
        EXPECT_EQ(watched(second, "R0200"), "120");
        EXPECT_EQ(watched(third, "R0100"), "30");
    }
    EXPECT_THAT(requestsOf(first, "WM") + requestsOf(third, "WM"), IsEmpty());
}

TEST(Vc2Monitor, AListThatAnotherMasterReplacedGivesAnErrorAndIsNotUsedAgain) {
    Rig rig(
        "vc2", "station=1", vc2::scanToDrive,
        [monitors = 0](const QByteArray& request) mutable {
            if (request.mid(5, 2) == "MN")
                return stx(++monitors == 1 ? "01FF0064" : "01FF00C8");
            return request.mid(5, 2) == "WM" ? ack("01") : ownNumbers(request);
        },
        "pty");
    Probe probe(rig.address());
    EXPECT_EQ(watched(probe, "R0100"), "100");
    EXPECT_EQ(watched(probe, "R0100"), "100");
    EXPECT_TRUE(failsWith(probe.device().watch(pointsNamed(probe, "R0100"), probe.job),
                          Cause::Garbled, "monitor list"));
    probe.takeFrames();
    for (int sample = 0; sample < 2; ++sample) // the first waits until that master seems gone
        EXPECT_EQ(watched(probe, "R0100"), "100");
    EXPECT_THAT(requestsOf(probe, "MN"), IsEmpty());
}

TEST(Vc2Monitor, AWordThatChangesIsNoSignOfAnotherMaster) {
    Rig rig("vc2", {}, "pty");
    Probe probe(rig.address());
    for (const QString value : {"1", "2"}) {
        EXPECT_TRUE(succeeded(probe.write({"R0100=" + value}, anyWord)));
        EXPECT_EQ(watched(probe, "R0002,R0100"), "3000 " + value);
    }
    probe.takeFrames();
    EXPECT_EQ(watched(probe, "R0002,R0100"), "3000 2");
    EXPECT_THAT(requestsOf(probe), ElementsAre("01 MN"));
}

TEST(Vc2Rival, ARefusalThatMayBeAnothersDoesNotPromiseThatNothingWasWritten) {
    Rig rig("vc2", "station=1", vc2::scanToDrive, [](const QByteArray& request) {
        return request.mid(5, 2) == "WW" ? nak("01", "06") + ack("01") : ownNumbers(request);
    });
    const WriteReport report = Probe(rig.address(), 400ms).write({"R3800=1"}, anyWord);
    EXPECT_EQ(report.count(Outcome::Unknown), 1U);
}

TEST(Vc2Rival, ClearsAMotionSignalAllTheSame) {
    Rig rig("vc2", {"moving=no"});
    Probe probe(rig.address(), 400ms);
    EXPECT_TRUE(succeeded(probe.write({"SON=1"}, anySignal)));
    probe.session().link()->shared<RivalWatch>().noteRival({});
    static_cast<void>(probe.guard().releaseMotion()); // the rival may keep it from being proven
    EXPECT_THAT(rig.takeChanges(), ElementsAre("station1.X0002: 0 -> 1", "station1.X0002: 1 -> 0"));
}

TEST(Vc2Driver, KeepsWhatItReadBeforeTheDriveFellSilent) {
    for (const char* listen : {"pty", "tcp://127.0.0.1:0"}) {
        Rig rig("vc2", {}, listen);
        Probe probe(rig.address() + "&baud=56000", 400ms);
        must(probe.device().prove(probe.job));
        rig.setFaults({"lose-reply@2", "lose-reply@3", "lose-reply@4"});
        const PartialRead read =
            readAsFarAsPossible(probe.device(), pointsNamed(probe, "R0002,R0100"), probe.job);
        EXPECT_TRUE(failsWith(read.outcome, Cause::Timeout));
        EXPECT_EQ(joined(read.readings), "3000 !");
    }
}

} // namespace
} // namespace fb::test
