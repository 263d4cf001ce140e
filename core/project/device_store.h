#pragma once

#include "core/value/result.h"

#include <QDateTime>
#include <QJsonObject>

#include <functional>
#include <memory>

namespace fb {

class ProjectStore;
struct AuditEntry;
struct AuditFilter;
struct ProjectDevice;
struct Snapshot;

/// Something that happened to a device's place in its project.
struct DeviceEvent {
    enum class Kind { Added, Renamed, Readdressed, Replaced, Removed };

    Kind kind = Kind::Added;
    QDateTime time;
    QString before; ///< The name for `Renamed`, else the address.
    QString after;
    QJsonObject details; ///< Whatever the caller of `noteReplacement` gave.
};

/// The data of one device of a project, found by its permanent id. A cheap handle that any thread
/// may keep and use. Its paths change when the project is saved under a new name, so ask for one
/// just before using it. The folders that it names may not exist yet.
class DeviceStore {
public:
    DeviceStore(std::shared_ptr<ProjectStore> project, QString id);

    ProjectStore& project() const { return *project_; }
    const QString& id() const { return id_; }
    /// Its present name, or its last if it was removed.
    QString name() const;
    /// What the project now says of it. Fails if it was removed.
    Result<ProjectDevice> entry() const;

    /// Any file put here moves, is saved and is packed with the project.
    QString folder() const;
    QString undoFolder() const { return folder() + "/undo"; }

    /// Saves under a dated name, and gives the path.
    Result<QString> addBackup(const Snapshot& backup) const;
    /// Also those that were stored before devices had ids. The file changed last comes first.
    QStringList backupFiles() const;
    /// Of its whole backups and those in the line's snapshots, the one that was read last.
    Result<Snapshot> newestBackup() const;

    /// What a feature keeps for this device under `key`, a plain word. Empty if there is nothing.
    Result<QJsonObject> state(const QString& key) const;
    /// Reads, changes and saves it, in turn with other threads and programs.
    Status changeState(const QString& key, const std::function<void(QJsonObject&)>& change) const;
    Status setState(const QString& key, const QJsonObject& state) const;

    /// The oldest first. `ProjectStore::update` notes all but replacements.
    std::vector<DeviceEvent> events() const;
    /// Marks that a spare at `address` took its place. Call it before the project gets that
    /// address, and the change of address is not listed a second time.
    Status noteReplacement(const QString& address, const QJsonObject& details = {}) const;

    /// Its writes, the newest first: see `ProjectStore::audit`.
    Result<std::vector<AuditEntry>> audit(AuditFilter filter) const;

private:
    std::shared_ptr<ProjectStore> project_;
    QString id_;
};

} // namespace fb
