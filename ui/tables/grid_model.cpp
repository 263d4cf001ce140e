#include "ui/tables/grid_model.h"

#include "ui/widgets/controls.h"

namespace fb::ui {

void GridModel::show(Table table, TableProblems problems) {
    // Rows come and go at the end, which keeps the cursor and the scroll position.
    const bool reshaped = namesOf(table.columns) != namesOf(table_.columns);
    const int before = rowCount();
    const int after = static_cast<int>(table.rows.size());
    if (reshaped)
        beginResetModel();
    else if (after > before)
        beginInsertRows({}, before, after - 1);
    else if (after < before)
        beginRemoveRows({}, after, before - 1);
    table_ = std::move(table);
    problems_ = std::move(problems);
    if (reshaped)
        endResetModel();
    else if (after > before)
        endInsertRows();
    else if (after < before)
        endRemoveRows();
    if (after > 0)
        emit dataChanged(index(0, 0), index(after - 1, columnCount() - 1));
    emit shown();
}

void GridModel::markUnchanged() {
    unchanged_.clear();
    for (const CsvRow& line : table_.rows)
        unchanged_.emplace(line.line, line.cells);
}

int GridModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_.rows.size());
}

int GridModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_.columns.size());
}

QVariant GridModel::data(const QModelIndex& index, int role) const {
    const CsvRow& line = table_.rows.at(index.row());
    const QString text = line.cells.value(index.column());
    const bool isBox = table_.columns.at(index.column()).kind == TableColumn::Flag;
    const auto next = std::ranges::lower_bound(problems_, index.row(), {}, &TableProblem::row);
    const TableProblem* problem =
        next != problems_.end() && next->row == index.row() ? &*next : nullptr;
    const bool blamed = problem != nullptr && std::max(problem->column, 0) == index.column();
    const auto earlier = unchanged_.find(line.line);
    const QString was =
        earlier == unchanged_.end() ? QString() : earlier->second.value(index.column());
    const bool changed = was != text && !isFixed(index.column());
    switch (role) {
    case Qt::EditRole: return text;
    case Qt::DisplayRole:
        return QString((isBox ? QString() : wording(index, text)) + (blamed ? " ⚠" : ""));
    case Qt::CheckStateRole:
        return !isBox ? QVariant() : text == u"1" ? Qt::Checked : Qt::Unchecked;
    case Qt::BackgroundRole:
        return blamed || (problem != nullptr && problem->column < 0) ? wash(problemTone_)
               : changed                                             ? wash(Tone::Changed)
                                                                     : QVariant();
    case Qt::FontRole: {
        QFont bold;
        bold.setBold(true);
        return changed ? bold : QVariant();
    }
    case Qt::ToolTipRole:
        return problem != nullptr          ? plainToolTip(problem->error.text())
               : changed && !was.isEmpty() ? plainToolTip(Tr::tr("Was %1").arg(was))
                                           : QVariant();
    default: return {};
    }
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section >= columnCount())
        return EditableModel::headerData(section, orientation, role);
    const TableColumn& heading = table_.columns.at(section);
    if (role == Qt::ToolTipRole && !heading.help.isEmpty())
        return plainToolTip(heading.help);
    return role == Qt::DisplayRole ? heading.title : QVariant();
}

Qt::ItemFlags GridModel::flags(const QModelIndex& index) const {
    if (!index.isValid() || isFixed(index.column()))
        return EditableModel::flags(index);
    const bool isBox = table_.columns.at(index.column()).kind == TableColumn::Flag;
    return EditableModel::flags(index) | (isBox ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

CellChoices GridModel::choices(const QModelIndex& cell) const {
    CellChoices offered{.open = true};
    for (const QString& choice : table_.columns.at(cell.column()).choices)
        offered.entries.push_back({choice, choice});
    return offered;
}

} // namespace fb::ui
