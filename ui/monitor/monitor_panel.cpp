#include "ui/monitor/monitor_panel.h"

#include "core/health/health.h"
#include "core/report/report_order.h"
#include "protocols/registry.h"
#include "ui/help/help.h"
#include "ui/monitor/capture_view.h"
#include "ui/monitor/file_panel.h"
#include "ui/monitor/frame_list.h"
#include "ui/monitor/monitor_line.h"
#include "ui/monitor/send_panel.h"
#include "ui/monitor/tap_dialog.h"
#include "ui/shell/line_health.h"
#include "ui/shell/navigation.h"
#include "ui/shell/recent_frames.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/tool_window.h"

#include <QDateTime>
#include <QMenu>

namespace fb::ui {
namespace {

FrameOwner frameOwnerNamed(const Workspace& workspace, const QString& name) {
    const DeviceHandle* device = workspace.device(name);
    return {name, device != nullptr ? device->address().toString() : QString()};
}

} // namespace

MonitorPanel::MonitorPanel(Workspace& workspace)
    : workspace_(workspace),
      view_(new CaptureView(std::make_unique<Timeline>(allKinds(), workspace.frames()),
                            Qt::Horizontal)),
      onlyChosen_(new QAction(Tr::tr("This device"), this)),
      stopRecording_(new QAction("● " + Tr::tr("Stop recording"), this)),
      stopTap_(new QAction("■ " + Tr::tr("Stop listening"), this)) {
    setHelpTopic(this, "monitor");
    setLayout(column({{view_, 1}}));
    layout()->setContentsMargins({});
    addLiveActions();
    LineHealth::of(workspace).follow(view_->timeline());
    const Navigation* navigation = &Navigation::of(workspace);
    connect(navigation, &Navigation::framesWanted, this, &MonitorPanel::showFrames);
    connect(navigation, &Navigation::findingsWanted, this, &MonitorPanel::showFindings);
    workspace.openFindings = [view = QPointer(view_)] {
        return view ? findingLines(withoutHealedLosses(view->timeline().state().findings))
                    : QStringList();
    };
    workspace.saveFrames = [view = QPointer(view_)](const QString& path, QObject* receiver,
                                                    const auto& done) {
        if (view)
            view->timeline().save(path, FrameFilter(), receiver, done);
    };

    const auto filePanel = [this] {
        auto* panel = new CaptureFilePanel;
        openToolWindow(this, captureWindowTitle(), panel);
        return panel;
    };
    QMenu& menu = view_->menu();
    const qsizetype ofTheList = menu.actions().size();
    menu.addAction(Tr::tr("Record to a file…"), this, [this] { chooseRecording(false); });
    menu.addAction(Tr::tr("Record the newest 10 files of 50 MB…"), this,
                   [this] { chooseRecording(true); });
    menu.addSeparator();
    menu.addAction(Tr::tr("Open a capture or hex dump…"), this,
                   [filePanel] { filePanel()->chooseFile(); });
    menu.addAction(Tr::tr("Paste a hex dump"), this, [filePanel] { filePanel()->paste(); });
    listen_ =
        menu.addAction(Tr::tr("Listen to a PLC and a device…"), this, &MonitorPanel::startTap);
    menu.addAction(Tr::tr("Send a frame…"), this,
                   [this] { openToolWindow(this, sendWindowTitle(), new SendPanel(workspace_)); });
    commands_ = menu.actions().mid(ofTheList);
}

MonitorPanel::~MonitorPanel() = default;

QWidget* MonitorPanel::makeLine() {
    line_ = new MonitorLine(view_->timeline());
    connect(line_, &MonitorLine::framesWanted, this, &MonitorPanel::wanted);
    connect(line_, &MonitorLine::findingsWanted, this, &MonitorPanel::showFindings);
    return line_;
}

void MonitorPanel::followDevice(const QString& device) {
    // A frame of another device cannot stay chosen.
    if (std::exchange(chosen_, device) != device && onlyChosen_->isChecked() &&
        view_->frames().model().filter().keepsAll())
        view_->frames().followAction()->setChecked(true);
    applyOwner();
}

void MonitorPanel::applyOwner() {
    FrameModel& model = view_->frames().model();
    onlyChosen_->setEnabled(!chosen_.isEmpty() && model.filter().keepsAll());
    model.setOwner(frameOwnerNamed(workspace_, onlyChosen_->isChecked() ? chosen_ : QString()));
}

void MonitorPanel::showFrames(const QString& device, const QDateTime& moment) {
    emit wanted();
    pause_->setChecked(false);
    onlyChosen_->setChecked(true);
    followDevice(device);
    view_->showUnfiltered();
    if (moment.isValid())
        view_->showMoment(frameOwnerNamed(workspace_, device),
                          FrameTime(Milliseconds(moment.toMSecsSinceEpoch())));
    else
        view_->frames().followAction()->setChecked(true);
}

void MonitorPanel::showFindings() {
    emit wanted();
    view_->showFindings();
}

void MonitorPanel::addLiveActions() {
    view_->foldAction()->setChecked(true);
    onlyChosen_->setCheckable(true);
    onlyChosen_->setChecked(true);
    onlyChosen_->setToolTip(
        Tr::tr("List only the frames of the device that is chosen in the tree"));
    connect(onlyChosen_, &QAction::toggled, this, &MonitorPanel::applyOwner);
    connect(&view_->frames().model(), &FrameModel::modelReset, this, &MonitorPanel::applyOwner,
            Qt::QueuedConnection);
    QAction* pause = pause_ = new QAction(Tr::tr("Pause"), this);
    pause->setCheckable(true);
    pause->setToolTip(Tr::tr("Hold the list still. Frames are still counted and recorded."));
    auto* clear = new QAction(Tr::tr("Clear"), this);
    clear->setToolTip(Tr::tr("Forget the frames, counters and findings so far"));
    QAction* follow = view_->frames().followAction();
    follow->setChecked(true);
    stopRecording_->setVisible(false);
    stopTap_->setVisible(false);
    for (QAction* action : {onlyChosen_, stopTap_, stopRecording_, pause, follow, clear})
        view_->addButton(action);

    Timeline* timeline = &view_->timeline();
    connect(pause, &QAction::toggled, &view_->frames().model(), &FrameModel::setPaused);
    connect(clear, &QAction::triggered, this, [=] {
        pause->setChecked(false);
        follow->setChecked(true);
        timeline->clear();
    });
    // Findings go into the report, and a simulation's are not the real line's.
    connect(&workspace_, &Workspace::projectOpened, this,
            [this, timeline, simulated = false]() mutable {
                if (const bool now = workspace_.isSimulation();
                    std::exchange(simulated, now) || now)
                    timeline->clear();
            });
    connect(stopRecording_, &QAction::triggered, this, [timeline] { timeline->record({}); });
    connect(timeline, &Timeline::updated, this, [this, timeline] {
        const QString& path = timeline->state().recording;
        stopRecording_->setVisible(!path.isEmpty());
        stopRecording_->setToolTip(plainToolTip(path));
    });
    connect(stopTap_, &QAction::triggered, this, [this] {
        if (!tapCarriesTraffic_)
            return stopTap();
        ask(this,
            Tr::tr(
                "The PLC reaches the device through this tap. Stopping it cuts that connection."),
            Tr::tr("Stop the tap"), [this] { stopTap(); });
    });
}

void MonitorPanel::chooseRecording(bool rotating) {
    const QString name =
        QDateTime::currentDateTime().toString("'capture-'yyyyMMdd-HHmmss'.pcapng'");
    chooseFileToSave(
        this, Tr::tr("Record to a file"), captureFilter(), name,
        [this, rotating](const QString& path) {
            view_->timeline().record(path, rotating ? Rotation{50 << 20, 10} : Rotation());
        });
}

void MonitorPanel::startTap() {
    emit wanted();
    if (workspace_.isSimulation())
        return view_->banner().showError(workspace_.checkMayHold({}).error());
    const auto trouble = [alive = QPointer(this)](const Error& error, bool ended) {
        QMetaObject::invokeMethod(
            QCoreApplication::instance(),
            [=] {
                if (alive && ended)
                    alive->stopTap();
                if (alive)
                    alive->view_->banner().showError(error);
                if (alive && ended)
                    emit alive->wanted();
            },
            Qt::QueuedConnection);
    };
    const auto* dialog = new TapDialog(
        this,
        {[queue = workspace_.frames(), recent = recentFrames(workspace_)](const FrameRef& frame) {
             recent->push(frame.toFrame());
             queue->push(frame.toFrame());
         },
         trouble, true});
    connect(dialog, &TapDialog::started, this,
            [this](const std::shared_ptr<Tap>& tap, const TapSettings& settings) {
                tap_ = tap;
                tapCarriesTraffic_ = settings.device.endpoint().transport == Transport::Tcp;
                const QString text =
                    tapCarriesTraffic_
                        ? Tr::tr("Connections to %1 are passed on to %2.")
                              .arg(tap->where(), settings.device.where())
                        : Tr::tr("Listening on %1. Nothing is sent.").arg(tap->where());
                setTapNote(text);
                onlyChosen_->setChecked(false); // what it hears is no project device's
            });
}

void MonitorPanel::stopTap() {
    tap_.reset();
    setTapNote({});
}

void MonitorPanel::setTapNote(const QString& text) {
    view_->banner().showMessage(Tone::Info, text);
    stopTap_->setToolTip(plainToolTip(text));
    stopTap_->setVisible(!text.isEmpty());
    listen_->setEnabled(text.isEmpty());
    if (line_)
        line_->setNote(text);
}

} // namespace fb::ui
