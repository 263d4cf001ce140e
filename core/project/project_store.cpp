#include "core/project/project_store.h"

#include "core/files/disk.h"
#include "core/files/files.h"
#include "core/link/best_effort.h"
#include "core/project/draft.h"
#include "core/project/folder_copy.h"
#include "core/project/named_files.h"
#include "core/project/snapshot_folder.h"

#include <QDir>
#include <QLockFile>
#include <QScopedValueRollback>
#include <QSet>

namespace fb {

namespace {

bool listsTheSame(const Project& a, const Project& b) {
    return std::ranges::equal(a.devices, b.devices, [](const auto& x, const auto& y) {
        return x.id == y.id && x.name == y.name && x.address == y.address;
    });
}

} // namespace

Result<ProjectStore::Pointer> ProjectStore::open(const QString& path, const Kinds& kinds) {
    FB_ASSIGN(const Project written, loadProject(path));
    const QFileInfo file(path);
    const auto store = std::make_shared<ProjectStore>(file.absoluteFilePath(), kinds);
    const FileMapping beside = startingAt(file.absolutePath());
    for (const QString& named : namedFiles(written, kinds))
        if (QDir::isRelativePath(named))
            store->relativeFiles_ << beside(named);
    Project project = withFiles(written, kinds, beside);
    store->notes_ = store->notesOnOpening(written);
    const auto stored = loadRoster(store->rosterPath());
    if (!stored && QFileInfo::exists(store->rosterPath()))
        store->notes_ << stored.error().text();
    store->roster_.projectId = stored ? stored->projectId : idMadeFrom(file.canonicalFilePath());
    const bool isBeingEdited = Draft::isHeldFor(store->file_);
    goOnAfter("noting the devices", store->changeRoster([&](Roster& roster) {
        roster.identify(project, file.canonicalFilePath(), kinds);
        const auto isKnown = [&](const ProjectDevice& d) { return roster.find(d.id) != nullptr; };
        if (!isBeingEdited || !std::ranges::all_of(project.devices, isKnown))
            roster.follow(project, std::min(file.lastModified(), QDateTime::currentDateTime()),
                          kinds);
        roster.noteListed(project);
    }));
    store->project_ = store->saved_ = project;
    goOnAfter("gathering the audit trail", store->gatherAudit());
    goOnAfter("gathering results", store->gatherResults());
    return store;
}

QStringList ProjectStore::notesOnOpening(const Project& written) const {
    QStringList notes{sharedFolderNote(folder())};
    // Whoever gave it ids has also made the folder.
    if (!written.devices.empty() && !written.devices.front().id.isEmpty() &&
        !QFileInfo::exists(folder()))
        notes << Tr::tr("The project's data folder %1 is missing, with its backups and results. If "
                        "you have moved or renamed the project, do the same with that folder.")
                     .arg(QDir::toNativeSeparators(folder()));
    return notes;
}

ProjectStore::Pointer ProjectStore::start(Project project, const Kinds& kinds) {
    const auto store = std::make_shared<ProjectStore>(QString(), kinds);
    store->file_ = store->draft_->file();
    store->unsaved_ = true;
    store->roster_.projectId = newId();
    goOnAfter("keeping a new project", store->update(std::move(project)));
    store->saved_ = store->project_;
    return store;
}

ProjectStore::ProjectStore(QString file, Kinds kinds)
    : kinds_(std::move(kinds)), draft_(std::make_unique<Draft>()), file_(std::move(file)) {}

ProjectStore::~ProjectStore() {
    if (discarded_)
        draft_->remove();
}

QString ProjectStore::resolved(const QString& address) const {
    return withFiles(address, kinds_, startingAt(QFileInfo(file()).path()));
}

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
        device.address = resolved(device.address);
    }
    const std::scoped_lock turn(writing_);
    const Project before = this->project();
    if (before == project)
        return {};
    {
        const std::scoped_lock lock(mutex_);
        project_ = project;
    }
    const Status kept = keepDraft();
    if (!listsTheSame(before, project))
        FB_TRY(changeRoster(
            [&](Roster& roster) { roster.follow(project, QDateTime::currentDateTime(), kinds_); }));
    return kept;
}

QStringList ProjectStore::notes() const {
    const std::scoped_lock lock(mutex_);
    QStringList said = notes_;
    said.removeAll(QString());
    return said;
}

Status ProjectStore::checkFolder() {
    const std::unique_lock turn(writing_, std::try_to_lock);
    if (!turn || !hadFolder_)
        return {};
    if (const auto stored = loadRoster(rosterPath()); stored && stored->projectId == id())
        return {};
    goOnAfter("restoring the list of devices", changeRoster([](Roster&) {}));
    goOnAfter("gathering the audit trail", gatherAudit());
    hadFolder_ = QFileInfo::exists(rosterPath());
    return fail(Cause::Storage,
                Tr::tr("The project's data folder %1 was removed or replaced.").arg(folder()),
                Tr::tr("Backups and snapshots that were in it may be gone. Back up again."));
}

Status ProjectStore::whileInPlace(const std::function<Status()>& work) {
    const std::scoped_lock still(moving_);
    return work();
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
    const auto stored = loadRoster(rosterPath()); // another program may have added to it
    const std::scoped_lock lock(mutex_);
    return stored && stored->projectId == roster_.projectId && !rosterIsAhead_ ? *stored : roster_;
}

Status ProjectStore::changeRoster(const std::function<void(Roster&)>& change) {
    const std::scoped_lock turn(writing_);
    std::optional<Roster> changed;
    const auto apply = [&] { change(changed.emplace(roster())); };
    Status saved = write([&]() -> Status {
        apply();
        const auto stored = loadRoster(rosterPath());
        if (const QByteArray bytes = toJson(*changed); !stored || toJson(*stored) != bytes)
            FB_TRY(saveFile(rosterPath(), bytes,
                            stored && stored->projectId == changed->projectId ? IfExists::Replace
                                                                              : IfExists::KeepOld));
        return {};
    });
    if (!changed)
        apply();
    hadFolder_ = hadFolder_ || saved;
    const std::scoped_lock lock(mutex_);
    roster_ = std::move(*changed);
    rosterIsAhead_ = !saved;
    return saved;
}

Result<QString> ProjectStore::addSnapshot(const LineState& state) {
    return SnapshotDraft().addTo(*this, state);
}

Result<LineState> ProjectStore::loadSnapshot(const QString& snapshot) const {
    return StoredSnapshot::open(*this, snapshot).map(&StoredSnapshot::whole);
}

} // namespace fb
