#pragma once

#include "protocols/vc2/tasks/finder.h"
#include "ui/shell/device_handle.h"

#include <QGroupBox>

class QComboBox;
class QLineEdit;
class QPushButton;
class QTableView;

namespace fb::ui {

class JobPanel;
class TextTableModel;

/// "Find the address": a snapshot, a change on the drive's panel, and a label for what changed.
class AddressFinder : public QGroupBox {
    Q_OBJECT

public:
    /// `labels` gives the labels as they are being edited.
    AddressFinder(DeviceHandle& device, std::function<Result<vc2::Labels>()> labels);

signals:
    /// `replaced` is the address of the unproven label that it settles, or empty.
    void found(const fb::vc2::Label& label, const QString& replaced);

private:
    Status takeSnapshot();
    void showChanges();
    Status labelChosen();
    void refresh();

    DeviceHandle& device_;
    std::function<Result<vc2::Labels>()> labels_;
    std::optional<vc2::Baseline> baseline_;
    std::vector<vc2::ChangedWord> changed_;
    QLineEdit* range_;
    QLineEdit* name_;
    QLineEdit* shows_;
    QComboBox* width_;
    QPushButton* compare_;
    QPushButton* label_;
    TextTableModel* model_;
    QTableView* table_;
    JobPanel* jobs_;
};

} // namespace fb::ui
