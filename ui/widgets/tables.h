#pragma once

#include "core/files/csv.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/theme.h"

#include <deque>

namespace fb::ui {

inline TableView* makeTableView(QAbstractItemModel* model) {
    return new TableView(model);
}

/// A cell's value without its marks.
QString copiedText(const QModelIndex& cell);
/// Copies the selected cells as a spreadsheet takes them.
void copySelection(const QAbstractItemView& view);
/// Makes Ctrl+C do that in a tree.
void enableCopy(QAbstractItemView* view);
/// The cells on the clipboard, as a spreadsheet put them there.
Result<std::vector<CsvRow>> clipboardRows();

/// Hides the rows that do not contain `text` in any column.
void filterRows(QTableView* view, const QString& text);

struct TextRow {
    QStringList cells;
    Tone tone = Tone::Plain;     ///< Of the row's text, or of the model's toned column only.
    std::optional<bool> checked; ///< Gives the first cell a check box.
};

/// Rows of read-only text.
class TextTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    TextTableModel(QStringList headings, QObject* parent);

    void setHeadings(QStringList headings);
    void setRows(std::deque<TextRow> rows);
    /// Adds a row at the top, and drops those beyond `most`.
    void prepend(TextRow added, size_t most);
    void replace(int index, TextRow changed);
    void setNumericColumns(QList<int> columns) { numeric_ = std::move(columns); }
    void setTonedColumn(int column) { toned_ = column; }

    const std::deque<TextRow>& rows() const { return rows_; }
    QByteArray toCsv(CsvStyle style) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    QStringList headings_;
    std::deque<TextRow> rows_;
    QList<int> numeric_;
    int toned_ = -1;
};

} // namespace fb::ui
