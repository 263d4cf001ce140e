#include "tests/support/rig.h"
#include "tests/support/ui/gui.h"
#include "ui/shell/line_health.h"
#include "ui/shell/navigation.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/healing.h"
#include "ui/window/device_tree.h"
#include "ui/window/device_view.h"

#include <QDir>
#include <QLabel>
#include <QListView>
#include <QMenu>
#include <QPushButton>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QTest>
#include <QUrl>

namespace fb::ui {
namespace {

using namespace test;

class HealthViews : public ::testing::Test {
protected:
    /// Waits until the tree says this of its first device.
    bool treeSays(const QString& condition) {
        return eventually(
            [&] { return firstItem()->data(1, Qt::AccessibleTextRole).toString() == condition; });
    }
    QTreeWidgetItem* firstItem() {
        return child<DeviceTree>(&gui.window)->topLevelItem(0)->child(0);
    }
    QListView* cards() { return child<QListView>(gui.page({}, {}), "cards"); }
    QString findings() { return workspace.openFindings().join(u'\n'); }
    QTabWidget* tabs() {
        return child<DeviceView>(&gui.window)
            ->findChild<QTabWidget*>(QString(), Qt::FindDirectChildrenOnly);
    }

    Gui gui;
    Workspace& workspace = gui.window.workspace();
};

TEST_F(HealthViews, APlcWithWrongChecksumsIsAFaultThoughNoTabWasOpened) {
    Rig rig("cps-press", {"plc=wrong-checksum", "scan=100", "cycle=1500", "stroke=100"},
            "slmp://127.0.0.1:0");
    QStringList news;
    QObject::connect(&LineHealth::of(workspace), &LineHealth::findingArrived, &gui.window,
                     [&](const QString&, const QString& text) { news << text; });
    gui.add("Pin press", rig.address());
    ASSERT_TRUE(treeSays("Fault"));
    EXPECT_TRUE(lists(cards(), "The checksum is"));
    EXPECT_TRUE(contains(news.join(u'\n'), "The checksum is"));

    must(workspace.replaceDevice("Pin press", {"Renamed", rig.address(), 10'000}));
    EXPECT_TRUE(treeSays("Fault"));
    QTest::mouseClick(cards()->viewport(), Qt::LeftButton, {}, {60, 40});
    EXPECT_TRUE(shows(child<QWidget>(&gui.window, "health"), "The checksum is"));
    EXPECT_TRUE(contains(child<QLabel>(&gui.window, "condition")->text(), "Fault"));
    screenshot(&gui.window, "health-checksum");
    click(&gui.window, "Show the findings");
    EXPECT_TRUE(lists(child<QTableView>(&gui.window, "findings"), "The checksum is"));
}

TEST_F(HealthViews, AGatewayWithADeadStationIsNeverGood) {
    Rig rig("cmc10b", {"setup=oven", "dead=8"});
    bool wasGood = false;
    LineHealth& health = LineHealth::of(workspace);
    QObject::connect(&health, &LineHealth::changed, &gui.window, [&](const QString& id) {
        wasGood = wasGood || health.state(id).condition == Condition::Good;
    });
    gui.add("Oven", rig.address());
    ASSERT_TRUE(treeSays("Fault"));
    EXPECT_FALSE(wasGood);
    EXPECT_TRUE(lists(cards(), "No response"));
    EXPECT_EQ(rig.takeChanges(), QStringList());
    gui.page("Oven", "history");
    click(&gui.window, "Show me");
    EXPECT_EQ(tabs()->tabText(tabs()->currentIndex()), "Diagnosis");
}

TEST_F(HealthViews, ALostLinkTakesTheOkAwayMovesNoTabAndIsLogged) {
    Rig rig("dsp3000", {"cycle=0"});
    const QString listen = "tcp://" + QUrl(rig.address()).authority();
    gui.add("Press", rig.address());
    const auto* judgement = child<QLabel>(gui.page("Press", "live"), "judgement");
    ASSERT_TRUE(eventually([&] { return judgement->text().contains("OK"); }));
    EXPECT_TRUE(contains(firstItem()->text(2), "OK"));
    const QRect place = tabs()->geometry();

    rig.stop();
    ASSERT_TRUE(treeSays("Offline"));
    EXPECT_TRUE(shows(&gui.window, "Last known: OK"));
    EXPECT_EQ(judgement->text(), "–");
    EXPECT_EQ(firstItem()->text(2), "");
    EXPECT_TRUE(
        eventually([&] { return findings().contains("Press, station 1: The link was lost at"); }));
    EXPECT_EQ(tabs()->geometry(), place);
    screenshot(&gui.window, "health-offline");
    ASSERT_TRUE(lists(cards(), "Offline"));
    EXPECT_FALSE(tableText(cards()).contains("OK"));

    const Rig restarted("dsp3000", {"cycle=0"}, listen);
    gui.page("Press", "live");
    EXPECT_TRUE(shows(&gui.window, "This has just ended"));
    EXPECT_TRUE(eventually([&] { return findings().isEmpty(); })) << findings().toStdString();
    ASSERT_TRUE(treeSays("Online"));
    EXPECT_TRUE(contains(judgement->text(), "OK"));
    EXPECT_EQ(tabs()->geometry(), place);
    click(&gui.window, "Details");
    EXPECT_EQ(child<QTableView>(&gui.window, "past")->model()->rowCount(), 1);
    Navigation::of(gui.window.workspace()).showFindings();
    EXPECT_TRUE(lists(child<QTableView>(&gui.window, "findings"), "came back at"));
}

TEST_F(HealthViews, AnEntryThatCannotBeOpenedAndAStoppedRecordingAreFaults) {
    const Rig rig("dsp3000", {"cycle=0"});
    workspace.start({"", {{"Press", rig.address()}, {"Future", "robot+tcp://127.0.0.1:1"}}});
    ASSERT_TRUE(QDir().mkpath(workspace.store()->resultsPath()));
    const auto* shown = child<QListView>(&gui.window, "cards");
    EXPECT_TRUE(lists(shown, "Future\nFault\nUnknown device kind"));
    EXPECT_TRUE(lists(shown, "Press\nFault\nResults are not being stored."));

    ASSERT_TRUE(succeeded(Probe(rig.address()).write({"set1.105=9"})));
    gui.page("Press", "live");
    click(&gui.window, "Details, and 1 more");
    const auto* dialog = child<QWidget>(&gui.window, "healthDialog");
    EXPECT_TRUE(shows(dialog, "Results that wait in memory"));
    EXPECT_NE(button(dialog, "Store in flash"), nullptr);
    screenshot(dialog->window(), "health-details");
    workspace.removeDevice("Press");
    EXPECT_EQ(gui.window.findChild<QWidget*>("healthDialog"), nullptr);
}

TEST_F(HealthViews, ARareTabComesOutOfTheMenuAndGoesBack) {
    const Rig rig("dsp3000", {"cycle=0"});
    gui.add("Press", rig.address());
    gui.page("Press", "live");
    const auto visible = [&] {
        QStringList titles;
        for (int at = 0; at < tabs()->count(); ++at)
            if (tabs()->isTabVisible(at))
                titles << tabs()->tabText(at);
        return titles;
    };
    const QStringList frequent = visible();
    EXPECT_FALSE(frequent.contains("Clock") || frequent.contains("About"));
    for (QAction* action : child<QPushButton>(&gui.window, "moreTabs")->menu()->actions()) {
        action->trigger();
        EXPECT_EQ(visible(), frequent + QStringList{action->text()});
        EXPECT_TRUE(tabs()->currentWidget()->isVisible());
    }
    gui.page("Press", "live");
    EXPECT_EQ(visible(), frequent);
}

TEST(Banners, AnErrorNeitherFlashesNorOutlivesItsCause) {
    QWidget view;
    auto* polled = new Banner(&view);
    auto* refused = new Banner(&view);
    auto* failed = new Banner(&view);
    showWhileFailing(*polled, fail(Cause::Garbled, "Noise."));
    showWhileFailing(*polled, {});
    EXPECT_EQ(polled->text(), "Noise.");
    EXPECT_TRUE(eventually([&] { return polled->isHidden(); }));

    refused->showError({Cause::Refused, "No."});
    failed->showError({Cause::Timeout, "No reply."});
    noteLinkIsBack(view);
    noteLinkIsBack(view);
    EXPECT_EQ(refused->tone(), Tone::Bad);
    EXPECT_EQ(failed->tone(), Tone::Info);
    EXPECT_EQ(failed->text(), "The link is back. This failed while it was down: No reply.");
}

TEST_F(HealthViews, TheDemoOpensOnItsCards) {
    must(workspace.openDemo());
    const auto* shown = child<QListView>(&gui.window, "cards");
    EXPECT_EQ(shown->model()->rowCount(), std::ssize(workspace.entries()));
    EXPECT_TRUE(lists(shown, "Station 8"));
    EXPECT_TRUE(lists(shown, "% of 100"));
    EXPECT_TRUE(lists(shown, " rpm"));
    screenshot(&gui.window, "overview");
}

TEST_F(HealthViews, ACardFollowsBackupsDriftAndFlashAndRestsOtherwise) {
    Rig rig("dsp3000", {"cycle=0"});
    gui.add("Press", rig.address());
    ASSERT_TRUE(lists(cards(), "Yield: 100 % of 1\nBackup: none"));
    click(&gui.window, "Check drift");
    EXPECT_TRUE(shows(&gui.window, "Take a snapshot first"));
    click(gui.page("Press", "backup"), "Back up now");
    ASSERT_TRUE(shows(&gui.window, "Saved"));
    ASSERT_TRUE(lists(cards(), "Backup: just now\nDrift: unknown"));
    click(&gui.window, "Check drift");
    ASSERT_TRUE(lists(cards(), "Drift: 0"));

    int repaints = 0;
    QObject::connect(cards()->model(), &QAbstractItemModel::dataChanged, &gui.window,
                     [&] { ++repaints; });
    emit workspace.changed();
    emit LineHealth::of(workspace).changed(workspace.device("Press")->id());
    EXPECT_EQ(repaints, 0);

    ASSERT_TRUE(succeeded(Probe(rig.address()).write({"set2.105=9"})));
    EXPECT_TRUE(lists(cards(), "Drift: 1\nNot in flash: 1"));
    EXPECT_TRUE(lists(cards(), "set2.target-load"));
    cards()->setCurrentIndex(cards()->model()->index(0, 0));
    QTest::keyClick(cards(), Qt::Key_Return);
    EXPECT_EQ(child<DeviceTree>(&gui.window)->currentName(), "Press");
}

} // namespace
} // namespace fb::ui
