#pragma once

#include "ui/shell/views.h"

class QTabWidget;

namespace fb::ui {

/// One device: its arming bar, why it is offline if it is, and its tabs.
class DeviceView : public QWidget {
    Q_OBJECT

public:
    explicit DeviceView(DeviceHandle& device);

    /// Shows the tab with this id, and gives its widget; null if there is none.
    QWidget* showPage(const QString& id);

    /// Runs `reopen`, which closes the device's views. Asks first if they hold unwritten edits.
    static void whenEditsMayGo(QWidget* asker, const DeviceHandle* device,
                               const std::function<void()>& reopen);

private:
    QWidget* makeCurrentPage();

    DeviceHandle& device_;
    Pages pages_;
    std::map<int, QWidget*> made_;
    QTabWidget* tabs_;
};

} // namespace fb::ui
