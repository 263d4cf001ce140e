#pragma once

#include "core/backup/restore.h"
#include "ui/shell/device_handle.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace fb::ui {

class TableView;
class Banner;
class JobPanel;
class TextTableModel;

/// Every write from the GUI: shows the plan, has it armed and confirmed, then shows each outcome
/// and offers to resume or undo. It opens itself, and deletes itself when closed.
class WriteDialog : public QDialog {
    Q_OBJECT

public:
    /// Makes the plan, on the link's thread. With a `before` that has entries, the present state is
    /// saved to a file first.
    using Planner = std::function<Result<RestorePlan>(Session&, const RestoreOptions&, Job&)>;

    WriteDialog(QWidget* parent, DeviceHandle& device, const QString& title, Planner planner,
                RestoreOptions options);

    void reject() override;
    /// For a planner that makes that choice itself.
    void hideStorageChoice();
    /// For a restore: offers the identity and communication settings, if the backup has any.
    void offerIdentity(const Snapshot& backup);
    /// If the plan has nothing to write, it asks this, and a button with `answer` accepts it.
    void askIfNothingToWrite(const QString& question, const QString& answer);
    /// Why, in the user's words.
    QString reason() const;

signals:
    void planned(const fb::WritePlan& plan);
    /// A plan was carried out, wholly or in part; an undo too. `undoing` says which.
    void written(const fb::WriteReport& report, bool undoing);

private:
    void makePlan();
    void showPlan(const RestorePlan& plan);
    void showChanges(const std::vector<ChangeReport>& changes, bool withOutcomes);
    void write();
    void showReport(const RestoreReport& report);
    void undo();
    void refreshButtons();

    DeviceHandle& device_;
    Planner planner_;
    RestoreOptions options_;
    std::optional<RestorePlan> plan_;
    std::map<QString, Assignment> oldValues_; ///< Of everything that this dialog has touched.
    bool writing_ = false;
    bool choseFlash_ = false; ///< For any of it, by the check box or by a frame's own bytes.
    bool undoing_ = false;
    bool stopped_ = false;
    QString question_;

    QLabel* summary_;
    TextTableModel* model_;
    TableView* table_;
    Banner* warnings_;
    JobPanel* jobs_;
    QCheckBox* persist_;
    QCheckBox* identity_;
    QCheckBox* unlisted_;
    QLineEdit* why_;
    QPushButton* write_;
    QPushButton* resume_;
    QPushButton* undo_;
    QPushButton* goOn_;
    QPushButton* close_;
};

WriteDialog* writeValues(QWidget* parent, DeviceHandle& device, const Assignments& values,
                         const WriteOptions& options = {});
/// Writes the device's pending edits, if it has any. Those that fail stay pending.
void writeEdits(QWidget* parent, DeviceHandle& device);
/// "Write changes (3)…"
QString writeEditsTitle(size_t count);
WriteDialog* restoreBackup(QWidget* parent, DeviceHandle& device, const Snapshot& backup,
                           const RestoreOptions& options = {});

/// Sends a frame that the user built: at once if it only reads, and otherwise through the dialog.
/// `done` gets the reply, or why there is none; it is not called if the user declines.
void sendFrame(QWidget* parent, DeviceHandle& device, const QByteArray& frame,
               const std::function<void(const Result<QByteArray>& reply)>& done);

} // namespace fb::ui
