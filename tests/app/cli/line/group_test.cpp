#include "core/project/project.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

namespace fb::test {
namespace {

TEST(GroupAddress, IsLeftOutOfASnapshotWithANote) {
    const Rig drive("vc2");
    const QString project = scratch("group.fieldbench");
    must(saveProject({"Line", {{"All", drive.address().replace("station=1", "station=all")}}},
                     project));
    const test::Run snapshot = runCli({"snapshot", project});
    EXPECT_EQ(snapshot.code, 0);
    EXPECT_TRUE(contains(snapshot.out, "several devices"));
    EXPECT_EQ(runCli({"changes", project}).code, 0);
}

} // namespace
} // namespace fb::test
