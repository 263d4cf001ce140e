#include "core/acceptance/capability_study.h"

#include "core/archive/analysis/settings_trail.h"
#include "core/archive/recording/source.h"
#include "core/device/catalog.h"
#include "core/device/kind.h"
#include "core/link/job.h"
#include "core/project/project_store.h"

#include <QFileInfo>

namespace fb {
namespace {

constexpr qint64 partsStudied = 1000;

struct MadePart {
    qint64 id = 0;
    std::optional<int> set;
    qint64 settings = 0; ///< 0 if they could not be read.
    QDateTime recorded;
    bool followsChange = false; ///< Of a setting, since the part before it of its set.
};

using MadeParts = std::vector<MadePart>;

Result<MadeParts> partsMatching(archive::Archive& recorded, const archive::Filter& filter,
                                const QString& anyField, Job& job) {
    MadeParts parts;
    std::map<std::optional<int>, archive::SettingsTrail> trails;
    FB_TRY(recorded.visit(
        filter, archive::Order::OldestFirst,
        [&](const archive::StoredResult& stored) -> Status {
            FB_ASSIGN(const QStringList changes,
                      trails[stored.result.set].follow(recorded, stored.settingsId));
            parts.push_back({stored.id, stored.result.set, stored.settingsId, stored.recorded,
                             !changes.isEmpty()});
            return job.check();
        },
        anyField));
    return parts;
}

/// Leaves those that count in `parts`. The run belongs to the set of its first part.
RunProgress followRun(const CapabilityRun& run, MadeParts& parts) {
    RunProgress progress{.wanted = run.parts};
    if (!parts.empty()) // it may have been made, or begun, before the start
        parts.erase(parts.begin());
    MadeParts counted;
    for (const MadePart& part : parts) {
        if (std::ssize(counted) == run.parts)
            break;
        if (!counted.empty() && part.set != counted.front().set)
            continue;
        if (part.followsChange && !counted.empty()) {
            progress.state = RunProgress::State::Broken;
            progress.why = Tr::tr("The parameters were changed.");
            break;
        }
        counted.push_back(part);
    }
    progress.collected = static_cast<int>(counted.size());
    if (progress.collected == run.parts)
        progress.state = RunProgress::State::Done;
    parts = std::move(counted);
    return progress;
}

std::map<std::optional<int>, MadeParts> newestOfEachSet(const MadeParts& parts) {
    std::map<std::optional<int>, MadeParts> sets;
    for (const MadePart& part : parts) {
        if (part.followsChange)
            sets[part.set].clear();
        sets[part.set].push_back(part);
    }
    return sets;
}

Result<QStringList> settingsChangedSince(archive::Archive& recorded, const MadeParts& parts,
                                         const DeviceState& device) {
    // An older reading, such as a backup's, says nothing of what happened after the parts.
    if (!device.settings || device.settings->created.addSecs(1) < parts.front().recorded)
        return QStringList();
    archive::SettingsTrail then;
    for (const MadePart& part : parts)
        FB_TRY(then.follow(recorded, part.settings));
    QHash<QString, QString> now;
    for (const SnapshotEntry& entry : device.settings->entries)
        if (entry.reading)
            now.insert(entry.name, entry.reading->toString());
    QStringList changed;
    for (const archive::Setting& setting : then.known())
        if (now.value(setting.name, setting.value) != setting.value)
            changed << setting.name;
    changed.sort();
    return changed;
}

Result<DeviceAddress> addressWithResults(const ProjectStore& project, const QString& deviceId) {
    for (const ProjectDevice& entry : project.project().devices) {
        if (entry.id != deviceId)
            continue;
        FB_ASSIGN(DeviceAddress address, DeviceAddress::parse(entry.address, project.kinds()));
        if (address.kind().info().hasResults)
            return address;
    }
    return fail(Cause::BadInput, Tr::tr("%1 makes no parts.").arg(project.nameOf(deviceId)));
}

} // namespace

QString RunProgress::describe() const {
    switch (state) {
    case State::Collecting:
        return Tr::tr("The capability run has %1 of %2 parts. Change no parameter.")
            .arg(collected)
            .arg(wanted);
    case State::Broken:
        return Tr::tr("The capability run stopped after %1 of %2 parts. %3 Start it again.")
            .arg(collected)
            .arg(wanted)
            .arg(why);
    case State::Done: return Tr::tr("The capability run of %1 parts is complete.").arg(wanted);
    }
    return {};
}

archive::Filter resultsOf(const DeviceState& device, const DeviceAddress& address) {
    return {.device = archive::keyOfDevice(device.id), .orDevice = archive::sourceOf(address).key};
}

Result<CapabilityStudy> studyCapability(archive::Archive* recorded, const DeviceState& device,
                                        const DeviceAddress& address, const Criteria& criteria,
                                        Job& job) {
    return studyCapabilitySince({}, recorded, device, address, criteria, job);
}

QDateTime lastReplacementOf(const ProjectStore* project, const QString& deviceId) {
    const Roster roster = project != nullptr ? project->roster() : Roster();
    QDateTime last;
    if (const DeviceRecord* record = roster.find(deviceId))
        for (const DeviceEvent& event : record->events)
            if (event.kind == DeviceEvent::Kind::Replaced)
                last = event.time;
    return last;
}

Result<CapabilityStudy> studyCapabilitySince(const QDateTime& since, archive::Archive* recorded,
                                             const DeviceState& device,
                                             const DeviceAddress& address, const Criteria& criteria,
                                             Job& job) {
    QStringList fields = address.kind().info().mainFields + criteria.fields.value(device.id);
    fields.removeDuplicates();
    const CapabilityRun run = criteria.runs.value(device.id);
    archive::Filter filter = resultsOf(device, address);
    filter.from = std::max(run.started, since); // an invalid time is the least
    filter.newest = run.parts > 0 ? 0 : std::max<qint64>(partsStudied, criteria.leastParts);
    MadeParts all;
    if (recorded != nullptr) {
        FB_ASSIGN(all, partsMatching(*recorded, filter, fields.value(0), job));
    }
    CapabilityStudy study;
    if (run.parts > 0)
        study.run = followRun(run, all);
    for (const auto& [set, parts] : newestOfEachSet(all)) {
        PartSeries series{set, parts.front().recorded, parts.back().recorded, parts.size()};
        archive::Filter own = resultsOf(device, address);
        for (const MadePart& part : parts)
            own.ids.push_back(part.id);
        FB_ASSIGN(series.fields, archive::fieldCapabilities(*recorded, own, fields, job));
        FB_ASSIGN(series.changedSince, settingsChangedSince(*recorded, parts, device));
        study.series.push_back(std::move(series));
    }
    return study;
}

Result<Points> capabilityFieldsOf(const ProjectStore& project, const QString& deviceId) {
    FB_ASSIGN(const DeviceAddress address, addressWithResults(project, deviceId));
    FB_ASSIGN(const auto catalog, address.kind().catalog(address));
    Points fields;
    const auto add = [&](const Point& field) {
        if (std::ranges::find(fields, field.name(), &Point::name) == fields.end())
            fields.push_back(field);
    };
    for (const QString& name : address.kind().info().mainFields)
        add(catalog->find(name).value_or(Point(PointSpec{.name = name, .title = name})));
    FB_ASSIGN(const auto recorded, openArchiveIfThere(project.resultsPath()));
    if (!recorded)
        return fields;
    FB_ASSIGN(const auto newest,
              recorded->results({.device = archive::keyOfDevice(deviceId), .newest = 1}));
    for (const archive::StoredResult& stored : newest)
        for (const ResultField& field : stored.result.fields)
            if (const auto& limits = stored.result.limits;
                std::ranges::find(limits, field.point.name(), &FieldLimits::field) != limits.end())
                add(field.point);
    return fields;
}

Result<std::optional<RunProgress>> capabilityRunOf(const ProjectStore& project,
                                                   const QString& deviceId, Job& job) {
    FB_ASSIGN(const DeviceAddress address, addressWithResults(project, deviceId));
    FB_ASSIGN(const Criteria criteria, loadCriteria(project));
    FB_ASSIGN(const auto recorded, openArchiveIfThere(project.resultsPath()));
    return studyCapabilitySince(lastReplacementOf(&project, deviceId), recorded.get(),
                                {.id = deviceId}, address, criteria, job)
        .map([](const CapabilityStudy& study) { return study.run; });
}

Result<std::unique_ptr<archive::Archive>> openArchiveIfThere(const QString& path) {
    if (!QFileInfo::exists(path))
        return std::unique_ptr<archive::Archive>();
    return archive::Archive::open(path);
}

Status startCapabilityRun(ProjectStore& project, const QString& deviceId, int parts) {
    FB_TRY(addressWithResults(project, deviceId));
    FB_TRY(changeCriteria(project, [&](Criteria& criteria) {
        criteria.runs.insert(deviceId, {QDateTime::currentDateTime(), parts});
    }));
    return {};
}

Status dropCapabilityRun(ProjectStore& project, const QString& deviceId) {
    FB_TRY(changeCriteria(project, [&](Criteria& criteria) { criteria.runs.remove(deviceId); }));
    return {};
}

} // namespace fb
