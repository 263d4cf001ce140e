#include "ui/scope/scope_view.h"

#include "ui/help/help.h"
#include "ui/monitor/file_panel.h"
#include "ui/results/common/plot_files.h"
#include "ui/scope/channel_model.h"
#include "ui/scope/recording_list.h"
#include "ui/scope/setup_bar.h"
#include "ui/scope/trigger_bar.h"
#include "ui/shell/navigation.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/file_intake.h"
#include "ui/widgets/job_panel.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QMenu>
#include <QPainter>
#include <QSplitter>
#include <QStackedWidget>

namespace fb::ui {
namespace {

QPushButton* scopeButton(Icon shape, const QString& text, QObject* receiver,
                         const std::function<void()>& onClick) {
    QPushButton* button = pushButton(text, receiver, onClick);
    button->setIcon(iconOf(shape));
    return button;
}

} // namespace

ScopeView::ScopeView(ScopeService& service)
    : service_(service),
      setup_(new SetupBar(service, std::bind_front(&ScopeView::showOutcome, this))),
      plot_(new ScopePlot), stack_(new QStackedWidget), channels_(new ChannelModel(this)),
      table_(new TableView(channels_)), recordings_(new RecordingList(service)),
      doubts_(new Banner), jobs_(new JobPanel), state_(headingLabel()),
      pause_(scopeButton(Icon::Pause, {}, this,
                         [this] { setMode(mode_ == Mode::Live ? Mode::Paused : Mode::Live); })),
      cursors_(scopeButton(Icon::Cursors, Tr::tr("Cursors"), this,
                           [this] {
                               if (mode_ == Mode::Live)
                                   setMode(Mode::Paused);
                               plot_->showCursors(cursors_->isChecked());
                           })),
      keep_(scopeButton(Icon::Save, Tr::tr("Keep"), this, [this] { keepChosenPart(); })),
      frames_(scopeButton(Icon::Frames, Tr::tr("Frames"), this, [this] { showFrames(); })),
      force_(pushButton(Tr::tr("Trigger now"), this,
                        [this] { service_.scope().force(service_.scope().now()); })),
      remove_(scopeButton(Icon::Remove, Tr::tr("Remove"), this, [this] { removeSelected(); })),
      export_(makeExportButton()), span_(new QComboBox) {
    setHelpTopic(this, "scope");
    arrange();
    addChannelActions();
    followService();
    receiveFiles(this, std::bind_front(&ScopeView::openFolder, this));
    redraw_.callOnTimeout(this, [this] {
        if (mode_ == Mode::Live && service_.scope().isRunning() && !window()->isMinimized())
            plot_->follow(service_.scope().live());
    });
    figures_.callOnTimeout(this, &ScopeView::showFigures);
    onVisibilityChange(this, [this](bool visible) {
        for (const auto& [timer, ms] : {std::pair(&redraw_, 50), std::pair(&figures_, 250)})
            if (visible)
                timer->start(ms);
            else
                timer->stop();
    });
    connect(plot_, &ScopePlot::sightChanged, this, &ScopeView::showFigures);
    connect(plot_, &ScopePlot::grabbed, this, [this] {
        if (mode_ == Mode::Live)
            setMode(Mode::Paused);
    });
    connect(channels_, &ChannelModel::ticked, this, &ScopeView::setShown);
    connect(recordings_, &RecordingList::chosen, this, &ScopeView::open);
    setMode(Mode::Live);
}

void ScopeView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    service_.wake();
}

void ScopeView::arrange() {
    auto* trigger = new TriggerBar(service_, std::bind_front(&ScopeView::showOutcome, this));
    stack_->addWidget(new EmptyView(
        Icon::Scope,
        Tr::tr("The scope records points and signals of all devices on one clock. Add a point "
               "here, or right-click it where it is shown and choose \"Add to the scope\"."),
        Tr::tr("Choose a point"), [this] { setup_->beginAdding(); }));
    stack_->addWidget(plot_);
    table_->setObjectName("channels");
    table_->setLeastWidths({0, 9, 9, 9, 9, 9, 10, 5});
    table_->setIconSize({10, 10});
    auto* lists = new QSplitter;
    lists->addWidget(table_);
    lists->addWidget(recordings_);
    lists->setSizes({750, 410});
    auto* panes = new QSplitter(Qt::Vertical);
    panes->addWidget(boxed(column({{stack_, 1}, makeControls()})));
    panes->addWidget(lists);
    panes->setSizes({450, 150});
    panes->setStretchFactor(0, 1);
    setLayout(column({setup_, trigger, {panes, 1}, doubts_, jobs_}));
}

QLayout* ScopeView::makeControls() {
    cursors_->setCheckable(true);
    cursors_->setToolTip(Tr::tr("Drag A and B, or move them with Shift or Ctrl and an arrow key."));
    keep_->setToolTip(Tr::tr("Save the time between the cursors, or what is in sight, as a "
                             "recording of the project."));
    span_->setObjectName("span");
    span_->setAccessibleName(Tr::tr("Time in sight"));
    span_->setPlaceholderText(Tr::tr("Time in sight"));
    for (const int seconds : {1, 10, 60, 600, 3600})
        span_->addItem(seconds < 60 ? Tr::tr("%1 s").arg(seconds)
                                    : Tr::tr("%1 min").arg(seconds / 60),
                       seconds * scope::second);
    span_->addItem(Tr::tr("Everything"), 0);
    connect(span_, &QComboBox::activated, this, [this] {
        const scope::Time width = span_->currentData().toLongLong();
        const scope::Time middle = plot_->sight().from + plot_->sight().width() / 2;
        if (width == 0)
            plot_->fit();
        else
            plot_->setSpan(middle - width / 2, middle + width / 2);
    });
    return row(
        {pause_, span_, cursors_, remove_, stretch, state_, force_, keep_, frames_, export_});
}

QPushButton* ScopeView::makeExportButton() {
    auto* button = new QPushButton(iconOf(Icon::Export), Tr::tr("Export"));
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    const auto nameOf = [](const scope::Recording& part) {
        return part.momentOf(part.from).toLocalTime().toString("'scope-'yyyyMMdd-HHmmss");
    };
    menu->addAction(Tr::tr("As a table…"), this, [this, nameOf] {
        const scope::Recording part = plot_->chosenPart();
        chooseFileToSave(
            this, Tr::tr("Export"), csvFilter(), nameOf(part) + ".csv",
            [this, part](const QString& path) {
                jobs_->runInBackground<QString>(
                    [part, path](Job& job) {
                        return scope::exportTable(part, path, localCsvStyle(), job).map([&] {
                            return path;
                        });
                    },
                    [this](const QString& saved) {
                        jobs_->banner().showMessage(Tone::Good, savedMessage(saved, {}));
                    });
            });
    });
    menu->addAction(Tr::tr("As PNG…"), this, [this, nameOf] {
        const QSize size = plot_->size().expandedTo({1000, 500});
        const QByteArray picture = plotFile(PlotFormat::Png, size, [&](QPaintDevice& device) {
            QPainter painter(&device);
            ScopePicture().paint(painter, size, plot_->recording(), plot_->sight());
        });
        chooseFileToSave(this, Tr::tr("Save plot"), Tr::tr("PNG images (*.png)"),
                         nameOf(plot_->chosenPart()) + ".png",
                         [this, picture](const QString& path) { jobs_->save(path, picture); });
    });
    return button;
}

void ScopeView::addChannelActions() {
    remove_->setToolTip(Tr::tr("Remove the selected channels"));
    QAction* remove = table_->addAction(iconOf(Icon::Remove), remove_->toolTip(),
                                        QKeySequence::Delete, remove_, &QPushButton::click);
    remove->setShortcutContext(Qt::WidgetShortcut);
    table_->addAction(Tr::tr("Forget the samples so far"), this, [this] {
        service_.scope().clear();
        setMode(Mode::Live);
    });
}

void ScopeView::followService() {
    connect(&service_.scope(), &scope::Scope::changed, this, &ScopeView::showScope);
    connect(&service_, &ScopeService::bookChanged, this, &ScopeView::showScope);
    connect(&service_, &ScopeService::refused, &jobs_->banner(), &Banner::showError);
    connect(&service_, &ScopeService::projectChanged, this, [this] {
        jobs_->abandon();
        setMode(Mode::Live);
        service_.wake();
    });
    connect(&service_, &ScopeService::kept, this, [this](const QString& name) {
        // Never in place of what the user is studying, or while more is to come.
        if (mode_ == Mode::Live && service_.scope().state() == scope::Scope::State::Idle)
            open(name);
    });
    connect(&service_, &ScopeService::recordingsChanged, this, [this] {
        if (mode_ == Mode::Kept && dropped_.isEmpty() &&
            std::ranges::count(service_.recordings(), opened_, &scope::KeptRecording::name) == 0)
            setMode(Mode::Live);
    });
    // A channel that was just added must be seen, so a pause or a recording ends.
    connect(&service_, &ScopeService::bookChanged, this,
            [this, known = service_.scope().setup().channels.size()]() mutable {
                const size_t count = service_.scope().setup().channels.size();
                if (std::exchange(known, count) != count)
                    setMode(Mode::Live);
            });
}

void ScopeView::setMode(Mode mode) {
    if (std::exchange(mode_, mode) == Mode::Live)
        liveWidth_ = plot_->sight().width();
    if (mode == Mode::Live) {
        cursors_->setChecked(false);
        plot_->follow(service_.scope().live());
        plot_->setSpan(0, liveWidth_);
    } else if (mode == Mode::Paused) {
        plot_->hold(service_.scope().live());
    }
    if (mode != Mode::Kept)
        opened_.clear();
    recordings_->select(opened_);
    pause_->setText(mode == Mode::Live ? Tr::tr("Pause") : Tr::tr("Back to live"));
    pause_->setIcon(iconOf(mode == Mode::Live ? Icon::Pause : Icon::Start));
    showScope();
}

void ScopeView::showScope() {
    const scope::Scope& engine = service_.scope();
    if (mode_ == Mode::Live)
        plot_->follow(engine.live());
    const bool any = !plot_->recording().channels.empty();
    stack_->setCurrentIndex(any ? 1 : 0);
    setup_->setEnabled(service_.isReady());
    for (QPushButton* button : {pause_, cursors_, export_})
        button->setEnabled(any);
    keep_->setEnabled(any && mode_ != Mode::Kept);
    remove_->setEnabled(any && mode_ != Mode::Kept);
    force_->setEnabled(engine.isRunning() && !engine.channels().empty() &&
                       engine.state() != scope::Scope::State::Catching);
    const auto& kept = service_.recordings();
    const auto shown = std::ranges::find(kept, opened_, &scope::KeptRecording::name);
    frames_->setEnabled(any && (shown == kept.end() || shown->hasFrames));
    state_->setText(engine.channels().empty() ? QString() : scopeStateText(engine));
    setTone(state_, engine.state() == scope::Scope::State::Idle ? Tone::Muted : Tone::Warning);
    showFigures();
}

void ScopeView::showFigures() {
    const scope::Scope& engine = service_.scope();
    const bool cursors = plot_->sight().cursors.has_value();
    channels_->take(*plot_);
    table_->setColumnHidden(ChannelModel::Last, mode_ != Mode::Live);
    table_->setColumnHidden(ChannelModel::AtA, !cursors);
    table_->setColumnHidden(ChannelModel::AtB, !cursors);
    if (!span_->view()->isVisible())
        span_->setCurrentIndex(span_->findData(plot_->sight().width()));
    QStringList doubts = engine.doubts();
    if (engine.state() == scope::Scope::State::Armed && engine.triggerProblem())
        doubts.prepend(Tr::tr("The trigger cannot be watched just now. %1")
                           .arg(engine.triggerProblem()->text()));
    if (const QString text = doubts.join(u'\n'); text != doubts_->text())
        doubts_->showMessage(Tone::Warning, text);
}

void ScopeView::showOutcome(const Status& outcome) {
    if (outcome)
        jobs_->banner().clear();
    else
        jobs_->banner().showError(outcome.error());
}

void ScopeView::open(const QString& name) {
    jobs_->runInBackground<scope::Recording>(
        [store = service_.workspace().store(), name](Job&) {
            return scope::loadRecording(*store, name);
        },
        [this, name](const scope::Recording& recording) { showKept(recording, name, {}); });
}

void ScopeView::openFolder(const QString& folder) {
    jobs_->runInBackground<scope::Recording>(
        [folder](Job&) { return scope::loadRecordingAt(folder); },
        [this, folder](const scope::Recording& recording) { showKept(recording, {}, folder); });
}

void ScopeView::showKept(const scope::Recording& recording, const QString& name,
                         const QString& folder) {
    plot_->hold(recording);
    opened_ = name;
    dropped_ = folder;
    setMode(Mode::Kept);
    plot_->fit();
    plot_->showCursors(cursors_->isChecked());
    if (!recording.complete)
        jobs_->banner().showMessage(Tone::Info,
                                    Tr::tr("This recording was stopped before its end."));
}

void ScopeView::setShown(int row, bool shown) {
    plot_->setShown(row, shown);
    if (mode_ != Mode::Kept) {
        scope::Setup setup = service_.scope().setup();
        for (scope::SetupChannel& channel : setup.channels)
            if (channel.key == channels_->keyAt(row))
                channel.shown = shown;
        service_.change(setup);
    }
    showFigures();
}

void ScopeView::removeSelected() {
    scope::Setup setup = service_.scope().setup();
    const QModelIndexList lines = table_->selectionModel()->selectedRows();
    for (const QModelIndex& line : lines) {
        const scope::ChannelKey& key = channels_->keyAt(line.row());
        std::erase_if(setup.channels, [&](const auto& channel) { return channel.key == key; });
        if (setup.trigger.source == key)
            setup.trigger.source = {};
    }
    showOutcome(lines.isEmpty() ? fail(Cause::BadInput, Tr::tr("Select the channels first."))
                                : Status());
    service_.change(setup);
}

void ScopeView::keepChosenPart() {
    scope::Recording part = plot_->chosenPart();
    part.cause = Tr::tr("By hand");
    part.moment = part.momentOf(part.from);
    part.zero = part.from;
    service_.keep(part, service_.scope().framesOf(part));
}

void ScopeView::showFrames() {
    if (mode_ == Mode::Kept && !dropped_.isEmpty())
        return openCapture(this, dropped_ + "/frames.pcapng", plot_->recording().moment);
    if (mode_ == Mode::Kept)
        return recordings_->showFrames(opened_);
    const scope::Recording& shown = plot_->recording();
    const ScopeSight& sight = plot_->sight();
    const scope::Time time = sight.cursors ? sight.cursors->front() : sight.to - sight.width() / 2;
    Navigation::of(service_.workspace())
        .showFrames(shown.channels.at(std::max(table_->currentIndex().row(), 0)).device,
                    mode_ == Mode::Live ? QDateTime() : shown.momentOf(time));
}

} // namespace fb::ui
