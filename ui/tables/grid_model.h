#pragma once

#include "core/files/table.h"
#include "ui/widgets/editable_model.h"
#include "ui/widgets/theme.h"

#include <map>

namespace fb::ui {

/// Shows a `Table`, with its problems at their cells and marks on the cells that have changed.
/// Subclasses keep the data and its undo, and call `show` after each change.
class GridModel : public EditableModel {
    Q_OBJECT

public:
    GridModel(Tone problemTone, QObject* parent)
        : EditableModel(parent), problemTone_(problemTone) {}

    const Table& table() const { return table_; }
    const TableProblems& problems() const { return problems_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    CellChoices choices(const QModelIndex& cell) const override;

signals:
    void shown();

protected:
    /// `problems` are in the order of their rows.
    void show(Table table, TableProblems problems = {});
    /// Cells are marked where they differ from now. Rows are told apart by their `line`.
    void markUnchanged();

    /// A column that only tells something.
    virtual bool isFixed(int /*column*/) const { return false; }
    /// What a cell shows while it is not being edited.
    virtual QString wording(const QModelIndex& /*cell*/, const QString& text) const { return text; }

private:
    Tone problemTone_;
    Table table_;
    TableProblems problems_;
    std::map<int, QStringList> unchanged_;
};

/// A grid whose rows can be added and removed. Each of these is one step of undo.
class RowsModel : public GridModel {
public:
    using GridModel::GridModel;

    /// Puts copies of these rows after the row `after`, or with none a new row.
    virtual Status addAfter(int after, const std::vector<int>& copied) = 0;
    virtual Status remove(const std::vector<int>& rows) = 0;
};

} // namespace fb::ui
