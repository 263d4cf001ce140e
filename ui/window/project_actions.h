#pragma once

#include "ui/shell/workspace.h"

class QWidget;

namespace fb::ui {

class Banner;

/// Opens and saves the workspace's project, and asks before anything is lost.
class ProjectActions : public QObject {
    Q_OBJECT

public:
    ProjectActions(Workspace& workspace, QWidget& window, Banner& problems);

    void startNew();
    void chooseAndOpen();
    void open(const QString& path);
    /// Opens the folder of a `Draft`.
    void recover(const QString& draft);
    void adoptLeftovers();
    void openDemo();
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});

    bool wouldLoseWork() const;
    /// Calls `proceed` at once if nothing would be lost, else once the user has saved or discarded.
    void whenSafe(const std::function<void()>& proceed);

signals:
    void recentProjectsChanged();

private:
    void whenWorkIsKept(const std::function<void()>& proceed);
    void load(const std::function<Result<ProjectStore::Pointer>()>& opening);
    void showOpened();
    void reopen(const QString& deviceId, const QString& address);
    /// What closing all devices would lose, or opening them again as they are.
    QString editLosses(bool onlyReopened) const;
    void saveTo(const QString& path, const std::function<void()>& then);

    Workspace& workspace_;
    QWidget& window_;
    Banner& problems_;
};

} // namespace fb::ui
