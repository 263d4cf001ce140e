#include "core/project/project.h"
#include "tests/support/testing.h"

namespace fb {
namespace {

using namespace test;

TEST(ProjectFile, OpensVersion1AndWritesItBackTheSame) {
    const QString path = sourcePath("tests/fixtures/project-v1.fieldbench");
    const Project project = must(loadProject(path));
    ASSERT_EQ(project.devices.size(), 2U);
    EXPECT_EQ(project.devices[1].timeoutMs, 2500);
    EXPECT_EQ(project.devices[1].settings["remark"].toString(), "left station");
    EXPECT_EQ(QString(toJson(project)), QString(contentsOf(path)));
    EXPECT_TRUE(failsWith(parseProject(toJson(Project{"", {{"A", "x"}, {"a", "y"}}})),
                          Cause::BadInput, "Two devices"));
}

} // namespace
} // namespace fb
