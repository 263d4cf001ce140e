#include "ui/shell/workspace.h"

#include "core/line/rehearsal.h"
#include "core/project/simulated_project.h"
#include "core/session/project_session.h"
#include "protocols/registry.h"
#include "ui/shell/kept_edits.h"
#include "ui/shell/recent_frames.h"
#include "ui/widgets/background.h"

#include <QFileInfo>

namespace fb::ui {

Workspace::Workspace() : store_(ProjectStore::start({}, allKinds())) {
    connect(&folderWatch_, &QTimer::timeout, this, &Workspace::checkFolder);
    folderWatch_.setSingleShot(true);
    folderWatch_.start(Milliseconds(2000));
}

Workspace::~Workspace() {
    for (Slot& slot : entries_) {
        slot.journal = nullptr; // only `discard` gives up edits
        closeSlot(slot);
    }
}

void Workspace::discard() {
    store_->discard();
    for (const Slot& slot : entries_)
        if (slot.journal != nullptr)
            slot.journal->discard();
}

void Workspace::open(ProjectStore::Pointer store) {
    replaceProject(std::move(store), nullptr);
}

void Workspace::start(const Project& project) {
    open(ProjectStore::start(project, allKinds()));
}

Status Workspace::openDemo() {
    FB_ASSIGN(auto demo, DemoLine::start(allKinds()));
    auto store = ProjectStore::start(demo->project(), allKinds());
    store->markAsSample();
    replaceProject(std::move(store), std::move(demo));
    return {};
}

void Workspace::openSimulation(Rehearsal& rehearsal) {
    replaceProject(rehearsal.store, std::move(rehearsal.line), rehearsal.remarks);
}

bool Workspace::isSimulation() const {
    return fb::isSimulation(opened_) || fb::isSimulation(project());
}

void Workspace::replaceProject(ProjectStore::Pointer store, std::unique_ptr<DemoLine> demo,
                               const QStringList& remarks) {
    for (Slot& slot : entries_)
        closeSlot(slot);
    entries_.clear();
    demo_ = std::move(demo);
    if (store != store_)
        store_->discard();
    remarks_ = remarks;
    opened_ = store->project();
    store_ = std::move(store);
    for (const char* source : {"store", "folder"})
        setProblem(source, {});
    for (const ProjectDevice& entry : store_->project().devices)
        openSlot(entries_.emplace_back(Slot{entry}));
    emit changed();
    emit projectOpened();
}

void Workspace::markSaved() {
    const Project saved = store_->project();
    for (size_t i = 0; i < entries_.size(); ++i)
        if (Slot& slot = entries_[i]; slot.entry.address != saved.devices.at(i).address) {
            slot.entry = saved.devices[i];
            reopenSlot(slot, false);
        }
    for (const char* source : {"store", "folder"})
        setProblem(source, {});
    emit changed();
}

Project Workspace::project() const {
    Project project{store_->project().name};
    for (const Slot& slot : entries_)
        project.devices.push_back(slot.device ? slot.device->entry() : slot.entry);
    return project;
}

QString Workspace::title() const {
    if (QString name = store_->project().name; !name.isEmpty())
        return name;
    return path().isEmpty() ? Tr::tr("New line") : QFileInfo(path()).completeBaseName();
}

Status Workspace::checkName(const QString& name, const QString& except) const {
    if (name.trimmed().isEmpty())
        return fail(Cause::BadInput, Tr::tr("A device needs a name."));
    for (const Slot& slot : entries_)
        if (slot.entry.name != except && slot.entry.name.compare(name, Qt::CaseInsensitive) == 0)
            return fail(Cause::BadInput, Tr::tr("Two devices are named \"%1\".").arg(name));
    return {};
}

Status Workspace::checkMayHold(const QString& address) const {
    // A simulation stays one when its last device has been removed.
    return checkBelongsIn(fb::isSimulation(opened_) ? opened_ : project(), address);
}

Status Workspace::addDevice(const ProjectDevice& entry) {
    FB_TRY(checkName(entry.name));
    FB_TRY(checkMayHold(entry.address));
    Slot& slot = entries_.emplace_back(Slot{entry});
    slot.entry.id = newId();
    slot.entry.address = store_->resolved(entry.address);
    noteChange();
    openSlot(slot);
    emit changed();
    return {};
}

Status Workspace::replaceDevice(const QString& name, const ProjectDevice& entry) {
    FB_TRY(checkName(entry.name, name));
    FB_TRY(checkMayHold(entry.address));
    const auto slot = slotNamed(name);
    if (slot == entries_.end())
        return fail(Cause::BadInput, Tr::tr("The project has no device \"%1\".").arg(name));
    ProjectDevice before = slot->device ? slot->device->entry() : slot->entry;
    slot->entry = entry;
    slot->entry.id = before.id;
    slot->entry.address = store_->resolved(entry.address);
    if (const int usual = SessionSettings().retries;
        before.retries.value_or(usual) == entry.retries.value_or(usual))
        slot->entry.retries = before.retries;
    const bool renames = std::exchange(before.name, entry.name) != entry.name;
    if (slot->device && renames && before == slot->entry) {
        slot->device->rename(entry.name);
        noteChange();
    } else {
        reopenSlot(*slot, true);
    }
    emit changed();
    return {};
}

void Workspace::removeDevice(const QString& name) {
    if (const auto slot = slotNamed(name); slot != entries_.end()) {
        closeSlot(*slot);
        entries_.erase(slot);
        noteChange();
        emit changed();
    }
}

std::vector<DeviceHandle*> Workspace::devices() const {
    std::vector<DeviceHandle*> found;
    for (const Slot& slot : entries_)
        if (slot.device)
            found.push_back(slot.device.get());
    return found;
}

DeviceHandle* Workspace::device(const QString& name) const {
    for (const Slot& slot : entries_)
        if (slot.entry.name == name)
            return slot.device.get();
    return nullptr;
}

DeviceHandle* Workspace::deviceWithId(const QString& id) const {
    for (const Slot& slot : entries_)
        if (slot.entry.id == id)
            return slot.device.get();
    return nullptr;
}

Result<std::unique_ptr<Connection>> Workspace::connectTo(const ProjectDevice& entry, Trial trial) {
    FB_ASSIGN(auto connection, connectionFor(entry, trial));
    FB_TRY(connection->connectDevice(pool_));
    return connection;
}

Result<std::unique_ptr<Connection>> Workspace::connectionFor(const ProjectDevice& entry,
                                                             Trial trial) {
    FB_TRY(checkMayHold(entry.address));
    FB_ASSIGN(const DeviceAddress address,
              DeviceAddress::parse(store_->resolved(entry.address), allKinds()));
    SessionSettings settings = sessionSettingsOf(entry, *store_);
    settings.sink = [frames = frames_, recent = recentFrames(*this)](Frame frame) {
        recent->push(frame);
        frames->push(std::move(frame));
    };
    if (trial != Trial::None) // all its frames, also those that only see whether it is there
        settings.sink = [trial, marking = sinkMarkingTrials(settings.sink)](Frame frame) {
            const Probing probing(trial);
            marking(std::move(frame));
        };
    return Connection::openDisconnected(address, settings);
}

SimulationThread* Workspace::simulationOf(const DeviceHandle& device) const {
    return demo_ ? demo_->simulationOf(device.address().where()) : nullptr;
}

void Workspace::setProblem(const QString& source, const QString& text) {
    if (text.isEmpty())
        problems_.remove(source);
    else
        problems_.insert(source, text);
    emit problemsChanged(QStringList(problems_.values()).join(u'\n'));
}

void Workspace::noteChange() {
    const Status noted = store_->update(project());
    setProblem("store", noted ? QString() : noted.error().text());
}

void Workspace::checkFolder() {
    inBackground<void>(
        this, [store = store_] { return store->checkFolder(); },
        [this, checked = store_.get()](const Status& there) {
            if (!there && checked == store_.get())
                setProblem("folder", there.error().text());
            folderWatch_.start();
        });
}

void Workspace::openSlot(Slot& slot, bool connected) {
    auto connection = connected ? connectTo(slot.entry, Trial::None) : connectionFor(slot.entry);
    if (!connection) {
        slot.problem = connection.error();
        return;
    }
    slot.device = std::make_unique<DeviceHandle>(*this, slot.entry, std::move(*connection));
    connect(slot.device.get(), &DeviceHandle::settingsChanged, this, [this] {
        noteChange();
        emit changed();
    });
    if (!demo_) // whose devices end with the program
        slot.journal = new EditJournal(*slot.device);
    emit deviceAdded(slot.device.get());
}

void Workspace::closeSlot(Slot& slot) {
    if (slot.device)
        emit deviceClosing(slot.device.get());
    if (slot.journal != nullptr)
        std::exchange(slot.journal, nullptr)->discard();
    slot.device.reset();
}

void Workspace::reopenSlot(Slot& slot, bool changed) {
    const bool connected = !slot.device || slot.device->isConnected();
    const Snapshot edits = slot.device ? editsOf(*slot.device) : Snapshot();
    closeSlot(slot);
    if (changed)
        noteChange();
    openSlot(slot, connected);
    if (DeviceHandle* device = slot.device.get())
        device->edits().adopt(carryEdits(edits, device->address(), device->catalog()).kept);
}

std::vector<Workspace::Slot>::iterator Workspace::slotNamed(const QString& name) {
    return std::ranges::find_if(entries_,
                                [&](const Slot& slot) { return slot.entry.name == name; });
}

} // namespace fb::ui
