#include "core/archive/audit_trail.h"
#include "core/link/system.h"
#include "tests/support/rig.h"
#include "tests/support/ui/editing.h"
#include "ui/window/device_tree.h"

#include <QDialog>

namespace fb::ui {
namespace {

using namespace test;

TEST(Disconnecting, KeepsEditsMarksTheTreeAndFreesTheSocket) {
    Rig rig("dsp3000", {"cycle=0"});
    rig.setFaults({"single-client"});
    Gui gui;
    const DeviceHandle& press = gui.add("Press", rig.address());
    QWidget* editor = gui.page("Press", "parameters");
    editCell(editor, "Target load", 0, "11.5");
    trigger(&gui.window, "Disconnect");
    ASSERT_TRUE(shows(&gui.window, "values shown are old"));
    EXPECT_TRUE(contains(child<DeviceTree>(&gui.window)->topLevelItem(0)->child(0)->text(2),
                         "disconnected"));
    EXPECT_TRUE(eventually([&] { return Probe(rig.address()).read("set1.105").has_value(); }));
    screenshot(&gui.window, "disconnected");

    QWidget* line = gui.page({}, {});
    click(line, "Take a snapshot");
    EXPECT_TRUE(shows(line, "Press: The device is disconnected"));

    EXPECT_EQ(gui.page("Press", "parameters"), editor);
    click(&gui.window, "Connect");
    ASSERT_TRUE(eventually([&] { return press.connection().state() == LinkState::Online; }));
    click(editor, "Write changes (1)");
    gui.confirmWrite();
    EXPECT_EQ(rig.takeChanges(), QStringList{"axis1.set1.105: 12.00 -> 11.50"});
}

TEST(Disconnecting, LastsThroughAnEdit) {
    const Rig rig("dsp3000");
    Gui gui;
    gui.add("Press", rig.address()).setConnected(false);
    Workspace& workspace = gui.window.workspace();
    must(workspace.replaceDevice("Press", {"Press", rig.address(1)}));
    EXPECT_FALSE(workspace.device("Press")->isConnected());
}

TEST(OpenAsSimulation, IsMarkedAndLeavesTheRealLineAlone) {
    Rig rig("dsp3000", {"cycle=0"});
    const Rig drive("vc2", {}, hasPseudoTerminals() ? "pty" : "tcp://127.0.0.1:0");
    ASSERT_TRUE(succeeded(Probe(rig.address()).write({"set1.105=11.11"}, {.persist = true})));
    rig.takeChanges();
    Gui gui;
    Workspace& workspace = gui.window.workspace();
    const QString realId = gui.add("Press", rig.address()).id();
    gui.add("Cam axis", drive.address());
    gui.add("Spare", rig.address(1)).setConnected(false);
    const ProjectStore::Pointer real = workspace.store();
    must(real->saveAs(scratch("line.fieldbench")));
    workspace.markSaved();
    QWidget* line = gui.page({}, {});
    click(line, "Take a snapshot");
    click(line, "Open as simulation");
    auto* dialog = child<QDialog>(&gui.window);
    ASSERT_TRUE(shows(dialog, "Spare is left out"));
    screenshot(dialog, "simulation-dialog");
    click(dialog, "Open the simulation");
    child<QWidget>(&gui.window, "simulationBand");
    EXPECT_TRUE(gui.window.windowTitle().startsWith("SIMULATION of line"));
    EXPECT_NE(workspace.device("Press")->id(), realId);

    QWidget* editor = gui.page("Press", "parameters");
    EXPECT_EQ(valueCell(editor, "Target load").data().toString(), "11.11");
    editCell(editor, "Target load", 0, "10");
    screenshot(&gui.window, "simulation");
    click(editor, "Write changes");
    EXPECT_TRUE(shows(child<QDialog>(&gui.window), "SIMULATION"));
    screenshot(child<QDialog>(&gui.window), "simulation-write");
    gui.confirmWrite();
    QWidget* backup = gui.page("Press", "backup");
    click(backup, "Back up now");
    ASSERT_TRUE(shows(backup, "Saved"));
    EXPECT_EQ(must(workspace.store()->audit({})).size(), 1U);
    EXPECT_NE(gui.page("Press", "simulator"), nullptr);

    EXPECT_TRUE(failsWith(workspace.addDevice({"Real", rig.address()}), Cause::NotAllowed));
    EXPECT_TRUE(
        failsWith(workspace.replaceDevice("Press", {"Press", rig.address()}), Cause::NotAllowed));
    EXPECT_TRUE(failsWith(workspace.connectTo({"Test", rig.address()}), Cause::NotAllowed));
    EXPECT_EQ(rig.takeChanges(), QStringList());
    EXPECT_TRUE(real->device(realId).backupFiles().isEmpty());
    for (const AuditEntry& entry : must(real->audit({})))
        EXPECT_EQ(entry.address, rig.address());

    workspace.open(real);
    EXPECT_FALSE(gui.window.findChild<QWidget*>("simulationBand")->isVisible());
}

} // namespace
} // namespace fb::ui
