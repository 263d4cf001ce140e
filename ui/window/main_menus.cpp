#include "core/files/language.h"
#include "ui/doctor/doctor_dialog.h"
#include "ui/help/help.h"
#include "ui/line/replace_dialog.h"
#include "ui/line/simulation_dialog.h"
#include "ui/parameters/editors.h"
#include "ui/shell/losses.h"
#include "ui/shell/views.h"
#include "ui/shell/write_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/tool_window.h"
#include "ui/window/connection_actions.h"
#include "ui/window/device_tree.h"
#include "ui/window/finder/finder.h"
#include "ui/window/hand_over.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"
#include "ui/window/recovery_bar.h"
#include "ui/window/support_panel.h"
#include "ui/window/tool_bar.h"
#include "ui/window/urgent_key.h"

#include <QActionGroup>
#include <QDir>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QProcess>
#include <QToolBar>

namespace fb::ui {

QList<QAction*> MainWindow::buildFileMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&File"));
    withIcon(menu->addAction(Tr::tr("New project"), QKeySequence::New, &projects_,
                             &ProjectActions::startNew),
             Icon::New);
    QAction* open = menu->addAction(Tr::tr("Open a project…"), QKeySequence::Open, &projects_,
                                    &ProjectActions::chooseAndOpen);
    withIcon(open, Icon::Open, "open-project")
        ->setStatusTip(Tr::tr("The devices of a line that you saved before."));
    QMenu* recent = menu->addMenu(Tr::tr("Recent projects"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentProjects())
            recent->addAction(withoutMnemonic(QDir::toNativeSeparators(path)), this,
                              [this, path] { projects_.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    QAction* demo =
        menu->addAction(Tr::tr("Open the demo line"), &projects_, &ProjectActions::openDemo);
    withIcon(demo, Icon::Demo)
        ->setStatusTip(
            Tr::tr("Simulated devices that are already cycling. Nothing leaves this computer."));
    menu->addAction(Tr::tr("Open a snapshot as simulation…"), this, [this] {
        chooseFileToOpen(
            this, Tr::tr("Choose a snapshot"), Tr::tr("Snapshots (snapshot.json)"),
            [this](const QString& path) {
                offerSimulation(this, workspace_, QFileInfo(path).path());
            },
            workspace_.store()->snapshotFolder());
    });
    menu->addSeparator();
    withIcon(menu->addAction(Tr::tr("Save the project"), QKeySequence::Save, this,
                             [this] { projects_.save(); }),
             Icon::Save, "save-project");
    menu->addAction(Tr::tr("Save the project as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this,
                    [this] { projects_.saveAs(); });
    menu->addAction(Tr::tr("Recover unsaved work"), this, [this] { recovery_->search(true); });
    menu->addSeparator();
    menu->addAction(Tr::tr("Pack the project…"), this,
                    [this] { choosePack(this, workspace_.store(), workspace_.title()); });
    menu->addAction(Tr::tr("Unpack a project…"), this, [this] {
        chooseUnpack(this, [this](const QString& path) { projects_.open(path); });
    });
    menu->addSeparator();
    menu->addAction(Tr::tr("Edit a backup offline…"), this, [this] {
        chooseFileToOpen(
            this, Tr::tr("Choose a backup"), backupFilter(),
            [this](const QString& path) { editBackupFile(this, path); }, workspace_.folder());
    });
    menu->addSeparator();
    menu->addAction(Tr::tr("Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    return {demo, open};
}

QList<QAction*> MainWindow::buildDeviceMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Device"));
    QAction* add = menu->addAction(Tr::tr("Add a device…"), Qt::CTRL | Qt::SHIFT | Qt::Key_D, this,
                                   [this] { editDevice({}); });
    withIcon(add, Icon::Add, "add-device")
        ->setStatusTip(Tr::tr("Connect to a real device. It opens read-only."));
    QAction* edit = menu->addAction(Tr::tr("Edit…"), Qt::CTRL | Qt::Key_E, this,
                                    [this] { editDevice(tree_->currentName()); });
    QAction* remove = menu->addAction(Tr::tr("Remove…"), this, [this] {
        const QString name = tree_->currentName();
        QString question = Tr::tr("Remove %1 from the project? Its backups stay.").arg(name);
        if (const DeviceHandle* device = workspace_.device(name))
            question += "\n\n" + lossesOf(*device);
        ask(this, question.trimmed(), Tr::tr("Remove"),
            [this, name] { workspace_.removeDevice(name); });
    });
    QAction* replace = menu->addAction(Tr::tr("Replace this device…"), this, [this] {
        replaceDevice(this, workspace_, tree_->currentName());
    });
    QAction* doctor = menu->addAction(Tr::tr("Find devices, or why one is silent…"), this, [this] {
        const DeviceHandle* device = workspace_.device(tree_->currentName());
        new DoctorDialog(this, workspace_, device != nullptr ? device->entry().address : QString());
    });
    withIcon(doctor, Icon::Doctor, "find-devices")->setIconText(Tr::tr("Find devices…"));
    doctor->setStatusTip(
        Tr::tr("The connection doctor tries stations and line settings, by reading only."));
    menu->addSeparator();
    const QList<QAction*> link = addConnectionActions(*menu, workspace_, *tree_);
    QAction* arm =
        menu->addAction(Tr::tr("Arm writing"), Qt::CTRL | Qt::SHIFT | Qt::Key_A, this, [this] {
            if (const DeviceHandle* device = workspace_.device(tree_->currentName()))
                device->connection().arm(Arming::Writes);
        });
    QAction* disarm = menu->addAction(Tr::tr("Disarm all"), Qt::Key_F12, this, [this] {
        for (const DeviceHandle* device : workspace_.devices())
            device->connection().arm(Arming::ReadOnly);
        for (const DeviceHandle* spare : findChildren<DeviceHandle*>())
            spare->connection().arm(Arming::ReadOnly);
    });
    new UrgentKey(withIcon(disarm, Icon::Locked, "disarm"));
    withIcon(edit, Icon::Edit);
    withIcon(remove, Icon::Remove);
    withIcon(arm, Icon::Armed);
    addEditActions(*menu);
    const auto follow = [edit, remove, replace, arm](const QString& name) {
        for (QAction* action : {edit, remove, replace, arm})
            action->setEnabled(!name.isEmpty());
    };
    follow({});
    connect(tree_, &DeviceTree::chosen, this, follow);
    tree_->setContextMenuPolicy(Qt::ActionsContextMenu);
    tree_->addActions(link + QList{add, edit, remove, replace, doctor});
    return {add, doctor};
}

void MainWindow::addEditActions(QMenu& menu) {
    const auto add = [&](const std::function<void(DeviceHandle&)>& work) {
        return menu.addAction({}, this, [this, work] {
            if (DeviceHandle* device = workspace_.device(tree_->currentName()))
                work(*device);
        });
    };
    menu.addSeparator();
    QAction* write = add([this](DeviceHandle& device) {
        if (TableView::commitTyping())
            writeEdits(this, device);
    });
    write->setShortcuts({Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    withIcon(write, Icon::Write)->setAutoRepeat(false);
    QAction* undo = add([](DeviceHandle& device) { device.edits().history().undo(); });
    QAction* redo = add([](DeviceHandle& device) { device.edits().history().redo(); });
    QAction* discard = add([](DeviceHandle& device) { device.edits().discardEdits(); });
    withIcon(undo, Icon::Undo);
    withIcon(redo, Icon::Redo);
    discard->setText(Tr::tr("Discard changes"));
    const auto show = [=, this] {
        DeviceHandle* device = workspace_.device(tree_->currentName());
        EditBuffer none;
        EditBuffer& edits = device != nullptr ? device->edits() : none;
        write->setText(writeEditsTitle(edits.count()));
        write->setEnabled(edits.count() > 0);
        discard->setEnabled(edits.count() > 0);
        undo->setText(Tr::tr("Undo") + u' ' + withoutMnemonic(edits.history().undoText()));
        undo->setEnabled(edits.history().canUndo());
        redo->setText(Tr::tr("Redo") + u' ' + withoutMnemonic(edits.history().redoText()));
        redo->setEnabled(edits.history().canRedo());
    };
    connect(&menu, &QMenu::aboutToShow, this, show);
    // The key must also work for a first value that is still being typed.
    connect(&menu, &QMenu::aboutToHide, write, [write] { write->setEnabled(true); });
}

void MainWindow::buildToolsMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Tools"));
    for (const Views& views : allViews())
        for (const Tool& tool : views.tools)
            menu->addAction(tool.title, this, [this, &tool] {
                openToolWindow(this, QString(tool.title).remove(u'…'), tool.make(workspace_));
            });
}

void MainWindow::buildViewMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&View"));
    docks_.last()->toggleViewAction()->setShortcut(Qt::CTRL | Qt::Key_M);
    QAction* find = menu->addAction(Tr::tr("Find anything…"), Qt::CTRL | Qt::Key_K, this, [this] {
        QList<QAction*> actions = usableActions(*this);
        actions.removeAll(findChild<QAction*>("find-anything"));
        new Finder(*this, workspace_, tree_->currentName(), actions);
    });
    withIcon(find, Icon::Search, "find-anything")
        ->setIconText(Tr::tr("Find anything") + "   " +
                      find->shortcut().toString(QKeySequence::NativeText));
    menu->addAction(docks_.last()->toggleViewAction());
    menu->addAction(addMainToolBar(*this, *tree_)->toggleViewAction());
    menu->addAction(Tr::tr("Go to the devices"), Qt::Key_F6, this, [this] { tree_->setFocus(); });
    menu->addSeparator();
    auto* themes = new QActionGroup(this);
    for (const Theme theme : {Theme::Light, Theme::Dark}) {
        QAction* action = menu->addAction(
            theme == Theme::Light ? Tr::tr("Light theme") : Tr::tr("Dark theme"), this, [theme] {
                applyTheme(theme);
                preferences()->setValue("theme", theme == Theme::Light ? "light" : "dark");
            });
        action->setCheckable(true);
        action->setChecked(theme == currentTheme());
        themes->addAction(action);
    }
    menu->addSeparator();
    auto* languages = new QActionGroup(this);
    // Each language is named in itself, so that it can be found from the other.
    for (const auto& [code, title] :
         {std::pair<QString, QString>("", Tr::tr("The system's language")),
          {"en", "English"},
          {"ja", "日本語 (AIモデルによる翻訳)"}}) {
        QAction* action =
            menu->addAction(title, this, [this, chosen = code] { chooseLanguage(chosen); });
        action->setCheckable(true);
        action->setChecked(code == savedLanguage());
        languages->addAction(action);
    }
}

void MainWindow::chooseLanguage(const QString& code) {
    saveLanguage(code);
    if (preferredLanguage() == activeLanguage())
        return;
    ask(this, Tr::tr("The language changes when Fieldbench starts again."), Tr::tr("Restart now"),
        [this] {
            projects_.whenSafe([this] {
                const QStringList arguments = workspace_.isDemo() ? QStringList{"--demo"}
                                              : workspace_.path().isEmpty()
                                                  ? QStringList()
                                                  : QStringList{workspace_.path()};
                workspace_.start(); // frees the serial ports for the new process
                mayClose_ = true;
                close();
                QProcess::startDetached(QCoreApplication::applicationFilePath(), arguments);
            });
        });
}

void MainWindow::buildHelpMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Help"));
    QAction* help = menu->addAction(Tr::tr("Help on this view"), Qt::Key_F1, this, [this] {
        QWidget* active = QApplication::activeWindow();
        QWidget* asker = active != nullptr ? active : this;
        showHelp(asker, helpTopicIn(asker == this ? centralWidget() : asker));
    });
    new UrgentKey(help);
    menu->addAction(Tr::tr("Manual"), this, [this] { showHelp(this, {}); });
    menu->addAction(Tr::tr("Save a support bundle…"), this, [this] {
        openToolWindow(this, Tr::tr("Support bundle"), new SupportPanel(workspace_))
            ->resize(560, 240);
    });
    menu->addAction(Tr::tr("About Fieldbench"), this, [this] {
        QMessageBox::about(this, "Fieldbench",
                           Tr::tr("Fieldbench %1\n\nIt has not been tried on real hardware yet, "
                                  "and it is no safety function.\n\n"
                                  "It uses Qt, Qt Charts and QCustomPlot, which make this program "
                                  "free software under the GNU GPL, version 3.")
                                   .arg(FIELDBENCH_VERSION) +
                               "\n\n" + Tr::tr("The Japanese texts are model-translated."));
    });
}

} // namespace fb::ui
