#pragma once

// A project is a file that lists a line's devices, and a folder beside it with all that was read
// from them. This folder opens, saves, moves and packs the two as one.

#include "core/project/roster.h"

#include <atomic>
#include <mutex>

namespace fb {

class Draft;
struct LineState;

namespace archive {
struct Source;
}

/// An open project, and the only class that knows where its data lies:
///
///     line.fieldbench
///     line-data/devices.json    every device that it has had, and what happened to each
///     line-data/devices/ID/     a device's backups, undo files and states: see `DeviceStore`
///     line-data/snapshots/, results.sqlite, audit.sqlite
///
/// A project that was never saved lies the same way in a folder of its own under the user's data.
/// Any thread may use it. Paths change with `saveAs`, so ask for one just before using it.
class ProjectStore : public std::enable_shared_from_this<ProjectStore> {
public:
    using Pointer = std::shared_ptr<ProjectStore>;

    /// Never changes the project file, and works where nothing can be written.
    static Result<Pointer> open(const QString& path, const Kinds& kinds);
    /// A project that has no file yet. Devices that have no id get a new one.
    static Pointer start(Project project, const Kinds& kinds);
    /// Opens what a crash has left: see `Draft::abandoned`.
    static Result<Pointer> recover(const QString& draftFolder, const Kinds& kinds);
    /// The project whose result archive this is; null if it is none's.
    static Pointer owning(const QString& resultsPath, const Kinds& kinds);

    ProjectStore(QString file, Kinds kinds);
    ~ProjectStore();

    /// Every device in it has an id of its own, and names its files by absolute paths.
    Project project() const;
    /// The address with its files looked for beside the project, never in the working folder.
    QString resolved(const QString& address) const;
    const Kinds& kinds() const { return kinds_; }
    /// Takes the project as it is now, and notes what changed in its devices' events. Devices that
    /// have no id get a new one. It has taken it even if it fails to note that on disk.
    Status update(Project project);
    Status save();
    /// Copies all the data, and goes on in the copy. Refuses a name whose data folder is in use.
    Status saveAs(const QString& path);
    bool isModified() const;
    /// Whether it has no file yet, but backups, results or other data.
    bool holdsUnsavedData() const;
    /// The program made it, so neither its devices nor their results count as the user's work.
    void markAsSample();
    /// Gives up what is not saved. Without this, that is offered back as after a crash.
    void discard();

    /// What the user should be told after it was opened or saved under a new name.
    QStringList notes() const;
    /// Fails, once, when the data folder was removed or replaced, and makes it again.
    Status checkFolder();

    /// The project file; empty while it has none.
    QString path() const;
    /// Any file put here moves, is saved and is packed with the project.
    QString folder() const;
    QString snapshotFolder() const { return folder() + "/snapshots"; }
    QString resultsPath() const { return folder() + "/results.sqlite"; }
    QString auditPath() const { return folder() + "/audit.sqlite"; }
    /// Runs `work`, which writes into the folder, in turn with other threads and programs.
    Status write(const std::function<Status()>& work);
    /// Keeps `saveAs` waiting during `work`, and nothing else: for writing results.
    Status whileInPlace(const std::function<Status()>& work);
    /// Adds to a copy of the folder what may not be on disk: `roster`, and the audit entries.
    Status completeCopy(const QString& copy, const Roster& roster) const;

    DeviceStore device(const QString& id) { return {shared_from_this(), id}; }
    QString nameOf(const QString& deviceId) const;
    /// Marks this project's entries in the computer's audit trail.
    QString id() const;
    Roster roster() const;
    Status changeRoster(const std::function<void(Roster&)>& change);

    /// Gives the new snapshot's folder.
    Result<QString> addSnapshot(const LineState& state);
    /// With the ids that its devices have in this project, whatever they were called then.
    Result<LineState> loadSnapshot(const QString& snapshot) const;

    /// The newest first: writes made through the project on any computer, and writes that this one
    /// made to a bare address while a device of the project had it. Each has its `deviceId`.
    Result<std::vector<AuditEntry>> audit(const AuditFilter& filter) const;
    /// Copies those since then from the computer's audit trail, where every write is noted first,
    /// into the project's own.
    Status gatherAudit(const QDateTime& since = {});

    /// What to record under: the project's device at this address, if there is one.
    archive::Source sourceAt(const DeviceAddress& address) const;
    /// Gives its devices the results that were recorded under their addresses or former names,
    /// and the archive their present names.
    Status gatherResults();

private:
    QStringList notesOnOpening(const Project& written) const;
    Status keepDraft();
    Status writeFile(const Project& project, const QString& path) const;
    void noteSaved(const Project& saved);
    QString file() const;
    QString rosterPath() const { return folder() + "/devices.json"; }
    Result<std::vector<AuditEntry>> auditOnThisComputer(const AuditFilter& filter) const;

    const Kinds kinds_;
    std::atomic<bool> sample_ = false;
    std::recursive_mutex moving_;  ///< Taken before `writing_`.
    std::recursive_mutex writing_; ///< Taken before `mutex_`.
    bool holdsFolder_ = false;     ///< Under `writing_`, like the next four.
    bool hadFolder_ = false;
    bool discarded_ = false;
    std::unique_ptr<Draft> draft_;
    QStringList relativeFiles_; ///< Those that its file names by a relative path.

    mutable std::mutex mutex_; ///< For all below; never held while a file is used.
    QString file_;
    bool unsaved_ = false;
    Project project_;
    Project saved_;
    QStringList notes_;
    Roster roster_;
    bool rosterIsAhead_ = false; ///< Of its file, which could not be written.
};

} // namespace fb
