#include "core/project/device_store.h"

#include "core/archive/audit_trail.h"
#include "core/files/json_file.h"
#include "core/project/backup_choice.h"
#include "core/project/former_data.h"
#include "core/project/project_store.h"
#include "core/snapshot/backup_file.h"

#include <QDir>

namespace fb {
namespace {

JsonFormat stateFormat() {
    return {"fieldbench-state", Tr::tr("state file"), 1};
}

QString stateFileName(const QString& key) {
    return u'/' + fileNameFor(key) + ".json";
}

} // namespace

DeviceStore::DeviceStore(std::shared_ptr<ProjectStore> project, QString id)
    : project_(std::move(project)), id_(std::move(id)) {}

QString DeviceStore::name() const {
    return project_->nameOf(id_);
}

Result<ProjectDevice> DeviceStore::entry() const {
    for (const ProjectDevice& device : project_->project().devices)
        if (device.id == id_)
            return device;
    return fail(Cause::BadInput, Tr::tr("The project has no device \"%1\".").arg(name()));
}

QString DeviceStore::folder() const {
    return project_->folder() + "/devices/" + id_;
}

Result<QString> DeviceStore::addBackup(const Snapshot& backup) const {
    QString path;
    FB_TRY(project_->write([&]() -> Status {
        QDir().mkpath(folder() + "/backups");
        path = unusedPath(folder() + "/backups/" + fileNameFor(name()) +
                          backup.created.toLocalTime().toString("-yyyy-MM-dd-HHmmss") + ".json");
        FB_TRY(saveBackup(backup, path));
        return {};
    }));
    return path;
}

QStringList DeviceStore::backupFiles() const {
    QFileInfoList files = QDir(folder() + "/backups").entryInfoList({"*.json"}, QDir::Files) +
                          formerBackups(project_->folder(), project_->roster(), id_);
    std::ranges::stable_sort(files, std::greater(),
                             [](const QFileInfo& file) { return file.lastModified(); });
    QStringList paths;
    for (const QFileInfo& file : files)
        paths << file.filePath();
    return paths;
}

Result<Snapshot> DeviceStore::newestBackup() const {
    return chooseBackup(*this).map(&BackupChoice::backup);
}

Result<QJsonObject> DeviceStore::state(const QString& key) const {
    const QString path = folder() + stateFileName(key);
    if (!QFileInfo::exists(path))
        return QJsonObject();
    FB_ASSIGN(const QJsonObject file, loadJsonFile(stateFormat(), path));
    return file.value("state").toObject();
}

Status DeviceStore::changeState(const QString& key,
                                const std::function<void(QJsonObject&)>& change) const {
    return project_->write([&]() -> Status {
        FB_ASSIGN(const QJsonObject before, state(key));
        QJsonObject after = before;
        change(after);
        if (after == before)
            return {};
        QDir().mkpath(folder());
        FB_TRY(
            saveFile(folder() + stateFileName(key), toJsonFile(stateFormat(), {{"state", after}})));
        return {};
    });
}

Status DeviceStore::setState(const QString& key, const QJsonObject& state) const {
    return changeState(key, [&](QJsonObject& kept) { kept = state; });
}

std::vector<DeviceEvent> DeviceStore::events() const {
    const Roster roster = project_->roster();
    const DeviceRecord* record = roster.find(id_);
    return record != nullptr ? record->events : std::vector<DeviceEvent>();
}

Status DeviceStore::noteReplacement(const QString& address, const QJsonObject& details) const {
    return project_->changeRoster([&](Roster& roster) {
        if (DeviceRecord* record = roster.find(id_))
            record->events.push_back({DeviceEvent::Kind::Replaced, QDateTime::currentDateTime(),
                                      std::exchange(record->address, address), address, details});
    });
}

Result<std::vector<AuditEntry>> DeviceStore::audit(AuditFilter filter) const {
    filter.deviceId = id_;
    return project_->audit(filter);
}

} // namespace fb
