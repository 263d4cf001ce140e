#include "ui/widgets/editable_model.h"

#include "core/value/tr.h"

namespace fb::ui {

QString EditableModel::cellName(int row, int column) const {
    return Tr::tr("Row %1").arg(row + 1) + ", " + headerData(column, Qt::Horizontal).toString();
}

bool EditableModel::takesText(const QModelIndex& cell) const {
    return cell.isValid() && flags(cell).testAnyFlags(Qt::ItemIsEditable | Qt::ItemIsUserCheckable);
}

bool EditableModel::report(const Status& outcome) {
    if (!outcome)
        emit refused(outcome.error());
    return outcome.has_value();
}

bool EditableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const QString text = role == Qt::CheckStateRole
                             ? QString::number(value.toInt() == Qt::Checked ? 1 : 0)
                             : value.toString();
    return takesText(index) &&
           report(setCells({{index.row(), index.column(), text}},
                           Tr::tr("Change %1").arg(cellName(index.row(), index.column()))));
}

} // namespace fb::ui
