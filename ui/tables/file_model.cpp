#include "ui/tables/file_model.h"

#include "core/value/spelling.h"

namespace fb::ui {

class FileModel::Step final : public QUndoCommand {
public:
    Step(const QString& title, FileModel& model, std::vector<CsvRow> after)
        : QUndoCommand(title), model_(model), other_(std::move(after)) {}

    void redo() override {
        Table file = model_.table();
        file.rows.swap(other_);
        model_.take(std::move(file));
    }
    void undo() override { redo(); }

private:
    FileModel& model_;
    std::vector<CsvRow> other_;
};

FileModel::FileModel(FileRules rules, QObject* parent)
    : RowsModel(Tone::Bad, parent), rules_(std::move(rules)) {}

void FileModel::open(Table file) {
    // Each place gets the file's row for it, or else a blank one. The other rows follow.
    auto unplaced = std::exchange(file.rows, {});
    for (const QStringList& place : rules_.places) {
        const auto given = std::ranges::find_if(unplaced, [&](const CsvRow& line) {
            return std::ranges::equal(line.cells.first(place.size()), place, {}, spellingKey);
        });
        file.add(given == unplaced.end() ? place : given->cells);
        if (given != unplaced.end())
            unplaced.erase(given);
    }
    for (const CsvRow& line : unplaced)
        file.add(line.cells);
    history_.clear();
    take(std::move(file));
    markUnchanged();
}

bool FileModel::isBlank(const CsvRow& line) const {
    const qsizetype keys = rules_.places.empty() ? 0 : rules_.places.front().size();
    return line.cells.mid(keys).join(QString()).isEmpty();
}

Table FileModel::filled() const {
    Table file = table();
    std::erase_if(file.rows, [this](const CsvRow& line) { return isBlank(line); });
    return file;
}

void FileModel::take(Table file) {
    TableProblems found = rules_.problems(file);
    std::erase_if(found, [&](const TableProblem& one) { return isBlank(file.rows[one.row]); });
    show(std::move(file), std::move(found));
}

void FileModel::replaceRows(const QString& step, std::vector<CsvRow> rows) {
    if (!std::ranges::equal(rows, table().rows, {}, &CsvRow::cells, &CsvRow::cells))
        history_.push(new Step(step, *this, std::move(rows)));
}

CsvRow FileModel::newRow(QStringList cells) const {
    cells.resize(columnCount());
    return {0, cells};
}

Status FileModel::setCells(const CellTexts& cells, const QString& step) {
    std::vector<CsvRow> rows = table().rows;
    for (const CellText& cell : cells) {
        rows.resize(std::max<size_t>(rows.size(), cell.row + 1), newRow());
        rows[cell.row].cells[cell.column] = cell.text.trimmed();
    }
    replaceRows(step, std::move(rows));
    return {};
}

Status FileModel::addAfter(int after, const std::vector<int>& copied) {
    std::vector<CsvRow> rows = table().rows;
    if (copied.empty())
        rows.insert(rows.begin() + after + 1, newRow());
    for (const int source : copied)
        rows.insert(rows.begin() + ++after, newRow(table().rows[source].cells));
    replaceRows(copied.empty() ? Tr::tr("Add") : Tr::tr("Duplicate"), std::move(rows));
    return {};
}

Status FileModel::remove(const std::vector<int>& rows) {
    std::vector<CsvRow> kept = table().rows;
    for (size_t left = rows.size(); left > 0; --left)
        kept.erase(kept.begin() + rows[left - 1]);
    replaceRows(Tr::tr("Remove"), std::move(kept));
    return {};
}

CellChoices FileModel::choices(const QModelIndex& cell) const {
    CellChoices offered = RowsModel::choices(cell);
    if (rules_.offer)
        rules_.offer(table().columns.at(cell.column()).name, cell.data(Qt::EditRole).toString(),
                     offered);
    return offered;
}

} // namespace fb::ui
