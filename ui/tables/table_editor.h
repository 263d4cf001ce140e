#pragma once

// The one editor of table files. `GridModel` shows a table, `TableEditor` is its view with the
// commands for rows, and `TableFilePage` adds a file that a device's address names.

#include "ui/tables/grid_model.h"

#include <QWidget>

class QHBoxLayout;
class QLineEdit;
class QPushButton;
class QSplitter;

namespace fb::ui {

class TableView;

/// A table with search, commands for its rows, and the names of its unknown columns.
class TableEditor : public QWidget {
    Q_OBJECT

public:
    /// `name` is the view's object name.
    TableEditor(RowsModel* model, const QString& name);

    TableView& view() const { return *view_; }
    /// As a button, and in the table's context menu. The model reports a failure.
    QPushButton* addCommand(const QString& title, const QKeySequence& keys,
                            const std::function<Status()>& run);
    /// Puts a pane to the left of the table, under the same commands.
    void putBeside(QWidget* pane, int width);
    /// Brings a cell into sight, whatever is being searched for, and puts the cursor on it.
    void goTo(int line, int section);

private:
    Result<std::vector<int>> chosenRows() const;
    Status add(const std::vector<int>& copied);
    Status goToNextProblem();

    RowsModel* model_;
    TableView* view_;
    QSplitter* panes_;
    QHBoxLayout* commands_;
    QLineEdit* search_;
};

} // namespace fb::ui
