#include "ui/results/recording/recording.h"

#include "core/archive/recording/demo_history.h"
#include "protocols/registry.h"

#include <QTemporaryDir>

namespace fb::ui {

Recording& Recording::of(Workspace& workspace) {
    auto* running = workspace.findChild<Recording*>(QString(), Qt::FindDirectChildrenOnly);
    return running != nullptr ? *running : *new Recording(workspace);
}

Recording::Recording(Workspace& workspace) : QObject(&workspace), workspace_(workspace) {
    connect(&workspace, &Workspace::deviceAdded, this, &Recording::follow);
    connect(&workspace, &Workspace::projectOpened, this, [this] { chooseArchive(true); });
    connect(&workspace, &Workspace::changed, this, [this] { chooseArchive(false); });
    chooseArchive(true);
    for (DeviceHandle* device : workspace.devices())
        follow(device);
}

bool Recording::isRecorded(const DeviceHandle& device) {
    return device.info().hasResults && device.setting("record").toBool(true);
}

void Recording::setRecorded(DeviceHandle& device, bool recorded) {
    if (!device.info().hasResults || isRecorded(device) == recorded)
        return;
    device.setSetting("record", recorded);
    emit changed();
}

void Recording::follow(DeviceHandle* device) {
    connect(device, &DeviceHandle::cycleArrived, this,
            [this, device](const std::shared_ptr<const Cycle>& cycle) { record(*device, *cycle); });
}

void Recording::record(DeviceHandle& device, const Cycle& cycle) {
    if (!isRecorded(device))
        return;
    if (recorder_ == nullptr)
        startRecorder();
    archive::Source source = archive::sourceOf(device.address(), device.name());
    source.key = archive::keyOfDevice(device.id());
    source.simulated = workspace_.simulationOf(device) != nullptr;
    recorder_->record(device.connection(), source, cycle);
}

void Recording::chooseArchive(bool otherProject) {
    // The demo's devices are new at each start, and so is their archive.
    if (otherProject)
        demoFolder_ = workspace_.isDemo() ? std::make_shared<QTemporaryDir>() : nullptr;
    const QString folder =
        demoFolder_ && demoFolder_->isValid() ? demoFolder_->path() : workspace_.folder();
    if (const QString path = folder + "/results.sqlite"; std::exchange(path_, path) == path)
        return;
    if (recorder_ != nullptr)
        std::exchange(recorder_, nullptr)->retire();
    setProblem({});
    if (otherProject && demoFolder_)
        startRecorder();
    emit changed();
}

void Recording::startRecorder() {
    constexpr int demoParts = 150;
    archive::Recorder::Settings settings{path_};
    // It holds on to the demo's folder, which must outlast its file.
    settings.stored = [this, folder = demoFolder_](const std::vector<archive::StoredResult>&) {
        setProblem({});
        emit stored();
    };
    settings.failed = [this, path = path_](const Error& error, size_t waiting) {
        if (error.cause == Cause::Cancelled)
            return;
        setProblem(error.text() + u' ' +
                   (path == path_ ? Tr::tr("Results that wait in memory: %1 of at most %2.")
                                        .arg(waiting)
                                        .arg(archive::Recorder::mostWaiting)
                                  : Tr::tr("Results that were lost: %1.").arg(waiting)));
    };
    if (demoFolder_)
        settings.prelude = [demo = workspace_.project()](archive::Archive& file, Job& job) {
            return archive::addDemoHistory(file, demo, allKinds(), demoParts, job);
        };
    recorder_ = new archive::Recorder(std::move(settings));
    recorder_->setParent(this);
}

void Recording::setProblem(const QString& problem) {
    workspace_.setProblem("recording", problem);
}

} // namespace fb::ui
