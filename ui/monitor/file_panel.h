#pragma once

#include "core/capture/timeline/timeline.h"

#include <QDateTime>
#include <QWidget>

class QComboBox;
class QLabel;

namespace fb::ui {

class Banner;

/// Opens a capture file or a pasted hex dump, as any kind of device.
class CaptureFilePanel : public QWidget {
    Q_OBJECT
public:
    CaptureFilePanel();

    void chooseFile();
    /// With a `moment`, it goes to the first frame from then on.
    void openFile(const QString& path, const QDateTime& moment = {});
    void paste();

private:
    void load(const QDateTime& moment = {});
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    Timeline::Loader loader_;
    QLabel* name_;
    QComboBox* decodeAs_;
    Banner* banner_;
    QWidget* view_;
    QString loadedAs_;
};

QString captureWindowTitle();
/// In a window of its own.
void openCapture(QWidget* parent, const QString& path, const QDateTime& moment = {});

} // namespace fb::ui
