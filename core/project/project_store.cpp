#include "core/project/project_store.h"

#include "core/line/snapshot_folder.h"
#include "core/project/files.h"
#include "core/project/folder_copy.h"
#include "core/project/former_data.h"

#include <QDir>
#include <QLockFile>
#include <QScopedValueRollback>
#include <QSet>

namespace fb {

Result<ProjectStore::Pointer> ProjectStore::open(const QString& path, const Kinds& kinds) {
    FB_ASSIGN(Project project, loadProject(path));
    const QFileInfo file(path);
    const auto store = std::make_shared<ProjectStore>(file.absoluteFilePath(), kinds);
    store->roster_.projectId = idMadeFrom(file.canonicalFilePath());
    store->changeRoster([&](Roster& roster) {
        roster.identify(project, file.canonicalFilePath(), kinds);
        roster.follow(project, std::min(file.lastModified(), QDateTime::currentDateTime()), kinds);
        roster.noteListed(project);
    });
    store->project_ = project;
    store->gatherAudit();
    return store;
}

ProjectStore::Pointer ProjectStore::start(Project project, const Kinds& kinds) {
    const QString id = newId();
    const auto store =
        std::make_shared<ProjectStore>(dataPath("drafts/" + id + "/project.fieldbench"), kinds);
    store->unsaved_ = true;
    store->roster_.projectId = id;
    store->update(std::move(project));
    return store;
}

ProjectStore::ProjectStore(QString file, Kinds kinds)
    : kinds_(std::move(kinds)), file_(std::move(file)) {}

ProjectStore::~ProjectStore() = default;

Project ProjectStore::project() const {
    const std::scoped_lock lock(mutex_);
    return project_;
}

QString ProjectStore::file() const {
    const std::scoped_lock lock(mutex_);
    return file_;
}

QString ProjectStore::path() const {
    const std::scoped_lock lock(mutex_);
    return unsaved_ ? QString() : file_;
}

QString ProjectStore::folder() const {
    return projectFolder(file());
}

QString ProjectStore::id() const {
    const std::scoped_lock lock(mutex_);
    return roster_.projectId;
}

QString ProjectStore::nameOf(const QString& deviceId) const {
    const std::scoped_lock lock(mutex_);
    const DeviceRecord* record = roster_.find(deviceId);
    return record != nullptr ? record->name : QString();
}

Status ProjectStore::update(Project project) {
    QSet<QString> ids;
    for (ProjectDevice& device : project.devices) {
        if (device.id.isEmpty() || ids.contains(device.id))
            device.id = newId();
        ids.insert(device.id);
    }
    if (const std::scoped_lock lock(mutex_); std::exchange(project_, project) == project)
        return {};
    return changeRoster(
        [&](Roster& roster) { roster.follow(project, QDateTime::currentDateTime(), kinds_); });
}

Status ProjectStore::save() {
    const Project saved = project();
    FB_TRY(saveProject(saved, file()));
    changeRoster([&](Roster& roster) { roster.noteListed(saved); });
    gatherAudit();
    return {};
}

Status ProjectStore::saveAs(const QString& path) {
    const QString target = QFileInfo(path).absoluteFilePath();
    if (target == file())
        return save();
    const std::scoped_lock turn(writing_);
    gatherAudit();
    FB_TRY(copyFolder(folder(), projectFolder(target)));
    FB_TRY(saveProject(project(), target));
    {
        const std::scoped_lock lock(mutex_);
        file_ = target;
        unsaved_ = false;
    }
    return save();
}

Status ProjectStore::write(const std::function<Status()>& work) {
    constexpr int patienceMs = 5000;
    const std::scoped_lock turn(writing_);
    if (holdsFolder_)
        return work();
    const QScopedValueRollback holding(holdsFolder_, true);
    QDir().mkpath(folder());
    QLockFile lock(folder() + "/.lock");
    if (!lock.tryLock(patienceMs))
        return fail(Cause::Storage,
                    lock.error() == QLockFile::LockFailedError
                        ? Tr::tr("%1 is locked by another program.").arg(folder())
                        : Tr::tr("The project's data folder %1 cannot be written.").arg(folder()));
    return work();
}

Roster ProjectStore::roster() const {
    auto stored = loadRoster(rosterPath()); // another program may have added to it
    const std::scoped_lock lock(mutex_);
    return stored && !rosterIsAhead_ ? std::move(*stored) : roster_;
}

Status ProjectStore::changeRoster(const std::function<void(Roster&)>& change) {
    const std::scoped_lock turn(writing_);
    std::optional<Roster> changed;
    const auto apply = [&] { change(changed.emplace(roster())); };
    Status saved = write([&]() -> Status {
        apply();
        const auto stored = loadRoster(rosterPath());
        if (const QByteArray bytes = toJson(*changed); !stored || toJson(*stored) != bytes)
            FB_TRY(saveFile(rosterPath(), bytes, stored ? IfExists::Replace : IfExists::KeepOld));
        return {};
    });
    if (!changed)
        apply();
    const std::scoped_lock lock(mutex_);
    roster_ = std::move(*changed);
    rosterIsAhead_ = !saved;
    return saved;
}

Result<QString> ProjectStore::addSnapshot(const LineState& state) {
    QString made;
    FB_TRY(write([&]() -> Status {
        FB_ASSIGN(made, saveLineSnapshot(state, project(), snapshotFolder()));
        return {};
    }));
    return made;
}

Result<LineState> ProjectStore::loadSnapshot(const QString& snapshot) const {
    FB_ASSIGN(LineState state, loadLineSnapshot(snapshot));
    const Roster known = roster();
    const auto isKnown = [&](const DeviceState& device) {
        return known.find(device.id) != nullptr;
    };
    if (liesWithin(snapshot, folder()) || std::ranges::any_of(state.devices, isKnown))
        identifyDevices(state, known);
    else // another line's, to be compared by names
        for (DeviceState& device : state.devices)
            device.id.clear();
    return state;
}

} // namespace fb
