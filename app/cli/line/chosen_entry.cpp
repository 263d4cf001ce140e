#include "app/cli/line/chosen_entry.h"

#include "core/session/project_session.h"
#include "protocols/registry.h"

#include <QFileInfo>

namespace fb::cli {

Parameter historyDeviceOption() {
    return {"--device", Parameter::Optional, Tr::tr("Only the device of this name"), "NAME"};
}

Result<QString> deviceIdNamed(const OpenedProject& opened, const QString& name) {
    if (name.isEmpty())
        return QString();
    const auto isIt = [&](const auto& device) {
        return device.name.compare(name.trimmed(), Qt::CaseInsensitive) == 0;
    };
    QStringList names;
    for (const ProjectDevice& device : opened.project.devices) {
        if (isIt(device))
            return device.id;
        names << device.name;
    }
    const auto records = opened.store->roster().devices;
    if (const auto last = std::find_if(records.rbegin(), records.rend(), isIt);
        last != records.rend())
        return last->id;
    return fail(Cause::BadInput, Tr::tr("The project has no device \"%1\".").arg(name.left(60)),
                Tr::tr("Choose from: %1.").arg(names.join(", ")));
}

Result<HistoryEntry> chosenEntry(const OpenedProject& opened, const QString& word,
                                 const QString& device) {
    FB_ASSIGN(const QString id, deviceIdNamed(opened, device));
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
    const auto device =
        std::ranges::find(opened.project.devices, entry.deviceId, &ProjectDevice::id);
    if (device == opened.project.devices.end())
        return fail(Cause::BadInput, Tr::tr("%1 is no longer in the project.").arg(entry.device));
    FB_ASSIGN(const DeviceAddress address, DeviceAddress::parse(device->address, allKinds()));
    FB_ASSIGN(const SessionSettings given, call.sessionSettings());
    return Session::open(address, sessionSettingsOf(*device, *opened.store, given));
}

} // namespace fb::cli
