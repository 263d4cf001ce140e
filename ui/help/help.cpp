#include "ui/help/help.h"

#include "ui/help/help_view.h"
#include "ui/help/manual.h"
#include "ui/widgets/tool_window.h"

#include <QApplication>
#include <QShortcut>

namespace fb::ui {

constexpr auto helpTopicProperty = "helpTopic";

void setHelpTopic(QWidget* view, const QString& topic) {
    view->setProperty(helpTopicProperty, topic);
}

QString helpTopicIn(const QWidget* main) {
    const QWidget* window = main->window();
    const auto topicOf = [](const QWidget* view) {
        return view->property(helpTopicProperty).toString();
    };
    const QWidget* around = window->focusWidget();
    while (around != nullptr && around != window &&
           (topicOf(around).isEmpty() || !around->isVisible()))
        around = around->parentWidget();
    const QWidget* found = around != nullptr && around != window ? around : main;
    for (const QWidget* inner : found->findChildren<QWidget*>())
        if (inner->isVisible() && inner->window() == window && !topicOf(inner).isEmpty() &&
            found->isAncestorOf(inner))
            found = inner;
    return topicOf(found);
}

QString cureTopicOf(Cause cause) {
    switch (cause) {
    case Cause::NotAllowed: return "error-not-allowed";
    case Cause::Storage: return "error-storage";
    case Cause::NoLink: return "error-no-link";
    case Cause::Timeout: return "error-timeout";
    case Cause::Garbled: return "error-garbled";
    case Cause::Refused:
    case Cause::Absent: return "error-refused";
    case Cause::BadValue:
    case Cause::Mismatch: return "error-mismatch";
    case Cause::WrongDevice: return "error-wrong-device";
    case Cause::Unconfirmed: return "error-unconfirmed";
    case Cause::BadInput: // its message says all that there is to say
    case Cause::Unsupported:
    case Cause::Cancelled: break;
    }
    return {};
}

void showHelp(QWidget* asker, const QString& topic) {
    // A modal dialog would block any window but its own children, so each window has its own.
    HelpView* view = nullptr;
    for (HelpView* open : asker->window()->findChildren<HelpView*>())
        if (open->window() == asker->window() || open->window()->parentWidget() == asker->window())
            view = open;
    if (view == nullptr) {
        QWidget* window = openToolWindow(asker, Tr::tr("Manual"), view = new HelpView);
        new QShortcut(Qt::Key_Escape, window, window, &QWidget::close);
    }
    const QString link = linkOfTopic(topic);
    view->showLink(translatedLink(link.isEmpty() ? manualIndex : link));
    view->window()->raise();
    view->window()->activateWindow();
}

} // namespace fb::ui
