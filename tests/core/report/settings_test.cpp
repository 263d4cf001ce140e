#include "core/report/settings_section.h"
#include "core/snapshot/backup_file.h"
#include "protocols/registry.h"
#include "tests/support/testing.h"

#include <QRegularExpression>

namespace fb {
namespace {

using namespace test;

/// The appendix for sets of a press, with `|` after each cell and a line for each row.
QString appendixOf(int sets, int parameters,
                   const std::function<int(int set, int number)>& valueOf) {
    Snapshot snapshot{.kind = "dsp3000"};
    const auto catalog = must(catalogOf(snapshot, allKinds()));
    for (int set = 1; set <= sets; ++set)
        for (int number = 101; number < 101 + parameters; ++number)
            snapshot.entries.push_back(
                {must(catalog->find(QStringLiteral("set%1.%2").arg(set).arg(number))).name(),
                 Value(Decimal(valueOf(set, number))), "kN"});
    Html html({});
    addSettingTables(html, snapshot, *catalog, {{"set", "Set"}});
    return html.finish()
        .replace(QRegularExpression("</t[dh]>"), "|")
        .remove(QRegularExpression("<[^>]*>"))
        .replace(u'\u00A0', u' ');
}

TEST(SettingsAppendix, PrintsOnceWhatAllSetsShareAndEachValueThatDiffers) {
    const QString text =
        appendixOf(10, 6, [](int set, int number) { return number == 105 && set != 3 ? set : 1; });
    EXPECT_TRUE(contains(text, "The same as Set 1: 3."));
    EXPECT_TRUE(
        contains(text, "Set|No.|Unit|1|2|4|5|6|7|8|9|\nTarget load|105|kN|1|2|4|5|6|7|8|9|"));
    EXPECT_TRUE(contains(text, "Set|No.|Unit|10|\nTarget load|105|kN|10|"));
    EXPECT_TRUE(contains(text, "Final load lower limit|101|1 kN|Final load upper limit|102|1 kN|"));
    EXPECT_EQ(text.count("Final load lower limit"), 1);
}

TEST(SettingsAppendix, GivesARowToEachOfManySmallBlocks) {
    const QString text = appendixOf(3, 2, [](int set, int number) { return 1000 * set + number; });
    EXPECT_TRUE(contains(text, "1:|1101|1102|\n2:|2101|2102|\n3:|3101|3102|"));
}

} // namespace
} // namespace fb
