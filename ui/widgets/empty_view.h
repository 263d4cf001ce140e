#pragma once

#include "ui/widgets/icons.h"

#include <QWidget>

#include <functional>

class QAbstractItemView;
class QLabel;
class QPushButton;

namespace fb::ui {

/// What a view with nothing in it shows: what it is for, and its first action. Put it in a layout
/// or a stack, or let `showWhenEmpty` lay it over a table.
class EmptyView : public QWidget {
    Q_OBJECT

public:
    EmptyView(Icon shape, const QString& purpose, const QString& action = {},
              std::function<void()> onAction = {});

    void setPurpose(const QString& purpose);
    QString purpose() const;
    /// An empty text takes the button away.
    void setAction(const QString& action, std::function<void()> onAction);
    /// It can be empty while the page around it is not, so the page's first action is not for it.
    void setAside() { aside_ = true; }
    bool isAside() const { return aside_; }

private:
    void resizeEvent(QResizeEvent* event) override;

    IconLabel* picture_;
    QLabel* purpose_;
    QPushButton* button_;
    std::function<void()> onAction_;
    bool aside_ = false;
};

/// Shows an `EmptyView` inside `view` whenever its model has no rows. The view must have its model
/// already, and owns what is returned.
EmptyView* showWhenEmpty(QAbstractItemView* view, Icon shape, const QString& purpose,
                         const QString& action = {}, std::function<void()> onAction = {});

} // namespace fb::ui
