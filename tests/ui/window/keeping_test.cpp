#include "core/archive/store/archive.h"
#include "tests/support/rig.h"
#include "tests/support/ui/gui.h"
#include "ui/widgets/controls.h"

#include <QDialog>
#include <QDir>
#include <QMessageBox>
#include <QTabWidget>

namespace fb::ui {
namespace {

using namespace test;

qint64 resultsOf(const DeviceHandle& device) {
    const auto totals = archive::Archive::open(device.workspace().store()->resultsPath())
                            .and_then([&](const auto& file) {
                                return file->totals({.device = archive::keyOfDevice(device.id())});
                            });
    return totals ? totals->results : 0;
}

void backUpNow(Gui& gui, const QString& device) {
    QWidget* page = gui.page(device, "backup");
    click(page, "Back up now");
    ASSERT_TRUE(shows(page, "Saved"));
}

QWidget* curvesOf(Gui& gui, const QString& device) {
    QWidget* page = gui.page(device, "archive");
    child<QTabWidget>(page, "archiveTabs")->setCurrentIndex(1);
    return page;
}

TEST(Keeping, WorkOutlivesARenameACrashTheFirstSaveAndPacking) {
    const Rig rig("dsp3000", {"cycle=300", "faulty=0"});
    {
        Gui crashing;
        DeviceHandle& press = crashing.add("Press", rig.address());
        backUpNow(crashing, "Press");
        ASSERT_TRUE(eventually([&] { return resultsOf(press) >= 5; }));
        QWidget* curves = curvesOf(crashing, "Press");
        ASSERT_TRUE(shows(curves, "Curves recorded by the device"));
        click(curves, "Teach envelope");
        ASSERT_TRUE(shows(curves, "Taught from"));

        const QPointer<QWidget> editor = crashing.page("Press", "parameters");
        setPendingEdits(editor, true);
        ProjectDevice renamed = press.entry();
        renamed.name = "Bearing";
        must(crashing.window.workspace().replaceDevice("Press", renamed));
        EXPECT_EQ(crashing.page("Bearing", "parameters"), editor);
        EXPECT_TRUE(hasPendingEdits(&crashing.window));
    }
    Gui gui;
    const Workspace& workspace = gui.window.workspace();
    ASSERT_TRUE(shows(&gui.window, "Its devices: Bearing."));
    screenshot(&gui.window, "recover");
    click(&gui.window, "Recover");
    ASSERT_TRUE(eventually([&] { return workspace.device("Bearing") != nullptr; }));
    trigger(&gui.window, "Save the project");
    chooseFile(&gui.window, scratch("line.fieldbench"));
    ASSERT_TRUE(eventually([&] { return !workspace.isModified(); }));
    const qint64 saved = resultsOf(*workspace.device("Bearing"));
    ASSERT_TRUE(eventually([&] { return resultsOf(*workspace.device("Bearing")) > saved; }));

    trigger(&gui.window, "Pack the project");
    chooseFile(&gui.window, scratch("line.zip"));
    auto* dialog = child<QDialog>(&gui.window, "handOver");
    ASSERT_TRUE(shows(dialog, "Saved"));
    screenshot(dialog, "packed");
    click(dialog, "Close");
    trigger(&gui.window, "Unpack a project");
    chooseFile(&gui.window, scratch("line.zip"));
    QDir().mkpath(scratch("there/line")); // which is left alone
    chooseFile(&gui.window, scratch("there"));
    ASSERT_TRUE(
        eventually([&] { return workspace.path() == scratch("there/line-2/line.fieldbench"); }));
    EXPECT_EQ(workspace.device("Bearing")->store().backupFiles().size(), 1);
    EXPECT_GT(resultsOf(*workspace.device("Bearing")), saved);
    EXPECT_TRUE(shows(curvesOf(gui, "Bearing"), "Taught from"));

    ASSERT_TRUE(QDir().rename(workspace.folder(), scratch("elsewhere")));
    EXPECT_TRUE(shows(&gui.window, "data folder"));
    screenshot(&gui.window, "vanished");
}

TEST(Keeping, WorkInTheDemoIsNotDroppedWithoutAQuestion) {
    Gui gui;
    must(gui.window.workspace().openDemo());
    EXPECT_FALSE(gui.window.projects().wouldLoseWork());
    backUpNow(gui, gui.window.workspace().devices().at(0)->name());
    const QString folder = gui.window.workspace().folder();
    trigger(&gui.window, "New project");
    auto* question = child<QMessageBox>(&gui.window);
    EXPECT_TRUE(contains(question->text(), "would be deleted"));
    click(question, "Discard");
    EXPECT_TRUE(eventually([&] { return !QFileInfo::exists(folder); }));
}

} // namespace
} // namespace fb::ui
