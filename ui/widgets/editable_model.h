#pragma once

#include "core/value/result.h"

#include <QAbstractTableModel>

#include <vector>

namespace fb::ui {

/// What was typed or pasted into a cell. A check box takes `1` or `0`.
struct CellText {
    int row = 0;
    int column = 0;
    QString text;
};

using CellTexts = std::vector<CellText>;

/// What a cell's editor offers. With no entries it is a plain text field.
struct CellChoices {
    struct Entry {
        QString title;
        QString text;
    };

    std::vector<Entry> entries;
    bool open = false;       ///< Other text may be typed as well.
    QStringList completions; ///< For a plain field: those that contain what is typed are offered.
};

/// All that a `TableView` needs to type, paste and fill. A cell takes text if its flags say that it
/// is editable or checkable, and gives it back under `Qt::EditRole`.
class EditableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Sets these cells as one step of undo, or refuses them all with an error that names the cell.
    /// They come row by row. What an empty text means is for the model to say.
    virtual Status setCells(const CellTexts& cells, const QString& step) = 0;

    /// If this is more than `rowCount`, a paste may run past the end, and `setCells` adds the rows.
    virtual int mostRows() const { return rowCount(); }
    /// A row that only names those below it. Pasting and filling step over it.
    virtual bool isHeading(int /*row*/) const { return false; }
    virtual CellChoices choices(const QModelIndex& /*cell*/) const { return {}; }
    /// Why the text would be refused, to show while it is being typed.
    virtual Status check(const CellText& /*cell*/) const { return {}; }
    /// For errors: "Row 3, Unit".
    virtual QString cellName(int row, int column) const;

    bool takesText(const QModelIndex& cell) const;
    /// Emits `refused` for a failure. Gives whether it was a success.
    bool report(const Status& outcome);
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) final;

signals:
    /// Show it in the page's banner.
    void refused(const fb::Error& error);
};

} // namespace fb::ui
