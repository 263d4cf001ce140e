#include "ui/line/acceptance/checklist_view.h"

#include "ui/line/acceptance/criteria_dialog.h"
#include "ui/line/acceptance/run_dialog.h"
#include "ui/results/recording/recording.h"
#include "ui/shell/line_health.h"
#include "ui/shell/navigation.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/tables.h"

#include <QCheckBox>
#include <QHeaderView>

namespace fb::ui {
namespace {

Tone toneOfItem(ChecklistItem::State state) {
    constexpr std::array tones{Tone::Muted, Tone::Good, Tone::Warning, Tone::Bad};
    return tones.at(static_cast<size_t>(state));
}

} // namespace

ChecklistView::ChecklistView(Workspace& workspace)
    : workspace_(workspace), verdict_(headingLabel({}, 1.4)), summary_(plainLabel()),
      onlyRemaining_(new QCheckBox(Tr::tr("Only what remains"))),
      model_(new TextTableModel(
          {Tr::tr("Device"), Tr::tr("Criterion"), Tr::tr("State"), Tr::tr("Details")}, this)),
      table_(makeTableView(model_)), problem_(new Banner) {
    verdict_->setObjectName("verdict");
    summary_->setWordWrap(true);
    model_->setTonedColumn(2);
    table_->setObjectName("checklist");
    table_->setWordWrap(true);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    onlyRemaining_->setChecked(true);
    empty_ = showWhenEmpty(table_, Icon::Report, {});
    const auto opener = [this](auto open) {
        return [this, open] {
            connect(open(this, workspace_), &QDialog::finished, this, &ChecklistView::reload);
        };
    };
    QHBoxLayout* top = row({verdict_,
                            {summary_, 1},
                            onlyRemaining_,
                            pushButton(Tr::tr("Capability run…"), this, opener(offerCapabilityRun)),
                            pushButton(Tr::tr("Criteria…"), this, opener(editCriteria))});
    top->setContentsMargins(4, 4, 0, 0);
    setLayout(column({top,
                      {table_, 1},
                      hintLabel(Tr::tr("This list goes by the project's records. The report reads "
                                       "every device again. Double-click a row to go there.")),
                      problem_}));
    layout()->setContentsMargins({});

    soon_.setSingleShot(true);
    soon_.setInterval(2000);
    soon_.callOnTimeout(this, &ChecklistView::reload);
    connect(onlyRemaining_, &QCheckBox::toggled, this, &ChecklistView::showChecklist);
    connect(table_, &QAbstractItemView::activated, this,
            [this](const QModelIndex& cell) { openRow(cell.row()); });
    connect(&workspace, &Workspace::changed, this, &ChecklistView::reloadSoon);
    connect(&LineHealth::of(workspace), &LineHealth::changed, this, &ChecklistView::reloadSoon);
    connect(&Recording::of(workspace), &Recording::stored, this, &ChecklistView::reloadSoon);
    connect(&workspace, &Workspace::projectOpened, this, &ChecklistView::reload);
    onVisibilityChange(this, [this](bool) { reload(); });
}

void ChecklistView::reloadSoon() {
    if (isVisible() && !soon_.isActive())
        soon_.start();
}

QMap<QString, Sighting> ChecklistView::sightings() const {
    QMap<QString, Sighting> all;
    for (const Workspace::Slot& slot : workspace_.entries()) {
        const HealthState health = LineHealth::of(workspace_).state(slot.entry.id);
        Sighting& seen = all[slot.entry.id];
        if (!slot.device || slot.device->connection().state() != LinkState::Online) {
            seen.unreachable = health.concerns.empty() ? conditionTitle(health.condition)
                                                       : health.concerns.front().message;
            continue;
        }
        for (const Concern& concern : health.concerns) // flash has a criterion of its own
            if (concern.severity != Severity::Note && !concern.key.startsWith(u"flash"))
                seen.troubles << concern.text();
    }
    return all;
}

void ChecklistView::reload() {
    outdated_ = true;
    if (!isVisible() || std::exchange(loading_, true))
        return;
    outdated_ = false;
    const ProjectStore::Pointer store = workspace_.store();
    inBackground<Checklist>(
        this,
        [store, seen = sightings(),
         findings = workspace_.openFindings ? std::optional(workspace_.openFindings())
                                            : std::nullopt]() -> Result<Checklist> {
            Job job;
            FB_ASSIGN(const Criteria criteria, loadCriteria(*store));
            return checkRecords(*store, seen, findings, criteria, job);
        },
        [this](const Result<Checklist>& found) {
            loading_ = false;
            checklist_ = found.value_or(Checklist());
            found ? problem_->clear() : problem_->showError(found.error());
            showChecklist();
            if (outdated_)
                reload();
        });
}

void ChecklistView::showChecklist() {
    const Acceptance verdict = checklist_.verdict();
    verdict_->setText(acceptanceTitle(verdict));
    setTone(verdict_, verdict == Acceptance::Pass   ? Tone::Good
                      : verdict == Acceptance::Fail ? Tone::Bad
                                                    : Tone::Warning);
    empty_->setPurpose(
        verdict == Acceptance::Pass
            ? Tr::tr("Nothing remains to do. Press Report to make the report.")
            : Tr::tr("What remains to do before the line is handed over is listed here."));
    summary_->setText(problem_->text().isEmpty() ? checklist_.summary() : QString());
    std::deque<TextRow> rows;
    listed_.clear();
    const auto add = [&](const DeviceChecklist& device) {
        for (const ChecklistItem& item : device.items) {
            if (onlyRemaining_->isChecked() && !item.remains())
                continue;
            rows.push_back(
                {{device.name.isEmpty() ? Tr::tr("The line's traffic") : device.name,
                  criterionTitle(item.criterion), item.stateTitle(),
                  item.explanation().replace(u'\n', item.details.size() > 1 ? u'\n' : u' ')},
                 toneOfItem(item.state)});
            listed_.emplace_back(device.name, item.criterion);
        }
    };
    add(checklist_.whole);
    std::ranges::for_each(checklist_.devices, add);
    if (rows.size() != model_->rows().size())
        return model_->setRows(std::move(rows));
    for (int at = 0; at < model_->rowCount(); ++at) // keeps the selection and the scrolling
        if (rows[at].cells != model_->rows()[at].cells)
            model_->replace(at, rows[at]);
}

void ChecklistView::openRow(int row) {
    const auto [device, criterion] = listed_.at(row);
    Navigation& navigation = Navigation::of(workspace_);
    if (device.isEmpty())
        return navigation.showFindings();
    navigation.showDevice(device, criterion == Criterion::CurrentBackup     ? "backup"
                                  : criterion == Criterion::NoCrossedLimits ? "parameters"
                                                                            : "");
}

} // namespace fb::ui
