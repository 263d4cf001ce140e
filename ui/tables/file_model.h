#pragma once

#include "ui/tables/grid_model.h"

#include <QUndoStack>

namespace fb::ui {

/// What the editor must know of a kind of table file, beyond its columns.
struct FileRules {
    std::function<TableProblems(const Table&)> problems;
    /// The first cells of rows that are always offered, such as each slot of each bank. A row with
    /// nothing after those cells is blank: it is neither checked nor saved.
    std::vector<QStringList> places;
    /// May change what a cell's editor offers.
    std::function<void(const QString& column, const QString& text, CellChoices&)> offer;
};

/// A table file as text cells, which may be wrong while they are being edited.
class FileModel final : public RowsModel {
public:
    FileModel(FileRules rules, QObject* parent);

    /// Begins anew with this table, which has decimal points.
    void open(Table file);
    /// Without its blank rows.
    Table filled() const;
    QUndoStack& history() { return history_; }
    void replaceRows(const QString& step, std::vector<CsvRow> rows);

    Status setCells(const CellTexts& cells, const QString& step) override;
    Status addAfter(int after, const std::vector<int>& copied) override;
    Status remove(const std::vector<int>& rows) override;
    int mostRows() const override { return mostCsvRows - 1; }
    CellChoices choices(const QModelIndex& cell) const override;

    CsvRow newRow(QStringList cells = {}) const;

private:
    class Step;

    bool isBlank(const CsvRow& line) const;
    void take(Table file);

    FileRules rules_;
    QUndoStack history_;
};

} // namespace fb::ui
