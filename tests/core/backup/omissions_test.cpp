#include "core/backup/used_points.h"
#include "core/project/project_store.h"
#include "core/snapshot/backup_file.h"
#include "protocols/cmc10b/setup/configuration_file.h"
#include "protocols/cmc10b/simulator/sample_setups.h"
#include "protocols/registry.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QFile>

namespace fb {
namespace {

using namespace test;

class Cams : public ::testing::Test {
protected:
    /// From `laptop`, which has an audit trail of its own.
    test::Run on(const QString& laptop, const QStringList& words) const {
        return runCli(words + QStringList{"--timeout", "10000"},
                      {"FIELDBENCH_DATA=" + scratch(laptop)});
    }
    void write(const QString& laptop, const QString& assignment) const {
        EXPECT_EQ(on(laptop, {"write", address, assignment, "--yes", "--allow-unlisted"}).code, 0);
    }

    Rig rig{"vc2"};
    QString address = rig.address();
    QString backup = scratch("drive.json");
};

TEST_F(Cams, AComparisonSaysThatItLeavesThemOut) {
    ASSERT_EQ(on("ours", {"backup", address, "-o", backup}).code, 0);
    write("theirs", "P000080=77");
    const test::Run run = on("ours", {"diff", backup, address});
    EXPECT_EQ(run.code, 0);
    EXPECT_TRUE(contains(run.out, "Not compared: All curve data"));
    EXPECT_TRUE(contains(
        on("ours", {"diff", backup, backup, "--json"}).json()["omitted"][0].toString(), "P area"));
    EXPECT_EQ(on("theirs", {"diff", backup, address}).code, 1); // it knows of the write
}

TEST_F(Cams, WrittenWordsJoinTheBackupOfABareAddress) {
    write("ours", "P000080..P000085=5");
    ASSERT_EQ(on("ours", {"backup", address + "&curves=P000000", "-o", backup}).code, 0);
    const BackupOutline outline = must(loadBackupOutline(backup));
    EXPECT_EQ(outline.values, 3707);
    EXPECT_TRUE(contains(outline.head.omissions.value(0), "outside P000000, P000080..P000085."));

    write("theirs", "P000082=-9");
    const test::Run run = on("third", {"diff", backup, address});
    EXPECT_EQ(run.code, 1);
    EXPECT_TRUE(contains(run.out, "P000082  5  ->  -9"));
    EXPECT_EQ(on("third", {"restore", backup, address, "--yes", "--allow-unlisted"}).code, 0);
    EXPECT_EQ(Probe(address).text("P000082"), "5");
}

TEST_F(Cams, APlottedRangeJoinsTheSnapshotsWithoutPassingForAChange) {
    const QString project = scratch("line.fieldbench");
    must(saveProject({"Line", {{"Cam", address}}}, project));
    ASSERT_EQ(on("ours", {"snapshot", project}).code, 0);
    const auto store = must(ProjectStore::open(project, allKinds()));
    must(notePlotted(store->device(store->project().devices[0].id), "P000000..P000099"));
    const test::Run first = on("ours", {"changes", project});
    EXPECT_EQ(first.code, 0);
    EXPECT_TRUE(contains(first.out, "All curve data"));

    ASSERT_EQ(on("ours", {"snapshot", project}).code, 0);
    write("theirs", "P000050=-3");
    const QJsonObject second = on("ours", {"changes", project, "--json"}).json();
    EXPECT_EQ(second["changes"], 1);
    EXPECT_TRUE(
        contains(second["devices"][0]["omitted"][0].toString(), "outside P000000..P000099"));
}

TEST(GatewayBackup, ShowsItsItemNamesWhereTheConfigurationIsNot) {
    const Rig rig("cmc10b", {"setup=oven", "offer-map=yes"});
    const QString config = scratchFile("oven.json", cmc10b::configurationFile(cmc10b::ovenSetup()));
    const QString before = scratch("before.json");
    ASSERT_EQ(runCli({"backup", rig.address() + "&config=" + config, "-o", before}).code, 0);
    ASSERT_TRUE(QFile::remove(config));
    EXPECT_TRUE(succeeded(Probe(rig.address()).write({"item2.address=77"})));
    const QJsonObject found = runCli({"diff", before, rig.address(), "--json"}).json();
    EXPECT_EQ(found["differences"][0]["label"].toString(), cmc10b::ovenSetup().items[1].name);
    EXPECT_TRUE(
        contains(found["omitted"].toVariant().toStringList().join(u' '), "rotary switches"));
}

} // namespace
} // namespace fb
