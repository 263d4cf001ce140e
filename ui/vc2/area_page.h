#pragma once

#include "ui/shell/device_handle.h"
#include "ui/vc2/area_model.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace fb::ui {

class TableView;
class CurvePlot;
class JobPanel;
class RangeBar;

/// Edits the D, R and P areas of a drive. It reads the rows that are scrolled to.
class AreaPage : public QWidget {
    Q_OBJECT

public:
    explicit AreaPage(DeviceHandle& device);

private:
    QLayout* makeNavigation();
    QLayout* makeActions();
    void followDevice();
    void goTo(vc2::Address address);
    Status goToTyped();
    void readAgain();
    void fetchVisible();
    void refresh();
    void noteSelection();
    void importFile(const QString& path);
    void report(const Status& outcome);

    DeviceHandle& device_;
    const vc2::DriveCatalog& catalog_;
    EditBuffer& buffer_;
    AreaModel* model_;
    TableView* table_;
    QComboBox* area_;
    QComboBox* view_;
    QLineEdit* goTo_;
    QPushButton* discard_ = nullptr;
    QPushButton* write_ = nullptr;
    CurvePlot* plot_;
    JobPanel* jobs_;
    RangeBar* range_;
    QTimer fetchSoon_;
    bool fetching_ = false;
    bool edited_ = false;
};

} // namespace fb::ui
