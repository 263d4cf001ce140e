#pragma once

#include "core/line/rehearsal.h"

class QWidget;

namespace fb::ui {

class Workspace;

/// Shows the simulators that a snapshot needs, lets the user say where each listens, starts them,
/// and hands the running line to the workspace's `simulationStarted`.
void offerSimulation(QWidget* parent, Workspace& workspace, const QString& snapshot);

} // namespace fb::ui
