#include "ui/parameters/parameter_view.h"

#include "ui/widgets/cell_delegate.h"

#include <QHeaderView>
#include <QMouseEvent>

namespace fb::ui {

class ParameterView::Delegate final : public CellDelegate {
public:
    explicit Delegate(ParameterView& view) : CellDelegate(view, view.model_), owner_(view) {}

private:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        CellDelegate::initStyleOption(option, index);
        if (option->features.testFlag(QStyleOptionViewItem::HasCheckIndicator))
            option->direction = Qt::RightToLeft; // puts the box on the right, under the numbers
        if (index.column() != ParameterModel::TitleColumn)
            return;
        const ParameterModel& model = owner_.model_;
        const int line = index.row();
        const QString indent(model.isHeading(line) ? 0 : model.isBit(line) ? 3 : 1, QChar(0x2003));
        option->text.prepend(!model.holdsRows(line)  ? indent
                             : owner_.isFolded(line) ? indent + "▸ "
                                                     : indent + "▾ ");
    }

    ParameterView& owner_;
};

ParameterView::ParameterView(ParameterModel& model) : TableView(&model), model_(model) {
    setItemDelegate(new Delegate(*this));
    letEnterGoDown();
    setFrozenColumns(ParameterModel::FirstValueColumn);
    horizontalHeader()->setStretchLastSection(false);
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
    connect(&model, &QAbstractItemModel::modelReset, this, &ParameterView::arrange);
    connect(this, &QAbstractItemView::activated, this, &ParameterView::toggleFold);
}

void ParameterView::arrange() {
    folded_.clear();
    const Points& points = model_.shownPoints();
    setColumnHidden(ParameterModel::TermColumn, std::ranges::all_of(points, [](const Point& p) {
                        return p->manualTitle.isEmpty() || p->manualTitle == p->title;
                    }));
    // From all rows and all choices, so that no width changes with a search or a value.
    const QFontMetrics metrics = fontMetrics();
    const int letter = metrics.averageCharWidth();
    int widest = 0;
    for (const Point& point : points)
        if (point->form == Form::Choice && point.block() == points.front().block())
            for (const Choice& choice : point->choices)
                widest = std::max(widest, metrics.horizontalAdvance(choice.title));
    widths_.fill(std::clamp(widest + letter * 5, letter * 16,
                            letter * std::max(22, 120 / std::max(int(model_.blocks().size()), 3))),
                 model_.columnCount());
    for (int at = 0; at < ParameterModel::FirstValueColumn; ++at) {
        widest = 0;
        for (int line = 0; line < model_.rowCount(); ++line)
            widest = std::max(widest,
                              metrics.horizontalAdvance(model_.index(line, at).data().toString()));
        widths_[at] =
            std::min(widest + letter * (at == ParameterModel::TitleColumn ? 6 : 1), letter * 60);
    }
    applyFilter();
}

void ParameterView::setFilter(const QString& text, bool onlyEdited) {
    filter_ = text.trimmed();
    onlyEdited_ = onlyEdited;
    applyFilter();
}

bool ParameterView::isFolded(int row) const {
    return folded_.contains(row) && filter_.isEmpty() && !onlyEdited_;
}

void ParameterView::applyFilter() {
    QSet<int> parentsOfShown;
    for (int line = model_.rowCount() - 1; line >= 0; --line) {
        bool shown = parentsOfShown.contains(line) ||
                     (model_.matches(line, filter_) && (!onlyEdited_ || model_.hasEdits(line)));
        if (shown)
            parentsOfShown.insert(model_.parentRow(line));
        for (int above = model_.parentRow(line); above >= 0; above = model_.parentRow(above))
            shown = shown && !isFolded(above);
        if (isRowHidden(line) == shown)
            setRowHidden(line, !shown);
    }
}

void ParameterView::toggleFold(const QModelIndex& cell) {
    if (cell.column() != ParameterModel::TitleColumn || !model_.holdsRows(cell.row()))
        return;
    if (!folded_.remove(cell.row()))
        folded_.insert(cell.row());
    applyFilter();
}

void ParameterView::mousePressEvent(QMouseEvent* event) {
    TableView::mousePressEvent(event);
    if (event->button() == Qt::LeftButton && event->pos().x() < 2 * fontMetrics().height())
        toggleFold(indexAt(event->pos()));
}

Points ParameterView::selectedPoints(int block) const {
    const int at =
        ParameterModel::FirstValueColumn + static_cast<int>(model_.blocks().indexOf(block));
    Points points;
    for (const QModelIndex& cell : chosenCells()) {
        const auto point = model_.pointAt(cell.siblingAtColumn(at));
        if (point && std::ranges::find(points, point->name(), &Point::name) == points.end())
            points.push_back(*point);
    }
    return points;
}

} // namespace fb::ui
