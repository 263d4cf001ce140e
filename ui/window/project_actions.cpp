#include "ui/window/project_actions.h"

#include "core/line/rehearsal.h"
#include "core/project/adoption.h"
#include "core/project/folder_copy.h"
#include "core/project/named_files.h"
#include "protocols/registry.h"
#include "ui/flash/flash_views.h"
#include "ui/shell/losses.h"
#include "ui/widgets/background.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/window/preferences.h"

#include <QDir>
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
    connect(&workspace, &Workspace::simulationStarted, this,
            [this](const std::shared_ptr<Rehearsal>& rehearsal) {
                whenSafe([this, rehearsal] { workspace_.openSimulation(*rehearsal); });
            });
    connect(&workspace, &Workspace::reopeningWanted, this, &ProjectActions::reopen,
            Qt::QueuedConnection);
}

void ProjectActions::reopen(const QString& deviceId, const QString& address) {
    const DeviceHandle* device = workspace_.deviceWithId(deviceId);
    if (device == nullptr)
        return;
    ProjectDevice changed = device->entry();
    changed.address = address;
    whenLossIsAccepted(&window_, lossesOf(*device, address), [this, changed] {
        if (const Status done = workspace_.replaceDevice(changed.name, changed); !done)
            problems_.showError(done.error());
    });
}

void ProjectActions::startNew() {
    whenSafe([this] { workspace_.start(); });
}

void ProjectActions::chooseAndOpen() {
    chooseFileToOpen(&window_, Tr::tr("Open a project"), projectFilter(),
                     [this](const QString& path) { open(path); });
}

void ProjectActions::open(const QString& path) {
    inBackground<Project>(
        this, [path] { return loadProject(path); },
        [this, path](const Result<Project>& readable) {
            if (!readable)
                return problems_.showError(readable.error());
            whenSafe(
                [this, path] { load([path] { return ProjectStore::open(path, allKinds()); }); });
        });
}

void ProjectActions::recover(const QString& draft) {
    whenSafe([this, draft] { load([draft] { return ProjectStore::recover(draft, allKinds()); }); });
}

void ProjectActions::load(const std::function<Result<ProjectStore::Pointer>()>& opening) {
    inBackground<ProjectStore::Pointer>(this, opening,
                                        [this](const Result<ProjectStore::Pointer>& store) {
                                            if (!store)
                                                return problems_.showError(store.error());
                                            workspace_.open(*store);
                                            showOpened();
                                        });
}

void ProjectActions::showOpened() {
    problems_.showMessage(Tone::Warning, workspace_.store()->notes().join(u'\n'));
    if (!workspace_.path().isEmpty())
        noteRecentProject(workspace_.path());
    emit recentProjectsChanged();
}

void ProjectActions::adoptLeftovers() {
    if (workspace_.isDemo())
        return problems_.showMessage(
            Tone::Warning,
            Tr::tr("The demo cannot adopt real data. Open a project, or start a new one."));
    whenLossIsAccepted(&window_, editLosses(false), [this] {
        // Its devices and their results change, so nothing may show or edit them meanwhile.
        const ProjectStore::Pointer store = workspace_.store();
        window_.setEnabled(false);
        inBackground<QString>(
            this, [store] { return fb::adoptLeftovers(*store); },
            [this, store](const Result<QString>& kept) {
                window_.setEnabled(true);
                workspace_.open(store);
                if (!kept)
                    return problems_.showError(kept.error());
                problems_.showMessage(Tone::Good, Tr::tr("The project has adopted the data. Save "
                                                         "it now. The old folder is kept as %1.")
                                                      .arg(QDir::toNativeSeparators(*kept)));
            });
    });
}

QString ProjectActions::editLosses(bool onlyReopened) const {
    QStringList losses;
    for (const DeviceHandle* device : workspace_.devices())
        losses << lossesOf(*device,
                           onlyReopened ? std::optional(device->entry().address) : std::nullopt);
    for (const QWidget* tool : window_.findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        if (!onlyReopened && tool->isWindow() && hasPendingEdits(tool))
            losses << tool->windowTitle() + ": " +
                          Tr::tr("This window has changes that are not saved.");
    losses.removeAll(QString());
    // The buttons must stay on a small screen.
    constexpr qsizetype mostInFull = 2;
    for (qsizetype at = mostInFull; at < losses.size(); ++at)
        if (const QStringList lines = losses[at].split(u'\n'); lines.size() > 2)
            losses[at] = lines.first(2).join(u' ') + ", …";
    return losses.join("\n\n");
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
    const auto choose = [this, then] {
        chooseFileToSave(&window_, Tr::tr("Save the project"), projectFilter(), "line.fieldbench",
                         [this, then](const QString& path) { saveTo(path, then); });
    };
    // A device is opened again if its files move with the data folder.
    const auto moves = [&](const QString& file) { return liesWithin(file, workspace_.folder()); };
    if (!then && std::ranges::any_of(namedFiles(workspace_.project(), allKinds()), moves))
        return whenLossIsAccepted(&window_, editLosses(true), choose);
    choose();
}

void ProjectActions::saveTo(const QString& path, const std::function<void()>& then) {
    inBackground<void>(
        this, [store = workspace_.store(), path] { return store->saveAs(path); },
        [this, store = workspace_.store(), then](const Status& saved) {
            if (!saved)
                return problems_.showError(saved.error());
            if (store != workspace_.store())
                return;
            workspace_.markSaved();
            showOpened();
            if (then)
                then();
        });
}

bool ProjectActions::wouldLoseWork() const {
    return workspace_.isModified() || workspace_.store()->holdsUnsavedData() ||
           !editLosses(false).isEmpty();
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
    if (workspace_.store()->holdsUnsavedData())
        losses << Tr::tr(
            "The project was never saved. Its backups, snapshots and results would be deleted.");
    const bool savingHelps = !losses.isEmpty();
    if (const QString edits = editLosses(false); !edits.isEmpty())
        losses << edits;
    auto* box = new QMessageBox(QMessageBox::Question, "Fieldbench", losses.join("\n\n"),
                                QMessageBox::NoButton, &window_);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    if (savingHelps)
        connect(
            box->addButton(Tr::tr("Save"), QMessageBox::AcceptRole), &QPushButton::clicked, this,
            [this, proceed] { save(proceed); }, Qt::QueuedConnection);
    connect(box->addButton(Tr::tr("Discard changes"), QMessageBox::DestructiveRole),
            &QPushButton::clicked, this, proceed, Qt::QueuedConnection);
    box->setDefaultButton(box->addButton(Tr::tr("Cancel"), QMessageBox::RejectRole));
    box->open();
}

} // namespace fb::ui
