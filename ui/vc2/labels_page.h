#pragma once

#include "ui/shell/device_handle.h"
#include "ui/vc2/label_model.h"

#include <QWidget>

class QPushButton;
class QTableView;

namespace fb::ui {

class Banner;
class JobPanel;

/// Edits a drive's label file. Saving opens the drive again, with the new labels.
class LabelsPage : public QWidget {
    Q_OBJECT

public:
    explicit LabelsPage(DeviceHandle& device);
    ~LabelsPage() override;

private:
    QLayout* makeActions();
    /// The label file; empty while there is none that can be saved to.
    QString file() const;
    void addLabel(const vc2::Label& label, const QString& replaced = {});
    void removeSelected();
    void paste();
    void saveAs();
    void save(const QString& path);
    void confirmReopening(const std::function<void()>& proceed);
    void useFile(const QString& path);
    void refresh();

    DeviceHandle& device_;
    LabelModel* model_;
    QTableView* table_;
    QPushButton* save_ = nullptr;
    QPushButton* saveAs_ = nullptr;
    Banner* problem_;
    JobPanel* jobs_;
};

} // namespace fb::ui
