#include "ui/monitor/capture_view.h"

#include "core/health/health.h"
#include "ui/monitor/filter_field.h"
#include "ui/monitor/findings_page.h"
#include "ui/monitor/frame_list.h"
#include "ui/monitor/lifted_pages.h"
#include "ui/monitor/monitor_line.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/frame_view.h"

#include <QLabel>
#include <QMenu>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace fb::ui {
namespace {

enum CaptureTab { FramesTab, FindingsTab, WritesTab, ResultsTab };

} // namespace

QString captureFilter() {
    return Tr::tr("Captures (*.pcapng)");
}

CaptureView::CaptureView(std::unique_ptr<Timeline> timeline, Qt::Orientation details)
    : timeline_(std::move(timeline)), tabs_(new QTabBar),
      filter_(new FilterField([this] { return timeline_->state().vocabulary; })), buttons_(row({})),
      menu_(new QMenu(this)), fold_(new QAction(Tr::tr("Fold polls"), this)),
      counters_(plainLabel()), banner_(new Banner), pages_(new QStackedWidget),
      frames_(new FrameList(*timeline_)), findings_(new FindingsPage), meaning_(plainLabel()),
      fields_(new FrameView) {
    pages_->addWidget(frames_);
    pages_->addWidget(findings_);
    pages_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    meaning_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    meaning_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    fields_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    fields_->setSizes({5200, 4800});
    details_ = boxed(column({meaning_, {fields_, 1}}));
    details_->layout()->setSpacing(2);
    details_->hide();
    auto* halves = new QSplitter(details);
    halves->addWidget(pages_);
    halves->addWidget(details_);
    halves->setChildrenCollapsible(false);
    halves->setMinimumHeight(4 * fontMetrics().height());
    halves->setSizes({5500, 4500});
    setLayout(column({makeBar(), banner_, {halves, 1}}));
    layout()->setContentsMargins(4, 2, 4, 2);
    layout()->setSpacing(2);

    // The banner has no button of its own, and here every line of height counts.
    auto* dismiss = new QToolButton;
    dismiss->setText("✕");
    dismiss->setAccessibleName(Tr::tr("Close"));
    dismiss->setAutoRaise(true);
    banner_->layout()->addWidget(dismiss);
    banner_->layout()->setContentsMargins(10, 1, 2, 1);
    connect(dismiss, &QToolButton::clicked, banner_, &Banner::clear);

    connect(tabs_, &QTabBar::currentChanged, this, &CaptureView::showPage);
    connect(timeline_.get(), &Timeline::updated, this, &CaptureView::refresh);
    connect(frames_, &FrameList::frameChosen, this, &CaptureView::showFrame);
    connect(frames_, &FrameList::note, this,
            [this](const QString& text) { banner_->showMessage(Tone::Info, text); });
    connect(frames_->followAction(), &QAction::toggled, this,
            [this](bool on) { details_->setVisible(!on && details_->isVisible()); });
    connect(findings_, &FindingsPage::frameChosen, this, &CaptureView::showFrame);
    connect(findings_, &FindingsPage::framesWanted, this, &CaptureView::listOnly);
    connect(filter_, &FilterField::refused, banner_, &Banner::showError);
    connect(filter_, &FilterField::applied, this, [this](const FrameFilter& filter) {
        banner_->showMessage(timeline_->state().error ? Tone::Bad : Tone::Warning, problems_);
        frames_->model().setFilter(filter);
    });
    connect(fold_, &QAction::toggled, &frames_->model(), &FrameModel::setFolding);
    connect(&frames_->model(), &FrameModel::modelReset, this, &CaptureView::explainEmptyList);
    explainEmptyList();
    onVisibilityChange(this, [this](bool visible) {
        if (visible)
            refresh();
    });
}

CaptureView::~CaptureView() {
    filter_->disconnect();
    delete pages_; // before the timeline that they refer to
}

QHBoxLayout* CaptureView::makeBar() {
    for (const QString& title :
         {Tr::tr("Frames"), Tr::tr("Findings"), Tr::tr("Writes"), Tr::tr("Results")})
        tabs_->addTab(title);
    tabs_->setTabToolTip(WritesTab, Tr::tr("What did the PLC change?"));
    tabs_->setTabToolTip(ResultsTab, Tr::tr("Results and curves that were read"));
    tabs_->setDrawBase(false);
    counters_->setObjectName("counters");
    counters_->setMinimumWidth(1);
    filter_->setMinimumWidth(fontMetrics().averageCharWidth() * 20);
    menu_->addActions(frames_->frameActions());
    menu_->addSeparator();
    save_ = menu_->addAction(QString(), this, &CaptureView::save);
    fold_->setCheckable(true);
    fold_->setToolTip(Tr::tr("Count a poll whose reply has not changed, instead of listing it "
                             "again. A filter and a saved file still get every frame."));
    addButton(fold_);
    auto* more = new QPushButton;
    more->setText(Tr::tr("More"));
    more->setMenu(menu_);
    buttons_->setSpacing(2);
    QHBoxLayout* bar = row({tabs_, {filter_, 1}, counters_, buttons_, more});
    bar->setSpacing(8);
    return bar;
}

void CaptureView::addButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    buttons_->addWidget(button);
    button->setVisible(action->isVisible());
    // A pressed button alone is hard to see in the dark theme.
    const auto mark = [=, this] {
        QFont font = this->font();
        font.setBold(action->isChecked());
        action->setFont(font);
        button->setFont(font);
    };
    mark();
    connect(action, &QAction::toggled, button, mark);
    connect(action, &QAction::visibleChanged, button,
            [=] { button->setVisible(action->isVisible()); });
}

void CaptureView::explainEmptyList() {
    const FrameModel& model = frames_->model();
    const bool filtered = !model.filter().keepsAll();
    fold_->setEnabled(!filtered);
    save_->setText(model.isCalm() ? Tr::tr("Save all frames…") : Tr::tr("Save the listed frames…"));
    EmptyView& empty = frames_->emptyView();
    empty.setPurpose(filtered ? Tr::tr("No frame fits the filter.")
                     : model.hidesOtherDevices()
                         ? Tr::tr("The requests to this device and its replies are listed here.")
                         : Tr::tr("Every request and reply is listed here, with its meaning."));
    empty.setAction(filtered ? Tr::tr("Clear the filter") : QString(),
                    [this] { showUnfiltered(); });
}

void CaptureView::showFindings() {
    tabs_->setCurrentIndex(FindingsTab);
}

void CaptureView::showUnfiltered() {
    filter_->clear();
    filter_->apply();
    tabs_->setCurrentIndex(FramesTab);
}

void CaptureView::showMoment(const FrameOwner& owner, FrameTime moment) {
    struct Found {
        qint64 number = 0;
        bool reached = false; ///< Whether the frames go back as far as the moment.
    };
    const auto found = std::make_shared<Found>();
    const auto visit = [found, owner, moment](const FrameRef& frame) {
        if (!owner.owns(frame.source()))
            return true;
        found->reached = found->reached || frame.time <= moment;
        found->number = frame.number;
        return frame.time < moment;
    };
    const auto done = [this, found] {
        if (found->number == 0 || (!found->reached && timeline_->state().firstKept > 1))
            return banner_->showMessage(
                Tone::Info,
                Tr::tr("These frames are no longer kept. Record to a file to keep them all."));
        fold_->setChecked(false);
        frames_->goToOnceListed(found->number);
    };
    timeline_->run(this, {.visit = visit, .done = done});
}

void CaptureView::showPage(int index) {
    // The tables of writes and results, and the plot, are made when first wanted.
    while (pages_->count() <= index) {
        LiftedPage* page = nullptr;
        if (pages_->count() == WritesTab)
            page = new WritesPage(*timeline_);
        else
            page = new CyclesPage(*timeline_);
        connect(page, &LiftedPage::frameChosen, this, &CaptureView::showFrame);
        pages_->addWidget(page);
    }
    pages_->setCurrentIndex(index);
    filter_->setEnabled(index == FramesTab); // the other pages cover all frames
    details_->hide();
    if (auto* lifted = qobject_cast<LiftedPage*>(pages_->currentWidget()))
        lifted->refresh();
    refresh();
}

void CaptureView::refresh() {
    const TimelineState& state = timeline_->state();
    if (const QString problems = state.error ? state.error->text() : state.warnings.join(u'\n');
        std::exchange(problems_, problems) != problems)
        banner_->showMessage(state.error ? Tone::Bad : Tone::Warning, problems);
    if (!isVisible())
        return;
    if (tabs_->currentIndex() == FramesTab)
        frames_->catchUp();
    else if (tabs_->currentIndex() == FindingsTab)
        findings_->showFindings(state.findings);
    const size_t open = withoutHealedLosses(state.findings).size();
    const QString title = open == 0 ? Tr::tr("Findings") : Tr::tr("Findings (%1)").arg(open);
    if (tabs_->tabText(FindingsTab) != title) {
        tabs_->setTabText(FindingsTab, title);
        tabs_->setTabTextColor(FindingsTab, open == 0 ? QColor() : ink(Tone::Bad));
    }
    showCounters();
}

void CaptureView::showCounters() {
    const TimelineState& state = timeline_->state();
    QStringList parts;
    if (state.loading)
        parts << Tr::tr("Reading: %1 %").arg(state.percent);
    if (!frames_->model().filter().keepsAll())
        parts << (state.filtering ? Tr::tr("Filtering…")
                                  : Tr::tr("Listed: %1").arg(frames_->model().rowCount()));
    parts << counterTexts(state);
    if (const qint64 kept = state.lastKept - state.firstKept + 1; kept < state.counters.frames)
        parts << Tr::tr("Kept: %1").arg(kept);
    counters_->setText(parts.join("   "));
    setTone(counters_, state.dropped > 0 ? Tone::Bad : Tone::Muted);
}

void CaptureView::showFrame(qint64 number) {
    const auto kept = timeline_->frame(number);
    details_->setVisible(kept && tabs_->currentIndex() != ResultsTab);
    if (!kept)
        return;
    const Dissection dissection = kept->ref().explain(Detail::Fields);
    const QString& client = kept->frame.source->client;
    const QString text = QStringLiteral("%1: %2").arg(number).arg(
        dissection.problem.isEmpty() ? dissection.summary : dissection.problem);
    meaning_->setText(text);
    meaning_->setToolTip(
        plainToolTip(text + u'\n' + kept->frame.source->address +
                     (client.isEmpty() ? client : u'\n' + Tr::tr("Client: %1").arg(client))));
    setTone(meaning_, dissection.verdict == Verdict::Sound ? Tone::Plain : Tone::Bad);
    fields_->showFrame(kept->frame.bytes, dissection.fields);
}

void CaptureView::listOnly(const std::vector<qint64>& numbers) {
    if (numbers.back() < timeline_->state().firstKept)
        return banner_->showMessage(
            Tone::Info,
            Tr::tr("These frames are no longer kept. Record to a file to keep them all."));
    QStringList tests;
    for (const qint64 number : numbers)
        tests << QStringLiteral("frame == %1").arg(number);
    const qint64 first = numbers.front();
    frames_->followAction()->setChecked(false);
    filter_->setText(tests.join(" or "));
    filter_->setCursorPosition(0);
    filter_->apply();
    tabs_->setCurrentIndex(FramesTab);
    showFrame(first);
}

void CaptureView::save() {
    chooseFileToSave(
        this, Tr::tr("Save the listed frames"), captureFilter(), "frames.pcapng",
        [this](const QString& path) {
            timeline_->save(
                path, frames_->model().filter(), this, [this, path](const Result<qint64>& saved) {
                    if (saved)
                        banner_->showMessage(
                            Tone::Good,
                            Tr::tr("Frames saved in %1: %2.").arg(path, QString::number(*saved)));
                    else
                        banner_->showError(saved.error());
                });
        });
}

} // namespace fb::ui
