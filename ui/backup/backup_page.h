#pragma once

#include "core/backup/diff.h"
#include "ui/shell/device_handle.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;

namespace fb::ui {

class ComparisonNotes;
class DifferenceTable;
class JobPanel;
class SourceBox;

/// Backs a device up, compares a file or a device with either, and restores chosen rows.
class BackupPage : public QWidget {
    Q_OBJECT

public:
    explicit BackupPage(DeviceHandle& device);

private:
    using SnapshotHandler = std::function<void(const Snapshot&)>;

    /// With an empty path, into the project.
    void backUp(const QString& path);
    void listSources(const QString& preferred = {});
    void readSide(const SourceBox* side, const Snapshot& other, const SnapshotHandler& done);
    void startComparing();
    void showComparison(const Snapshot& a, const Snapshot& b);
    void restoreChosen();
    void refreshButtons();

    DeviceHandle& device_;
    std::optional<Snapshot> compared_; ///< Side A, as it was compared.
    QLineEdit* note_;
    SourceBox* a_;
    SourceBox* b_;
    QLabel* summary_;
    DifferenceTable* table_;
    ComparisonNotes* notes_;
    JobPanel* jobs_;
    QPushButton* compare_;
    QPushButton* edit_;
    QPushButton* export_;
    QPushButton* restore_;
};

} // namespace fb::ui
