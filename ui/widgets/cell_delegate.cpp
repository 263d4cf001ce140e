#include "ui/widgets/cell_delegate.h"

#include "ui/widgets/completer.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QToolTip>

namespace fb::ui {
namespace {

/// The property of an editor that holds what was entered. It is not set until something is.
constexpr auto enteredText = "entered";

QComboBox* makeChoiceList(const CellChoices& choices, const QString& text, QWidget* parent) {
    auto* list = new QComboBox(parent);
    for (const CellChoices::Entry& entry : choices.entries)
        list->addItem(entry.title, entry.text);
    list->view()->setMinimumWidth(list->view()->sizeHintForColumn(0) + 20);
    list->setEditable(choices.open);
    list->setCurrentIndex(choices.open ? -1 : list->findData(text));
    if (choices.open) {
        list->setInsertPolicy(QComboBox::NoInsert);
        list->setCompleter(nullptr); // it would turn a typed 9 into 9001
    }
    const auto note = [list] { list->setProperty(enteredText, list->currentData()); };
    QObject::connect(list, &QComboBox::currentIndexChanged, list, note);
    QObject::connect(list, &QComboBox::activated, list, note);
    return list;
}

void showFit(QLineEdit* field, const Status& fits) {
    QPalette colours;
    if (!fits)
        colours.setColor(QPalette::Base, wash(Tone::Bad));
    field->setPalette(colours);
    field->setToolTip(fits ? QString() : plainToolTip(fits.error().text()));
    QToolTip::showText(field->mapToGlobal(field->rect().bottomLeft()), field->toolTip(), field);
}

} // namespace

CellDelegate::CellDelegate(TableView& view, EditableModel& model)
    : QStyledItemDelegate(&view), view_(view), model_(model) {}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const {
    const QString text = index.data(Qt::EditRole).toString();
    const CellChoices choices = model_.choices(index);
    QComboBox* list = choices.entries.empty() ? nullptr : makeChoiceList(choices, text, parent);
    QLineEdit* field = list != nullptr ? list->lineEdit() : new QLineEdit(parent);
    if (field == nullptr)
        return list;
    QWidget* editor = field;
    if (list != nullptr)
        editor = list;
    if (!choices.completions.isEmpty())
        field->setCompleter(makeCompleter(choices.completions, field));
    field->setText(text);
    field->selectAll();
    const auto note = [this, editor, list, field, cell = QPersistentModelIndex(index)] {
        const int chosen = list != nullptr ? list->findText(field->text()) : -1;
        const QString entered = chosen >= 0 ? list->itemData(chosen).toString() : field->text();
        editor->setProperty(enteredText, entered);
        if (cell.isValid())
            showFit(field, model_.check({cell.row(), cell.column(), entered}));
    };
    connect(field, &QLineEdit::textChanged, field, note);
    connect(field, &QLineEdit::textEdited, field, note); // also if it is the same text again
    return editor;
}

void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/,
                                const QModelIndex& index) const {
    const QVariant entered = editor->property(enteredText);
    editor->setProperty(enteredText, {});
    if (!entered.isValid())
        return;
    const Status taken = view_.enter(index, entered.toString());
    model_.report(taken);
    editor->setProperty(takenProperty, taken.has_value());
}

} // namespace fb::ui
