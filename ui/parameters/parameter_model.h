#pragma once

#include "ui/parameters/cell_marks.h"
#include "ui/parameters/edit_buffer.h"

#include <QAbstractItemModel>

namespace fb::ui {

/// Settings as a tree of groups, points and named bits, with a column for each block shown.
class ParameterModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column { TitleColumn, TermColumn, NumberColumn, UnitColumn, FirstValueColumn };

    ParameterModel(EditBuffer& buffer, QObject* parent);

    /// Shows those of `points` that are in these blocks.
    void show(const Points& points, const QList<int>& blocks);
    /// One for each block's column.
    void setHeadings(const QStringList& headings);

    void setMarks(CellMarks marks);

    const QList<int>& blocks() const { return blocks_; }
    const Points& shownPoints() const { return shown_; }
    /// The point of a value cell, or of a bit's cell.
    std::optional<Point> pointAt(const QModelIndex& index) const;
    bool isBit(const QModelIndex& index) const { return nodeOf(index).bit >= 0; }
    /// Whether the row's names, number or group contain `text`.
    bool matches(const QModelIndex& index, const QString& text) const;
    bool hasEdits(const QModelIndex& index) const;
    QStringList warnings() const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void refused(const fb::Error& error);

private:
    struct Node {
        int parent = -1;
        int row = 0;
        QStringList labels; ///< The cells before the values.
        QString searchable;
        std::map<int, Point> points; ///< By block; empty for a group.
        int bit = -1;
        std::vector<int> children;
    };

    const Node& nodeOf(const QModelIndex& index) const { return nodes_.at(index.internalId()); }
    int addNode(int parent, const QStringList& labels, int bit = -1);
    QVariant valueData(const Node& node, const Point& point, int role) const;
    const CellMark* markOf(const Point& point, int bit) const;
    QString toolTipOf(const Point& point) const;
    void refresh();

    EditBuffer& buffer_;
    std::vector<Node> nodes_{1}; ///< The first is the root.
    QList<int> blocks_;
    QStringList headings_;
    Points shown_;
    CellMarks marks_;
    QMap<QString, QString> crossed_; ///< The warning for each point of a pair of crossed limits.
};

} // namespace fb::ui
