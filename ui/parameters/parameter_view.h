#pragma once

#include "ui/parameters/parameter_model.h"
#include "ui/widgets/table_view.h"

#include <QSet>

namespace fb::ui {

/// The table of a `ParameterModel`, with a filter, and groups and bits that fold away.
class ParameterView : public TableView {
    Q_OBJECT

public:
    explicit ParameterView(ParameterModel& model);

    void setFilter(const QString& text, bool onlyEdited);
    /// The points of the selected rows in one block.
    Points selectedPoints(int block) const;

private:
    class Delegate;

    int sizeHintForColumn(int column) const override { return widths_.value(column); }
    void mousePressEvent(QMouseEvent* event) override;
    void arrange();
    void applyFilter();
    void toggleFold(const QModelIndex& cell);
    /// A filter shows what it finds, folded or not.
    bool isFolded(int row) const;

    ParameterModel& model_;
    QString filter_;
    bool onlyEdited_ = false;
    QSet<int> folded_;
    QList<int> widths_;
};

} // namespace fb::ui
