#include "core/backup/diff.h"
#include "core/backup/restore.h"
#include "core/snapshot/backup_file.h"
#include "tests/support/rig.h"

namespace fb {
namespace {

using namespace test;

Snapshot backUp(Probe& probe, const QString& only = "set1..set2") {
    return must(
        takeSnapshot(probe.session(), must(probe.session().catalog().expand(only)), probe.job));
}

QStringList differing(Probe& probe, const Snapshot& backup) {
    QStringList names;
    const Snapshot now = must(snapshotLike(probe.session(), backup, probe.job));
    for (const Difference& difference :
         must(compare(backup, now, probe.session().catalog())).differences)
        names << difference.name;
    return names;
}

Result<RestoreReport> restore(Probe& probe, const Snapshot& backup,
                              const RestoreOptions& options = {}) {
    FB_ASSIGN(const RestorePlan plan, planRestore(probe.session(), backup, options, probe.job));
    probe.guard().arm(Arming::Writes);
    return executeRestore(probe.session(), plan, probe.job);
}

TEST(Restore, WritesWhatDiffersAndCanBeUndone) {
    const Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    const Snapshot original = backUp(probe);
    EXPECT_TRUE(succeeded(probe.write({"set1.105=11", "set2.check3=on", "set3.105=9"})));
    const Snapshot changed = backUp(probe);
    EXPECT_EQ(differing(probe, original),
              QStringList({"set1.target-load", "set2.judgement-options2"}));

    const RestoreReport report = must(restore(probe, original));
    EXPECT_EQ(report.write.summary(), "2 written and verified.");
    EXPECT_EQ(differing(probe, original), QStringList());
    EXPECT_EQ(probe.text("set3.105"), "9.00");
    EXPECT_TRUE(succeeded(must(restore(probe, must(loadBackup(report.undoPath)))).write));
    EXPECT_EQ(differing(probe, changed), QStringList());
}

TEST(Restore, RescalesExactlyOrRefuses) {
    const Rig fine("dsp3000", {"cycle=0", "load-decimals=3"});
    const Rig coarse("dsp3000", {"cycle=0", "load-decimals=1"});
    Probe source(fine.address());
    Probe target(coarse.address());
    EXPECT_TRUE(succeeded(source.write({"set1.105=11.500"})));
    EXPECT_TRUE(succeeded(must(restore(target, backUp(source))).write));
    EXPECT_EQ(target.text("set1.105"), "11.5");
    EXPECT_TRUE(succeeded(source.write({"set1.104=15", "set1.105=11.525"})));
    EXPECT_TRUE(failsWith(restore(target, backUp(source)), Cause::BadInput, "set1.target-load"));
    EXPECT_EQ(target.text("set1.104"), "14.0");
}

TEST(Restore, LeavesTheToolsIdentityAndRefusesForeignContent) {
    const Rig rig("dsp3000", {"cycle=0"});
    Probe probe(rig.address());
    const auto holding = [](const char* name, const char* unit, const char* kind = "dsp3000") {
        return Snapshot{.kind = kind, .entries = {{name, number("5"), unit}}};
    };
    const RestorePlan plan = must(
        planRestore(probe.session(), holding("set1.100", "kN"), {.identity = true}, probe.job));
    EXPECT_TRUE(plan.write.changes.empty());
    EXPECT_TRUE(contains(plan.write.warnings.join(""),
                         "set1.full-scale-load is 5 kN in the backup and 30.00 kN here"));
    EXPECT_TRUE(failsWith(restore(probe, holding("set1.105", "kN", "vc2")), Cause::BadInput,
                          "different kinds"));
    EXPECT_TRUE(failsWith(restore(probe, holding("set1.105", "lbf")), Cause::BadInput, "lbf"));
    EXPECT_TRUE(failsWith(restore(probe, holding("set1.999", "kN")), Cause::BadInput, "no point"));
}

TEST(Diff, ListsValuesThatOnlyOneSideHasOrThatWereNotRead) {
    const auto catalog = std::make_shared<Catalog>(Points{Point(PointSpec{.name = "onlyA"})});
    const Snapshot a{.entries = {{"same", number("1.50")},
                                 {"onlyA", number("0")},
                                 {"unread", fail(Cause::Refused, "No.")}}};
    Snapshot b{
        .entries = {{"same", number("1.5")}, {"onlyB", number("0")}, {"unread", number("0")}}};
    EXPECT_EQ(must(compare(a, b, *catalog)).differences.size(), 3U);
    b.partial = true;
    b.entries.push_back({"mistyped", number("0")});
    EXPECT_EQ(must(compare(a, b, *catalog)).differences.back().name, "mistyped");
    b.entries.pop_back();
    EXPECT_EQ(must(compare(a, b, *catalog)).differences.size(), 2U);
}

} // namespace
} // namespace fb
