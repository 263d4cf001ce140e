#include "tests/support/ui/editing.h"

#include "ui/parameters/parameter_view.h"

#include <QLineEdit>
#include <QTest>

namespace fb::test {

QModelIndex valueCell(const QWidget* editor, const QString& title, int block) {
    const QAbstractItemModel* model = child<ui::ParameterView>(editor)->model();
    QModelIndex cell;
    const bool read = eventually([&] {
        const auto found =
            model->match(model->index(0, 0), Qt::DisplayRole, title, 1, Qt::MatchExactly);
        cell = found.value(0).siblingAtColumn(ui::ParameterModel::FirstValueColumn + block);
        return !cell.data(Qt::EditRole).toString().isEmpty();
    });
    if (!read)
        throw std::runtime_error("no value for " + title.toStdString());
    return cell;
}

void editCell(const QWidget* editor, const QString& title, int block, const QString& text) {
    auto* view = child<ui::ParameterView>(editor);
    const QModelIndex cell = valueCell(editor, title, block);
    view->setCurrentIndex(cell);
    view->scrollTo(cell, QAbstractItemView::PositionAtCenter);
    view->edit(cell);
    const QPointer field = child<QLineEdit>(view);
    type(field, text);
    QTest::keyClick(field, Qt::Key_Return);
    if (!eventually([&] { return !field || !field->isVisible(); }))
        throw std::runtime_error("the editor stays open");
}

} // namespace fb::test
