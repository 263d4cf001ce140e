#pragma once

// The one question before edits are lost.

#include "ui/shell/device_handle.h"

class QWidget;

namespace fb::ui {

/// Names the device, its unwritten values, old and new, and its tabs with unsaved files. Empty if
/// closing it loses nothing. With `reopenedAt`, it leaves out the values that would be kept.
QString lossesOf(const DeviceHandle& device, const std::optional<QString>& reopenedAt = {});

/// Calls `proceed` at once if `losses` is empty, and otherwise if the user agrees.
void whenLossIsAccepted(QWidget* asker, const QString& losses,
                        const std::function<void()>& proceed);

} // namespace fb::ui
