#pragma once

#include "ui/shell/device_handle.h"
#include "ui/shell/navigation.h"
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
class AreaPage : public QWidget, public PointView {
    Q_OBJECT

public:
    explicit AreaPage(DeviceHandle& device);

    /// Puts the cursor and the focus there.
    void showAddress(vc2::Address address);
    bool revealPoint(const Point& point) override;

private:
    QLayout* makeNavigation();
    QLayout* makeActions();
    void followDevice();
    void goTo(vc2::Address address);
    void addCommands();
    void chooseArea();
    vc2::WordView view() const;
    int currentRow() const;
    Status labelCurrent();
    void chooseFileAndSaveLabels();
    void saveLabels(const QString& path);
    Status pasteCam();
    void takeCam(vc2::Span span, vc2::WordView notation, const Assignments& values);
    void plotEdits();
    void readAgain();
    void fetchVisible();
    void refresh();
    void noteSelection();
    /// Reads these points first, so that only what differs from the drive becomes an edit.
    void afterReading(const Points& points, const std::function<void()>& take);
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
    QPushButton* pasteCam_ = nullptr;
    QPushButton* saveLabels_ = nullptr;
    CurvePlot* plot_;
    JobPanel* jobs_;
    RangeBar* range_;
    /// Each pasted cam is plotted alone, since the next may pair its words in another way.
    std::vector<vc2::Span> cams_;
    QTimer fetchSoon_;
    bool fetching_ = false;
    bool edited_ = false;
    bool triedLabelFile_ = false;
};

} // namespace fb::ui
