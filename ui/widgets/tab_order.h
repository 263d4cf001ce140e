#pragma once

class QWidget;

namespace fb::ui {

/// Makes Tab go through a window as its layouts show it. Qt goes by the order in which the widgets
/// were added, which is wrong for a form whose rows are inserted or made again.
void orderTabsAsShown(QWidget* window);

} // namespace fb::ui
