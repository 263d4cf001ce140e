// An entry of a timeline in words.

#include "core/history/timeline.h"

namespace fb {

QString HistoryEntry::kindName() const {
    return std::array{"backup",   "snapshot",    "before-restore", "write", "changes-found",
                      "replaced", "readdressed", "renamed",        "added", "removed"}
        .at(static_cast<size_t>(kind));
}

QString HistoryEntry::title() const {
    switch (kind) {
    case Kind::Backup: return Tr::tr("Backup");
    case Kind::Snapshot: return Tr::tr("Snapshot");
    case Kind::BeforeRestore: return Tr::tr("State before a restore");
    case Kind::Write: return purposeTitle(writes.empty() ? "write" : writes.front().purpose);
    case Kind::ChangesFound: return Tr::tr("Changes found");
    case Kind::Replaced: return Tr::tr("Replaced by a spare");
    case Kind::Readdressed: return Tr::tr("New address");
    case Kind::Renamed: return Tr::tr("Renamed");
    case Kind::Added: return Tr::tr("Added to the project");
    case Kind::Removed: return Tr::tr("Removed from the project");
    }
    return {};
}

QString HistoryEntry::holdsTitle() const {
    return holds == Holds::All    ? Tr::tr("all settings")
           : holds == Holds::Some ? Tr::tr("some settings")
                                  : Tr::tr("no values");
}

QString HistoryEntry::caption() const {
    return title() + ", " + historyTime(time);
}

QString purposeTitle(const QString& purpose) {
    const QMap<QString, QString> titles{{"write", Tr::tr("Write")},
                                        {"restore", Tr::tr("Restore")},
                                        {"undo", Tr::tr("Undo")},
                                        {"group", Tr::tr("Write to a group")},
                                        {"store", Tr::tr("Stored in flash")},
                                        {"rewrite", Tr::tr("Lost value written again")},
                                        {"send", Tr::tr("Raw frame")},
                                        {"release", Tr::tr("Motion signal cleared")}};
    return titles.value(purpose, purpose);
}

QString historyTime(const QDateTime& time) {
    return time.toLocalTime().toString("yyyy-MM-dd HH:mm:ss");
}

} // namespace fb
