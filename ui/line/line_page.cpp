#include "ui/line/line_page.h"

#include "core/device/block_names.h"
#include "core/files/files.h"
#include "core/history/entry_values.h"
#include "core/line/line_reader.h"
#include "core/report/report_order.h"
#include "protocols/registry.h"
#include "ui/backup/audit_view.h"
#include "ui/help/help.h"
#include "ui/history/comparison_notes.h"
#include "ui/history/history_view.h"
#include "ui/line/acceptance/checklist_view.h"
#include "ui/line/line_jobs.h"
#include "ui/line/overview/overview.h"
#include "ui/line/report_pdf.h"
#include "ui/line/simulation_dialog.h"
#include "ui/results/recording/recording.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/tables.h"

#include <QDir>
#include <QSplitter>
#include <QTabWidget>

namespace fb::ui {
namespace {

QString secondText(const QDateTime& time) {
    return time.toString("yyyy-MM-dd HH:mm:ss");
}

} // namespace

LinePage::LinePage(Workspace& workspace)
    : workspace_(workspace), note_(new QLineEdit),
      history_(new TextTableModel({Tr::tr("Snapshot"), Tr::tr("Note"), Tr::tr("Contents")}, this)),
      historyView_(makeTableView(history_)),
      changes_(new TextTableModel({Tr::tr("Device"), Tr::tr("Point"), Tr::tr("Old"), Tr::tr("New")},
                                  this)),
      changesView_(makeTableView(changes_)), summary_(headingLabel(Tr::tr("Changes"))),
      audit_(new AuditView(workspace.store(), {})), notes_(new ComparisonNotes(workspace)),
      jobs_(new JobPanel),
      snapshot_(pushButton(Tr::tr("Take a snapshot"), this, [this] { takeSnapshot(); })),
      compare_(pushButton({}, this, [this] { findChanges(); })),
      simulate_(pushButton(Tr::tr("Open as simulation…"), this,
                           [this] { offerSimulation(this, workspace_, chosenFolders().first()); })),
      report_(pushButton(Tr::tr("Report…"), this, [this] {
          chooseFileToSave(this, Tr::tr("Commissioning report"), Tr::tr("Reports (*.pdf *.html)"),
                           fileNameFor(workspace_.title()) + "-report.pdf",
                           [this](const QString& path) { writeReport(path); });
      })) {
    note_->setObjectName("note");
    note_->setPlaceholderText(Tr::tr("A note for the snapshot (optional)"));
    snapshot_->setToolTip(Tr::tr("Backs up every device into a dated folder."));
    report_->setToolTip(Tr::tr(
        "Writes the commissioning report as PDF or HTML. The selected snapshot is its baseline."));
    snapshot_->setIcon(iconOf(Icon::Backup));
    report_->setIcon(iconOf(Icon::Report));
    historyView_->setObjectName("history");
    changesView_->setObjectName("changes");
    audit_->layout()->setContentsMargins({});
    auto* above = new QSplitter;
    above->addWidget(historyView_);
    above->addWidget(boxed(column({summary_, {changesView_, 1}, notes_})));
    above->setSizes({4000, 6000});
    auto* panes = new QSplitter(Qt::Vertical);
    panes->addWidget(above);
    panes->addWidget(boxed(
        column({headingLabel(Tr::tr("Writes from this computer in that time")), {audit_, 1}})));
    panes->setSizes({5500, 4500});
    auto* timeline = new HistoryView(workspace);
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    auto* overview = new Overview(workspace);
    tabs->addTab(overview, Tr::tr("Overview"));
    auto* checklist = new ChecklistView(workspace);
    tabs->addTab(checklist, Tr::tr("Checklist"));
    tabs->addTab(panes, Tr::tr("Snapshots"));
    tabs->addTab(timeline, Tr::tr("History"));
    for (QPushButton* button : {snapshot_, compare_})
        connect(button, &QPushButton::clicked, tabs,
                [tabs, panes] { tabs->setCurrentWidget(panes); });
    connect(tabs, &QTabWidget::tabBarClicked, this, [this] { // good news has been read by then
        if (jobs_->banner().tone() == Tone::Good)
            jobs_->banner().clear();
    });
    connect(jobs_, &JobPanel::busyChanged, timeline, &HistoryView::reload);
    connect(jobs_, &JobPanel::busyChanged, checklist, &ChecklistView::reload);
    connect(jobs_, &JobPanel::busyChanged, overview, &Overview::reload);
    // Progress and messages come and go below, where they move no tab.
    setLayout(
        column({row({snapshot_, {note_, 1}, compare_, simulate_, report_}), {tabs, 1}, jobs_}));
    explainEmptyViews();
    setHelpTopic(this, "line");
    setHelpTopic(checklist, "checklist");

    connect(historyView_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &LinePage::refreshButtons);
    connect(historyView_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (const int at = historyView_->currentIndex().row(); at >= 0 && changes_->rows().empty())
            audit_->setFilter({.from = snapshots_.at(at).created});
    });
    connect(jobs_, &JobPanel::busyChanged, this, &LinePage::refreshButtons);
    onVisibilityChange(this, [this](bool visible) {
        if (visible)
            listHistory();
    });
    refreshButtons();
}

void LinePage::explainEmptyViews() {
    showWhenEmpty(historyView_, Icon::Backup,
                  Tr::tr("A snapshot is a backup of every device at one time."),
                  Tr::tr("Take the first snapshot"), [this] { snapshot_->click(); });
    showWhenEmpty(changesView_, Icon::Compare,
                  Tr::tr("Settings that differ from the selected snapshot are listed here after a "
                         "comparison."));
}

void LinePage::readLine(LastCycles cycles, const StateHandler& done) {
    Project project = workspace_.project();
    project.name = workspace_.title();
    jobs_->runObject<LineState>(
        [&](const Connection::ProgressObserver& progress, const StateHandler& finish) {
            return new LineReader(project, connectorOf(workspace_), progress, finish, cycles);
        },
        done);
}

void LinePage::load(const QString& folder, const StateHandler& done) {
    jobs_->runInBackground<LineState>(
        [store = workspace_.store(), folder](Job&) { return store->loadSnapshot(folder); }, done);
}

void LinePage::takeSnapshot() {
    readLine(LastCycles::Skip, [this](LineState state) {
        state.note = note_->text();
        jobs_->runInBackground<QString>(
            [state, store = workspace_.store()](Job&) { return store->addSnapshot(state); },
            [this, gaps = state.gaps()](const QString& folder) {
                note_->clear();
                listHistory();
                showSaved(jobs_->banner(),
                          Tr::tr("Saved %1.").arg(QDir::toNativeSeparators(folder)), gaps);
            });
    });
}

void LinePage::listHistory() {
    using Summaries = std::vector<SnapshotSummary>;
    inBackground<Summaries>(
        this,
        [history = workspace_.store()->snapshotFolder()] { return listLineSnapshots(history); },
        [this](const Result<Summaries>& found) {
            if (std::ranges::equal(*found, snapshots_, {}, &SnapshotSummary::folder,
                                   &SnapshotSummary::folder))
                return;
            snapshots_ = *found;
            std::deque<TextRow> rows;
            for (const SnapshotSummary& s : snapshots_)
                rows.push_back(
                    {{secondText(s.created), s.note, s.contents()},
                     s.problem.isEmpty() && s.unread.isEmpty() ? Tone::Plain : Tone::Warning});
            history_->setRows(std::move(rows));
            historyView_->selectRow(0);
            refreshButtons();
        });
}

QStringList LinePage::chosenFolders() const {
    QStringList folders;
    for (int at = history_->rowCount() - 1; at >= 0; --at)
        if (historyView_->selectionModel()->isRowSelected(at))
            folders << snapshots_[at].folder;
    return folders;
}

void LinePage::findChanges() {
    const QStringList folders = chosenFolders();
    load(folders.first(), [this, folders](const LineState& before) {
        const bool live = folders.size() == 1;
        const auto show = [this, before, live](const LineState& after) {
            showChanges(before, after, live);
        };
        live ? notes_->beginWithLine() : notes_->begin();
        if (live)
            readLine(LastCycles::Skip, show);
        else
            load(folders.last(), show);
    });
}

void LinePage::showChanges(const LineState& before, const LineState& after, bool live) {
    using Drifts = std::vector<DeviceDrift>;
    audit_->setFilter({.from = before.created, .to = after.created});
    jobs_->runInBackground<Drifts>(
        [before, after, live, store = workspace_.store()](Job&) {
            return live ? fb::findChanges(*store, before, after, allKinds())
                        : compareLines(before, after, allKinds());
        },
        [this, since = before.created, gaps = after.gaps()](const Drifts& drifts) {
            std::deque<TextRow> rows;
            QStringList problems;
            for (const DeviceDrift& drift : drifts) {
                if (!drift.comparison)
                    problems << drift.comparison.error().about(drift.name).message;
                for (const Difference& d : drift.comparison.value_or(Comparison()).differences)
                    rows.push_back({{drift.name, withGivenName(d.name, d.givenName),
                                     d.describe(d.a), d.describe(d.b)},
                                    d.isUncertain() ? Tone::Warning : Tone::Plain});
            }
            changes_->setRows(std::move(rows));
            notes_->finish(omissionsOf(drifts));
            summary_->setText(
                Tr::tr("Changes since %1: %2.").arg(secondText(since)).arg(countChanges(drifts)));
            if (problems.isEmpty())
                problems = gaps;
            jobs_->banner().showMessage(Tone::Warning, problems.join(u'\n'));
        });
}

void LinePage::writeReport(const QString& path) {
    ReportOrder order{{path}, chosenFolders().value(0)};
    if (const QString recorded = Recording::of(workspace_).path(); QFileInfo::exists(recorded))
        order.archive = recorded;
    if (workspace_.openFindings)
        order.findings = workspace_.openFindings();
    const auto save = [this, path](const ReportInput& input) {
        jobs_->runInBackground<ReportOutcome>(
            [input, path](Job& job) {
                const auto savePdf = [&job](const QString& html, const QString& to) {
                    return saveReportPdf(html, to, job);
                };
                return saveReport(input, {path}, savePdf, allKinds(), job);
            },
            [this, path](const ReportOutcome& outcome) {
                const QString saved = outcome.describe(QDir::toNativeSeparators(path));
                showSaved(jobs_->banner(), saved, outcome.gaps);
                if (outcome.gaps.isEmpty() && outcome.checklist.verdict() != Acceptance::Pass)
                    jobs_->banner().showMessage(Tone::Warning, saved);
            });
    };
    jobs_->runInBackground<ReportInput>(
        [order, store = workspace_.store()](Job&) { return gatherReport(*store, order); },
        [this, save](const ReportInput& gathered) {
            readLine(LastCycles::Read, [save, gathered](const LineState& line) {
                ReportInput input = gathered;
                input.line = line;
                save(input);
            });
        });
}

void LinePage::refreshButtons() {
    const qsizetype chosen = chosenFolders().size();
    const bool idle = !jobs_->isBusy();
    snapshot_->setEnabled(idle);
    report_->setEnabled(idle);
    simulate_->setEnabled(idle && chosen == 1);
    compare_->setEnabled(idle && (chosen == 1 || chosen == 2));
    compare_->setText(chosen == 2 ? Tr::tr("What changed between the two?")
                                  : Tr::tr("What changed since?"));
    compare_->setToolTip(Tr::tr("Select one snapshot to compare it with the line now, or two to "
                                "compare them with each other."));
}

} // namespace fb::ui
