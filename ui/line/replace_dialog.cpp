#include "ui/line/replace_dialog.h"

#include "core/line/replacement.h"
#include "protocols/registry.h"
#include "ui/help/help.h"
#include "ui/shell/losses.h"
#include "ui/shell/workspace.h"
#include "ui/shell/write_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/job_panel.h"

#include <QDir>

namespace fb::ui {
namespace {

class ReplaceDialog final : public QDialog {
public:
    ReplaceDialog(QWidget* parent, Workspace& workspace, const ProjectDevice& entry)
        : QDialog(parent), workspace_(workspace), id_(entry.id),
          address_(new QLineEdit(entry.address)) {
        setHelpTopic(this, "replace");
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName("replace");
        setWindowTitle(Tr::tr("Replace %1").arg(entry.name));
        address_->setObjectName("address");
        backupText_->setWordWrap(true);
        QPushButton* browse = pushButton(Tr::tr("Another file…"), this, [this] {
            chooseFileToOpen(
                this, Tr::tr("Choose a backup"), backupFilter(),
                [this](const QString& path) { begin(path); }, workspace_.folder());
        });
        setLayout(column(
            {headingLabel(Tr::tr("1. Choose the backup")), row({{backupText_, 1}, browse}),
             choosing_, headingLabel(Tr::tr("2. Connect the spare")),
             hintLabel(Tr::tr("Give it the old device's communication settings, or enter its own "
                              "address here. The project takes over this address once the restore "
                              "has succeeded.")),
             row({{address_, 1}, connect_}), spareText_, headingLabel(Tr::tr("3. Restore")),
             hintLabel(Tr::tr("You will see the plan first. Values go to flash. The spare keeps "
                              "its own identity and communication settings.")),
             jobs_, stretch,
             row({stretch, restore_, pushButton(Tr::tr("Close"), this, [this] { reject(); })})}));
        resize(680, 420);
        connect(address_, &QLineEdit::textEdited, this, [this] { dropSpare(); });
        connect(&workspace, &Workspace::projectOpened, this, [this] { delete this; });
        begin({});
        open();
    }
    ~ReplaceDialog() override { dropSpare(); }
    Q_DISABLE_COPY_MOVE(ReplaceDialog)

private:
    void begin(const QString& file) {
        replacement_.reset();
        dropSpare();
        backupText_->clear();
        jobs_->banner().clear();
        choosing_->runInBackground<Replacement>(
            [device = workspace_.store()->device(id_), file](Job&) {
                return Replacement::begin(device, allKinds(), file);
            },
            [this](const Replacement& begun) {
                replacement_ = begun;
                backupText_->setText(begun.choice().describe());
                backupText_->setToolTip(
                    plainToolTip(QDir::toNativeSeparators(begun.choice().source)));
                choosing_->banner().showMessage(Tone::Warning, begun.choice().warnings.join(u'\n'));
                connect_->setEnabled(true);
            });
    }

    void dropSpare() {
        qDeleteAll(findChildren<WriteDialog*>()); // before the spare that they refer to
        if (spare_)
            jobs_->abandon();
        spare_.clear();
        outsider_.reset();
        spareText_->clear();
        connect_->setEnabled(replacement_.has_value());
        restore_->setEnabled(false);
    }

    Status openSpare() {
        dropSpare();
        FB_ASSIGN(const ProjectDevice entry, replacement_->spareAt(address_->text().trimmed()));
        spare_ = workspace_.deviceWithId(id_);
        if (spare_ && spare_->entry().address == entry.address)
            return {}; // some devices take only one master
        spare_.clear();
        FB_ASSIGN(auto connection, workspace_.connectTo(entry));
        outsider_ = std::make_unique<DeviceHandle>(workspace_, entry, std::move(connection));
        outsider_->setParent(this); // where "Disarm all" finds it
        spare_ = outsider_.get();
        return {};
    }

    void checkSpare() {
        if (const Status opened = openSpare(); !opened)
            return jobs_->banner().showError(opened.error());
        jobs_->run<Introduction>(
            spare_->connection(),
            [replacement = *replacement_](Session& session, Job& job) {
                return replacement.check(session, job);
            },
            [this](const Introduction& found) {
                spareText_->setText(Tr::tr("The spare: %1").arg(describeFacts(found.rows())));
                restore_->setEnabled(true);
            });
    }

    void restore() {
        if (!spare_)
            return;
        restored_.reset();
        why_.clear();
        const auto planner = [replacement = *replacement_](
                                 Session& session, const RestoreOptions& options, Job& job) {
            return replacement.plan(session, options, job);
        };
        auto* dialog = new WriteDialog(
            this, *spare_, Tr::tr("Restore onto the spare at %1").arg(spare_->entry().address),
            planner, {.write = {.persist = true, .purpose = "restore"}});
        dialog->hideStorageChoice();
        dialog->offerIdentity(replacement_->choice().backup);
        dialog->askIfNothingToWrite(Replacement::question(), Tr::tr("Replace"));
        const auto keepReason = [this, dialog] {
            if (!dialog->reason().isEmpty())
                why_ = dialog->reason();
        };
        connect(dialog, &QDialog::accepted, this, keepReason);
        connect(dialog, &WriteDialog::written, this,
                [this, keepReason](const WriteReport& report, bool undoing) {
                    keepReason();
                    restored_ = undoing ? std::nullopt : std::optional(report);
                });
        // Until it is closed, the restore can still be undone.
        connect(
            dialog, &QDialog::finished, this, [this](int code) { conclude(code == Accepted); },
            Qt::QueuedConnection);
    }

    void conclude(bool nothingToWrite) {
        if (nothingToWrite)
            finish({});
        else if (restored_)
            finish(*restored_);
        else
            jobs_->banner().showMessage(Tone::Info, Tr::tr("The project is as it was."));
    }

    void finish(const WriteReport& restored) {
        const auto entry = replacement_->finish(address_->text().trimmed(), restored, why_);
        if (!entry)
            return jobs_->banner().showError(entry.error());
        dropSpare();
        DeviceHandle* device = workspace_.deviceWithId(id_);
        if (device != nullptr) // they were meant for the old unit
            device->edits().discardEdits();
        // Also at the same address: its counts, trends and arming were the old unit's.
        if (const Status taken = workspace_.replaceDevice(entry->name, *entry); !taken)
            return jobs_->banner().showError(taken.error());
        QStringList lines{Tr::tr("The project now has %1 at %2.").arg(entry->name, entry->address)};
        if (workspace_.isModified())
            lines << Tr::tr("Save the project to keep that.");
        jobs_->banner().showMessage(Tone::Good, (lines + replacement_->advice()).join(u'\n'));
    }

    Workspace& workspace_;
    QString id_;
    std::optional<Replacement> replacement_;
    std::unique_ptr<DeviceHandle> outsider_; ///< A spare at an address that the project lacks.
    QPointer<DeviceHandle> spare_;
    std::optional<WriteReport> restored_;
    QString why_;
    QLineEdit* address_;
    QLabel* backupText_ = plainLabel();
    JobPanel* choosing_ = new JobPanel;
    QLabel* spareText_ = hintLabel();
    JobPanel* jobs_ = new JobPanel;
    QPushButton* connect_ = pushButton(Tr::tr("Connect"), this, [this] { checkSpare(); });
    QPushButton* restore_ =
        pushButton(Tr::tr("Restore onto the spare…"), this, [this] { restore(); });
};

} // namespace

void replaceDevice(QWidget* parent, Workspace& workspace, const QString& name) {
    const auto start = [parent, &workspace, name] {
        for (const ProjectDevice& entry : workspace.project().devices)
            if (entry.name == name)
                new ReplaceDialog(parent, workspace, entry);
    };
    const DeviceHandle* device = workspace.device(name);
    whenLossIsAccepted(parent, device != nullptr ? lossesOf(*device) : QString(), start);
}

} // namespace fb::ui
