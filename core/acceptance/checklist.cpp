#include "core/acceptance/checklist.h"

#include "core/acceptance/items.h"
#include "core/device/point_titles.h"
#include "core/flash/flash_ledger.h"
#include "core/health/standing.h"
#include "core/link/job.h"
#include "core/project/project_store.h"
#include "core/snapshot/backup_file.h"
#include "core/value/zoned_time.h"

namespace fb {
namespace {

void waive(DeviceChecklist& list, const Criteria& criteria) {
    for (ChecklistItem& item : list.items) {
        if (!criteria.waived.contains(item.criterion))
            continue;
        item.state = ChecklistItem::State::NotJudged;
        item.details.prepend(Tr::tr("The project does not require it."));
    }
}

DeviceChecklist wholeLine(const std::optional<QStringList>& findings, const Criteria& criteria) {
    DeviceChecklist whole{.items = {findingsItem(findings.value_or(QStringList()))}};
    if (!findings)
        whole.items[0] = {Criterion::NoFinding,
                          ChecklistItem::State::NotJudged,
                          {},
                          {Tr::tr("No traffic was examined.")}};
    else
        whole.items[0].advice = Tr::tr("Cure the cause, and then clear the frame monitor.");
    waive(whole, criteria);
    return whole;
}

ChecklistItem oldUnitsBackupItem(const QDateTime& backedUp) {
    return {Criterion::CurrentBackup,
            ChecklistItem::State::Unmet,
            Tr::tr("No backup of the spare"),
            {Tr::tr("The backup of %1 is of the unit that was replaced.")
                 .arg(zonedMinuteText(backedUp))},
            Tr::tr("Take a snapshot.")};
}

ChecklistItem comparedWithBackup(const Snapshot& settings, const Catalog& catalog,
                                 const DeviceStore& store) {
    const auto backup = store.newestBackup();
    if (!backup)
        return backupItem({}, {});
    if (isOldUnitsBackup(*backup, store))
        return oldUnitsBackupItem(backup->created);
    const auto comparison = compare(*backup, settings, catalog);
    if (!comparison)
        return {Criterion::CurrentBackup,
                ChecklistItem::State::Open,
                Tr::tr("The backup is out of date"),
                {comparison.error().message}};
    QStringList changed;
    for (const Difference& difference : comparison->differences)
        if (!difference.isUncertain())
            changed << difference.name;
    return backupItem(backup->created, changed);
}

/// Judges one device at a time.
struct Assessor {
    /// Adds the items that need the device's settings.
    using SettingsJudge = std::function<void(const Catalog&, std::vector<ChecklistItem>&)>;

    ProjectStore* project;
    archive::Archive* recorded;
    const Criteria& criteria;
    const Kinds& kinds;
    Job& job;

    Result<DeviceChecklist> assess(const DeviceState& device, const ChecklistItem& read,
                                   const SettingsJudge& judgeSettings) const {
        FB_TRY(job.check());
        DeviceChecklist list{device.name, device.id, {read}};
        const auto address = DeviceAddress::parseLoosely(device.address, kinds);
        if (!address)
            return list;
        if (address->kind().info().hasResults) {
            FB_ASSIGN(list.study, studyCapabilitySince(lastReplacementOf(project, device.id),
                                                       recorded, device, *address, criteria, job));
            const auto chosen = criteria.fields.constFind(device.id);
            list.items.push_back(capabilityItem(
                list.study,
                chosen != criteria.fields.cend() ? std::optional(*chosen) : std::nullopt,
                criteria));
        }
        if (list.wasRead() || !device.troubles.isEmpty())
            list.items.push_back(findingsItem(device.troubles));
        const auto catalog = device.settings ? catalogOf(*device.settings, kinds)
                                             : address->kind().catalog(*address);
        if (catalog && hasFlashChoice(**catalog))
            list.items.push_back(ramItem(ledgerOf(device, project, kinds)));
        else if (const QString text = unstorableWritesOf(device, project, kinds); !text.isEmpty())
            list.items.push_back(
                {Criterion::NothingInRam, ChecklistItem::State::NotJudged, {}, {text}});
        if (catalog)
            judgeSettings(**catalog, list.items);
        else if (list.wasRead())
            list.items[0] = readItem({.settings = fail(catalog.error())});
        std::ranges::stable_sort(list.items, {}, &ChecklistItem::criterion);
        for (ChecklistItem& item : list.items)
            for (QString& detail : item.details)
                detail = catalog ? withTitles(detail, **catalog, address->kind().info()) : detail;
        waive(list, criteria);
        return list;
    }
};

void judgeRecordedSettings(const DeviceStore& store, const DeviceState& device,
                           const Catalog& catalog, std::vector<ChecklistItem>& items) {
    const Standing standing =
        device.settings ? standingSince(*device.settings, store, catalog) : Standing();
    items.push_back(standing.isOldUnits ? oldUnitsBackupItem(standing.backedUp)
                                        : backupItem(standing.backedUp, standing.drifted));
    if (device.settings && standing.drifted.isEmpty())
        items.push_back(crossedLimitsItem(*device.settings, catalog));
    else
        items.push_back({Criterion::NoCrossedLimits,
                         ChecklistItem::State::Open,
                         Tr::tr("Limits are not checked"),
                         {Tr::tr("The limits are checked in the backup, which must be current.")},
                         Tr::tr("Take a snapshot.")});
}

} // namespace

Result<Checklist> checkLine(const Evidence& evidence, const Criteria& criteria, const Kinds& kinds,
                            Job& job) {
    FB_ASSIGN(const auto recorded, openArchiveIfThere(evidence.archivePath));
    const Assessor assessor{evidence.project, recorded.get(), criteria, kinds, job};
    Checklist checklist{.whole = wholeLine(evidence.findings, criteria)};
    for (const DeviceState& device : evidence.line.devices) {
        const auto judge = [&](const Catalog& catalog, std::vector<ChecklistItem>& items) {
            if (!device.settings || device.settings->entries.empty())
                return;
            items.push_back(crossedLimitsItem(*device.settings, catalog));
            items.push_back(evidence.project != nullptr && !device.id.isEmpty()
                                ? comparedWithBackup(*device.settings, catalog,
                                                     evidence.project->device(device.id))
                                : backupItem({}, {}));
        };
        FB_ASSIGN(DeviceChecklist list, assessor.assess(device, readItem(device), judge));
        checklist.devices.push_back(std::move(list));
    }
    return checklist;
}

Result<Checklist> checkRecords(ProjectStore& project, const QMap<QString, Sighting>& byId,
                               const std::optional<QStringList>& findings, const Criteria& criteria,
                               Job& job) {
    FB_ASSIGN(const auto recorded, openArchiveIfThere(project.resultsPath()));
    const Assessor assessor{&project, recorded.get(), criteria, project.kinds(), job};
    Checklist checklist{.whole = wholeLine(findings, criteria)};
    for (const ProjectDevice& entry : project.project().devices) {
        const DeviceStore store = project.device(entry.id);
        const Sighting seen = byId.value(entry.id);
        const DeviceState device{.name = entry.name,
                                 .address = entry.address,
                                 .settings = store.newestBackup(),
                                 .id = entry.id,
                                 .troubles = seen.troubles};
        const ChecklistItem read =
            seen.unreachable.isEmpty()
                ? ChecklistItem{Criterion::Read}
                : readItem({.settings = fail(Cause::NoLink, seen.unreachable)});
        FB_ASSIGN(DeviceChecklist list,
                  assessor.assess(device, read,
                                  [&](const Catalog& catalog, std::vector<ChecklistItem>& items) {
                                      judgeRecordedSettings(store, device, catalog, items);
                                  }));
        checklist.devices.push_back(std::move(list));
    }
    return checklist;
}

} // namespace fb
