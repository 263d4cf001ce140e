#include "ui/history/history_view.h"

#include "core/archive/author.h"
#include "protocols/registry.h"
#include "ui/history/comparison_notes.h"
#include "ui/shell/navigation.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job_panel.h"

#include <QDir>
#include <QInputDialog>
#include <QScopedValueRollback>
#include <QSplitter>

namespace fb::ui {

HistoryView::HistoryView(Workspace& workspace, QString deviceId)
    : workspace_(workspace), deviceId_(std::move(deviceId)),
      model_(new TextTableModel(timelineTable({}).headings, this)), view_(makeTableView(model_)),
      values_(new TextTableModel({}, this)), valuesView_(makeTableView(values_)),
      noValues_(showWhenEmpty(valuesView_, Icon::Table, {})),
      search_(searchField(this, Tr::tr("Search the history, and the values in it"))),
      heading_(headingLabel()), about_(hintLabel()), notes_(new ComparisonNotes(workspace)),
      jobs_(new JobPanel), author_(pushButton({}, this, [this] { askAuthor(); })),
      compare_(pushButton({}, this, [this] { compareSelected(); })),
      restore_(pushButton(Tr::tr("Restore from it…"), this, [this] { restoreSelected(); })) {
    view_->setObjectName("timeline");
    valuesView_->setObjectName("values");
    EmptyView* empty = showWhenEmpty(view_, Icon::History,
                                     Tr::tr("Backups, snapshots, writes and the changes that were "
                                            "found are listed here, the newest first."));
    if (const DeviceHandle* device = workspace.deviceWithId(deviceId_))
        empty->setAction(Tr::tr("Go to Backup"), [&workspace, device] {
            Navigation::of(workspace).showDevice(device->name(), "backup");
        });
    heading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    author_->setToolTip(Tr::tr("The name that your backups and writes are recorded under."));
    compare_->setToolTip(Tr::tr("Select one entry that holds values to compare it with the "
                                "present, or two to compare them with each other."));
    QPushButton* save = pushButton(Tr::tr("Export CSV…"), this, [this] {
        chooseFileToSave(
            this, Tr::tr("Export CSV"), csvFilter(), "history.csv", [this](const QString& path) {
                jobs_->save(path, showsComparison_ ? values_->toCsv(styleFor(path))
                                                   : timelineCsv(entries_, styleFor(path)));
            });
    });
    save->setToolTip(Tr::tr("Saves the comparison if one is shown, and else the whole history."));
    auto* panes = new QSplitter(Qt::Vertical);
    panes->addWidget(view_);
    panes->addWidget(boxed(column(
        {row({{heading_, 1}, compare_, restore_}), jobs_, notes_, about_, {valuesView_, 1}})));
    panes->setSizes({5000, 5000});
    setLayout(column({row({{search_, 1}, author_, save}), {panes, 1}}));

    connect(search_, &QLineEdit::textChanged, this, &HistoryView::applySearch);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!refilling_)
            showSelected();
    });
    connect(jobs_, &JobPanel::busyChanged, this, &HistoryView::refreshButtons);
    onVisibilityChange(this, [this](bool) { reload(); });
    showSelected();
}

void HistoryView::reload() {
    if (!isVisible())
        return;
    inBackground<HistoryListing>(
        this,
        [store = workspace_.store(), id = deviceId_] { return timelineOf(*store, id, allKinds()); },
        [this, load = ++loads_](const Result<HistoryListing>& timeline) {
            if (load == loads_)
                showTimeline(*timeline);
        });
}

void HistoryView::showTimeline(const HistoryListing& timeline) {
    const std::vector<HistoryEntry> before = selected();
    {
        const QScopedValueRollback quiet(refilling_, true);
        entries_ = timeline.entries;
        model_->setRows(timelineTable(entries_).rows);
        view_->setColumnHidden(timelineDeviceColumn, !deviceId_.isEmpty());
        for (int at = 0; at < model_->rowCount(); ++at)
            if (before.empty() ? at == 0
                               : std::ranges::count(before, entries_[at].id, &HistoryEntry::id) > 0)
                view_->selectionModel()->select(
                    model_->index(at, 0), QItemSelectionModel::Select | QItemSelectionModel::Rows);
    }
    if (!showsComparison_ && !jobs_->isBusy())
        showSelected();
    applySearch();
    refreshButtons();
    if (!timeline.problems.isEmpty())
        jobs_->banner().showMessage(Tone::Warning, timeline.problems.join(u'\n'));
}

void HistoryView::applySearch() {
    for (int at = 0; at < model_->rowCount(); ++at)
        view_->setRowHidden(at, !mentions(entries_[at], search_->text()));
    // An entry that was found by its own row keeps all its values.
    const auto isFound = [this](const TextRow& value) {
        return !value.cells.filter(search_->text(), Qt::CaseInsensitive).isEmpty();
    };
    const bool narrows = !showsComparison_ && std::ranges::any_of(values_->rows(), isFound);
    filterRows(valuesView_, narrows ? search_->text() : QString());
}

std::vector<HistoryEntry> HistoryView::selected() const {
    std::vector<HistoryEntry> chosen;
    for (int at = 0; at < model_->rowCount(); ++at)
        if (view_->selectionModel()->isRowSelected(at))
            chosen.push_back(entries_[at]);
    return chosen;
}

void HistoryView::showSelected() {
    jobs_->abandon();
    jobs_->banner().clear();
    notes_->begin();
    showsComparison_ = false;
    const std::vector<HistoryEntry> chosen = selected();
    showBelow(chosen.size() == 1 ? chosen[0].caption() : QString(), valuesTable(chosen));
    if (chosen.size() == 1) {
        QStringList lines{QDir::toNativeSeparators(chosen[0].path)};
        for (const QString& omission : chosen[0].omissions)
            lines << Tr::tr("Not in the backup: %1").arg(omission);
        if (chosen[0].holds == HistoryEntry::Holds::Nothing)
            lines << Tr::tr("This entry cannot be compared or restored.");
        about_->setText(lines.join(u'\n').trimmed());
        about_->setHidden(about_->text().isEmpty());
    }
    refreshButtons();
}

void HistoryView::showBelow(const QString& heading, TextTable table) {
    heading_->setText(heading);
    about_->hide();
    noValues_->setPurpose(
        showsComparison_ ? Tr::tr("No value differs.")
                         : Tr::tr("The values that the selected entry changed are listed here."));
    values_->setHeadings(table.headings);
    values_->setTonedColumn(table.tonedColumn);
    values_->setRows(std::move(table.rows));
    applySearch();
}

void HistoryView::refreshButtons() {
    const std::vector<HistoryEntry> chosen = selected();
    const bool usable =
        !jobs_->isBusy() && !chosen.empty() &&
        std::ranges::count(chosen, HistoryEntry::Holds::Nothing, &HistoryEntry::holds) == 0;
    compare_->setEnabled(usable && chosen.size() <= 2);
    compare_->setText(chosen.size() == 2 ? Tr::tr("Compare the two") : Tr::tr("Compare with now"));
    restore_->setEnabled(usable && chosen.size() == 1);
    author_->setText(withoutMnemonic(Tr::tr("Your name: %1…").arg(currentAuthor())));
}

void HistoryView::askAuthor() {
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Your name"));
    dialog->setLabelText(Tr::tr("Leave it empty to use the system's user name."));
    dialog->setTextValue(currentAuthor());
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& name) {
        if (const Status saved = saveAuthor(name); !saved)
            jobs_->banner().showError(saved.error());
        refreshButtons();
    });
    dialog->open();
}

} // namespace fb::ui
