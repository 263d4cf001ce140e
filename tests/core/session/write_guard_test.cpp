#include "core/archive/audit_trail.h"
#include "core/platform/awake.h"
#include "tests/core/session/toy_device.h"

namespace fb {
namespace {

using namespace test;

class Guard : public ::testing::Test {
protected:
    Result<WritePlan> plan(const QStringList& words,
                           const WriteOptions& options = {.allowMotion = true}) {
        return guard.plan(must(parseAssignments(device.catalog(), words)), options, job);
    }
    WriteReport write(const QStringList& words, Arming arming = Arming::Motion) {
        guard.arm(arming);
        return guard.execute(must(plan(words)), job);
    }
    static std::vector<AuditEntry> trail() {
        return must(must(AuditTrail::open(scratch("audit.sqlite")))->entries());
    }

    ToyDevice device;
    Link link{Endpoint()};
    WriteGuard guard{
        device, link, {"Toy'); DROP TABLE writes; --", "toy", scratch("audit.sqlite")}};
    Job job;
};

TEST_F(Guard, StartsReadOnly) {
    EXPECT_TRUE(failsWith(guard.execute(must(plan({"a=1"})), job), Cause::NotAllowed, "not armed"));
    EXPECT_TRUE(device.writes.isEmpty());
}

TEST_F(Guard, WritesOnlyWhatDiffersAndKeepsATrail) {
    device.memory["a"] = 7;
    EXPECT_EQ(write({"a=7", "b=-50"}).summary(), "1 written and verified.");
    EXPECT_EQ(device.writes, QStringList{"b=-50"});
    const AuditEntry entry = trail().at(0);
    EXPECT_EQ(QStringList({entry.device, entry.point, entry.before, entry.after}),
              QStringList({"Toy'); DROP TABLE writes; --", "b", "0", "-50"}));
    EXPECT_EQ(entry.outcome, Outcome::Verified);
}

TEST_F(Guard, SendsAForcedValueThatIsInPlace) {
    const WritePlan forced =
        must(guard.plan({{must(device.catalog().find("a")), Decimal(0), true}}, {}, job));
    guard.arm(Arming::Writes);
    EXPECT_TRUE(succeeded(guard.execute(forced, job)));
    EXPECT_EQ(device.writes, QStringList{"a=0"});
    EXPECT_EQ(forced.changes.at(0).point->role, Role::Setting);
}

TEST_F(Guard, SaysWhatIsUnprovenAndWritesToNoOtherUnit) {
    device.unit = {"A1", {}, {"The kind is not proven."}};
    const WritePlan made = must(plan({"a=1"}));
    EXPECT_EQ(made.warnings, device.unit.doubts);
    device.unit.serialNumber = "B2";
    guard.arm(Arming::Writes);
    EXPECT_TRUE(failsWith(guard.execute(made, job), Cause::WrongDevice, "was A1, and is B2"));
    EXPECT_TRUE(device.writes.isEmpty());
}

TEST_F(Guard, RecordsAWriteBeforeItIsSent) {
    device.afterWrite = [] {
        EXPECT_EQ(trail().at(0).outcome, Outcome::Unknown);
        return Status();
    };
    EXPECT_TRUE(succeeded(write({"a=1"})));
}

TEST_F(Guard, KeepsTheComputerAwakeWhileItWrites) {
    device.afterWrite = [] {
        EXPECT_TRUE(platform::StayAwake::isWanted());
        return Status();
    };
    EXPECT_TRUE(succeeded(write({"a=1"})));
    EXPECT_FALSE(platform::StayAwake::isWanted());
}

TEST_F(Guard, WritesNothingWithoutATrail) {
    scratchFile("audit.sqlite", QByteArray(5000, 'x'));
    EXPECT_TRUE(failsWith(write({"a=1"}), Cause::Storage, "audit trail"));
    EXPECT_TRUE(device.writes.isEmpty());
}

TEST_F(Guard, RefusesAPlanThatIsOutOfDateOrAnothers) {
    WritePlan made = must(plan({"a=1", "b=2"}));
    device.memory["b"] = 9;
    guard.arm(Arming::Writes);
    EXPECT_TRUE(failsWith(guard.execute(made, job), Cause::Mismatch, "after the plan"));
    made.address = "another";
    EXPECT_TRUE(failsWith(guard.execute(made, job), Cause::NotAllowed, "another device"));
    EXPECT_TRUE(device.writes.isEmpty());
}

TEST_F(Guard, StopsAtAReadBackThatDiffers) {
    device.afterWrite = [this] {
        device.memory["a"] = 5;
        return Status();
    };
    const WriteReport report = write({"a=9", "b=2"});
    EXPECT_TRUE(failsWith(report, Cause::Mismatch, "reads back as 5"));
    EXPECT_EQ(report.summary(), "1 read-back does not match, 1 not sent.");
}

TEST_F(Guard, StopsWhenCancelledOrDisarmedButVerifiesWhatWasSent) {
    device.afterWrite = [this] {
        guard.arm(Arming::ReadOnly);
        return Status();
    };
    EXPECT_EQ(write({"a=1", "b=2"}).summary(), "1 written and verified, 1 not sent.");
    device.afterWrite = [this] {
        job.cancel();
        return Status();
    };
    EXPECT_EQ(write({"a=3", "b=4"}).summary(), "1 written and verified, 1 not sent.");
}

TEST_F(Guard, AsksSeparatelyForMotionAndUnlistedWords) {
    EXPECT_TRUE(failsWith(plan({"jog=1"}, {}), Cause::NotAllowed, "--allow-motion"));
    EXPECT_TRUE(failsWith(plan({"unknown=1"}, {}), Cause::NotAllowed, "--allow-unlisted"));
    EXPECT_TRUE(failsWith(write({"a=1", "jog=1"}, Arming::Writes), Cause::NotAllowed,
                          "motion is not armed"));
    EXPECT_TRUE(device.writes.isEmpty());
}

TEST_F(Guard, ClearsTheMotionBitsThatItSetButNoStopSignal) {
    EXPECT_TRUE(succeeded(write({"servo=1", "jog=1", "stop=1"})));
    must(guard.releaseMotion({"jog"}));
    EXPECT_EQ(device.writes.mid(3), QStringList{"jog=0"});
    guard.arm(Arming::ReadOnly);
    must(guard.releaseMotion());
    EXPECT_EQ(device.writes.mid(4), QStringList{"servo=0"});
    EXPECT_FALSE(guard.holdsMotion());
    EXPECT_EQ(trail().at(0).purpose, "release");
}

TEST_F(Guard, ClearsTheLastSignalFirstAndTriesAgainAfterARefusal) {
    EXPECT_TRUE(succeeded(write({"jog=1", "servo=1"})));
    device.afterWrite = [this] {
        return device.writes.size() == 3 ? Status(fail(Cause::Refused, "NAK")) : Status();
    };
    must(guard.releaseMotion());
    EXPECT_EQ(device.writes.mid(2), QStringList({"servo=0", "jog=0", "servo=0"}));
}

TEST_F(Guard, ClearsOnlyItsOwnBitsOfAWord) {
    device.memory["signals"] = 0x0003;
    EXPECT_TRUE(succeeded(write({"signals=0x0013"})));
    // Meanwhile someone else drops bit 0, and raises the stop.
    device.memory["signals"] = static_cast<qint16>(0x8012);
    must(guard.releaseMotion());
    EXPECT_EQ(device.memory["signals"], static_cast<qint16>(0x8002));
}

TEST_F(Guard, KeepsTryingABitThatItCouldNotClear) {
    EXPECT_TRUE(succeeded(write({"jog=1"})));
    device.afterWrite = [this]() -> Status {
        device.memory["jog"] = 1;
        return fail(Cause::Timeout, "No reply.");
    };
    EXPECT_TRUE(failsWith(guard.releaseMotion(), Cause::Timeout, "may still be moving"));
    EXPECT_EQ(guard.arming(), Arming::ReadOnly);
    device.afterWrite = [] { return Status(); };
    must(guard.releaseMotion());
    EXPECT_EQ(device.memory["jog"], 0);
}

TEST(WriteGuard, RefusesAFrameInWhichASetSignalRidesAlong) {
    const Rig rig("vc2");
    Probe plc(rig.address());
    Probe probe(rig.address());
    const auto plan = [&](const char* first, const char* second) {
        const DeviceAddress& address = probe.session().address();
        return probe.guard().planFrame(
            must(address.kind().encode(address, {"write", first, second})), {.allowMotion = true},
            probe.job);
    };
    EXPECT_EQ(must(plan("X0020=0", "X0021=1")).changes.size(), 1U);
    ASSERT_TRUE(succeeded(plc.write({"X0020=1"}, {.allowMotion = true})));
    EXPECT_TRUE(failsWith(plan("X0020=1", "X0021=1"), Cause::NotAllowed, "again"));
}

TEST(WriteGuard, DoesNotWaitOutATimeOutWhileAnAxisMoves) {
    Rig rig("vc2");
    Probe probe(rig.address(), std::chrono::hours(1));
    const WritePlan plan = must(probe.plan({"X0021=1"}, {.allowMotion = true}));
    probe.guard().arm(Arming::Motion);
    rig.setFaults({"lose-reply@1"});
    EXPECT_TRUE(probe.guard().execute(plan, probe.job).touchedDevice());
    rig.setFaults({"lose-request@1"});
    must(probe.guard().releaseMotion());
    EXPECT_EQ(probe.text("X0021"), "0");

    rig.setFaults({"lose-request@1"});
    const WriteReport lost = probe.guard().execute(plan, probe.job);
    EXPECT_TRUE(failsWith(lost, Cause::Timeout, "may still reach"));
    EXPECT_EQ(lost.count(Outcome::Unknown), 1U);
}

} // namespace
} // namespace fb
