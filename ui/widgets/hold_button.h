#pragma once

#include "core/session/connection.h"

#include <QPushButton>

namespace fb::ui {

/// A hold-to-run button: its motion signals are set only while it is pressed. Losing the focus,
/// being hidden or disarmed counts as letting go. It is enabled only while motion is armed.
class HoldButton : public QPushButton {
    Q_OBJECT

public:
    HoldButton(const QString& text, Connection& connection, const Assignments& signalValues);
    ~HoldButton() override;

private:
    bool event(QEvent* event) override;
    void letGo();

    QPointer<Connection> connection_;
    QStringList names_;
    bool holding_ = false;
};

} // namespace fb::ui
