#pragma once

#include "ui/window/project_actions.h"

#include <QMainWindow>

class QStackedWidget;

namespace fb::ui {

class DeviceTree;
class DeviceView;
class RecoveryBar;
class WelcomePage;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    ProjectActions& projects() { return projects_; }

    /// Chooses a device and one of its tabs, and gives that tab's widget; null if there is none.
    QWidget* showPage(const QString& device, const QString& page);

private:
    void buildDocks();
    // In main_menus.cpp:
    QList<QAction*> buildFileMenu();
    QList<QAction*> buildDeviceMenu();
    void addEditActions(QMenu& menu);
    void buildToolsMenu();
    void buildViewMenu();
    void buildHelpMenu();
    void chooseLanguage(const QString& code);

    void showChosen(const QString& name);
    void editDevice(const QString& name);
    void releaseAllMotion();
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

    Workspace workspace_;
    Banner* problems_;
    ProjectActions projects_;
    RecoveryBar* recovery_;
    QStackedWidget* stack_;
    DeviceTree* tree_;
    WelcomePage* welcome_ = nullptr;
    QWidget* line_ = nullptr;
    Banner* unopened_;
    std::map<const DeviceHandle*, DeviceView*> views_;
    QList<QDockWidget*> docks_;
    bool mayClose_ = false;
};

} // namespace fb::ui
