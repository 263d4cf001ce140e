// A 32-bit value whose high word does not change looks like a 16-bit one.

#include "protocols/vc2/tasks/finder.h"
#include "tests/protocols/vc2/helpers.h"

namespace fb::vc2 {
namespace {

using namespace test;
using ThreeWords = std::array<quint16, 3>;

/// R0013 to R0015 change, and the panel then shows a value.
Result<Label> seen(ThreeWords before, ThreeWords after, const QString& shows,
                   const Labels& labels = {}, int statedWidth = 0) {
    Baseline baseline;
    Sighting sighting{.statedWidth = statedWidth};
    for (int i = 0; i < 3; ++i) {
        baseline.words[{Area::R, 13 + i}] = before.at(i);
        sighting.now[{Area::R, 13 + i}] = after.at(i);
    }
    sighting.changed = changedWords(baseline, sighting.now);
    sighting.address = sighting.changed.front().address;
    if (!shows.isEmpty())
        sighting.shows = number(shows);
    return labelFor(sighting, labels);
}

/// Its address, width and order, as in a label file.
QString shapeOf(const Result<Label>& label) {
    const QStringList cells = cellsOf(must(label));
    return QStringList{cells[0], cells[6], cells[8]}.join(u' ').trimmed();
}

Labels afterFirstChange() {
    Label label = must(seen({0, 1, 0}, {0, 5000, 0}, "5.000"));
    label.name = "stroke";
    label.unit = "mm";
    return must(withFoundLabel({}, label));
}

TEST(Vc2Width, IsProvenOnlyWhereNoNeighbourCanBeTheHighWord) {
    EXPECT_EQ(shapeOf(seen({7, 1, 0}, {7, 5000, 0}, "5.000")), "R0014 unproven R0015");
    EXPECT_EQ(shapeOf(seen({0, 1, 7}, {0, 40000, 7}, "40.000")), "R0014 unproven R0013");
    EXPECT_EQ(shapeOf(seen({0, 0xFFF0, 0xFFFF}, {0, 0xFFFB, 0xFFFF}, "-5")),
              "R0014 unproven R0015");
    EXPECT_EQ(shapeOf(seen({7, 1, 1}, {7, 5000, 1}, "")), "R0014 unproven R0013 R0015");
    EXPECT_EQ(shapeOf(seen({7, 1, 9}, {7, 5000, 9}, "5.000")), "R0014 16");
    EXPECT_EQ(shapeOf(seen({0, 1, 0}, {0, 0xFFFB, 0}, "-5")), "R0014 16");
}

TEST(Vc2Width, ASecondChangeSettlesIt) {
    const Labels labels = afterFirstChange();
    const ThreeWords before{0, 5000, 0};
    EXPECT_EQ(shapeOf(seen(before, {0, 0xFC18, 0}, "-1.000", labels)), "R0014 16");
    EXPECT_EQ(shapeOf(seen(before, {0, 6000, 0}, "6.000", labels)), "R0014 unproven R0013 R0015");
    EXPECT_EQ(shapeOf(seen(before, {0, 0xFC18, 0xFFFF}, "-1.000", labels)), "R0014 32 low-first");
    const auto high = seen(before, {0xFFFF, 0xFFFF, 0}, "-0.001", labels);
    EXPECT_EQ(shapeOf(high), "R0013 32 high-first");
    const Labels settled = must(withFoundLabel(labels, must(high)));
    ASSERT_EQ(settled.all().size(), 1);
    EXPECT_EQ(settled.all().begin()->second.unit, "mm");
    EXPECT_TRUE(failsWith(seen(before, {0xFFFF, 0xFFFF, 0}, "-1"), Cause::Mismatch, "order"));
}

TEST(Vc2Width, TheUserMayStateItButNoOrderIsGuessed) {
    EXPECT_EQ(shapeOf(seen({0, 1, 0}, {0, 5, 0}, "5", {}, 16)), "R0014 16");
    EXPECT_EQ(shapeOf(seen({0, 1, 7}, {0, 5, 7}, "5", {}, 32)), "R0013 32 high-first");
    EXPECT_TRUE(failsWith(seen({0, 1, 0}, {0, 5, 0}, "5", {}, 32), Cause::Mismatch, "which word"));
    EXPECT_TRUE(
        failsWith(seen({7, 1, 0}, {7, 0, 1}, "65536", {}, 16), Cause::Mismatch, "both words"));
}

TEST(Vc2Width, StaysUnprovenInALabelFile) {
    const Labels labels = afterFirstChange();
    EXPECT_EQ(must(loadLabels(scratchFile("map.csv", labelsCsv(labels)))), labels);
    EXPECT_TRUE(failsWith(
        loadLabels(scratchFile("far.csv", "address,name,width\nR0014,a,unproven R0016\n")),
        Cause::BadInput, "cannot be the high word"));
}

TEST(Vc2Width, OnlyAValueThatIsRightAtEitherWidthIsWritten) {
    const Rig rig("vc2");
    const auto setHighWord = [&](const QString& word) {
        EXPECT_TRUE(
            succeeded(Probe(rig.address())
                          .write({"R0015=" + word}, {.evenIfEqual = true, .allowUnlisted = true})));
    };
    const auto labelled = [&] {
        return Probe(withLabels(rig.address(), "R0014,stroke,0.001,,,,unproven R0015,,,\n"));
    };
    Probe reader = labelled();
    const Catalog& catalog = reader.session().catalog();
    EXPECT_TRUE(contains(labelWarning(catalog, must(catalog.expand("stroke"))), "unproven"));
    EXPECT_EQ(labelWarning(catalog, must(catalog.expand("R0020"))), "");
    setHighWord("0");
    EXPECT_TRUE(succeeded(labelled().write({"stroke=2.5"})));
    EXPECT_TRUE(failsWith(labelled().plan({"stroke=-1.000"}), Cause::NotAllowed, "unproven"));
    setHighWord("1"); // somebody has set 68.036 on the panel
    EXPECT_TRUE(failsWith(labelled().plan({"stroke=3"}), Cause::NotAllowed, "R0015"));
}

} // namespace
} // namespace fb::vc2
