#include "ui/widgets/tab_order.h"

#include <QFormLayout>
#include <QScrollArea>

namespace fb::ui {
namespace {

void addTabStops(QLayoutItem* item, QList<QWidget*>& stops) {
    if (item == nullptr)
        return;
    if (QWidget* widget = item->widget()) {
        const auto* area = qobject_cast<QScrollArea*>(widget);
        if (area != nullptr && area->widget() != nullptr)
            addTabStops(area->widget()->layout(), stops);
        else if ((widget->focusPolicy() & Qt::TabFocus) != 0)
            stops << widget;
        else
            addTabStops(widget->layout(), stops);
    } else if (const auto* form = qobject_cast<QFormLayout*>(item->layout())) {
        for (int line = 0; line < form->rowCount(); ++line)
            addTabStops(form->itemAt(line, QFormLayout::FieldRole), stops);
    } else if (const QLayout* layout = item->layout()) {
        for (int at = 0; at < layout->count(); ++at)
            addTabStops(layout->itemAt(at), stops);
    }
}

} // namespace

void orderTabsAsShown(QWidget* window) {
    QList<QWidget*> stops;
    addTabStops(window->layout(), stops);
    for (qsizetype at = 1; at < stops.size(); ++at)
        QWidget::setTabOrder(stops[at - 1], stops[at]);
}

} // namespace fb::ui
