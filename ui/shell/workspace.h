#pragma once

#include "core/capture/frame_queue.h"
#include "core/link/probing.h"
#include "ui/shell/device_handle.h"

namespace fb {
class DemoLine;
class SimulationThread;
struct Rehearsal;
} // namespace fb

namespace fb::ui {

class EditJournal;

/// The open project: its devices, their links, and the frames that they exchange.
class Workspace : public QObject {
    Q_OBJECT

public:
    /// A device of the project. One that cannot be opened is kept, with the reason.
    struct Slot {
        ProjectDevice entry;
        std::unique_ptr<DeviceHandle> device;
        Error problem;
        EditJournal* journal = nullptr; ///< A child of the device.
    };

    Workspace();
    ~Workspace() override;

    /// Closes what is open, and gives up what is not saved of it.
    void open(ProjectStore::Pointer store);
    /// The same with a project that has no file yet.
    void start(const Project& project = {});
    Status openDemo();
    /// Takes over its simulators, which run until another project is opened.
    void openSimulation(Rehearsal& rehearsal);
    /// After the store has saved. Devices whose files have moved with it are opened again.
    void markSaved();

    /// Where the project's data lies. Background work may keep the pointer.
    const ProjectStore::Pointer& store() const { return store_; }
    Project project() const;
    QString path() const { return store_->path(); }
    QString title() const;
    bool isDemo() const { return demo_ != nullptr && !isSimulation(); }
    /// Whether its devices are simulated from a real line's backups, here or by another program.
    bool isSimulation() const;
    /// Where the simulators that `openSimulation` took over differ from their snapshot.
    const QStringList& simulationRemarks() const { return remarks_; }
    bool isModified() const { return store_->isModified(); }
    /// The data folder, for file dialogs to start in. It may not exist yet.
    QString folder() const { return store_->folder(); }

    /// The device gets a new id.
    Status addDevice(const ProjectDevice& entry);
    /// The device keeps its id, and those edits that `carryEdits` keeps. If only its name differs,
    /// it also stays open.
    Status replaceDevice(const QString& name, const ProjectDevice& entry);
    void removeDevice(const QString& name);
    /// Gives up all that is not saved or written, as the program ends.
    void discard();
    /// Refuses an empty name, and one that a device other than `except` has.
    Status checkName(const QString& name, const QString& except = {}) const;
    /// Refuses a real device's address in a simulation, and a simulated one in a real line.
    Status checkMayHold(const QString& address) const;

    const std::vector<Slot>& entries() const { return entries_; }
    std::vector<DeviceHandle*> devices() const;
    /// Null if there is none, or it could not be opened.
    DeviceHandle* device(const QString& name) const;
    DeviceHandle* deviceWithId(const QString& id) const;

    /// A connection outside the project that shares its links: for testing an address. If
    /// `entry` has an id, its writes count as that device's. A mistyped address gives no finding.
    Result<std::unique_ptr<Connection>> connectTo(const ProjectDevice& entry,
                                                  Trial trial = Trial::Search);
    /// Connects a device that was disconnected.
    Status reconnect(const DeviceHandle& device) {
        return device.connection().connectDevice(pool_);
    }
    /// The demo's simulation behind a device; null for a real one.
    SimulationThread* simulationOf(const DeviceHandle& device) const;

    /// Every frame of every link. One reader takes them: the monitor.
    const std::shared_ptr<FrameQueue>& frames() const { return frames_; }

    /// Shows a problem above every tab, until `source` gives an empty text.
    void setProblem(const QString& source, const QString& text);

    /// What the monitor has found wrong so far, in words, for the report. The monitor sets it.
    std::function<QStringList()> openFindings;
    /// Saves the frames that the monitor holds, and then calls `done` if `receiver` still lives.
    /// The monitor sets it.
    std::function<void(const QString& path, QObject* receiver,
                       const std::function<void(const Result<qint64>&)>& done)>
        saveFrames;

signals:
    void problemsChanged(const QString& text);
    /// Asks the window to open it, once nothing would be lost.
    void simulationStarted(const std::shared_ptr<fb::Rehearsal>& rehearsal);
    /// Asks the window to give a device this address, once nothing would be lost.
    void reopeningWanted(const QString& deviceId, const QString& address);
    /// Another project was opened, after its devices were added.
    void projectOpened();
    /// The list of devices, a setting or the path changed.
    void changed();
    void deviceAdded(fb::ui::DeviceHandle* device);
    /// Whatever refers to the device must let go of it now.
    void deviceClosing(fb::ui::DeviceHandle* device);

private:
    void replaceProject(ProjectStore::Pointer store, std::unique_ptr<DemoLine> demo,
                        const QStringList& remarks = {});
    void noteChange();
    void checkFolder();
    Result<std::unique_ptr<Connection>> connectionFor(const ProjectDevice& entry,
                                                      Trial trial = Trial::None);
    void openSlot(Slot& slot, bool connected = true);
    void closeSlot(Slot& slot);
    /// At the address that its entry has now, which is `changed` if the store does not have it yet.
    void reopenSlot(Slot& slot, bool changed);
    std::vector<Slot>::iterator slotNamed(const QString& name);

    ProjectStore::Pointer store_;
    std::shared_ptr<FrameQueue> frames_ = std::make_shared<FrameQueue>();
    std::unique_ptr<DemoLine> demo_;
    QStringList remarks_;
    Project opened_; ///< As it was when it was opened.
    WorkerPool pool_;
    std::vector<Slot> entries_;
    QTimer folderWatch_;
    QMap<QString, QString> problems_;
};

} // namespace fb::ui
