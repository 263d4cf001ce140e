#include "tests/campaign/ui/cut_text.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QStyleOptionComboBox>
#include <QTabBar>
#include <QTableView>

namespace fb::test {
namespace {

class CutFinder {
public:
    void look(const QWidget* widget) {
        if (const auto* label = qobject_cast<const QLabel*>(widget))
            lookAtLabel(*label);
        else if (const auto* button = qobject_cast<const QAbstractButton*>(widget))
            lookAtButton(*button);
        else if (const auto* box = qobject_cast<const QComboBox*>(widget))
            lookAtList(*box);
        else if (const auto* table = qobject_cast<const QTableView*>(widget))
            lookAtTable(*table);
        else if (const auto* tabs = qobject_cast<const QTabBar*>(widget))
            need("tabs from", tabs->tabText(0), tabs->sizeHint().width(), tabs->width());
        else if (const auto* area = qobject_cast<const QScrollArea*>(widget))
            need("page", {}, area->width() + area->horizontalScrollBar()->maximum(), area->width());
        else if (const auto* field = qobject_cast<const QLineEdit*>(widget);
                 field != nullptr && field->text().isEmpty())
            need("placeholder", field->placeholderText(),
                 widthOf(*field, field->placeholderText()) + 6, field->width());
    }

    QStringList found;

private:
    static int widthOf(const QWidget& widget, const QString& text, int flags = 0) {
        return widget.fontMetrics().size(flags, text).width();
    }

    /// What its parent leaves of it.
    static int roomOf(const QWidget& widget) {
        const QWidget* parent = widget.parentWidget();
        return parent == nullptr ? widget.width() : (widget.geometry() & parent->rect()).width();
    }

    void need(const QString& what, const QString& text, int needed, int room) {
        if (needed > room + 1) // sizes are rounded at 150 %
            found << QStringLiteral("%1 \"%2\" needs %3 pixels, and has %4")
                         .arg(what, text.left(60), QString::number(needed), QString::number(room));
    }

    void lookAtLabel(const QLabel& label) {
        if (label.text().isEmpty())
            return;
        if (label.wordWrap())
            need("height of label", label.text(), label.heightForWidth(label.width()),
                 label.height());
        need("label", label.text(), label.wordWrap() ? label.width() : label.sizeHint().width(),
             roomOf(label));
    }

    void lookAtButton(const QAbstractButton& button) {
        if (button.objectName() == u"qt_toolbar_ext_button")
            found << "the toolbar has no room for all its buttons";
        if (button.text().isEmpty() || button.layout() != nullptr)
            return;
        // A push button asks for 80 pixels, however short its text is.
        const int text = widthOf(button, button.text(), Qt::TextShowMnemonic) + 8;
        const bool roomy = qobject_cast<const QPushButton*>(&button) != nullptr;
        need("button", button.text(),
             roomy ? text + (button.icon().isNull() ? 0 : button.iconSize().width())
                   : button.sizeHint().width(),
             roomOf(button));
    }

    void lookAtList(const QComboBox& box) {
        if (box.isEditable())
            return;
        QStyleOptionComboBox option;
        option.initFrom(&box);
        const QString text = box.currentIndex() < 0 ? box.placeholderText() : box.currentText();
        need("list", text, widthOf(box, text),
             box.style()
                 ->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, &box)
                 .width());
    }

    void lookAtTable(const QTableView& table) {
        lookAtHeadings(table);
        if (table.wordWrap() || table.textElideMode() == Qt::ElideNone)
            return;
        const int end = table.rowAt(table.viewport()->height() - 1);
        const QAbstractItemModel& model = *table.model();
        for (int row = table.rowAt(0); row >= 0 && row < (end < 0 ? model.rowCount() : end); ++row)
            for (int at = 0; at < model.columnCount(); ++at) {
                const QModelIndex cell = model.index(row, at);
                const int room = table.visualRect(cell).width();
                // A sentence or a last column may be shortened, if its tool tip has it whole.
                const bool free =
                    (at + 1 == model.columnCount() || cell.data().toString().size() > 40) &&
                    cell.data(Qt::ToolTipRole).isValid();
                if (room > 0 && !free)
                    need("cell", cell.data().toString(), widthOf(table, cell.data().toString()) + 6,
                         room);
            }
    }

    void lookAtHeadings(const QTableView& table) {
        const QHeaderView& header = *table.horizontalHeader();
        if (!header.isVisible())
            return;
        // The edge may cut a heading only in a table so wide that it is meant to be scrolled.
        const int room = table.viewport()->width();
        const bool nearlyFits = header.length() < 2 * room;
        for (int at = 0; at < header.count(); ++at) {
            if (header.isSectionHidden(at))
                continue;
            const QString text = table.model()->headerData(at, Qt::Horizontal).toString();
            const int left = room - header.sectionPosition(at);
            if (!text.isEmpty())
                need("heading", text, widthOf(header, text) + 4,
                     nearlyFits && left > 0 ? std::min(left, header.sectionSize(at))
                                            : header.sectionSize(at));
        }
    }
};

} // namespace

QStringList cutTexts(const QWidget* root) {
    CutFinder finder;
    for (const QWidget* widget : root->findChildren<QWidget*>())
        if (widget->isVisible() && widget->window() == root->window())
            finder.look(widget);
    return finder.found;
}

} // namespace fb::test
