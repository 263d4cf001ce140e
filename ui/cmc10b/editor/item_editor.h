#pragma once

#include "ui/cmc10b/setup_document.h"

class QWidget;

namespace fb::ui {

/// The folders as a map and a list, and the items as a spreadsheet.
QWidget* makeItemEditor(SetupDocument& document);

} // namespace fb::ui
