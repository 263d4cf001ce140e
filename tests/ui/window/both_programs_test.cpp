// The window and the command line on the same project.

#include "core/backup/snapshot.h"
#include "protocols/registry.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"
#include "tests/support/ui/gui.h"
#include "ui/shell/write_dialog.h"
#include "ui/widgets/job_panel.h"

#include <QLineEdit>
#include <QMessageBox>

namespace fb::ui {
namespace {

using namespace test;

class BothPrograms : public ::testing::Test {
protected:
    BothPrograms() {
        must(saveProject(
            {"Line", {{"Press", old.address(0), 10'000}, {"Other", other.address(), 10'000}}},
            project));
    }

    ProjectStore::Pointer stored() const { return must(ProjectStore::open(project, allKinds())); }
    static DeviceStore pressIn(const ProjectStore::Pointer& store) {
        return store->device(store->project().devices.at(0).id);
    }
    static long replacements(const ProjectStore::Pointer& store) {
        return std::ranges::count(pressIn(store).events(), DeviceEvent::Kind::Replaced,
                                  &DeviceEvent::kind);
    }

    Snapshot backupWithLoad(const QString& load) const {
        Probe press(old.address());
        EXPECT_TRUE(succeeded(press.write({"set2.105=" + load})));
        return must(takeSnapshot(press.session(), {}, press.job));
    }

    QDialog* connectSpare(const QString& address) {
        gui.window.workspace().open(stored());
        gui.page("Press", "backup");
        trigger(&gui.window, "Replace this device");
        auto* dialog = child<QDialog>(&gui.window, "replace");
        EXPECT_TRUE(shows(dialog, "read on"));
        type(child<QLineEdit>(dialog, "address"), address);
        click(dialog, "Connect");
        return dialog;
    }

    void expectUntouched(const ProjectStore::Pointer& store) const {
        EXPECT_EQ(store->project().devices.at(0).address, old.address());
        EXPECT_EQ(replacements(store), 0);
    }

    Rig old{"dsp3000", {"cycle=0"}};
    Rig other{"dsp3000", {"cycle=0"}};
    Rig spare{"dsp3000", {"cycle=0"}};
    QString project = scratch("both.fieldbench");
    Gui gui;
};

TEST_F(BothPrograms, FlashTheSameBackupOntoASpare) {
    backupWithLoad("7");
    ASSERT_EQ(runCli({"snapshot", project}).code, 0);
    must(pressIn(stored()).addBackup(backupWithLoad("8")));
    Snapshot incomplete = backupWithLoad("9");
    incomplete.entries.back().reading = fail(Cause::Timeout, "No reply.");
    must(pressIn(stored()).addBackup(incomplete));
    const QString id = pressIn(stored()).id();

    Rig second("dsp3000", {"cycle=0"});
    const test::Run run = runCli({"replace", project, "Press", second.address(), "--yes"});
    EXPECT_EQ(run.code, 0);
    EXPECT_TRUE(contains(run.err, "was passed over"));
    EXPECT_EQ(stored()->project().devices.at(0).address, second.address());
    EXPECT_EQ(replacements(stored()), 1);

    QDialog* dialog = connectSpare(spare.address());
    EXPECT_TRUE(shows(dialog, "was passed over"));
    click(dialog, "Restore onto the spare");
    type(child<QLineEdit>(dialog, "why"), "Burnt out");
    gui.confirmWrite();
    ASSERT_TRUE(shows(dialog, "The project now has Press"));
    screenshot(dialog, "replaced");
    EXPECT_EQ(pressIn(gui.window.workspace().store()).events().back().details["why"], "Burnt out");
    const ProjectDevice replaced = gui.window.workspace().project().devices.at(0);
    EXPECT_EQ(replaced.address, spare.address());
    EXPECT_EQ(replaced.id, id);
    EXPECT_EQ(replacements(gui.window.workspace().store()), 2);

    const QStringList written = second.takeChanges();
    EXPECT_FALSE(written.isEmpty());
    EXPECT_EQ(spare.takeChanges(), written);
    for (Rig* unit : {&spare, &second}) {
        unit->powerCycle();
        EXPECT_EQ(Probe(unit->address()).text("set2.105"), "8.00");
    }
}

TEST_F(BothPrograms, LeaveTheProjectAloneIfTheRestoreIsCancelledOrFails) {
    must(pressIn(stored()).addBackup(backupWithLoad("8")));
    EXPECT_EQ(runCli({"replace", project, "Press", spare.address()}).code, 2);
    QDialog* dialog = connectSpare(spare.address());
    click(dialog, "Restore onto the spare");
    ASSERT_TRUE(shows(child<WriteDialog>(dialog), "Values to write"));
    click(child<WriteDialog>(dialog), "Cancel");
    ASSERT_TRUE(shows(dialog, "The project is as it was"));

    click(dialog, "Restore onto the spare");
    auto* writing = child<WriteDialog>(dialog);
    ASSERT_TRUE(shows(writing, "Values to write"));
    click(writing, "Arm writing");
    trigger(&gui.window, "Disarm all");
    click(writing, "Arm writing");
    const QString address = spare.address();
    // A lost link would not do here: a result poll could notice it before the write begins.
    ASSERT_TRUE(succeeded(Probe(address).write({"set2.105=7"})));
    click(writing, "Write");
    ASSERT_TRUE(shows(writing, "Plan again"));
    spare.stop();
    click(writing, "Close");
    ASSERT_TRUE(shows(dialog, "did not go through"));
    EXPECT_EQ(runCli({"replace", project, "Press", address, "--yes"}).code, 3);
    EXPECT_FALSE(gui.window.workspace().isModified());
    expectUntouched(gui.window.workspace().store());
    expectUntouched(stored());
}

TEST_F(BothPrograms, AskBeforeTakingASpareThatNeedsNoWrite) {
    ASSERT_EQ(runCli({"snapshot", project}).code, 0);
    EXPECT_EQ(runCli({"replace", project, "Press", spare.address()}).code, 2);
    expectUntouched(stored());
    QDialog* dialog = connectSpare(spare.address());
    click(dialog, "Restore onto the spare");
    ASSERT_TRUE(shows(child<WriteDialog>(dialog), "The spare already holds these values."));
    click(child<WriteDialog>(dialog), "Replace");
    EXPECT_TRUE(shows(dialog, "The project now has Press"));
}

TEST_F(BothPrograms, RefuseAnotherDeviceOfTheLineAsASpare) {
    must(pressIn(stored()).addBackup(backupWithLoad("8")));
    const test::Run run = runCli({"replace", project, "Press", other.address(), "--yes"});
    EXPECT_EQ(run.code, 2);
    EXPECT_TRUE(contains(run.err, "That is the address of Other"));
    EXPECT_TRUE(shows(connectSpare(other.address()), "That is the address of Other"));
    EXPECT_EQ(other.takeChanges(), QStringList());
}

TEST_F(BothPrograms, WriteTheSameReportAndCallItIncomplete) {
    other.stop();
    const test::Run run = runCli({"report", project, "-o", scratch("cli.html"), "--json"});
    EXPECT_EQ(run.code, 3);
    EXPECT_EQ(run.json()["complete"], false);

    gui.window.workspace().open(stored());
    QWidget* line = gui.page({}, {});
    click(line, "Report");
    chooseFile(line, scratch("gui.html"));
    ASSERT_TRUE(shows(line, "The report is incomplete"));
    EXPECT_EQ(line->findChild<JobPanel*>(QString(), Qt::FindDirectChildrenOnly)->banner().tone(),
              Tone::Warning);

    for (const char* name : {"cli.html", "gui.html"})
        EXPECT_TRUE(contains(contentsOf(scratch(name)), "This report is incomplete"));
    const auto settingsIn = [](const char* name) {
        const QString html = contentsOf(scratch(name));
        return html.mid(html.lastIndexOf(">Appendix: settings<"));
    };
    EXPECT_TRUE(contains(settingsIn("cli.html"), "Target load"));
    EXPECT_TRUE(settingsIn("cli.html") == settingsIn("gui.html"));
}

} // namespace
} // namespace fb::ui
