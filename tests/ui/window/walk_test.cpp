#include "tests/support/rig.h"
#include "tests/support/ui/editing.h"
#include "ui/shell/write_dialog.h"
#include "ui/widgets/plot/curve_plot.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QTableView>

namespace fb::ui {
namespace {

using namespace test;

TEST(Walk, ANewUserBacksUpChangesALimitFindsItAndRestores) {
    Gui gui;
    screenshot(&gui.window, "welcome");
    click(&gui.window, "Open the demo line");
    QWidget* live = gui.page("Bearing press", "live");
    const auto judged = [&](const char* text) {
        gui.page("Bearing press", "live");
        return eventually([&] { return child<QLabel>(live, "judgement")->text().contains(text); });
    };
    const auto* results = child<QTableView>(live, "results");
    ASSERT_TRUE(eventually([&] { return results->model()->rowCount() >= 2; }));
    ASSERT_TRUE(judged("OK"));
    EXPECT_GT(child<CurvePlot>(live)->curve().y.units.size(), 300U);
    EXPECT_TRUE(shows(&gui.window, "READ-ONLY"));

    QWidget* backup = gui.page("Bearing press", "backup");
    click(backup, "Back up now");
    ASSERT_TRUE(shows(backup, "Saved 8832 values"));

    QWidget* editor = gui.page("Bearing press", "parameters");
    editCell(editor, "Final load upper limit", 0, "11,5");
    screenshot(editor, "parameters");
    click(editor, "Write changes (1)");
    auto* dialog = child<WriteDialog>(&gui.window);
    ASSERT_TRUE(lists(child<QTableView>(dialog), "13.00 kN | 11.50 kN | RAM"));
    EXPECT_FALSE(button(dialog, "Write")->isEnabled());
    screenshot(dialog, "write-plan");
    gui.confirmWrite();

    ASSERT_TRUE(judged("NG"));
    EXPECT_TRUE(shows(live, "Final load above upper limit"));
    screenshot(live, "live-ng");

    gui.page("Bearing press", "backup");
    click(backup, "Compare");
    ASSERT_TRUE(shows(backup, "1 of 8832 values differ"));
    EXPECT_EQ(tableText(child<QTableView>(backup, "differences")),
              "set1.final-load-upper | Final load upper limit | 13.00 kN | 11.50 kN");
    screenshot(backup, "compare");
    click(backup, "Restore chosen rows (1)");
    gui.confirmWrite();
    EXPECT_TRUE(shows(backup, "0 of 8832 values differ"));

    EXPECT_TRUE(judged("OK"));
    click(live, "Cursors");
    EXPECT_TRUE(shows(live, "Δ"));
    screenshot(live, "live");
    EXPECT_TRUE(lists(child<QTableView>(gui.page("Bearing press", "history"), "values"),
                      "11.50 | 13.00 | kN | RAM | written and verified"));
    screenshot(&gui.window, "history");
}

} // namespace
} // namespace fb::ui
