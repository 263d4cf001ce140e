#pragma once

#include "ui/cmc10b/editor/setup_model.h"

namespace fb::ui {

/// A row for each item: its host word, its own columns, then those that the user brought.
class ItemModel final : public SetupModel<RowsModel> {
public:
    ItemModel(SetupDocument& document, QObject* parent);

    QVariant data(const QModelIndex& index, int role) const override;
    CellChoices choices(const QModelIndex& cell) const override;
    QString cellName(int line, int section) const override;
    int mostRows() const override { return cmc10b::bufferWords; }
    Status addAfter(int after, const std::vector<int>& copied) override;
    Status remove(const std::vector<int>& rows) override;

private:
    void reload();
    bool isFixed(int section) const override { return section == 0; }
    QString wording(const QModelIndex& cell, const QString& text) const override;
    Status put(cmc10b::Configuration& edited, const CellText& cell) const override;
    /// Null unless this is an address cell.
    const cmc10b::Model* pickListOf(const QModelIndex& cell) const;
};

/// A row for each folder.
class FolderModel final : public SetupModel<GridModel> {
public:
    enum Section { Number, Name, Size, HostWords };

    FolderModel(SetupDocument& document, QObject* parent);

    QVariant data(const QModelIndex& index, int role) const override;

private:
    void reload();
    bool isFixed(int section) const override { return section == Number || section == HostWords; }
    Status put(cmc10b::Configuration& edited, const CellText& cell) const override;
};

} // namespace fb::ui
