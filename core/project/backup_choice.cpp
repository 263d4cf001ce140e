#include "core/project/backup_choice.h"

#include "core/archive/audit_trail.h"
#include "core/project/project_store.h"
#include "core/project/snapshot_folder.h"
#include "core/snapshot/backup_file.h"
#include "core/value/zoned_time.h"

#include <QDir>

namespace fb {
namespace {

/// From the text alone, so that an address which no longer opens still has one.
QString presentKindOf(const DeviceStore& device) {
    const Roster roster = device.project().roster();
    const DeviceRecord* record = roster.find(device.id());
    return record != nullptr ? record->address.section(u'+', 0, 0).trimmed().toLower() : QString();
}

bool isWhole(const Snapshot& backup) {
    return !backup.partial && backup.unreadCount() == 0;
}

/// Keeps only the best so far, because a device may have years of backups.
struct BackupSearch {
    /// When it was read, which a backup keeps in whole seconds, and then when it was saved.
    using Age = std::pair<QDateTime, QDateTime>;

    QString kind;
    std::optional<BackupChoice> best;
    Age bestAge;
    std::multimap<Age, QString, std::greater<>> passedOver; ///< Each might have been the best.

    bool isNewer(const Age& age) const { return !best || age > bestAge; }

    void consider(Result<Snapshot> backup, const QString& source, const QDateTime& saved) {
        const QString place = QDir::toNativeSeparators(source);
        const Age age{backup ? backup->created : saved, saved};
        if (backup && (backup->partial || !checkSameKind(backup->kind, kind)))
            return;
        if (!backup) {
            passedOver.emplace(age,
                               Tr::tr("%1 was passed over: %2").arg(place, backup.error().message));
        } else if (!isWhole(*backup)) {
            passedOver.emplace(age,
                               Tr::tr("%1 was passed over: %2 points could not be read for it.")
                                   .arg(place, QString::number(backup->unreadCount())));
        } else if (isNewer(age)) {
            best = BackupChoice{std::move(*backup), source};
            bestAge = age;
        }
    }

    QStringList warnings() const {
        constexpr qsizetype most = 3;
        QStringList lines;
        for (const auto& [age, line] : passedOver)
            if (isNewer(age) && lines.size() < most)
                lines << line;
        return lines;
    }
};

QStringList laterWrites(const DeviceStore& device, const Snapshot& backup) {
    QHash<QString, QString> lastWritten;
    for (const AuditEntry& entry :
         device.audit({.from = backup.created}).value_or(std::vector<AuditEntry>()))
        if (entry.mayHaveChanged() && !lastWritten.contains(entry.point))
            lastWritten.insert(entry.point, entry.after);
    const auto count = std::ranges::count_if(backup.entries, [&](const SnapshotEntry& entry) {
        return entry.reading && lastWritten.contains(entry.name) &&
               lastWritten.value(entry.name) != entry.reading->toString();
    });
    if (count == 0)
        return {};
    return {
        Tr::tr("Settings that were written after this backup was made: %1. The spare gets their "
               "older values.")
            .arg(count)};
}

} // namespace

QString BackupChoice::describe() const {
    return (Tr::tr("%1 values of %2, read on %3.")
                .arg(QString::number(backup.entries.size()), backup.device,
                     minuteText(backup.created)) +
            u' ' + backup.note)
        .trimmed();
}

std::vector<ListedBackup> listBackups(const DeviceStore& device) {
    std::multimap<QDateTime, ListedBackup, std::greater<>> byAge;
    for (const QString& path : device.backupFiles())
        byAge.emplace(QFileInfo(path).lastModified(),
                      ListedBackup{path, QFileInfo(path).fileName()});
    for (const SnapshotSummary& summary : listLineSnapshots(device.project().snapshotFolder())) {
        const auto stored = StoredSnapshot::open(device.project(), summary.folder);
        for (size_t at = 0; stored && at < stored->line().devices.size(); ++at)
            if (stored->line().devices[at].id == device.id() && !stored->fileOf(at).isEmpty())
                byAge.emplace(
                    summary.created,
                    ListedBackup{stored->fileOf(at),
                                 (Tr::tr("Snapshot of %1").arg(minuteText(summary.created)) + u' ' +
                                  summary.note.simplified().left(40))
                                     .trimmed()});
    }
    std::vector<ListedBackup> listed;
    for (auto& entry : byAge)
        listed.push_back(std::move(entry.second));
    return listed;
}

Result<BackupChoice> chooseBackup(const DeviceStore& device) {
    BackupSearch search{presentKindOf(device)};
    // A file's own time does not tell: copying a project, or checking it out, changes that.
    for (const QString& path : device.backupFiles())
        search.consider(loadBackup(path), path, QFileInfo(path).lastModified());
    for (const SnapshotSummary& summary : listLineSnapshots(device.project().snapshotFolder())) {
        const auto stored = StoredSnapshot::open(device.project(), summary.folder);
        if (!stored) {
            search.consider(fail(stored.error()), summary.folder, summary.created);
            continue;
        }
        const std::vector<DeviceState>& listed = stored->line().devices;
        const auto own = std::ranges::find(listed, device.id(), &DeviceState::id);
        if (own == listed.end() || summary.unread.contains(own->name))
            continue;
        const auto settings = stored->settingsOf(own - listed.begin());
        search.consider(settings, summary.folder, summary.created);
        if (settings && !search.isNewer({settings->created, summary.created}))
            break;
    }
    if (!search.best)
        return fail(
            Cause::BadInput,
            (QStringList{Tr::tr("The project has no complete backup of %1.").arg(device.name())} +
             search.warnings())
                .join(u'\n'),
            Tr::tr("Name a backup file instead."));
    search.best->warnings = search.warnings() + laterWrites(device, search.best->backup);
    return std::move(*search.best);
}

Result<BackupChoice> chooseBackupFile(const DeviceStore& device, const QString& path) {
    BackupChoice choice{.source = path};
    FB_ASSIGN(choice.backup, loadBackup(path));
    FB_TRY(checkSameKind(choice.backup.kind, presentKindOf(device)));
    if (!isWhole(choice.backup))
        choice.warnings << Tr::tr("This backup is not complete. For what it lacks, the spare keeps "
                                  "its own values.");
    const bool own = std::ranges::any_of(device.backupFiles(), [&](const QString& kept) {
        return QFileInfo(kept) == QFileInfo(path);
    });
    if (!own && choice.backup.device != device.name())
        choice.warnings << Tr::tr("This backup was made of \"%1\". Check that this is %2.")
                               .arg(choice.backup.device, device.name());
    choice.warnings << laterWrites(device, choice.backup);
    return choice;
}

} // namespace fb
