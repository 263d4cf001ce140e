#pragma once

#include "ui/shell/device_handle.h"

class QWidget;

namespace fb::ui {

/// Edits a drive's label file, beside "Find the address".
QWidget* makeDriveLabelsPage(DeviceHandle& device);

} // namespace fb::ui
