#include "ui/shell/write_dialog.h"

#include "ui/help/help.h"
#include "ui/shell/arming_bar.h"
#include "ui/shell/titles.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/job_panel.h"
#include "ui/widgets/tables.h"

#include <QCheckBox>

namespace fb::ui {
namespace {

constexpr int outcomeColumn = 0; // where long values cannot push it out of sight

WriteDialog::Planner plannerFor(const Assignments& values) {
    return
        [values](Session& session, const RestoreOptions& options, Job& job) -> Result<RestorePlan> {
            FB_ASSIGN(const WritePlan plan, session.guard().plan(values, options.write, job));
            return RestorePlan{plan};
        };
}

Tone toneOfOutcome(Outcome outcome) {
    if (outcome == Outcome::Verified)
        return Tone::Good;
    return outcome == Outcome::NotSent      ? Tone::Muted
           : outcome == Outcome::Unverified ? Tone::Warning
                                            : Tone::Bad;
}

} // namespace

WriteDialog::WriteDialog(QWidget* parent, DeviceHandle& device, const QString& title,
                         Planner planner, RestoreOptions options)
    : QDialog(parent), device_(device), planner_(std::move(planner)), options_(std::move(options)),
      summary_(headingLabel()),
      model_(new TextTableModel({Tr::tr("Outcome"), Tr::tr("Parameter"), Tr::tr("Old"),
                                 Tr::tr("New"), Tr::tr("Stored in"), Tr::tr("Point")},
                                this)),
      table_(makeTableView(model_)), warnings_(new Banner), jobs_(new JobPanel),
      persist_(new QCheckBox(Tr::tr("Store in flash, so that it survives power-off"))),
      identity_(new QCheckBox(Tr::tr("Also restore identity and communication settings"))),
      unlisted_(new QCheckBox(
          Tr::tr("I know what the unlabelled words do. The device does not check them."))),
      why_(new QLineEdit(options_.write.reason)),
      write_(pushButton(Tr::tr("Write"), this, [this] { write(); })),
      resume_(pushButton(Tr::tr("Plan again"), this, [this] { makePlan(); })),
      undo_(pushButton(Tr::tr("Undo…"), this, [this] { undo(); })),
      goOn_(pushButton({}, this, [this] { accept(); })),
      close_(pushButton(Tr::tr("Close"), this, [this] { reject(); })) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    useTitles(this, device.connection().catalog(), device.info());
    resize(1000, 480);
    setHelpTopic(this, "write");
    why_->setObjectName("why");
    why_->setPlaceholderText(Tr::tr("Why? It is kept in the history (optional)"));
    model_->setTonedColumn(outcomeColumn);
    table_->setFrozenColumns(2);
    setLayout(column({new ArmingBar(device),
                      summary_,
                      {table_, 1},
                      warnings_,
                      persist_,
                      identity_,
                      unlisted_,
                      why_,
                      jobs_,
                      row({undo_, resume_, stretch, write_, goOn_, close_})}));
    const Catalog& catalog = device.catalog();
    persist_->setVisible(options_.write.purpose != u"send" && options_.write.purpose != u"store" &&
                         std::ranges::any_of(catalog.points(), [](const Point& p) {
                             return p->access == Access::ReadWrite &&
                                    p->storage == Storage::RamOrFlash;
                         }));
    persist_->setChecked(options_.write.persist);
    identity_->hide();
    identity_->setChecked(options_.identity && options_.communication);
    unlisted_->hide();

    for (QCheckBox* box : {persist_, identity_})
        connect(box, &QCheckBox::toggled, this, &WriteDialog::makePlan);
    connect(unlisted_, &QCheckBox::toggled, this, &WriteDialog::refreshButtons);
    connect(jobs_, &JobPanel::busyChanged, this, [this](bool busy) {
        writing_ = writing_ && busy;
        refreshButtons();
    });
    connect(&device.connection(), &Connection::armingChanged, this, &WriteDialog::refreshButtons);
    connect(&device.workspace(), &Workspace::deviceClosing, this,
            [this](const DeviceHandle* closing) {
                if (closing == &device_)
                    delete this;
            });
    makePlan();
    open();
    close_->setFocus();
}

void WriteDialog::reject() {
    if (writing_) {
        jobs_->cancel(); // stay, to show how far it got
        return;
    }
    device_.connection().releaseMotion();
    QDialog::reject();
}

void WriteDialog::hideStorageChoice() {
    persist_->hide();
}

void WriteDialog::offerIdentity(const Snapshot& backup) {
    identity_->setVisible(std::ranges::any_of(backup.entries, [this](const SnapshotEntry& entry) {
        const auto point = pointOf(entry, device_.catalog());
        return point && (*point)->access == Access::ReadWrite &&
               ((*point)->role == Role::Identity || (*point)->role == Role::Communication);
    }));
}

void WriteDialog::askIfNothingToWrite(const QString& question, const QString& answer) {
    question_ = question;
    goOn_->setText(answer);
}

QString WriteDialog::reason() const {
    return why_->text();
}

void WriteDialog::makePlan() {
    plan_.reset();
    stopped_ = true;
    options_.write.persist = persist_->isChecked();
    options_.write.allowMotion = true;   // sending needs the second arming all the same
    options_.write.allowUnlisted = true; // and this its own check box
    options_.identity = options_.communication = identity_->isChecked();
    summary_->clear();
    warnings_->clear();
    model_->setRows({});
    jobs_->run<RestorePlan>(
        device_.connection(),
        [planner = planner_, options = options_](Session& session, Job& job) {
            return planner(session, options, job);
        },
        [this](const RestorePlan& plan) { showPlan(plan); });
}

void WriteDialog::showPlan(const RestorePlan& plan) {
    constexpr qsizetype mostWarnings = 8;
    plan_ = plan;
    stopped_ = false;
    const Changes& changes = plan.write.changes;
    summary_->setText(changes.empty()
                          ? Tr::tr("Nothing to write: the device already holds these values.")
                          : Tr::tr("Values to write: %1. Already in place: %2.")
                                .arg(changes.size())
                                .arg(plan.write.unchanged));
    if (changes.empty() && !question_.isEmpty())
        summary_->setText(question_);
    QStringList warnings = plan.write.warnings.mid(0, mostWarnings);
    if (plan.write.warnings.size() > mostWarnings)
        warnings << Tr::tr("Further warnings: %1.").arg(plan.write.warnings.size() - mostWarnings);
    warnings_->showMessage(Tone::Warning, warnings.join(u'\n'));
    warnings_->setToolTip(plainToolTip(reworded(this, plan.write.warnings.mid(0, 50).join(u'\n'))));
    unlisted_->setVisible(
        std::ranges::any_of(changes, [](const Change& c) { return c.point->unlisted; }));
    unlisted_->setChecked(false);
    std::vector<ChangeReport> unsent;
    for (const Change& change : changes)
        unsent.push_back({change});
    showChanges(unsent, false);
    refreshButtons();
    if (!undoing_)
        emit planned(plan.write);
}

void WriteDialog::showChanges(const std::vector<ChangeReport>& changes, bool withOutcomes) {
    std::deque<TextRow> rows;
    for (const auto& [change, outcome, readBack] : changes) {
        const PointSpec& spec = change.point.spec();
        QString result = withOutcomes ? outcomeTitle(outcome) : QString();
        if (outcome == Outcome::Mismatch && readBack)
            result += ": " + describeValue(spec, *readBack);
        rows.push_back(
            {{result, fullTitleOf(change.point, device_.info()),
              change.before ? describeValue(spec, *change.before) : "?",
              describeValue(spec, change.after), storageTitle(change.toFlash), change.point.name()},
             toneOfOutcome(outcome)});
    }
    model_->setRows(std::move(rows));
    table_->setColumnHidden(outcomeColumn, !withOutcomes);
}

void WriteDialog::write() {
    plan_->write.reason = why_->text();
    jobs_->run<RestoreReport>(
        device_.connection(),
        [plan = *std::exchange(plan_, std::nullopt)](Session& session, Job& job) {
            return executeRestore(session, plan, job);
        },
        [this](const RestoreReport& report) { showReport(report); });
    writing_ = true;
    stopped_ = true;
    refreshButtons();
}

void WriteDialog::showReport(const RestoreReport& report) {
    for (const auto& [change, outcome, readBack] : report.write.changes)
        if (change.before && outcome != Outcome::NotSent && outcome != Outcome::Refused &&
            change.point->role != Role::Motion && options_.write.purpose != u"store")
            oldValues_.try_emplace(change.point.name(), Assignment{change.point, *change.before});
    choseFlash_ =
        choseFlash_ || std::ranges::any_of(report.write.changes, [](const ChangeReport& done) {
            return done.change.toFlash && done.change.point->storage == Storage::RamOrFlash;
        });
    stopped_ = report.write.error.has_value();
    summary_->setText(report.write.summary());
    showChanges(report.write.changes, true);
    const QString saved =
        report.undoPath.isEmpty()
            ? QString()
            : u'\n' + Tr::tr("The state before is saved in %1").arg(report.undoPath);
    if (stopped_)
        jobs_->banner().showMessage(
            Tone::Bad, report.write.error->text() + u' ' +
                           Tr::tr("\"Plan again\" resumes with what is left.") + saved);
    else
        jobs_->banner().showMessage(report.write.count(Outcome::Unverified) > 0 ? Tone::Warning
                                                                                : Tone::Good,
                                    report.write.summary() + saved);
    refreshButtons();
    close_->setFocus();
    emit device_.written(report.write);
    emit written(report.write, undoing_);
}

void WriteDialog::undo() {
    Assignments values;
    for (const auto& [name, assignment] : std::exchange(oldValues_, {}))
        values.push_back(assignment);
    planner_ = plannerFor(values);
    options_.write.purpose = "undo";
    if (choseFlash_) { // or what is undone would be back at the next power-up
        const QSignalBlocker quiet(persist_);
        persist_->setChecked(true);
        persist_->show();
    }
    identity_->hide();
    undoing_ = true;
    question_.clear();
    why_->clear();
    setWindowTitle(Tr::tr("Undo"));
    makePlan();
}

void WriteDialog::refreshButtons() {
    const bool idle = !jobs_->isBusy();
    const bool pending = plan_ && !plan_->write.changes.empty();
    const bool motion = pending && std::ranges::any_of(plan_->write.changes, [](const Change& c) {
                            return c.point->role == Role::Motion;
                        });
    const bool armed = device_.connection().arming() >= (motion ? Arming::Motion : Arming::Writes);
    const bool asking = plan_ && !pending && !question_.isEmpty();
    goOn_->setVisible(asking);
    why_->setVisible(pending || asking);
    write_->setVisible(pending);
    write_->setEnabled(idle && pending && armed &&
                       (unlisted_->isHidden() || unlisted_->isChecked()));
    write_->setText(armed ? Tr::tr("Write") : Tr::tr("Write (arm first)"));
    resume_->setVisible(idle && stopped_);
    undo_->setVisible(idle && !oldValues_.empty() && !undoing_);
    persist_->setEnabled(!writing_);
    identity_->setEnabled(!writing_);
    close_->setText(pending || asking || writing_ ? Tr::tr("Cancel") : Tr::tr("Close"));
}

WriteDialog* writeValues(QWidget* parent, DeviceHandle& device, const Assignments& values,
                         const WriteOptions& options) {
    RestoreOptions all{options};
    all.write.evenIfEqual = true; // a value tried in RAM first must still reach the flash
    return new WriteDialog(parent, device, Tr::tr("Write to %1").arg(device.name()),
                           plannerFor(values), all);
}

void writeEdits(QWidget* parent, DeviceHandle& device) {
    EditBuffer& edits = device.edits();
    const Assignments values = edits.edits();
    if (values.empty())
        return;
    const WriteDialog* dialog = writeValues(parent, device, values);
    QObject::connect(
        dialog, &WriteDialog::planned, &edits, [&edits, values](const WritePlan& plan) {
            QSet<QString> changed;
            for (const Change& change : plan.changes)
                changed.insert(change.point.name());
            Assignments inPlace = values;
            std::erase_if(inPlace,
                          [&](const Assignment& a) { return changed.contains(a.point.name()); });
            if (inPlace.size() == plan.unchanged)
                edits.settle(inPlace, true);
        });
    QObject::connect(dialog, &WriteDialog::written, &edits, [&edits](const WriteReport& report) {
        Assignments verified;
        Assignments sent; // such as to several drives, which would else stay edited for ever
        for (const auto& [change, outcome, readBack] : report.changes)
            if (outcome == Outcome::Verified || (outcome == Outcome::Unverified && !report.error))
                (outcome == Outcome::Verified ? verified : sent)
                    .push_back({change.point, change.after});
        edits.settle(verified, true);
        edits.settle(sent, false);
    });
}

QString writeEditsTitle(size_t count) {
    return count == 0 ? Tr::tr("Write changes…") : Tr::tr("Write changes (%1)…").arg(count);
}

WriteDialog* restoreBackup(QWidget* parent, DeviceHandle& device, const Snapshot& backup,
                           const RestoreOptions& options) {
    auto* dialog = new WriteDialog(
        parent, device, Tr::tr("Restore %1").arg(device.name()),
        [backup](Session& session, const RestoreOptions& chosen, Job& job) {
            return planRestore(session, backup, chosen, job);
        },
        options);
    dialog->offerIdentity(backup);
    return dialog;
}

void sendFrame(QWidget* parent, DeviceHandle& device, const QByteArray& frame,
               const std::function<void(const Result<QByteArray>&)>& done) {
    const WriteDialog::Planner planner = [frame](Session& session, const RestoreOptions& options,
                                                 Job& job) -> Result<RestorePlan> {
        FB_ASSIGN(const WritePlan plan, session.guard().planFrame(frame, options.write, job));
        return RestorePlan{plan};
    };
    const auto finish = [done](const WriteReport& report) {
        done(report.error && report.reply.isEmpty() ? Result<QByteArray>(fail(*report.error))
                                                    : report.reply);
    };
    const RestoreOptions options{{.allowMotion = true, .allowUnlisted = true, .purpose = "send"}};
    using Sent = std::optional<WriteReport>; // empty for a frame that writes, and needs the dialog
    device.connection().submit<Sent>(
        Priority::User, parent,
        [planner, options](Session& session, Job& job) -> Result<Sent> {
            FB_ASSIGN(const RestorePlan plan, planner(session, options, job));
            return plan.write.changes.empty() ? Sent(session.guard().execute(plan.write, job))
                                              : Sent();
        },
        [=, &device](const Result<Sent>& sent) {
            if (!sent)
                return done(fail(sent.error()));
            if (*sent)
                return finish(**sent);
            QObject::connect(
                new WriteDialog(parent, device, Tr::tr("Send to %1").arg(device.name()), planner,
                                options),
                &WriteDialog::written, parent, [finish](const WriteReport& report, bool undoing) {
                    if (!undoing)
                        finish(report);
                });
        });
}

} // namespace fb::ui
