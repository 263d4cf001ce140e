#include "core/device/kind.h"
#include "core/device/write_plan.h"
#include "protocols/registry.h"
#include "tests/support/testing.h"

namespace fb::test {
namespace {

std::shared_ptr<const Catalog> catalogAt(const QString& text) {
    const DeviceAddress address = must(DeviceAddress::parseLoosely(text, allKinds()));
    return must(address.kind().catalog(address));
}

QStringList namesOf(const Points& points) {
    QStringList names;
    for (const Point& point : points)
        names << point.name();
    return names;
}

TEST(Catalog, TakesARangeWithDotsOrADash) {
    const std::vector<std::array<QString, 3>> cases{{"dsp3000", "set3.101..105", "set3.101-105"},
                                                    {"dsp3000", "set1..set3", "set1-3"},
                                                    {"cmc10b", "1001..1868", "1001-1868"},
                                                    {"vc2", "R0000..R0063", "r0000-r0063"},
                                                    {"cps-press", "code.3..code.6", "code.3-6"},
                                                    {"cps-press", "table.2..4", "table.2-table.4"}};
    for (const auto& [kind, dots, dash] : cases) {
        const auto catalog = catalogAt(kind);
        const QStringList names = namesOf(must(catalog->expand(dots)));
        EXPECT_GT(names.size(), 2) << dots.toStdString();
        EXPECT_EQ(namesOf(must(catalog->expand(dash))), names);
    }
}

TEST(Catalog, NeverTakesAMistypedLabelForARange) {
    const QString labels = scratchFile("labels.csv", "address,name\nR0001,zone1\nR0005,zone3\n");
    const auto catalog = catalogAt("vc2?labels=" + labels);
    EXPECT_TRUE(failsWith(catalog->expand("zone1-zone3"), Cause::BadInput, "no point"));
    EXPECT_EQ(must(catalog->expand("zone1..zone3")).size(), 5U);
}

TEST(Catalog, SaysWhatAMisspeltPointMeant) {
    EXPECT_TRUE(failsWith(catalogAt("dsp3000")->expand("set3.traget-load"), Cause::BadInput,
                          "Did you mean \"set3.target-load\"?"));
    EXPECT_TRUE(failsWith(parseAssignments(*catalogAt("cps-press"), {"pin.stpo=1"}),
                          Cause::BadInput, "Did you mean \"pin.stop\"?"));
    EXPECT_TRUE(failsWith(catalogAt("vc2?labels=demo")->expand("demo-sped"), Cause::BadInput,
                          "Did you mean \"demo-speed\"?"));
    EXPECT_TRUE(failsWith(catalogAt("dsp3000")->expand("nonsense"), Cause::BadInput, "lists them"));
}

TEST(Catalog, MarksTheSignalsThatMakeAMachineAct) {
    const auto acting = [](const QString& kind) {
        Points points = catalogAt(kind)->points();
        std::erase_if(points, [](const Point& point) { return !point->acts; });
        for (const Point& point : points) {
            EXPECT_EQ(point->role, Role::Motion);
            EXPECT_EQ(point->stopMask, 0);
        }
        return namesOf(points);
    };
    EXPECT_EQ(acting("cps-press"),
              QStringList({"pin.reset", "pin.origin", "pin.start", "pin.jog-ena"}));
    EXPECT_EQ(acting("cps-nutrunner"), QStringList({"pin.reset", "pin.start"}));
    EXPECT_THAT(acting("vc2?type=c1"), ::testing::Contains("fjog"));
}

} // namespace
} // namespace fb::test
