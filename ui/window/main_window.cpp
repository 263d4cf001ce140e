#include "ui/window/main_window.h"

#include "ui/flash/flash_views.h"
#include "ui/line/line_page.h"
#include "ui/monitor/monitor_panel.h"
#include "ui/shell/navigation.h"
#include "ui/shell/simulation_band.h"
#include "ui/widgets/background.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/window/destinations.h"
#include "ui/window/device_dialog.h"
#include "ui/window/device_tree.h"
#include "ui/window/device_view.h"
#include "ui/window/preferences.h"
#include "ui/window/recovery_bar.h"
#include "ui/window/welcome_page.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabWidget>
#include <QThreadPool>

namespace fb::ui {
namespace {

/// A layout that was saved under another number is not restored.
constexpr int layoutVersion = 1;

void showNextTab(QTabWidget& tabs) {
    for (int ahead = 1; ahead < tabs.count(); ++ahead)
        if (const int next = (tabs.currentIndex() + ahead) % tabs.count(); tabs.isTabVisible(next))
            return tabs.setCurrentIndex(next);
}

} // namespace

MainWindow::MainWindow()
    : problems_(new Banner), projects_(workspace_, *this, *problems_),
      recovery_(new RecoveryBar(projects_)), stack_(new QStackedWidget),
      tree_(new DeviceTree(workspace_)), unopened_(new Banner) {
    setWindowIcon(QIcon(":/fieldbench.svg"));
    problems_->setObjectName("problems");
    auto* lasting = new Banner;
    connect(&workspace_, &Workspace::problemsChanged, lasting,
            [lasting](const QString& text) { lasting->showMessage(Tone::Bad, text); });
    setCentralWidget(
        boxed(column({simulationBand(workspace_), {stack_, 1}, recovery_, problems_, lasting})));
    for (const Views& views : allViews())
        if (views.start)
            views.start(workspace_);
    buildDocks();
    const QList<QAction*> file = buildFileMenu();
    const QList<QAction*> device = buildDeviceMenu();
    buildToolsMenu();
    buildViewMenu();
    buildHelpMenu();
    serveNavigation(*this, *problems_);
    connect(&Navigation::of(workspace_), &Navigation::newDeviceWanted, this,
            [this] { editDevice({}); });
    welcome_ = new WelcomePage(file.mid(0, 1) + device + file.mid(1));
    stack_->addWidget(welcome_);
    stack_->addWidget(boxed(column({unopened_, stretch})));

    const auto showRecent = [this] { welcome_->setRecentProjects(recentProjects()); };
    showRecent();
    connect(&projects_, &ProjectActions::recentProjectsChanged, this, showRecent);
    connect(welcome_, &WelcomePage::projectChosen, &projects_, &ProjectActions::open);
    connect(tree_, &DeviceTree::chosen, this, &MainWindow::showChosen);
    connect(&workspace_, &Workspace::projectOpened, this, [this] {
        delete std::exchange(line_, nullptr);
        tree_->choose({});
    });
    connect(&workspace_, &Workspace::deviceClosing, this, [this](const DeviceHandle* closing) {
        if (const auto view = views_.extract(closing)) {
            stack_->setCurrentWidget(welcome_);
            delete view.mapped();
        }
    });
    connect(qApp, &QGuiApplication::applicationStateChanged, this,
            [this](Qt::ApplicationState state) {
                if (state != Qt::ApplicationActive)
                    releaseAllMotion();
            });

    resize(firstWindowSize(screen()->availableSize()));
    restoreGeometry(preferences()->value("geometry").toByteArray());
    restoreState(preferences()->value("layout").toByteArray(), layoutVersion);
    showChosen({});
}

MainWindow::~MainWindow() {
    // Views refer to the workspace, which as a member would otherwise die before them.
    tree_->disconnect(this);
    workspace_.disconnect(this);
    while (auto* child = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
    backgroundPool().waitForDone(); // a save that is under way
}

void MainWindow::buildDocks() {
    const auto dock = [this](const char* id, const QString& title, QWidget* content,
                             Qt::DockWidgetArea area) {
        auto* added = new QDockWidget(title, this);
        added->setObjectName(id);
        added->setWidget(content);
        addDockWidget(area, added);
        docks_ << added;
    };
    dock("devices", Tr::tr("Devices"), tree_, Qt::LeftDockWidgetArea);
    auto* monitor = new MonitorPanel(workspace_);
    dock("monitor", Tr::tr("Frame monitor"), monitor, Qt::BottomDockWidgetArea);
    docks_.first()->setFeatures(QDockWidget::DockWidgetMovable);

    QDockWidget* opened = docks_.last();
    opened->hide();
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(monitor->makeLine(), 1);
    connect(opened, &QDockWidget::visibilityChanged, statusBar(),
            [opened, line = statusBar()] { line->setVisible(opened->isHidden()); });
    connect(monitor, &MonitorPanel::wanted, opened, [opened] {
        opened->show();
        opened->raise();
    });
    connect(tree_, &DeviceTree::chosen, monitor, &MonitorPanel::followDevice);
}

QWidget* MainWindow::showPage(const QString& device, const QString& page) {
    tree_->choose(device);
    if (device.isEmpty())
        return stack_->currentWidget();
    const auto view = views_.find(workspace_.device(device));
    return view == views_.end() ? nullptr : view->second->showPage(page);
}

void MainWindow::showChosen(const QString& name) {
    const QString mark = Tr::tr("SIMULATION");
    const bool unmarked = workspace_.isSimulation() && !workspace_.title().startsWith(mark);
    setWindowTitle((unmarked ? mark + ": " : QString()) + workspace_.title() + "[*] – Fieldbench");
    setWindowModified(workspace_.isModified());
    QWidget* shown = welcome_;
    if (DeviceHandle* device = workspace_.device(name)) {
        if (!views_.contains(device))
            stack_->addWidget(views_[device] = new DeviceView(*device));
        shown = views_[device];
    } else if (!name.isEmpty()) {
        for (const Workspace::Slot& slot : workspace_.entries())
            if (slot.entry.name == name)
                unopened_->showMessage(Tone::Bad, slot.problem.text() + u'\n' +
                                                      Tr::tr("Correct it under Device, Edit."));
        shown = unopened_->parentWidget();
    } else if (!workspace_.entries().empty()) {
        if (line_ == nullptr)
            stack_->addWidget(line_ = new LinePage(workspace_));
        shown = line_;
    }
    if (shown != stack_->currentWidget())
        releaseAllMotion();
    stack_->setCurrentWidget(shown);
}

void MainWindow::editDevice(const QString& name) {
    ProjectDevice entry;
    for (const ProjectDevice& known : workspace_.project().devices)
        if (known.name == name)
            entry = known;
    connect(new DeviceDialog(this, workspace_, entry, name), &DeviceDialog::deviceSaved, tree_,
            &DeviceTree::choose);
}

void MainWindow::releaseAllMotion() {
    for (const DeviceHandle* device : workspace_.devices())
        device->connection().releaseMotion();
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    // Not shortcuts, which would clash with those of a tab that has an undo of its own.
    DeviceHandle* device = workspace_.device(tree_->currentName());
    if (device != nullptr && event->matches(QKeySequence::Undo))
        device->edits().history().undo();
    else if (device != nullptr && event->matches(QKeySequence::Redo))
        device->edits().history().redo();
    else if (auto* tabs = stack_->currentWidget()->findChild<QTabWidget*>();
             tabs != nullptr && event->matches(QKeySequence::NextChild))
        showNextTab(*tabs); // for the tree, whose keys do not pass the tabs
    else
        QMainWindow::keyPressEvent(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!mayClose_ && (projects_.wouldLoseWork() || hasValuesNotInFlash(workspace_))) {
        event->ignore();
        projects_.whenSafe([this] {
            mayClose_ = true;
            close();
        });
        return;
    }
    workspace_.discard();
    preferences()->setValue("geometry", saveGeometry());
    preferences()->setValue("layout", saveState(layoutVersion));
    for (const DeviceHandle* device : workspace_.devices())
        device->connection().arm(Arming::ReadOnly);
}

} // namespace fb::ui
