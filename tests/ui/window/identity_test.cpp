#include "tests/support/process.h"
#include "tests/support/rig.h"
#include "tests/support/ui/editing.h"
#include "ui/window/device_dialog.h"
#include "ui/window/device_view.h"
#include "ui/window/support_panel.h"

#include <QLineEdit>
#include <QMessageBox>
#include <QTabWidget>
#include <QTest>

namespace fb::ui {
namespace {

using namespace test;

QString withOtherKind(QString address) {
    return address.contains("cps-press") ? address.replace("cps-press", "cps-nutrunner")
                                         : address.replace("cps-nutrunner", "cps-press");
}

bool isOnlineAt(Gui& gui, const QString& name, const QString& part) {
    return eventually([&] {
        const DeviceHandle* device = gui.window.workspace().device(name);
        return device != nullptr && device->entry().address.contains(part) &&
               device->connection().state() == LinkState::Online;
    });
}

TEST(WrongAddress, TheDialogOffersTheOneThatWorks) {
    const Rig nut("cps-nutrunner", {"mode=dynamic4x"}, "enip://127.0.0.1:0");
    Gui gui;
    click(&gui.window, "Add a device");
    auto* dialog = child<DeviceDialog>(&gui.window);
    type(child<QLineEdit>(dialog, "address"), withOtherKind(nut.address()).remove("4x"));
    click(dialog, "Test connection");
    EXPECT_TRUE(
        shows(dialog, "is a nut runner, not a servo press. The controller is in mode dynamic4x"));
    screenshot(dialog, "wrong-address-dialog");
    click(dialog, "Use this address");
    EXPECT_TRUE(shows(dialog, "The device answers."));
    EXPECT_EQ(child<QLineEdit>(dialog, "address")->text(), nut.address());
    EXPECT_EQ(button(dialog, "Use this address"), nullptr);
}

TEST(WrongAddress, ATestOfItLeavesNoFinding) {
    const Rig rig("dsp3000", {"cycle=0", "axes=2"});
    const QString wrong = rig.address().replace("axis=1", "axis=7");
    Gui gui;
    click(&gui.window, "Add a device");
    auto* dialog = child<DeviceDialog>(&gui.window);
    type(child<QLineEdit>(dialog, "address"), wrong);
    click(dialog, "Test connection");
    EXPECT_TRUE(shows(dialog, "Axis 7 is not connected"));
    EXPECT_TRUE(shows(&gui.window, "Errors: 0   Retries: 0   Refused probes:"));
    EXPECT_EQ(gui.window.workspace().openFindings(), QStringList());

    must(gui.window.workspace().addDevice({"Wrong", wrong}));
    EXPECT_TRUE(eventually([&] { return !gui.window.workspace().openFindings().isEmpty(); }));
}

TEST(AddingADevice, TabGoesDownTheForm) {
    Gui gui;
    click(&gui.window, "Add a device");
    auto* dialog = child<DeviceDialog>(&gui.window);
    type(child<QLineEdit>(dialog, "address"), "vc2+tcp://127.0.0.1:1");
    child<QWidget>(dialog, "station"); // waits until the new options are shown
    child<QLineEdit>(dialog, "name")->setFocus();
    QStringList stops;
    for (int i = 0; i < 4; ++i) {
        QTest::keyClick(dialog->focusWidget(), Qt::Key_Tab);
        stops << dialog->focusWidget()->objectName();
    }
    EXPECT_EQ(stops, (QStringList{"kind", "link", "where", "station"}));
}

TEST(WrongAddress, AnOpenDeviceCannotBeArmedAndOffersTheOneThatWorks) {
    const Rig nut("cps-nutrunner", {}, "modbus://127.0.0.1:0");
    Gui gui;
    must(gui.window.workspace().addDevice({"Cap", withOtherKind(nut.address())}));
    gui.page("Cap", "live");
    EXPECT_TRUE(shows(child<QWidget>(&gui.window, "health"), "is a nut runner"));
    Connection& connection = gui.window.workspace().device("Cap")->connection();
    connection.arm(Arming::Writes);
    EXPECT_EQ(connection.arming(), Arming::ReadOnly);
    screenshot(&gui.window, "wrong-address");
    click(&gui.window, "Use this address");
    EXPECT_TRUE(isOnlineAt(gui, "Cap", nut.address()));
}

TEST(WrongAddress, HiddenOutputsAreAskedAbout) {
    const Rig press("cps-press", {"outputs=hidden"}, "enip://127.0.0.1:0");
    Gui gui;
    gui.add("Seal", press.address());
    gui.page("Seal", "live");
    EXPECT_TRUE(shows(child<QWidget>(&gui.window, "health"), "STOP too"));
    screenshot(&gui.window, "hidden-outputs");
    click(&gui.window, "Use this address");
    click(child<QMessageBox>(&gui.window), "Yes, go on");
    ASSERT_TRUE(isOnlineAt(gui, "Seal", "hidden-outputs=clear"));
    EXPECT_TRUE(
        eventually([&] { return !gui.window.workspace().device("Seal")->recentCycles().empty(); }));
}

TEST(WrongAddress, CorrectingItAsksBeforeEditsAreLost) {
    const Rig rig("dsp3000", {"cycle=0"});
    Gui gui;
    gui.add("Press", rig.address());
    editCell(gui.page("Press", "parameters"), "Final load upper limit", 0, "11.5");
    trigger(&gui.window, "Edit…");
    auto* dialog = child<DeviceDialog>(&gui.window);
    type(child<QLineEdit>(dialog, "address"), rig.address(1));
    click(dialog, "Save");
    auto* question = child<QMessageBox>(&gui.window);
    EXPECT_EQ(gui.window.workspace().device("Press")->entry().address, rig.address());
    click(question, "Discard changes");
    EXPECT_TRUE(isOnlineAt(gui, "Press", rig.address(1)));
}

/// Opens each tab of a device, and lets what it has asked for come to its end.
void lookAtEveryTab(Gui& gui, const QString& address) {
    must(gui.window.workspace().addDevice({"One", address}));
    gui.page("One", "about");
    auto* tabs = child<DeviceView>(&gui.window)
                     ->findChild<QTabWidget*>(QString(), Qt::FindDirectChildrenOnly);
    ASSERT_GE(tabs->count(), 4);
    for (int tab = 0; tab < tabs->count(); ++tab) {
        tabs->setCurrentIndex(tab);
        bool drained = false;
        gui.window.workspace().device("One")->connection().submit<void>(
            Priority::Poll, tabs, [](Session&, Job&) { return Status(); },
            [&](const Status&) { drained = true; });
        ASSERT_TRUE(eventually([&] { return drained; }));
    }
    gui.window.workspace().removeDevice("One");
}

TEST(Views, ChangeNothingUnderTheRightAddressOrAWrongOne) {
    Gui gui;
    for (const QString kind : {"dsp3000", "cmc10b", "vc2"}) {
        Rig rig(kind);
        lookAtEveryTab(gui, rig.address());
        EXPECT_EQ(rig.takeChanges(), QStringList());
    }
    for (const auto& [kind, link, options] :
         {std::tuple("cps-press", "enip", "io=explicit"),
          std::tuple("cps-nutrunner", "modbus", "mode=dynamic4x")}) {
        Rig rig(kind, QString(options).split(u' '), link + QString("://127.0.0.1:0"));
        EXPECT_TRUE(
            succeeded(Probe(rig.address())
                          .write({"product-name=CAP 7", "pin.stop=1"}, {.allowMotion = true})));
        rig.takeChanges();
        lookAtEveryTab(gui, rig.address());
        lookAtEveryTab(gui, withOtherKind(rig.address()));
        EXPECT_EQ(rig.takeChanges(), QStringList());
    }
}

TEST(SupportBundle, HoldsEveryDeviceAndTheMonitorsFrames) {
    const Rig rig("dsp3000", {"cycle=0"});
    Gui gui;
    gui.add("Bearing press", rig.address());
    must(gui.window.workspace().addDevice({"Broken", "no address"}));
    trigger(&gui.window, "Save a support bundle");
    auto* panel = child<SupportPanel>(&gui.window);
    click(panel, "Save the bundle");
    chooseFile(&gui.window, scratch("help.zip"));
    ASSERT_TRUE(shows(panel, "Saved the support bundle"));
    screenshot(panel->window(), "support-bundle");
    ASSERT_EQ(
        runProgram("python3", {"-m", "zipfile", "-e", scratch("help.zip"), scratch("help")}).code,
        0);
    const QString checks = contentsOf(scratch("help/assumptions.txt"));
    EXPECT_TRUE(contains(checks, "Bearing press: " + rig.address()));
    EXPECT_TRUE(contains(checks, "is not a device address"));
    EXPECT_TRUE(contentsOf(scratch("help/capture.pcapng")).contains(rig.address().toUtf8()));
}

} // namespace
} // namespace fb::ui
