#pragma once

// The history of a device or a line: its backups, snapshots, writes and changes, in the order of
// time. It has no file of its own, but is worked out from what the project has stored.

#include "core/archive/audit_trail.h"
#include "core/history/found_changes.h"

namespace fb {

/// One thing that happened to a device, or to the line.
struct HistoryEntry {
    enum class Kind {
        Backup,
        Snapshot,
        BeforeRestore,
        Write,
        ChangesFound,
        Replaced,
        Readdressed,
        Renamed,
        Added,
        Removed,
    };
    /// The values that it holds, to compare or to restore.
    enum class Holds { Nothing, Some, All };

    Kind kind = Kind::Backup;
    QString id; ///< Stays the same as the history grows. A snapshot's is its folder's name.
    QDateTime time;
    QString deviceId; ///< Empty for a snapshot in the line's timeline.
    QString device;   ///< Its present name.
    QString author;   ///< Empty where it was not recorded.
    QString note;     ///< A backup's note, or why a write was made.
    QString summary;
    Holds holds = Holds::Nothing;
    bool troubled = false; ///< It is incomplete, unreadable or not verified.
    QString path;          ///< Its file or folder.
    QStringList omissions;
    std::vector<AuditEntry> writes; ///< In the order that they were sent.
    std::vector<FoundChange> changes;

    /// `backup`, `changes-found`: the spelling in JSON.
    QString kindName() const;
    /// "Backup"; for a write its purpose, such as "Restore".
    QString title() const;
    /// "all", "some" or "none", for people.
    QString holdsTitle() const;
    /// "Backup, 2026-01-31 12:34:56"
    QString caption() const;
};

struct HistoryListing {
    std::vector<HistoryEntry> entries; ///< The newest first.
    QStringList problems;              ///< Why some may be missing.

    Result<HistoryEntry> find(const QString& id) const;
};

/// Of one device or, without an id, of the line: every device that it has had.
HistoryListing timelineOf(ProjectStore& project, const QString& deviceId, const Kinds& kinds);

/// An entry for each plan, of audit entries that are given the newest first.
std::vector<HistoryEntry> plansOf(const std::vector<AuditEntry>& writes);

QString purposeTitle(const QString& purpose);
/// In local time, to the second.
QString historyTime(const QDateTime& time);

/// The first write since then that may have changed one of these devices. It outdates what was read
/// from them before.
Result<std::optional<AuditEntry>>
firstWriteSince(const ProjectStore& project, const QStringList& deviceIds, const QDateTime& time);

} // namespace fb
