#pragma once

#include <QColor>

class QWidget;

namespace fb::ui {

class DeviceHandle;
class Workspace;

/// Nothing else has this colour, and it is the same in both themes. Text on it is white.
QColor simulationColour();

/// Stands above every view while the project is a simulation, and is hidden otherwise.
QWidget* simulationBand(Workspace& workspace);
/// The word SIMULATION, for beside a device's name. Hidden for a real device.
QWidget* simulationBadge(const DeviceHandle& device);

} // namespace fb::ui
