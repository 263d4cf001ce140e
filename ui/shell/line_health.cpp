#include "ui/shell/line_health.h"

#include "core/capture/timeline/timeline.h"
#include "core/health/health_watch.h"
#include "ui/flash/flash_watch.h"
#include "ui/results/recording/recording.h"
#include "ui/shell/workspace.h"

namespace fb::ui {

LineHealth& LineHealth::of(Workspace& workspace) {
    auto* running = workspace.findChild<LineHealth*>(QString(), Qt::FindDirectChildrenOnly);
    return running != nullptr ? *running : *new LineHealth(workspace);
}

LineHealth::LineHealth(Workspace& workspace) : QObject(&workspace), workspace_(workspace) {
    connect(&workspace, &Workspace::deviceAdded, this, &LineHealth::add);
    connect(&workspace, &Workspace::deviceClosing, this, [this](const DeviceHandle* device) {
        if (HealthWatch* watch = watchOf(device->id()))
            watch->giveUpLink();
        watches_.erase(device->id());
    });
    for (DeviceHandle* device : workspace.devices())
        add(device);
}

LineHealth::~LineHealth() = default;

HealthWatch* LineHealth::watchOf(const QString& deviceId) const {
    const auto found = watches_.find(deviceId);
    return found == watches_.end() ? nullptr : found->second.get();
}

HealthState LineHealth::state(const QString& deviceId) const {
    if (const HealthWatch* watch = watchOf(deviceId))
        return watch->state();
    for (const Workspace::Slot& slot : workspace_.entries())
        if (slot.entry.id == deviceId && !slot.device)
            return {Condition::Fault,
                    {{"entry", Severity::Fault, slot.problem.text(),
                      Tr::tr("Correct it under Device, Edit.")}}};
    return {};
}

void LineHealth::add(DeviceHandle* device) {
    const QString id = device->id();
    const auto logLink = [this, device](FindingGroup event) {
        event.device = device->name();
        if (timeline_)
            timeline_->note(event);
    };
    watches_[id] = std::make_unique<HealthWatch>(
        device->connection(), device->entry().settings,
        HealthWatch::Observer{
            [this, id] { emit changed(id); },
            [this, id](const Concern& concern) { emit findingArrived(id, concern.message); },
            logLink});
    HealthWatch& watch = *watches_[id];
    const FlashWatch& flash = FlashWatch::of(*device);
    connect(&flash, &FlashWatch::changed, &watch,
            [&watch, &flash] { watch.noteFlash(flash.ledger(), flash.problem()); });
    connect(device, &DeviceHandle::written, &watch, [&watch] {
        watch.report(Health::Source::Edits, {});
        watch.lookNow();
    });
    connect(device, &DeviceHandle::settingsChanged, &watch, [this, device, &watch] {
        watch.setSettings(device->entry().settings);
        reportRecording(*device);
    });
    connect(device, &DeviceHandle::connectingFailed, &watch, [&watch](const Error& error) {
        watch.report(Health::Source::Link,
                     {{"disconnected", Severity::Fault, error.message, error.advice}});
    });
    if (!device->recoveryNote().isEmpty())
        watch.report(Health::Source::Edits,
                     {{"recovered", Severity::Warning, device->recoveryNote()}});
    followResults(*device, watch);
    reportRecording(*device);
}

void LineHealth::followResults(DeviceHandle& device, HealthWatch& watch) {
    if (!device.info().hasResults)
        return;
    const auto noteProblem = [&device, &watch] { watch.noteResultProblem(device.resultProblem()); };
    connect(&device, &DeviceHandle::resultProblemChanged, &watch, noteProblem);
    // A problem that outlasts a lost link is not announced again. By now it has been polled anew.
    connect(&device.connection(), &Connection::stateChanged, &watch,
            [&device, &watch, noteProblem] {
                if (device.connection().state() == LinkState::Online)
                    QTimer::singleShot(Milliseconds(4000), &watch, noteProblem);
            });
    connect(&device, &DeviceHandle::cycleArrived, &watch,
            [&watch](const std::shared_ptr<const Cycle>& cycle) { watch.noteCycle(*cycle); });
}

void LineHealth::setRecordingProblem(const QString& problem) {
    if (std::exchange(recordingProblem_, problem) != problem)
        for (const DeviceHandle* device : workspace_.devices())
            reportRecording(*device);
}

void LineHealth::reportRecording(const DeviceHandle& device) {
    HealthWatch* watch = watchOf(device.id());
    if (watch == nullptr || !device.info().hasResults)
        return;
    Concerns concerns;
    if (!Recording::isRecorded(device))
        concerns.push_back({"unrecorded",
                            Severity::Note,
                            Tr::tr("Recording is switched off for this device."),
                            {},
                            "archive"});
    else if (!recordingProblem_.isEmpty())
        concerns.push_back({"recording", Severity::Fault, Tr::tr("Results are not being stored."),
                            recordingProblem_});
    watch->report(Health::Source::Recording, concerns);
}

void LineHealth::follow(Timeline& timeline) {
    timeline_ = &timeline;
    connect(&timeline, &Timeline::updated, this, &LineHealth::takeFindings);
}

void LineHealth::takeFindings() {
    const std::vector<FindingGroup>& findings = timeline_->state().findings;
    size_t digest = 0;
    for (const FindingGroup& group : findings)
        digest = qHashMulti(digest, group.finding.rule, group.count,
                            qint64{group.latest.time_since_epoch().count()});
    if (std::exchange(findingsDigest_, digest) != digest)
        for (const auto& [id, watch] : watches_)
            watch->noteFindings(findings);
}

} // namespace fb::ui
