#pragma once

#include "ui/shell/device_handle.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace fb::ui {

class TableView;
class Banner;
class TextTableModel;
class TrendChart;

/// Chosen points of a drive with their live values and trends. The list is kept in the project.
class DriveWatchPage : public QWidget {
    Q_OBJECT

public:
    explicit DriveWatchPage(DeviceHandle& device);

private:
    struct Watched {
        Point point;
        std::optional<Decimal> lowest;
        std::optional<Decimal> highest;
    };

    QLayout* makeControls();
    Status addTyped();
    void removeSelected();
    void keepList();
    void showList();
    void chooseSeries();
    void restartPolling();
    void showSample(const Result<Readings>& readings);

    DeviceHandle& device_;
    std::vector<Watched> watched_;
    TextTableModel* model_;
    TableView* table_;
    QLineEdit* entry_;
    QComboBox* interval_;
    TrendChart* chart_;
    Banner* problem_;
    QStringList series_;
    std::unique_ptr<Poller> poller_;
};

} // namespace fb::ui
