#include "app/cli/line/chosen_entry.h"

#include "protocols/registry.h"

#include <QFileInfo>

namespace fb::cli {

QString historyDeviceOption(Parameters& take) {
    return take.text("--device NAME", Tr::tr("Only the device of this name"));
}

Result<QString> historyDeviceId(const OpenedProject& opened, const QString& name) {
    return name.isEmpty() ? name : deviceIdNamed(*opened.store, name);
}

Result<HistoryEntry> chosenEntry(const OpenedProject& opened, const QString& word,
                                 const QString& device) {
    FB_ASSIGN(const QString id, historyDeviceId(opened, device));
    if (QFileInfo(word).isDir()) { // it may lie outside the project
        FB_ASSIGN(const auto stored, StoredSnapshot::open(*opened.store, word));
        const LineState& state = stored.line();
        return HistoryEntry{.kind = HistoryEntry::Kind::Snapshot,
                            .id = QFileInfo(word).fileName(),
                            .time = state.created,
                            .deviceId = id,
                            .device = opened.store->nameOf(id),
                            .note = state.note,
                            .holds = HistoryEntry::Holds::All,
                            .path = word};
    }
    const HistoryListing timeline = timelineOf(*opened.store, id, allKinds());
    if (word != u"latest")
        return timeline.find(word);
    for (const SnapshotSummary& summary : listLineSnapshots(opened.history()))
        if (auto entry = timeline.find(QFileInfo(summary.folder).fileName());
            entry && summary.problem.isEmpty() &&
            (id.isEmpty() || entry->holds != HistoryEntry::Holds::Nothing))
            return entry;
    return fail(Cause::BadInput, id.isEmpty()
                                     ? Tr::tr("The project has no snapshot yet.")
                                     : Tr::tr("No snapshot holds a backup of %1.").arg(device));
}

Result<std::unique_ptr<Session>> openDeviceOf(Invocation& call, const OpenedProject& opened,
                                              const HistoryEntry& entry) {
    FB_ASSIGN(const ProjectDevice device, deviceWithId(*opened.store, entry.deviceId));
    return call.open(FoundDevice{device, opened.store});
}

} // namespace fb::cli
