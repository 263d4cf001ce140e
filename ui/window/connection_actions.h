#pragma once

#include <QList>

class QAction;
class QMenu;

namespace fb::ui {

class DeviceTree;
class Workspace;

/// Adds Connect and Disconnect. They act on the tree's device, or on all while the line is chosen.
QList<QAction*> addConnectionActions(QMenu& menu, Workspace& workspace, DeviceTree& tree);

} // namespace fb::ui
