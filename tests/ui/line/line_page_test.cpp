#include "core/acceptance/criteria.h"
#include "core/health/standing.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"
#include "tests/support/ui/gui.h"
#include "ui/doctor/doctor_dialog.h"
#include "ui/shell/write_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QTableView>

namespace fb::ui {
namespace {

using namespace test;

TEST(LinePage, ShowsWhatChangedBesideTheAuditTrailAndWritesAReport) {
    const Rig rig("dsp3000", {"cycle=0"});
    Gui gui;
    gui.add("Left", rig.address(0));
    gui.add("Right", rig.address(1));
    QWidget* line = gui.page({}, {});
    type(child<QLineEdit>(line, "note"), "Friday");
    click(line, "Take a snapshot");
    ASSERT_TRUE(lists(child<QTableView>(line, "history"), "Friday | Devices: 2"));
    EXPECT_TRUE(succeeded(Probe(rig.address(1)).write({"set2.105=9"})));
    click(line, "What changed since?");
    EXPECT_TRUE(
        lists(child<QTableView>(line, "changes"), "Right | set2.target-load | 13.00 kN | 9.00 kN"));
    EXPECT_TRUE(lists(child<QTableView>(line, "audit"), "set2.target-load | 13.00 | 9.00"));
    screenshot(line, "line");
    click(line, "Report");
    chooseFile(line, scratch("report.pdf"));
    ASSERT_TRUE(shows(line, "report.pdf"));
    EXPECT_TRUE(contentsOf(scratch("report.pdf")).startsWith("%PDF"));

    QWidget* backup = gui.page("Right", "backup");
    click(backup, "Show the differences");
    EXPECT_TRUE(shows(backup, "1 of 8832 values differ."));
    EXPECT_TRUE(contains(child<QComboBox>(backup, "sideA")->currentText(), "Friday"));
}

TEST(LinePage, TheReportKeepsALogosShapeAndNamesACamThatIsOnlyInRam) {
    const Rig rig("vc2");
    Gui gui;
    DeviceHandle& drive = gui.add("Cam", rig.address() + "&labels=demo");
    QWidget* backup = gui.page("Cam", "backup");
    click(backup, "Back up now");
    ASSERT_TRUE(shows(backup, "Saved"));
    click(writeValues(&gui.window, drive, must(parseAssignments(drive.catalog(), {"P000100=77"}))),
          "I know");
    gui.confirmWrite();
    EXPECT_EQ(standingOf(drive.store(), drive.catalog()).drifted, QStringList{"P000100"});
    QImage logo(200, 200, QImage::Format_RGB32);
    logo.fill(Qt::red);
    ASSERT_TRUE(logo.save(scratch("logo.png")));
    must(changeCriteria(*gui.window.workspace().store(),
                        [](Criteria& c) { c.logo = must(loadLogo(scratch("logo.png"))); }));
    QWidget* line = gui.page({}, {});
    click(line, "Report");
    chooseFile(line, scratch("report.pdf"));
    ASSERT_TRUE(shows(line, "report.pdf"));

    const QString text = runProgram("pdftotext", {scratch("report.pdf"), "-"}).out.simplified();
    EXPECT_TRUE(contains(text, "Some settings are lost at power"));
    EXPECT_TRUE(contains(text, "this device cannot store: 1 (P000100)"));
    // Its 200 pixels take half an inch, both ways.
    EXPECT_TRUE(contains(runProgram("pdfimages", {"-list", scratch("report.pdf")}).out.simplified(),
                         " 400 400 "));
}

TEST(ReplaceDialog, RestoresTheNewestBackupOntoASpare) {
    Rig old("dsp3000", {"cycle=0"});
    Rig spare("dsp3000", {"cycle=0"});
    EXPECT_TRUE(succeeded(Probe(old.address()).write({"set2.105=9"})));
    Gui gui;
    gui.add("Press", old.address());
    QWidget* backup = gui.page("Press", "backup");
    click(backup, "Back up now");
    ASSERT_TRUE(shows(backup, "Saved"));
    old.stop();
    const auto findings = gui.window.workspace().openFindings;
    ASSERT_TRUE(eventually([&] { return !findings().isEmpty(); }));

    trigger(&gui.window, "Replace this device");
    auto* dialog = child<QDialog>(&gui.window, "replace");
    ASSERT_TRUE(shows(dialog, "8832 values of Press"));
    type(child<QLineEdit>(dialog, "address"), spare.address());
    click(dialog, "Connect");
    ASSERT_TRUE(shows(dialog, "The spare: Axis: 1"));
    screenshot(dialog, "replace");
    click(dialog, "Restore onto the spare");
    EXPECT_TRUE(shows(child<WriteDialog>(dialog), "Spare at 127.0.0.1"));
    EXPECT_TRUE(shows(child<WriteDialog>(dialog), "Online"));
    screenshot(child<WriteDialog>(dialog), "replace-plan");
    gui.confirmWrite();
    ASSERT_TRUE(shows(dialog, "The project now has"));
    spare.powerCycle();
    EXPECT_EQ(Probe(spare.address()).text("set2.105"), "9.00");
    EXPECT_EQ(gui.window.workspace().project().devices.at(0).address, spare.address());
    EXPECT_TRUE(eventually([&] { return findings().isEmpty(); }));
}

TEST(ReplaceDialog, AsksInThePlanIfTheSpareHasTheValues) {
    const Rig rig("dsp3000", {"cycle=0"});
    Gui gui;
    const DeviceStore store = gui.add("Press", rig.address()).store();
    QWidget* backup = gui.page("Press", "backup");
    click(backup, "Back up now");
    ASSERT_TRUE(shows(backup, "Saved"));
    trigger(&gui.window, "Replace this device");
    auto* dialog = child<QDialog>(&gui.window, "replace");
    const auto answer = [&](const QString& text) {
        click(dialog, "Restore onto the spare");
        auto* plan = child<WriteDialog>(dialog);
        ASSERT_TRUE(shows(plan, "Put it in the device's place?"));
        type(child<QLineEdit>(plan, "why"), "Broken fan");
        screenshot(plan, "replace-same");
        click(plan, text);
    };
    click(dialog, "Connect");
    answer("Cancel");
    ASSERT_TRUE(shows(dialog, "The project is as it was."));
    EXPECT_NE(store.events().back().kind, DeviceEvent::Kind::Replaced);
    answer("Replace");
    ASSERT_TRUE(shows(dialog, "The project now has"));
    EXPECT_EQ(store.events().back().details.value("why"), "Broken fan");
}

TEST(Doctor, HasAFormAndDoesNotAddWhatTheProjectHas) {
    const Rig rig("dsp3000", {"cycle=0", "axes=2"});
    Gui gui;
    const QString where =
        gui.add("Left", rig.address().replace("127.0.0.1", "localhost")).address().where();
    auto* dialog = new DoctorDialog(&gui.window, gui.window.workspace(), {});
    screenshot(dialog, "doctor-empty");
    click(dialog, "Scan");
    EXPECT_TRUE(shows(dialog, "Enter the device's IP address first."));
    type(child<QComboBox>(dialog, "where")->lineEdit(),
         QString(where).replace("localhost", "127.0.0.1"));
    click(dialog, "Scan");
    EXPECT_TRUE(lists(child<QTableView>(dialog, "found"), "Left (in the project)"));
    click(dialog, "Add to the project");
    ASSERT_EQ(gui.window.workspace().devices().size(), 2U);
    EXPECT_EQ(gui.window.workspace().devices()[1]->entry().address, rig.address(1));
}

TEST(Doctor, EndsWithDevicesReadyToAdd) {
    const Rig rig("dsp3000", {"cycle=0", "axes=2"});
    Gui gui;
    must(gui.window.workspace().addDevice({"Wrong", rig.address().replace("axis=1", "axis=7")}));
    gui.page("Wrong", "live");
    click(&gui.window, "Find out why");
    auto* dialog = child<DoctorDialog>(&gui.window);
    click(dialog, "Scan");
    EXPECT_TRUE(lists(child<QTableView>(dialog, "observations"), "Axis 7 is not connected"));
    screenshot(dialog, "doctor");
    click(dialog, "Add to the project");
    ASSERT_EQ(gui.window.workspace().devices().size(), 3U);
    EXPECT_EQ(gui.window.workspace().devices()[2]->entry().address, rig.address(1));
}

} // namespace
} // namespace fb::ui
