#include "tests/ui/vc2/pages.h"

#include <QSpinBox>

namespace fb::test {
namespace {

TEST_F(Vc2Pages, DrivesAreComparedUnderTheirNamesWithNoScan) {
    QWidget* page = open("chain");
    gui.add("Feeder", rig.address(2) + "&baud=56000");
    gui.page("Cam", "areas");
    gui.page("Cam", "chain");
    screenshot(&gui.window, "vc2-chain-empty");
    type(child<QLineEdit>(page, "points"), "R0004");
    click(page, "Compare");
    auto* results = child<QTableView>(page, "results");
    ASSERT_TRUE(lists(results, "45.0 1/s | 40.0 1/s"));
    EXPECT_EQ(results->model()->headerData(2, Qt::Horizontal), "Feeder (station 3)");
}

TEST_F(Vc2Pages, TheChainIsScannedComparedAndWrittenAsOne) {
    Rig full("vc2", {"drives=16", "labels=demo"}, "pty");
    gui.add("Cam", full.address() + "&baud=56000");
    QWidget* page = gui.page("Cam", "chain");
    click(page, "Scan");
    auto* drives = child<QTableView>(page, "drives");
    ASSERT_TRUE(lists(drives, "3 | 56000 8N2 | D or C1"));
    for (int line = 3; line < drives->model()->rowCount(); ++line)
        drives->model()->setData(drives->model()->index(line, 0), Qt::Unchecked,
                                 Qt::CheckStateRole);
    type(child<QLineEdit>(page, "points"), "R0000..R0030");
    click(page, "Compare");
    auto* results = child<QTableView>(page, "results");
    EXPECT_TRUE(lists(results, "demo-position-gain | 45.0 1/s | 50.0 1/s | 40.0 1/s"));
    screenshot(page, "vc2-compare");

    child<QSpinBox>(page)->setValue(100);
    type(child<QLineEdit>(page, "assignment"), "demo-position-gain=20");
    click(page, "Plan the write");
    EXPECT_TRUE(lists(results, "Station 3 | demo-position-gain | 40.0 1/s | 20.0 1/s"));
    EXPECT_FALSE(button(page, "Write (arm first)")->isEnabled());
    connection().arm(Arming::Writes);
    click(page, "Write to group 100");
    EXPECT_TRUE(lists(results, "50.0 1/s | 20.0 1/s | flash | written and verified"));
    EXPECT_TRUE(lists(results, "reads back as 40.0 1/s"));
    screenshot(page, "vc2-chain");
    click(page, "Add to the project");
    EXPECT_EQ(gui.window.workspace().devices().size(), 3U);
}

TEST_F(Vc2Pages, ABroadcastAddressWritesButShowsNoValues) {
    gui.add("All", lineOf(rig, "station=all&labels=demo"));
    QWidget* page = gui.page("All", "areas");
    auto* table = child<QTableView>(page);
    EXPECT_TRUE(areaShows(table, "R0006 |  |  | rpm | demo-jog-speed | Not read"));
    EXPECT_TRUE(table->model()->setData(table->model()->index(6, AreaModel::ValueColumn), "30"));
    click(page, "Write changes (1)");
    gui.confirmWrite("sent, not verified");
    EXPECT_TRUE(driveComesTo("R0006", "30"));
    EXPECT_EQ(gui.window.showPage("All", "backup"), nullptr);
}

} // namespace
} // namespace fb::test
