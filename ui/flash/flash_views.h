#pragma once

#include "ui/flash/flash_watch.h"
#include "ui/parameters/cell_marks.h"

class QTreeWidgetItem;

namespace fb::ui {

/// For the parameter editor.
CellMarks flashMarks(const FlashLedger& ledger, const Catalog& catalog);

/// For a device's header: the count and the losses, each with what can be done about it.
QWidget* makeFlashBar(DeviceHandle& device);

/// Fills a cell of the device tree.
void showFlashCount(QTreeWidgetItem& item, int column, DeviceHandle& device);

/// Runs `proceed` at once if every value is in flash, and otherwise if the user says so. The
/// simulators of the demo end with it, so it does not ask.
void whenFlashIsAccepted(QWidget& window, Workspace& workspace,
                         const std::function<void()>& proceed);
bool hasValuesNotInFlash(const Workspace& workspace);

} // namespace fb::ui
