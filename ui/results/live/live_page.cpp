#include "ui/results/live/live_page.h"

#include "core/device/cycle_reader.h"
#include "core/files/files.h"
#include "core/files/waveform_csv.h"
#include "ui/results/live/readouts.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/plot/curve_plot.h"
#include "ui/widgets/tables.h"

#include <QCheckBox>
#include <QComboBox>
#include <QMenu>
#include <QSplitter>
#include <QTabWidget>

namespace fb::ui {
namespace {

constexpr size_t mostCyclesShown = 500;

QStringList resultHeadings(const DeviceHandle& device) {
    QStringList headings{Tr::tr("Cycle"), Tr::tr("Time"), Tr::tr("Result")};
    for (const QString& name : device.info().mainFields) {
        const auto point = device.catalog().find(name);
        headings << (point ? (*point)->title : name);
    }
    return headings << Tr::tr("Set") << Tr::tr("Part ID") << Tr::tr("Cause");
}

TextRow resultRow(const CycleResult& result, const QStringList& mainFields) {
    QStringList cells{result.cycle ? QString::number(*result.cycle) : QString(),
                      result.time.toString("HH:mm:ss"), judgementLabel(result.judgement)};
    for (const QString& name : mainFields) {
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

} // namespace

LivePage::LivePage(DeviceHandle& device)
    : device_(device), problem_(new Banner), curveWarning_(new Banner), jobs_(new JobPanel),
      counts_(hintLabel()), caption_(plainLabel()), kind_(new QComboBox), size_(new QComboBox),
      plot_(new CurvePlot), results_(new TextTableModel(resultHeadings(device), this)),
      fields_(
          new TextTableModel({Tr::tr("Field"), Tr::tr("Value"), Tr::tr("Manual's term")}, this)),
      resultsView_(makeTableView(results_)), fieldsView_(makeTableView(fields_)) {
    auto* panes = new QSplitter;
    panes->addWidget(makeCurvePane());
    panes->addWidget(makeTablesPane());
    panes->setSizes({5400, 4600});
    if (device.info().waveforms.empty()) { // a sampled curve has no kinds or sizes
        kind_->hide();
        size_->hide();
    }
    setLayout(column({new Readouts(device), problem_, {panes, 1}, jobs_}));

    plot_->showNothing(Tr::tr("Waiting for a cycle"));
    for (const auto& cycle : device.recentCycles())
        addCycle(cycle);
    connect(&device, &DeviceHandle::cycleArrived, this, &LivePage::addCycle);
    const auto showProblem = [this] { // a lost link has its own banner, above the tabs
        problem_->showMessage(Tone::Warning, device_.connection().state() == LinkState::Online
                                                 ? device_.resultProblem()
                                                 : QString());
    };
    showProblem();
    connect(&device, &DeviceHandle::resultProblemChanged, this, showProblem);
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
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return boxed(
        column({row({kind_, size_, cursors, {caption_, 1}, exports}), curveWarning_, {plot_, 1}}));
}

QWidget* LivePage::makeTablesPane() {
    QList<int> numeric;
    for (int i = 0; i < device_.info().mainFields.size(); ++i)
        numeric << 3 + i;
    results_->setNumericColumns(numeric);
    results_->setTonedColumn(2);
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

void LivePage::addCycle(const std::shared_ptr<const Cycle>& cycle) {
    cycles_.push_front(cycle);
    cycles_.resize(std::min(cycles_.size(), mostCyclesShown));
    results_->prepend(resultRow(cycle->result, device_.info().mainFields), mostCyclesShown);
    missed_ += cycle->missedBefore;
    ++(cycle->result.judgement == Judgement::Ok ? good_ : notGood_);
    counts_->setText(
        Tr::tr("OK: %1   Not OK: %2   Missed: %3").arg(good_).arg(notGood_).arg(missed_));
    if (resultsView_->currentIndex().isValid())
        return;
    showCycle(0);
    if (isVisible() && (kind_->currentIndex() > 0 || size_->currentIndex() > 0))
        fetchChosenCurve();
}

void LivePage::showCycle(int index) {
    if (index >= std::ssize(cycles_))
        return;
    const Cycle& cycle = *cycles_[index];
    std::deque<TextRow> rows;
    for (const auto& [point, reading] : cycle.result.fields)
        rows.push_back({{point->title,
                         reading ? describeValue(point.spec(), *reading) : reading.error().message,
                         point->manualTitle},
                        reading ? Tone::Plain : Tone::Bad});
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
                          .arg(cycle.result.cycle.value_or(0)));
    curveWarning_->showMessage(Tone::Warning,
                               cycle.waveform ? cycle.waveform->warnings.join(u' ') : QString());
    if (cycle.waveform)
        plot_->showCurve(*cycle.waveform, cycle.windows,
                         cycle.result.judgement == Judgement::Ok ? Tone::Info : Tone::Bad);
    else
        plot_->showNothing(cycle.waveform.error().message);
}

void LivePage::fetchChosenCurve() {
    WaveformRequest request{kind_->currentData().toString()};
    if (size_->currentIndex() > 0)
        request.size = size_->currentData().toInt();
    jobs_->run<Cycle>(
        device_.connection(),
        [request](Session& session, Job& job) { return readCycle(session.device(), request, job); },
        [this](const Cycle& cycle) {
            for (auto& known : cycles_)
                if (CycleMark::of(known->result).isSameCycle(CycleMark::of(cycle.result)))
                    known = std::make_shared<const Cycle>(cycle);
            resultsView_->selectionModel()->clear(); // the device holds only the newest
            showCurve(cycle);
        });
}

} // namespace fb::ui
