#include "ui/window/project_actions.h"

#include "protocols/registry.h"
#include "ui/flash/flash_views.h"
#include "ui/widgets/background.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/window/preferences.h"

#include <QFileInfo>
#include <QMessageBox>

namespace fb::ui {
namespace {

QString projectFilter() {
    return Tr::tr("Projects (*.fieldbench *.json)");
}

} // namespace

ProjectActions::ProjectActions(Workspace& workspace, QWidget& window, Banner& problems)
    : workspace_(workspace), window_(window), problems_(problems) {
    connect(&workspace, &Workspace::projectOpened, &problems, &Banner::clear);
}

void ProjectActions::startNew() {
    whenSafe([this] { workspace_.start(); });
}

void ProjectActions::chooseAndOpen() {
    chooseFileToOpen(&window_, Tr::tr("Open a project"), projectFilter(),
                     [this](const QString& path) { open(path); });
}

void ProjectActions::open(const QString& path) {
    inBackground<ProjectStore::Pointer>(
        this, [path] { return ProjectStore::open(path, allKinds()); },
        [this](const Result<ProjectStore::Pointer>& project) {
            if (!project)
                return problems_.showError(project.error());
            whenSafe([this, loaded = *project] {
                workspace_.open(loaded);
                noteRecentProject(loaded->path());
                emit recentProjectsChanged();
            });
        });
}

void ProjectActions::openDemo() {
    whenSafe([this] {
        if (const Status opened = workspace_.openDemo(); !opened)
            problems_.showError(opened.error());
    });
}

void ProjectActions::save(const std::function<void()>& then) {
    if (workspace_.path().isEmpty())
        saveAs(then);
    else
        saveTo(workspace_.path(), then);
}

void ProjectActions::saveAs(const std::function<void()>& then) {
    chooseFileToSave(&window_, Tr::tr("Save the project"), projectFilter(), "line.fieldbench",
                     [this, then](const QString& path) { saveTo(path, then); });
}

void ProjectActions::saveTo(const QString& path, const std::function<void()>& then) {
    const Project project = workspace_.project();
    inBackground<void>(
        this, [store = workspace_.store(), path] { return store->saveAs(path); },
        [this, project, path, then](const Status& saved) {
            if (!saved)
                return problems_.showError(saved.error());
            problems_.clear();
            workspace_.markSaved(project);
            noteRecentProject(path);
            emit recentProjectsChanged();
            if (then)
                then();
        });
}

bool ProjectActions::wouldLoseWork() const {
    return workspace_.isModified() || hasPendingEdits(&window_);
}

void ProjectActions::whenSafe(const std::function<void()>& proceed) {
    whenFlashIsAccepted(window_, workspace_, [this, proceed] { whenWorkIsKept(proceed); });
}

void ProjectActions::whenWorkIsKept(const std::function<void()>& proceed) {
    if (!wouldLoseWork())
        return proceed();
    QStringList losses;
    if (workspace_.isModified())
        losses << Tr::tr("The project has changes that are not saved.");
    if (hasPendingEdits(&window_))
        losses << Tr::tr("Some edited values are neither written nor saved, and would be lost.");
    auto* box = new QMessageBox(QMessageBox::Question, "Fieldbench", losses.join(u'\n'),
                                QMessageBox::NoButton, &window_);
    box->setAttribute(Qt::WA_DeleteOnClose);
    if (workspace_.isModified())
        connect(
            box->addButton(Tr::tr("Save"), QMessageBox::AcceptRole), &QPushButton::clicked, this,
            [this, proceed] { save(proceed); }, Qt::QueuedConnection);
    connect(box->addButton(Tr::tr("Discard changes"), QMessageBox::DestructiveRole),
            &QPushButton::clicked, this, proceed, Qt::QueuedConnection);
    box->setDefaultButton(box->addButton(Tr::tr("Cancel"), QMessageBox::RejectRole));
    box->open();
}

} // namespace fb::ui
