#pragma once

#include "ui/shell/device_handle.h"

#include <QWidget>

class QLineEdit;
class QSpinBox;

namespace fb::ui {

class TableView;
class TextTableModel;

/// CPL commands as typed, to the converter or a station behind it. Up and Down recall earlier ones.
class ConsolePage : public QWidget {
    Q_OBJECT

public:
    explicit ConsolePage(DeviceHandle& device);

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void send();
    void recall(int step);
    void log(int sub, const QString& command, const QByteArray& request,
             const Result<QByteArray>& reply);

    DeviceHandle& device_;
    QSpinBox* target_;
    QLineEdit* command_;
    TextTableModel* model_;
    TableView* table_;
    QStringList history_; ///< `5 RS,9101W,1`, the newest first.
    qsizetype recalled_ = -1;
};

} // namespace fb::ui
