#pragma once

// Small makers of standard widgets. Text given to them is never read as rich text.

#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace fb::ui {

QLabel* plainLabel(const QString& text = {});
/// Muted and wrapped: an explanation beside a control.
QLabel* hintLabel(const QString& text = {});
/// Bold, and `scale` times the usual size.
QLabel* headingLabel(const QString& text = {}, double scale = 1);
/// Colours a label's text, in every theme.
void setTone(QLabel* label, Tone tone);

/// `text` escaped, for `setToolTip` and `Qt::ToolTipRole`, which would obey markup.
QString plainToolTip(const QString& text);
/// `text` for a tab, menu or button, where `&` would mark a shortcut.
QString withoutMnemonic(QString text);

QPushButton* pushButton(const QString& text, QObject* receiver,
                        const std::function<void()>& onClick);
/// Ctrl+F focuses it while `scope` or a child of it has the focus.
QLineEdit* searchField(QWidget* scope, const QString& placeholder);

/// An item of `row` or `column`: a widget, a layout, or `stretch`. Give a weight to let it grow.
struct BoxItem {
    BoxItem() = default;
    BoxItem(QWidget* child, int grow = 0) : widget(child), weight(grow) {}
    BoxItem(QLayout* child, int grow = 0) : layout(child), weight(grow) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int weight = 1;
};

inline const BoxItem stretch;

QHBoxLayout* row(std::initializer_list<BoxItem> items);
QVBoxLayout* column(std::initializer_list<BoxItem> items);
/// A widget around a layout, with no margins: for splitters.
QWidget* boxed(QLayout* layout);

/// Calls `observer` when `widget` is shown or hidden: poll only what is visible.
void onVisibilityChange(QWidget* widget, std::function<void(bool visible)> observer);

/// Marks a view that holds unsaved changes to a file. The widgets around it get a `ModifiedChange`.
/// Values for a device go into `DeviceHandle::edits` instead.
void setPendingEdits(QWidget* view, bool pending);
bool hasPendingEdits(const QWidget* window);

/// Asks a question without blocking. `onYes` runs only if the user chooses `yes`.
void ask(QWidget* parent, const QString& question, const QString& yes,
         const std::function<void()>& onYes);

} // namespace fb::ui
