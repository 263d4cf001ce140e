#pragma once

#include "protocols/cps/catalog/catalog.h"

#include <QWidget>

class QComboBox;
class QCompleter;
class QLabel;
class QLineEdit;
class QPushButton;

namespace fb::ui {

/// What a frame should ask for: an action, and an item with its value for each slot.
class RequestForm : public QWidget {
public:
    explicit RequestForm(std::function<void()> onEdit);

    void setCatalog(std::shared_ptr<const cps::ControllerCatalog> catalog);
    Result<QByteArray> image() const;

private:
    struct Line {
        QLineEdit* item;
        QLineEdit* value;
        QPushButton* pick;
        QLabel* caption; ///< What the item is.
    };

    QPushButton* makePicker(QLineEdit* item);
    bool writes() const;
    void arrange();

    std::shared_ptr<const cps::ControllerCatalog> catalog_;
    QComboBox* action_;
    QCompleter* completer_ = nullptr;
    std::vector<Line> lines_;
};

} // namespace fb::ui
