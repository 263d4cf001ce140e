#include "ui/backup/backup_page.h"

#include "core/history/found_changes.h"
#include "core/link/best_effort.h"
#include "core/snapshot/backup_csv.h"
#include "core/snapshot/backup_file.h"
#include "ui/backup/difference_table.h"
#include "ui/backup/source_box.h"
#include "ui/history/comparison_notes.h"
#include "ui/parameters/editors.h"
#include "ui/shell/workspace.h"
#include "ui/shell/write_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/empty_view.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/file_intake.h"
#include "ui/widgets/job_panel.h"

#include <QDir>

namespace fb::ui {
namespace {

QString describeBackup(const Snapshot& snapshot, const QString& path) {
    QStringList lines{Tr::tr("Saved %1 values to %2.")
                          .arg(snapshot.entries.size() - snapshot.unreadCount())
                          .arg(QDir::toNativeSeparators(path))};
    if (snapshot.unreadCount() > 0)
        lines << Tr::tr("%1 points could not be read, and are marked so in the file.")
                     .arg(snapshot.unreadCount());
    for (const QString& omission : snapshot.omissions)
        lines << Tr::tr("Not in the backup: %1").arg(omission);
    return (lines + snapshot.unit.doubts).join(u'\n');
}

} // namespace

BackupPage::BackupPage(DeviceHandle& device)
    : device_(device), note_(new QLineEdit), a_(new SourceBox(device)), b_(new SourceBox(device)),
      summary_(plainLabel()), table_(new DifferenceTable),
      notes_(new ComparisonNotes(device.workspace())), jobs_(new JobPanel),
      compare_(pushButton(Tr::tr("Compare"), this, [this] { startComparing(); })),
      edit_(
          pushButton(Tr::tr("Edit A offline"), this, [this] { editBackupFile(this, a_->path()); })),
      export_(pushButton(Tr::tr("Export CSV…"), this,
                         [this] {
                             chooseFileToSave(this, Tr::tr("Export CSV"), csvFilter(),
                                              "differences.csv", [this](const QString& path) {
                                                  jobs_->save(path, table_->toCsv(styleFor(path)));
                                              });
                         })),
      restore_(pushButton({}, this, [this] { restoreChosen(); })) {
    note_->setPlaceholderText(Tr::tr("A note for the backup (optional)"));
    restore_->setObjectName("restore");
    summary_->setObjectName("summary");
    const auto datedName = [this] {
        return fileNameFor(device_.name()) +
               QDateTime::currentDateTime().toString("-yyyy-MM-dd-HHmmss") + ".json";
    };
    QPushButton* now = pushButton(Tr::tr("Back up now"), this, [this] { backUp({}); });
    QPushButton* elsewhere = pushButton(Tr::tr("Back up to…"), this, [=, this] {
        chooseFileToSave(this, Tr::tr("Back up"), backupFilter() + ";;" + csvFilter(), datedName(),
                         [this](const QString& path) { backUp(path); });
    });
    setLayout(
        column({row({now, elsewhere, {note_, 1}}),
                row({headingLabel("A"), {a_, 5}, headingLabel("B"), {b_, 4}, compare_, edit_}),
                {table_, 1},
                notes_,
                jobs_,
                row({{summary_, 1}, export_, restore_})}));

    for (SourceBox* side : {a_, b_}) {
        side->setObjectName(side == a_ ? "sideA" : "sideB");
        connect(side, &QComboBox::currentIndexChanged, this, [this] {
            jobs_->cancel();
            compared_.reset();
            summary_->clear();
            table_->clear();
            notes_->begin();
            refreshButtons();
        });
    }
    connect(table_, &DifferenceTable::choiceChanged, this, &BackupPage::refreshButtons);
    connect(jobs_, &JobPanel::busyChanged, this, [=, this](bool busy) {
        now->setEnabled(!busy);
        elsewhere->setEnabled(!busy);
        refreshButtons();
    });
    onVisibilityChange(this, [this](bool visible) {
        if (visible && !jobs_->isBusy() && !compared_)
            listSources(a_->path());
    });
    receiveFiles(this, settlingTable(this, parameterFormat(), [this](const QString& path) {
                     a_->chooseFile(path);
                     listSources(path);
                 }));
    refreshButtons();
}

void BackupPage::backUp(const QString& path) {
    jobs_->run<Snapshot>(
        device_.connection(),
        [](Session& session, Job& job) { return takeSnapshot(session, {}, job); },
        [this, path](Snapshot snapshot) {
            snapshot.note = note_->text();
            jobs_->runInBackground<QString>(
                [snapshot, path, store = device_.store(),
                 catalog = device_.connection().catalog()](Job&) {
                    return path.isEmpty() ? store.addBackup(snapshot)
                                          : saveBackupOrTable(snapshot, *catalog, path)
                                                .map([&](const QString&) { return path; });
                },
                [this, snapshot](const QString& saved) {
                    note_->clear();
                    listSources(saved);
                    jobs_->banner().showMessage(snapshot.unreadCount() > 0 ? Tone::Warning
                                                                           : Tone::Good,
                                                describeBackup(snapshot, saved));
                });
        });
}

void BackupPage::listSources(const QString& preferred) {
    inBackground<std::vector<ListedBackup>>(
        this, [store = device_.store()] { return listBackups(store); },
        [this, preferred](const Result<std::vector<ListedBackup>>& backups) {
            if (jobs_->isBusy() || (compared_ && preferred == a_->path()))
                return;
            const QString chosen = preferred.isEmpty() ? a_->path() : preferred;
            a_->offer(*backups);
            b_->offer(*backups);
            b_->chooseDevice(device_.id());
            a_->setPlaceholderText(Tr::tr("Back up first, or choose a file or device"));
            a_->setCurrentIndex(backups->empty() ? -1 : 0);
            if (!chosen.isEmpty())
                a_->chooseFile(chosen);
            refreshButtons();
        });
}

void BackupPage::readSide(const SourceBox* side, const Snapshot& other,
                          const SnapshotHandler& done) {
    if (const DeviceHandle* source = side->device())
        return jobs_->run<Snapshot>(
            source->connection(),
            [other](Session& session, Job& job) { return snapshotLike(session, other, job); },
            done);
    jobs_->runInBackground<Snapshot>(
        [path = side->path(), kind = device_.info().id,
         catalog = device_.connection().catalog()](Job& job) -> Result<Snapshot> {
            FB_ASSIGN(Snapshot snapshot, loadBackupOrCsv(path, kind, *catalog));
            FB_TRY(checkSameKind(snapshot.kind, kind));
            FB_TRY(job.check());
            return snapshot;
        },
        done);
}

void BackupPage::startComparing() {
    compared_.reset();
    summary_->clear();
    table_->clear();
    QStringList live;
    for (const SourceBox* side : {a_, b_})
        if (side->device() != nullptr)
            live << side->device()->id();
    notes_->begin(live);
    // A file comes first, because it says which points to read from a device.
    const bool aFirst = a_->device() == nullptr || b_->device() != nullptr;
    readSide(aFirst ? a_ : b_, {.kind = device_.info().id}, [this, aFirst](const Snapshot& first) {
        readSide(aFirst ? b_ : a_, first, [this, aFirst, first](const Snapshot& second) {
            showComparison(aFirst ? first : second, aFirst ? second : first);
        });
    });
}

void BackupPage::showComparison(const Snapshot& a, const Snapshot& b) {
    jobs_->runInBackground<Comparison>(
        [a, b, catalog = device_.connection().catalog(), store = device_.store(),
         past = b_->device() == &device_ ? a_->path() : QString()](Job& job) -> Result<Comparison> {
            FB_ASSIGN(Comparison found, compare(a, b, *catalog));
            FB_TRY(job.check());
            if (std::ranges::count(listBackups(store), past, &ListedBackup::path) > 0)
                goOnAfter("noting changes", noteChangesFound(store, a.created, found));
            return found;
        },
        [this, a](const Comparison& comparison) {
            compared_ = a;
            notes_->finish(comparison.omissions);
            table_->showDifferences(comparison, "A: " + a_->currentText(),
                                    "B: " + b_->currentText(), b_->device() != nullptr);
            summary_->setText(Tr::tr("%1 of %2 values differ.")
                                  .arg(comparison.differences.size())
                                  .arg(comparison.compared));
            if (!a.note.isEmpty())
                jobs_->banner().showMessage(Tone::Info, Tr::tr("Note on A: %1").arg(a.note));
        });
}

void BackupPage::restoreChosen() {
    WriteDialog* dialog =
        restoreBackup(this, *b_->device(), *compared_, {.only = table_->chosenPoints()});
    connect(dialog, &WriteDialog::written, this, &BackupPage::startComparing);
}

void BackupPage::refreshButtons() {
    const size_t chosen = table_->chosenPoints().size();
    compare_->setEnabled(!jobs_->isBusy() && a_->isChosen() && b_->isChosen());
    edit_->setEnabled(a_->path().endsWith(".json"));
    export_->setEnabled(compared_.has_value());
    restore_->setEnabled(!jobs_->isBusy() && compared_ && chosen > 0 && b_->device() != nullptr);
    restore_->setText(chosen == 0 ? Tr::tr("Restore from A to B…")
                                  : Tr::tr("Restore chosen rows (%1) from A to B…").arg(chosen));
    EmptyView& empty = table_->emptyView();
    if (compared_ || jobs_->isBusy()) {
        empty.setAction({}, {});
    } else if (a_->isChosen()) {
        empty.setPurpose(
            Tr::tr("Compare A with B to see which values differ, and to restore them."));
        empty.setAction(compare_->isEnabled() ? Tr::tr("Show the differences") : QString(),
                        [this] { startComparing(); });
    } else {
        empty.setPurpose(Tr::tr("A backup keeps the device's settings in one file. Later you can "
                                "compare the device with it, and restore what has changed."));
        empty.setAction(Tr::tr("Take the first backup"), [this] { backUp({}); });
    }
}

} // namespace fb::ui
