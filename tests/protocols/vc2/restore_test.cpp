#include "core/backup/diff.h"
#include "core/backup/restore.h"
#include "core/snapshot/backup_file.h"
#include "tests/protocols/vc2/helpers.h"

namespace fb::test {
namespace {

/// Through its file, as a user's backup would go.
Snapshot backupOf(const QString& address, const QString& only = {}) {
    Probe probe(address);
    const auto points = only.isEmpty() ? std::nullopt : std::optional(pointsNamed(probe, only));
    return must(parseBackup(toJson(must(takeSnapshot(probe.session(), points, probe.job)))));
}

Result<WriteReport> restoreTo(Probe& probe, const Snapshot& backup,
                              const RestoreOptions& options = {}) {
    FB_ASSIGN(const RestorePlan plan, planRestore(probe.session(), backup, options, probe.job));
    probe.guard().arm(Arming::Motion);
    return must(executeRestore(probe.session(), plan, probe.job)).write;
}

const RestoreOptions unlistedToo{.write = {.allowUnlisted = true, .purpose = "restore"}};

TEST(Vc2Restore, ABackupHoldsTheStoredWordsAndTheNamedCurves) {
    Rig rig("vc2");
    const Snapshot plain = backupOf(rig.address() + "&baud=56000");
    ASSERT_EQ(plain.entries.size(), 3700U);
    EXPECT_EQ(plain.entries.back().name, "R3699");
    EXPECT_EQ(plain.omissions.size(), 1);
    const Snapshot curves =
        backupOf(rig.address() + "&baud=56000&curves=P000170..P000179,P000175..P000180");
    ASSERT_EQ(curves.entries.size(), 3711U);
    EXPECT_EQ(curves.entries.back().reading->toString(), "10000");
}

TEST(Vc2Restore, WritesOnlyWordsThatDifferAndNeverX) {
    Rig rig("vc2");
    Probe probe(rig.address());
    EXPECT_TRUE(succeeded(probe.write({"EMG=1"}, anySignal)));
    const Snapshot backup =
        backupOf(rig.address(), "R1000..R1009,R3800,X0000..X0007,D0000,P000500");
    EXPECT_TRUE(succeeded(probe.write({"EMG=0"}, anySignal)));
    EXPECT_TRUE(
        succeeded(probe.write({"R1001..R1002=1", "R1004=1", "R3800=1", "P000500=1"}, anyWord)));
    probe.takeFrames();

    EXPECT_TRUE(failsWith(restoreTo(probe, backup), Cause::NotAllowed, "--allow-unlisted"));
    RestoreOptions options = unlistedToo;
    options.write.allowMotion = true;
    EXPECT_TRUE(succeeded(must(restoreTo(probe, backup, options))));
    EXPECT_EQ(requestsOf(probe).filter(QRegularExpression("^01 .W")),
              QStringList({"01 WW R10010200000000", "01 WW R1004010000", "01 QW P000500010000"}));
    EXPECT_TRUE(must(restoreTo(probe, backup)).changes.empty()); // which needs no consent
}

TEST(Vc2Restore, GivesTheSameRawWordsWhateverTheLabels) {
    const std::vector<QByteArray> maps{"",
                                       "R1000,a,0.1,mm\n",
                                       "R1000,a,0.01,mm\n",
                                       "R1000,a,10,,,,16,no\n",
                                       "R1000,a,0.1,mm,,,32\n",
                                       "R1000,a,0.1,mm,,,32,yes,high-first\n",
                                       "R1001,a,0.5,mm,,,32\n"};
    Rig rig("vc2");
    const QString address = rig.address() + "&baud=56000";
    Probe raw(address);
    EXPECT_TRUE(succeeded(raw.write({"R1000=-1200", "R1001=30", "R1002=4"}, anyWord)));
    for (const QByteArray& made : maps) {
        const Snapshot backup = backupOf(withLabels(address, made), "R1000..R1002");
        for (const QByteArray& used : maps) {
            ASSERT_TRUE(succeeded(raw.write({"R1000..R1002=0"}, anyWord)));
            Probe probe(withLabels(address, used));
            EXPECT_TRUE(succeeded(must(restoreTo(probe, backup, unlistedToo))));
            ASSERT_EQ(readAll(raw, "R1000..R1002"), "-1200 30 4") << (made + used).toStdString();
            const Snapshot now = must(snapshotLike(probe.session(), backup, probe.job));
            EXPECT_TRUE(must(compare(backup, now, probe.session().catalog())).differences.empty());
        }
    }
}

TEST(Vc2Restore, RefusesWhatTheLabelsCannotTake) {
    Rig rig("vc2");
    Snapshot backup = backupOf(withLabels(rig.address(), "R0002,a,0.1\n"), "R0002");
    EXPECT_TRUE(succeeded(Probe(rig.address()).write({"R0002=1"}, anyWord)));
    Probe wide(withLabels(rig.address(), "R0002,a,,,,,32\n"));
    EXPECT_TRUE(failsWith(restoreTo(wide, backup), Cause::BadInput, "scaled differently"));
    Probe narrow(withLabels(rig.address(), "R0002,a,1,,0,2000\n"));
    EXPECT_TRUE(failsWith(restoreTo(narrow, backup), Cause::BadInput, "maximum"));
    backup.entries[0].coding.clear(); // edited by hand
    Probe other(withLabels(rig.address(), "R0002,a,0.01\n"));
    EXPECT_TRUE(failsWith(restoreTo(other, backup), Cause::BadInput, "scaled differently"));
    EXPECT_EQ(other.text("a"), "0.01");
}

TEST(Vc2Restore, LeavesMarkedWordsAloneAndWarnsWhereNoneIsMarked) {
    Rig rig("vc2");
    const Snapshot backup = backupOf(rig.address(0), "R0000..R0020");
    Probe bare(rig.address(1));
    EXPECT_TRUE(contains(
        must(planRestore(bare.session(), backup, unlistedToo, bare.job)).write.warnings.join(u' '),
        "station number"));
    EXPECT_TRUE(succeeded(bare.write({"R0000=7"}, anyWord)));
    Probe labelled(rig.address(1) + "&labels=demo");
    EXPECT_EQ(must(restoreTo(labelled, backup)).count(Outcome::Verified), 1U);
    EXPECT_EQ(readAll(bare, "R0000,R0004,R0020"), "7 90 2");
}

} // namespace
} // namespace fb::test
