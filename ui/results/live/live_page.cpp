#include "ui/results/live/live_page.h"

#include "core/device/curve_meaning.h"
#include "core/device/cycle_reader.h"
#include "core/files/files.h"
#include "core/files/waveform_csv.h"
#include "ui/results/common/verdict_label.h"
#include "ui/results/live/readouts.h"
#include "ui/results/recording/drift_alarm.h"
#include "ui/results/recording/recording.h"
#include "ui/results/tuning/tuning_bar.h"
#include "ui/shell/navigation.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/plot/curve_plot.h"
#include "ui/widgets/plot/limit_layer.h"
#include "ui/widgets/tables.h"
#include "ui/widgets/whole_columns.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QMenu>
#include <QScrollBar>
#include <QSplitter>
#include <QTabWidget>

namespace fb::ui {
namespace {

constexpr size_t mostCyclesShown = 500;

enum LiveColumn { JudgementColumn = 2, EnvelopeColumn, FirstFieldColumn };

QStringList resultHeadings(const DeviceHandle& device) {
    QStringList headings{Tr::tr("Cycle"), Tr::tr("Device's time"), Tr::tr("Result"),
                         Tr::tr("Envelope")};
    for (const QString& name : device.info().mainFields) {
        const auto point = device.catalog().find(name);
        headings << (point ? (*point)->title : name);
    }
    return headings << Tr::tr("Set") << Tr::tr("Part ID") << Tr::tr("Cause");
}

} // namespace

LivePage::LivePage(DeviceHandle& device)
    : device_(device), curveWarning_(new Banner), jobs_(new JobPanel), counts_(hintLabel()),
      caption_(plainLabel()), kind_(new QComboBox), size_(new QComboBox), plot_(new CurvePlot),
      results_(new TextTableModel(resultHeadings(device), this)),
      fields_(
          new TextTableModel({Tr::tr("Field"), Tr::tr("Value"), Tr::tr("Manual's term")}, this)),
      resultsView_(makeTableView(results_)), fieldsView_(makeTableView(fields_)) {
    panes_ = new QSplitter;
    panes_->addWidget(makeCurvePane());
    panes_->addWidget(makeTablesPane());
    panes_->setSizes({5400, 4600});
    connect(panes_, &QSplitter::splitterMoved, this, [this] { panesAreUsers_ = true; });
    tuning_ = new TuningBar(device.workspace(), plot_->limits());
    auto* drift = new Banner;
    if (device.info().waveforms.empty()) { // a sampled curve has no kinds or sizes
        kind_->hide();
        size_->hide();
    }
    setLayout(column({new Readouts(device), drift, {panes_, 1}, tuning_, jobs_}));
    const auto showDrift = [this, drift] {
        drift->showMessage(Tone::Warning, DriftAlarm::of(device_).warnings().join(u' '));
    };
    showDrift();
    connect(&DriftAlarm::of(device), &DriftAlarm::changed, this, showDrift);
    connect(&Recording::of(device.workspace()), &Recording::envelopesChanged, this,
            &LivePage::readEnvelopes);
    onVisibilityChange(this, [this](bool visible) {
        if (visible) // the command line may have taught one
            readEnvelopes();
    });

    plot_->showNothing(Tr::tr("Waiting for a cycle"));
    for (const auto& cycle : device.recentCycles())
        addCycle(cycle);
    connect(&device, &DeviceHandle::cycleArrived, this, &LivePage::addCycle);
}

QWidget* LivePage::makeCurvePane() {
    for (const WaveformKind& kind : device_.info().waveforms)
        kind_->addItem(kind.title, kind.name);
    size_->addItem(Tr::tr("Whole cycle"));
    for (int size = 0; size < device_.info().waveformSizes; ++size)
        size_->addItem(Tr::tr("Size %1").arg(size), size);
    kind_->setAccessibleName(Tr::tr("Kind of curve"));
    size_->setToolTip(
        Tr::tr("How many points to fetch. The smaller sizes hold only the end of the cycle."));
    for (QComboBox* box : {kind_, size_})
        connect(box, &QComboBox::currentIndexChanged, this, &LivePage::fetchChosenCurve);

    auto* cursors = new QCheckBox(Tr::tr("Cursors"));
    connect(cursors, &QCheckBox::toggled, plot_, &CurvePlot::setCursorsVisible);
    auto* exports = new QPushButton(Tr::tr("Export"));
    exports->setMenu(new QMenu(exports));
    // The bytes are taken when the entry is chosen: the next cycle may come while the user browses.
    const auto offer = [&](const QString& title, const QString& filter, const QString& ending,
                           const std::function<QByteArray()>& make) {
        exports->menu()->addAction(title, this, [=, this] {
            chooseFileToSave(
                this, QString(title).remove(u'…'), filter, fileNameFor(device_.name()) + ending,
                [this, bytes = make()](const QString& path) { jobs_->save(path, bytes); });
        });
    };
    offer(Tr::tr("Curve as PNG…"), Tr::tr("PNG pictures (*.png)"), "-curve.png",
          [this] { return plot_->toPng(); });
    offer(Tr::tr("Curve as CSV…"), csvFilter(), "-curve.csv",
          [this] { return waveformCsv(plot_->curve(), localCsvStyle()); });
    offer(Tr::tr("Table as CSV…"), csvFilter(), "-results.csv",
          [this] { return results_->toCsv(localCsvStyle()); });
    verdict_ = plainLabel();
    verdict_->setObjectName("liveVerdict");
    verdict_->setWordWrap(true);
    return boxed(column({row({kind_, size_, cursors, stretch}),
                         curveWarning_,
                         {plot_, 1},
                         row({caption_, {verdict_, 1}, exports})}));
}

QWidget* LivePage::makeTablesPane() {
    QList<int> numeric;
    for (int i = 0; i < device_.info().mainFields.size(); ++i)
        numeric << FirstFieldColumn + i;
    results_->setNumericColumns(numeric);
    results_->setTonedColumn(JudgementColumn);
    resultsView_->setColumnHidden(EnvelopeColumn, true);
    connect(resultsView_->horizontalHeader(), &QHeaderView::sectionResized, this,
            &LivePage::makeRoomForTable, Qt::QueuedConnection);
    showWhenEmpty(resultsView_, Icon::Results,
                  Tr::tr("Each cycle is listed here as soon as the machine has run it."),
                  Tr::tr("Show earlier cycles"), [this] {
                      Navigation::of(device_.workspace()).showDevice(device_.name(), "archive");
                  });
    resultsView_->setObjectName("results");
    connect(resultsView_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) { showCycle(std::max(current.row(), 0)); });
    auto* newest = pushButton(Tr::tr("Follow the newest"), this, [this] {
        resultsView_->selectionModel()->clear();
        resultsView_->scrollToTop();
    });
    newest->hide();
    connect(resultsView_->selectionModel(), &QItemSelectionModel::currentRowChanged, newest,
            [newest](const QModelIndex& current) { newest->setVisible(current.isValid()); });
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->addTab(resultsView_, Tr::tr("Cycles"));
    tabs->addTab(fieldsView_, Tr::tr("All fields"));
    return boxed(column({{tabs, 1}, row({{counts_, 1}, newest})}));
}

/// Until the user moves the divider, the table ends after the last of the main fields.
void LivePage::makeRoomForTable() {
    const int last = FirstFieldColumn + static_cast<int>(device_.info().mainFields.size()) - 1;
    const int needed =
        ownEndOf(*resultsView_, last) + resultsView_->verticalScrollBar()->sizeHint().width() + 6;
    const int whole = panes_->sizes().at(0) + panes_->sizes().at(1);
    const int table = std::min(needed, whole * 2 / 3);
    if (!panesAreUsers_ && !plot_->limits().isDragging())
        panes_->setSizes({whole - table, table});
}

TextRow LivePage::rowOf(const Cycle& cycle) const {
    const CycleResult& result = cycle.result;
    QStringList cells{result.cycle ? QString::number(*result.cycle) : QString(),
                      CurveMeaning::of(&device_.address().kind()).clockText(result.time),
                      judgementLabel(result.judgement), verdictLabel(verdictOf(cycle))};
    for (const QString& name : device_.info().mainFields) {
        const auto field = std::ranges::find_if(
            result.fields, [&](const ResultField& f) { return f.point->name == name; });
        cells << (field != result.fields.end() && field->reading
                      ? describeValue(field->point.spec(), *field->reading)
                      : "–");
    }
    cells << (result.set ? QString::number(*result.set) : QString()) << result.partId
          << (result.causes + result.warnings).join("; ");
    return {cells, toneOf(result.judgement)};
}

void LivePage::readEnvelopes() {
    inBackground<archive::Envelopes>(
        this,
        [path = Recording::of(device_.workspace()).path()]() -> Result<archive::Envelopes> {
            FB_ASSIGN(const auto file, openIfMade(path));
            return file ? archive::Envelopes::of(*file) : archive::Envelopes();
        },
        [this](const Result<archive::Envelopes>& found) {
            if (!found) // the Archive tab says why
                return;
            envelopes_ = *found;
            for (int i = 0; i < std::ssize(cycles_); ++i)
                results_->replace(i, rowOf(*cycles_[i]));
            showEnvelope();
        });
}

const archive::SetEnvelope* LivePage::envelopeFor(const Cycle& cycle) const {
    return envelopes_.find(archive::keyOfDevice(device_.id()), cycle.result.set);
}

archive::EnvelopeVerdict LivePage::verdictOf(const Cycle& cycle) const {
    const archive::SetEnvelope* envelope = envelopeFor(cycle);
    return envelope != nullptr ? envelope->judge(cycle.waveform) : archive::EnvelopeVerdict();
}

void LivePage::showEnvelope() {
    const bool none = std::ranges::none_of(
        cycles_, [this](const auto& cycle) { return envelopeFor(*cycle) != nullptr; });
    if (none != resultsView_->isColumnHidden(EnvelopeColumn)) {
        resultsView_->setColumnHidden(EnvelopeColumn, none);
        resultsView_->fitColumns();
    }
    const archive::SetEnvelope* envelope = shown_ ? envelopeFor(*shown_) : nullptr;
    // It is moved to where this curve reaches the threshold. One of slopes has other units.
    std::optional<double> shift;
    if (envelope != nullptr && shown_->waveform && envelope->fits(*shown_->waveform) &&
        !envelope->shaping.slopeSpan)
        shift = envelope->shaping.alignAt
                    ? archive::Trace(*shown_->waveform).crossing(*envelope->shaping.alignAt)
                    : 0.0;
    plot_->limits().setEnvelope(shift ? std::optional(envelope->band) : std::nullopt,
                                shift.value_or(0));
    // The verdict is that of the curve which came with the cycle, whatever kind is shown.
    const auto arrived = std::ranges::find_if(cycles_, [this](const auto& cycle) {
        return shown_ && cycle->result.cycle == shown_->result.cycle &&
               cycle->result.time == shown_->result.time;
    });
    const archive::EnvelopeVerdict verdict =
        arrived != cycles_.end()
            ? verdictOf(**arrived)
            : archive::EnvelopeVerdict{archive::EnvelopeVerdict::Kind::NotJudged};
    verdict_->setText(Tr::tr("Envelope: %1").arg(verdictLabel(verdict)) +
                      (verdict.detail.isEmpty() ? QString() : " · " + verdict.detail));
    setTone(verdict_, verdictTone(verdict));
    if (envelope == nullptr)
        verdict_->clear();
}

void LivePage::addCycle(const std::shared_ptr<const Cycle>& cycle) {
    cycles_.push_front(cycle);
    cycles_.resize(std::min(cycles_.size(), mostCyclesShown));
    fetched_.push_front(cycle);
    fetched_.resize(cycles_.size());
    results_->prepend(rowOf(*cycle), mostCyclesShown);
    missed_ += cycle->missedBefore;
    ++(cycle->result.judgement == Judgement::Ok ? good_ : notGood_);
    counts_->setText(
        Tr::tr("OK: %1   Not OK: %2   Missed: %3").arg(good_).arg(notGood_).arg(missed_));
    if (resultsView_->currentIndex().isValid() || plot_->limits().isDragging())
        return;
    showCycle(0);
    if (isVisible() && (kind_->currentIndex() > 0 || size_->currentIndex() > 0))
        fetchChosenCurve();
}

void LivePage::showCycle(int index) {
    if (index >= std::ssize(cycles_))
        return;
    const Cycle& cycle = *fetched_[index];
    std::deque<TextRow> rows;
    for (const auto& [point, reading] : cycle.result.fields)
        rows.push_back({{point->title,
                         reading ? describeValue(point.spec(), *reading) : reading.error().message,
                         point->manualTitle},
                        reading ? Tone::Plain : Tone::Bad});
    fieldsView_->setColumnHidden(
        2, std::ranges::all_of(rows, [](const TextRow& line) { return line.cells[2].isEmpty(); }));
    if (rows.size() == fields_->rows().size()) { // in place, which keeps the scroll position
        for (int i = 0; i < std::ssize(rows); ++i)
            fields_->replace(i, rows[i]);
    } else {
        fields_->setRows(std::move(rows));
    }
    const bool otherKindComing = index == 0 && !resultsView_->currentIndex().isValid() &&
                                 (kind_->currentIndex() > 0 || size_->currentIndex() > 0);
    if (!otherKindComing)
        showCurve(cycle);
}

void LivePage::showCurve(const Cycle& cycle) {
    const bool sampled = cycle.waveform && cycle.waveform->sampled;
    caption_->setText((sampled ? Tr::tr("Cycle %1, sampled by polling") : Tr::tr("Cycle %1"))
                          .arg(cycle.result.cycle ? QString::number(*cycle.result.cycle) : "–"));
    curveWarning_->showMessage(Tone::Warning,
                               cycle.waveform ? cycle.waveform->warnings.join(u' ') : QString());
    if (cycle.waveform)
        plot_->showCurve(*cycle.waveform, cycle.windows,
                         cycle.result.judgement == Judgement::Ok ? Tone::Info : Tone::Bad);
    else
        plot_->showNothing(cycle.waveform.error().message);
    shown_ = cycle;
    showEnvelope();
    if (!cycle.waveform)
        return tuning_->showNothing();
    tuning_->showSubject({.device = &device_,
                          .kind = &device_.address().kind(),
                          .result = cycle.result,
                          .curve = cycle.waveform->kind,
                          .windows = cycle.windows,
                          .parts = {Recording::of(device_.workspace()).path(),
                                    {.device = archive::keyOfDevice(device_.id())}}});
}

void LivePage::fetchChosenCurve() {
    WaveformRequest request{kind_->currentData().toString()};
    if (size_->currentIndex() > 0)
        request.size = size_->currentData().toInt();
    jobs_->run<Cycle>(
        device_.connection(),
        [request](Session& session, Job& job) { return readCycle(session.device(), request, job); },
        [this](const Cycle& cycle) {
            for (auto& known : fetched_)
                if (CycleMark::of(known->result).isSameCycle(CycleMark::of(cycle.result)))
                    known = std::make_shared<const Cycle>(cycle);
            resultsView_->selectionModel()->clear(); // the device holds only the newest
            showCurve(cycle);
        });
}

} // namespace fb::ui
