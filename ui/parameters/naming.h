#pragma once

// The names that users give to sets, tables and programs.

#include "core/device/block_names.h"

class QSpinBox;
class QWidget;

namespace fb::ui {

class DeviceHandle;

BlockNames blockNamesOf(const DeviceHandle& device);

/// The name of the parameter set or program of this number; empty if it has none.
QString nameOfSet(const DeviceHandle& device, int number);
/// A label that shows it for the number in `box`.
QWidget* setNameLabel(DeviceHandle& device, QSpinBox& box);

/// Opens a dialog for the names of these blocks of a family.
void editBlockNames(QWidget* parent, DeviceHandle& device, const QString& family,
                    const QList<int>& blocks);

} // namespace fb::ui
