#pragma once

// What the window's work on all devices shares.

#include "core/line/line_reader.h"

namespace fb::ui {

class Banner;
class Workspace;

/// Gives the connections that the window has open.
LineReader::Connector connectorOf(const Workspace& workspace);

/// Says what was saved: in green only if it has no `gaps`.
void showSaved(Banner& banner, const QString& saved, const QStringList& gaps);

} // namespace fb::ui
