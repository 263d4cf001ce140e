#include "ui/widgets/controls.h"

#include <QCoreApplication>
#include <QEvent>
#include <QMessageBox>
#include <QShortcut>

namespace fb::ui {
namespace {

class VisibilityWatcher final : public QObject {
public:
    VisibilityWatcher(QWidget* widget, std::function<void(bool)> observer)
        : QObject(widget), widget_(*widget), observer_(std::move(observer)) {
        widget->installEventFilter(this);
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        // A window that is being destroyed hides itself when its own members are already gone.
        const bool dying = widget_.isWindow() && !event->spontaneous();
        if (event->type() == QEvent::Show)
            observer_(true);
        else if (event->type() == QEvent::Hide && dying)
            QMetaObject::invokeMethod(
                this, [this] { observer_(widget_.isVisible()); }, Qt::QueuedConnection);
        else if (event->type() == QEvent::Hide)
            observer_(false);
        return false;
    }

    QWidget& widget_;
    std::function<void(bool)> observer_;
};

template <typename Box>
Box* fillBox(std::initializer_list<BoxItem> items) {
    auto* box = new Box;
    for (const BoxItem& item : items) {
        if (item.widget != nullptr)
            box->addWidget(item.widget, item.weight);
        else if (item.layout != nullptr)
            box->addLayout(item.layout, item.weight);
        else
            box->addStretch(item.weight);
    }
    return box;
}

} // namespace

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* hintLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setWordWrap(true);
    setTone(label, Tone::Muted);
    return label;
}

QLabel* headingLabel(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

void setTone(QLabel* label, Tone tone) {
    const auto restyle = [label] {
        QPalette palette;
        palette.setColor(QPalette::WindowText,
                         ink(static_cast<Tone>(label->property("tone").toInt())));
        label->setPalette(palette);
    };
    const QVariant before = label->property("tone");
    label->setProperty("tone", static_cast<int>(tone));
    if (!before.isValid())
        followTheme(label, restyle);
    else if (before.toInt() != static_cast<int>(tone))
        restyle();
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>";
}

QString withoutMnemonic(QString text) {
    return text.replace(u'&', "&&");
}

QPushButton* pushButton(const QString& text, QObject* receiver,
                        const std::function<void()>& onClick) {
    auto* button = new QPushButton(text);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, receiver, onClick);
    return button;
}

QLineEdit* searchField(QWidget* scope, const QString& placeholder) {
    auto* field = new QLineEdit;
    field->setObjectName("search");
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    field->setClearButtonEnabled(true);
    new QShortcut(
        QKeySequence::Find, scope, field, [field] { field->setFocus(Qt::ShortcutFocusReason); },
        Qt::WidgetWithChildrenShortcut);
    return field;
}

QHBoxLayout* row(std::initializer_list<BoxItem> items) {
    return fillBox<QHBoxLayout>(items);
}

QVBoxLayout* column(std::initializer_list<BoxItem> items) {
    return fillBox<QVBoxLayout>(items);
}

QWidget* boxed(QLayout* layout) {
    auto* widget = new QWidget;
    layout->setContentsMargins({});
    widget->setLayout(layout);
    return widget;
}

void onVisibilityChange(QWidget* widget, std::function<void(bool)> observer) {
    new VisibilityWatcher(widget, std::move(observer));
}

void setPendingEdits(QWidget* view, bool pending) {
    if (view->property("pendingEdits").toBool() == pending)
        return;
    view->setProperty("pendingEdits", pending);
    QEvent change(QEvent::ModifiedChange);
    for (QWidget* around = view->parentWidget(); around != nullptr; around = around->parentWidget())
        QCoreApplication::sendEvent(around, &change);
}

bool hasPendingEdits(const QWidget* window) {
    return std::ranges::any_of(window->findChildren<QWidget*>(), [](const QWidget* view) {
        return view->property("pendingEdits").toBool();
    });
}

void ask(QWidget* parent, const QString& question, const QString& yes,
         const std::function<void()>& onYes) {
    auto* box =
        new QMessageBox(QMessageBox::Question, "Fieldbench", {}, QMessageBox::NoButton, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(question);
    QObject::connect(box->addButton(yes, QMessageBox::AcceptRole), &QPushButton::clicked, parent,
                     onYes, Qt::QueuedConnection);
    box->setDefaultButton(box->addButton(Tr::tr("Cancel"), QMessageBox::RejectRole));
    box->open();
}

} // namespace fb::ui
