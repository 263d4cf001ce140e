#include "tests/support/rig.h"
#include "tests/support/ui/editing.h"
#include "ui/cps/plc_bases.h"
#include "ui/widgets/banner.h"

#include <QComboBox>
#include <QJsonObject>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableView>
#include <QTest>

namespace fb::ui {
namespace {

using namespace test;

constexpr const char* anyModbusPort = "modbus://127.0.0.1:0";

bool comesToSay(const QWidget* page, const QString& label, const QString& part) {
    return eventually([&] { return child<QLabel>(page, label)->text().contains(part); });
}

/// Waits until the simulator has seen a master make this change.
bool seesChange(Rig& rig, const QString& part) {
    QString changes;
    return eventually([&] { return (changes += rig.takeChanges().join(u'\n')).contains(part); });
}

TEST(Jog, ThePressJogsOnlyWhileItsButtonIsHeld) {
    Rig rig("cps-press", {"cycle=0"}, anyModbusPort);
    Gui gui;
    DeviceHandle& press = gui.add("Press", rig.address());
    QWidget* page = gui.page("Press", "jog");
    EXPECT_TRUE(comesToSay(page, "position", " mm"));
    EXPECT_TRUE(comesToSay(page, "speed", " mm/s"));
    EXPECT_TRUE(comesToSay(page, "load", " kN"));
    auto* speed = child<QComboBox>(page, "jogSpeed");
    speed->setCurrentIndex(2);
    EXPECT_TRUE(eventually([&] { return speed->currentText().endsWith("mm/s"); }));
    const auto jog = [&] { return button(page, "Enable the jog"); };
    ASSERT_TRUE(eventually([&] { return jog() != nullptr; }));
    press.connection().arm(Arming::Writes);
    EXPECT_FALSE(jog()->isEnabled());
    press.connection().arm(Arming::Motion);

    Probe other(rig.address() + "&role=monitor");
    const auto pinsComeTo = [&](const QString& bits) {
        return eventually([&] { return other.text("pin") == bits; });
    };
    const std::vector<std::function<void()>> endings{
        [&] { QTest::mouseRelease(jog(), Qt::LeftButton); }, [&] { gui.page("Press", "image"); },
        [&] { press.connection().arm(Arming::Writes); }};
    for (const auto& end : endings) {
        gui.page("Press", "jog");
        QTest::mousePress(jog(), Qt::LeftButton);
        EXPECT_TRUE(pinsComeTo("192")); // JOG_SPD2 and JOG_ENA
        EXPECT_TRUE(shows(page, "● IN_JOG"));
        screenshot(&gui.window, "cps-jog");
        end();
        EXPECT_TRUE(pinsComeTo("0"));
    }
    rig.stop();
    EXPECT_TRUE(comesToSay(page, "position", "–"));
    EXPECT_TRUE(shows(page, "? IN_JOG"));
}

TEST(Jog, TheDriveShowsOnlyWhatItsLabelsGive) {
    Rig rig("vc2");
    Gui gui;
    DeviceHandle& cam = gui.add("Cam", rig.address() + "&labels=demo");
    QWidget* page = gui.page("Cam", "jog");
    EXPECT_TRUE(comesToSay(page, "position", " mm"));
    cam.connection().arm(Arming::Motion);
    click(page, "SON");
    click(page, "Switch on");
    QTest::mousePress(button(page, "Jog in reverse"), Qt::LeftButton);
    EXPECT_TRUE(comesToSay(page, "speed", "-120.0 rpm"));
    screenshot(&gui.window, "vc2-jog");
    rig.takeChanges();
    QTest::mouseRelease(button(page, "Jog in reverse"), Qt::LeftButton);
    EXPECT_TRUE(seesChange(rig, "1 -> 0"));
    EXPECT_TRUE(eventually([&] { return child<QLabel>(page, "speed")->text() == "0.0 rpm"; }));
    auto* load = child<QComboBox>(page, "loadLabel");
    load->setCurrentIndex(load->findData("demo-bus-voltage"));
    EXPECT_TRUE(comesToSay(page, "load", " V"));
    EXPECT_EQ(cam.setting("jogReadouts")["load"], "demo-bus-voltage");

    Rig bare("vc2");
    gui.add("Bare", bare.address());
    page = gui.page("Bare", "jog");
    EXPECT_TRUE(shows(page, "Label their D words"));
    EXPECT_EQ(child<QLabel>(page, "position")->text(), "–");
    screenshot(&gui.window, "vc2-jog-unlabelled");
}

TEST(Steps, ARowForEachStepFollowsEditsOfItsBranches) {
    Rig rig("cps-nutrunner", {"cycle=0", "mode=dynamic4x", "labels=simulator"}, anyModbusPort);
    Gui gui;
    gui.add("Nut", rig.address());
    QWidget* page = gui.page("Nut", "steps");
    child<QSpinBox>(page, "program")->setValue(3);
    auto* steps = child<QTableView>(page, "steps");
    ASSERT_TRUE(lists(steps, "Step 1 | • torque-branch – When at or above the value (H)"));
    steps->setCurrentIndex(steps->model()->index(1, 0));
    EXPECT_TRUE(shows(page, "Branches of Step 2"));
    QAbstractItemModel* branches = child<QTableView>(page, "branches")->model();
    int column = 0;
    for (const char* text : {"position", "absolute", "7", "start"})
        EXPECT_TRUE(branches->setData(branches->index(1, ++column), text));
    EXPECT_FALSE(steps->model()->setData(steps->model()->index(1, 3), "1.234"));
    EXPECT_TRUE(shows(page, "more decimals"));
    EXPECT_TRUE(steps->model()->setData(steps->model()->index(1, 3), "12.5"));
    const QString sentence = "angle-branch – After turning to the angle (P): go to step 7 (A)";
    EXPECT_TRUE(lists(steps, sentence));
    const QRect needed =
        steps->fontMetrics().boundingRect({0, 0, steps->columnWidth(1), 0}, Qt::TextWordWrap,
                                          steps->model()->index(1, 1).data().toString());
    EXPECT_TRUE(eventually([&] { return steps->rowHeight(1) >= needed.height(); }));
    click(page, "Write changes (5)");
    gui.confirmWrite();
    EXPECT_TRUE(eventually([&] { return !tableText(steps).contains("✎"); }));
    EXPECT_TRUE(lists(steps, sentence));
    EXPECT_TRUE(seesChange(rig, "program3."));
    screenshot(&gui.window, "cps-steps");

    QWidget* maintenance = gui.page("Nut", "maintenance");
    EXPECT_TRUE(lists(child<QTableView>(maintenance, "alarms"), "12-3 (Made-up overload)"));
    screenshot(&gui.window, "cps-alarm-texts");
}

TEST(Labels, APressTakesTextsForItsAlarms) {
    Rig rig("cps-press", {"cycle=0"}, anyModbusPort);
    Gui gui;
    gui.add("Press", rig.address());
    click(gui.page("Press", "maintenance"), "Give the codes texts");
    QAbstractItemModel* labels = child<QTableView>(&gui.window, "labels")->model();
    labels->setData(labels->index(0, 1), "21");
    labels->setData(labels->index(0, 2), "Load cell broken");
    screenshot(&gui.window, "cps-alarm-labels");
    click(&gui.window, "Save and use");
    chooseFile(&gui.window, scratch("alarms.csv"));
    ASSERT_TRUE(eventually([&] {
        const DeviceHandle* device = gui.window.workspace().device("Press");
        return device != nullptr && device->address().toString().contains("alarms.csv") &&
               device->connection().state() == LinkState::Online;
    }));
    EXPECT_TRUE(lists(child<QTableView>(gui.page("Press", "maintenance"), "alarms"),
                      "21-1 (Load cell broken)"));
}

void pick(const QPushButton* picker, const QStringList& path) {
    QMenu* menu = picker->menu();
    for (const QString& title : path) {
        emit menu->aboutToShow();
        const auto actions = menu->actions();
        const auto found = std::ranges::find(
            actions, title, [](const QAction* a) { return a->text().section(u'\t', 0, 0); });
        ASSERT_NE(found, actions.end()) << title.toStdString();
        menu = QMenu::menuInAction(*found);
        if (menu == nullptr)
            return (*found)->trigger();
    }
}

TEST(CpsBuilder, OffersItemsByTitleAndPlacesAPaste) {
    Rig rig("cps-press", {"cycle=0"}, anyModbusPort);
    Gui gui;
    DeviceHandle& press = gui.add("Press", rig.address());
    QWidget* page = gui.page("Press", "builder");
    const auto* table = child<QTableView>(page, "frame");
    auto* item = child<QLineEdit>(page, "item1");
    pick(child<QPushButton>(page, "pick1"),
         {"Judge table", "Judge table 5", "Peak load", "Peak load, upper limit"});
    EXPECT_EQ(item->text(), "judge5.peak-load-upper");
    pick(child<QPushButton>(page, "pick1"), {"Position table", "Position table 3"});
    EXPECT_TRUE(lists(table, "Data code: 2 = Position table 3 (position.3)"));
    item->setText("table.3");
    EXPECT_TRUE(shows(page, "This is Position table 4 (position.4)"));
    screenshot(&gui.window, "cps-pick");

    child<QTabWidget>(page, "source")->setCurrentIndex(1);
    auto* pasted = child<QPlainTextEdit>(page, "pasted");
    screenshot(&gui.window, "cps-paste-empty");
    pasted->setPlainText("D1101\tH5700\nD1100\t24608\t10進数\nD1102\t1234\t10進数\nD1103\t0");
    EXPECT_TRUE(contains(child<Banner>(page, "meaning")->text(), "Write Load table 1 = 12.34 kN"));
    EXPECT_TRUE(contains(child<Banner>(page, "problem")->text(), "should be 56H"));
    screenshot(&gui.window, "cps-paste-checksum");
    pasted->setPlainText("D1101\tH5600\nD1100\tH6020");
    EXPECT_FALSE(button(page, "Send")->isEnabled());
    pasted->setPlainText("D1000 H6020\nD1001 H5600\nD1002 K1234\nD1003 0");
    EXPECT_TRUE(shows(page, "From the controller: Written: Load table 1"));
    EXPECT_TRUE(lists(table, "D1000 | 6020"));
    EXPECT_FALSE(button(page, "Send")->isEnabled());

    child<QTabWidget>(page, "source")->setCurrentIndex(2);
    auto* base = child<QLineEdit>(page, "mitsubishiIn");
    type(base, "X200,W10");
    QTest::keyClick(base, Qt::Key_Return);
    EXPECT_EQ(plcBasesOf(press).mitsubishiIn, "X200,W10");
    page = gui.page("Press", "image");
    child<QTabWidget>(page, "imageTabs")->setCurrentIndex(1);
    EXPECT_TRUE(lists(child<QTableView>(page, "words"), "W13 | 0000"));
    child<QComboBox>(page, "plc")->setCurrentIndex(1);
    EXPECT_TRUE(lists(child<QTableView>(page, "words"), "%IB260 | 0000"));
    screenshot(&gui.window, "cps-words-siemens");
}

} // namespace
} // namespace fb::ui
