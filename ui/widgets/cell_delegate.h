#pragma once

#include <QStyledItemDelegate>

namespace fb::ui {

class EditableModel;
class TableView;

/// The cell editor of an `EditableModel`: a field or a list, checked while it is typed in. What is
/// entered goes to the whole selection. An editor that was only opened changes nothing.
class CellDelegate : public QStyledItemDelegate {
public:
    /// The property of an editor that is true once the model has taken its text.
    static constexpr auto takenProperty = "taken";

    CellDelegate(TableView& view, EditableModel& model);

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    /// Does nothing: values that are read meanwhile must not take back what is being typed.
    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}
    void setModelData(QWidget* editor, QAbstractItemModel* model,
                      const QModelIndex& index) const override;

private:
    TableView& view_;
    EditableModel& model_;
};

} // namespace fb::ui
