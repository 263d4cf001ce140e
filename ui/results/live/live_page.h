#pragma once

#include "ui/shell/device_handle.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableView;

namespace fb::ui {

class Banner;
class CurvePlot;
class JobPanel;
class TextTableModel;

/// What a press or nut runner is doing: live values, the last judgement, and each cycle's result
/// with its curve.
class LivePage : public QWidget {
    Q_OBJECT

public:
    explicit LivePage(DeviceHandle& device);

private:
    QWidget* makeCurvePane();
    QWidget* makeTablesPane();
    void addCycle(const std::shared_ptr<const Cycle>& cycle);
    void showCycle(int index);
    void showCurve(const Cycle& cycle);
    void fetchChosenCurve();

    DeviceHandle& device_;
    std::deque<std::shared_ptr<const Cycle>> cycles_; ///< The newest first, as in the table.
    // Of every cycle since the page was made, also those that have left the table.
    qint64 good_ = 0;
    qint64 notGood_ = 0;
    qint64 missed_ = 0;
    Banner* problem_;
    Banner* curveWarning_;
    JobPanel* jobs_;
    QLabel* counts_;
    QLabel* caption_;
    QComboBox* kind_;
    QComboBox* size_;
    CurvePlot* plot_;
    TextTableModel* results_;
    TextTableModel* fields_;
    QTableView* resultsView_;
    QTableView* fieldsView_;
};

} // namespace fb::ui
