#include "ui/line/replace_dialog.h"

#include "core/backup/backup_file.h"
#include "core/device/introduction.h"
#include "ui/shell/workspace.h"
#include "ui/shell/write_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job_panel.h"

namespace fb::ui {
namespace {

class ReplaceDialog final : public QDialog {
public:
    ReplaceDialog(QWidget* parent, Workspace& workspace, const ProjectDevice& entry)
        : QDialog(parent), workspace_(workspace), entry_(entry),
          address_(new QLineEdit(entry.address)) {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName("replace");
        setWindowTitle(Tr::tr("Replace %1").arg(entry.name));
        address_->setObjectName("address");
        backupText_->setWordWrap(true);
        QPushButton* browse = pushButton(Tr::tr("Another file…"), this, [this] {
            chooseFileToOpen(
                this, Tr::tr("Choose a backup"), backupFilter(),
                [this](const QString& path) { take([path] { return loadBackup(path); }); },
                workspace_.folder());
        });
        setLayout(column(
            {headingLabel(Tr::tr("1. Choose the backup")), row({{backupText_, 1}, browse}),
             headingLabel(Tr::tr("2. Connect the spare")),
             hintLabel(Tr::tr("Give it the old device's communication settings, or enter its own "
                              "address here. The project takes over this address.")),
             row({{address_, 1}, pushButton(Tr::tr("Connect"), this, [this] { connectSpare(); })}),
             spareText_, headingLabel(Tr::tr("3. Restore")),
             hintLabel(Tr::tr("You will see the plan first. Values go to flash. The spare keeps "
                              "its own identity and communication settings.")),
             jobs_, stretch,
             row({stretch, restore_, pushButton(Tr::tr("Close"), this, [this] { reject(); })})}));
        resize(680, 380);
        connect(address_, &QLineEdit::textEdited, this, [this] { showSpare({}); });
        showSpare({});
        take([device = workspace.store()->device(entry.id)] { return device.newestBackup(); });
        open();
    }

private:
    void take(const std::function<Result<Snapshot>()>& load) {
        inBackground<Snapshot>(this, load, [this](const Result<Snapshot>& backup) {
            backup_ = backup ? std::optional(*backup) : std::nullopt;
            backupText_->setText(
                !backup ? backup.error().text()
                        : Tr::tr("%1 values of %2, read on %3.")
                                  .arg(QString::number(backup->entries.size()), backup->device,
                                       backup->created.toLocalTime().toString("yyyy-MM-dd HH:mm")) +
                              u' ' + backup->note);
            showSpare(spareText_->text());
        });
    }

    void showSpare(const QString& text) {
        spareText_->setText(text);
        restore_->setEnabled(backup_ && !text.isEmpty());
    }

    void connectSpare() {
        showSpare({});
        ProjectDevice spare = entry_;
        spare.address = address_->text().trimmed();
        // The project keeps the old address until the spare has answered.
        auto trial = workspace_.connectTo(spare);
        if (!trial)
            return jobs_->banner().showError(trial.error());
        trial_ = std::move(*trial);
        jobs_->run<std::vector<Fact>>(
            *trial_,
            [](Session& session, Job& job) {
                return introduce(session.device(), job).map(&Introduction::rows);
            },
            [this, spare](const std::vector<Fact>& facts) {
                if (const Status same =
                        backup_ ? checkSameKind(backup_->kind, trial_->address().kind().info().id)
                                : Status();
                    !same)
                    return jobs_->banner().showError(same.error());
                trial_.release()->deleteLater();
                workspace_.replaceDevice(entry_.name, spare);
                showSpare(Tr::tr("The spare: %1").arg(describeFacts(facts)));
            });
    }

    void restore() {
        DeviceHandle* device = workspace_.device(entry_.name);
        if (device == nullptr)
            return;
        connect(restoreBackup(this, *device, *backup_,
                              {.write = {.persist = true, .purpose = "restore"}}),
                &WriteDialog::written, this, [this](const WriteReport& report, bool undoing) {
                    QStringList lines{report.summary()};
                    for (const QString& omission : backup_->omissions)
                        lines << Tr::tr("Not in the backup: %1").arg(omission);
                    if (!report.error && !undoing)
                        workspace_.store()->device(entry_.id).noteReplacement(
                            address_->text().trimmed());
                    if (!report.error && !undoing)
                        lines << Tr::tr(
                            "Check the first parts at reduced speed, then take a new snapshot.");
                    jobs_->banner().showMessage(
                        report.error || undoing ? Tone::Warning : Tone::Good, lines.join(u'\n'));
                });
    }

    Workspace& workspace_;
    ProjectDevice entry_;
    std::optional<Snapshot> backup_;
    std::unique_ptr<Connection> trial_;
    QLineEdit* address_;
    QLabel* backupText_ = plainLabel();
    QLabel* spareText_ = hintLabel();
    JobPanel* jobs_ = new JobPanel;
    QPushButton* restore_ =
        pushButton(Tr::tr("Restore onto the spare…"), this, [this] { restore(); });
};

} // namespace

void replaceDevice(QWidget* parent, Workspace& workspace, const QString& name) {
    for (const ProjectDevice& entry : workspace.project().devices)
        if (entry.name == name)
            new ReplaceDialog(parent, workspace, entry);
}

} // namespace fb::ui
