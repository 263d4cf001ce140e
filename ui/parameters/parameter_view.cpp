#include "ui/parameters/parameter_view.h"

#include "ui/widgets/tables.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPainter>
#include <QShortcut>
#include <QStyledItemDelegate>

namespace fb::ui {
namespace {

class ChoiceDelegate final : public QStyledItemDelegate {
public:
    explicit ChoiceDelegate(ParameterModel& model) : QStyledItemDelegate(&model), model_(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const auto point = model_.pointAt(index);
        if (!point || (*point)->form != Form::Choice)
            return QStyledItemDelegate::createEditor(parent, option, index);
        auto* box = new QComboBox(parent);
        for (const Choice& choice : (*point)->choices)
            box->addItem(describeValue(point->spec(), Decimal(choice.value)),
                         QString::number(choice.value));
        box->view()->setMinimumWidth(box->sizeHint().width());
        box->setCurrentIndex(-1);
        return box;
    }

    /// Is called again whenever values were read, which must not take back what is being entered.
    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        auto* box = qobject_cast<QComboBox*>(editor);
        if (box != nullptr && box->currentIndex() < 0)
            box->setCurrentIndex(box->findData(index.data(Qt::EditRole)));
        else if (const auto* field = qobject_cast<QLineEdit*>(editor);
                 field != nullptr && !field->isModified())
            QStyledItemDelegate::setEditorData(editor, index);
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model,
                      const QModelIndex& index) const override {
        const auto* box = qobject_cast<QComboBox*>(editor);
        if (box == nullptr)
            QStyledItemDelegate::setModelData(editor, model, index);
        else if (box->currentIndex() >= 0)
            model->setData(index, box->currentData());
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {QStyledItemDelegate::sizeHint(option, index).width() + 12,
                option.fontMetrics.height() + 7};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        if (index.column() >=
            ParameterModel::UnitColumn) // so that no value is taken for its neighbour's
            painter->fillRect(option.rect.right(), option.rect.top(), 1, option.rect.height(),
                              wash(Tone::Muted));
    }

private:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (option->features.testFlag(QStyleOptionViewItem::HasCheckIndicator))
            option->direction = Qt::RightToLeft; // puts the box on the right, under the numbers
    }

    ParameterModel& model_;
};

} // namespace

ParameterView::ParameterView(ParameterModel& model, EditBuffer& buffer)
    : model_(model), buffer_(buffer) {
    setModel(&model);
    setItemDelegate(new ChoiceDelegate(model));
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setIndentation(14);
    setSelectionBehavior(SelectItems);
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed | SelectedClicked);
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setTextElideMode(Qt::ElideRight);
    enableCopy(this);
    connect(&model, &QAbstractItemModel::modelReset, this, &ParameterView::arrange);
    new QShortcut(
        QKeySequence::Paste, this, this,
        [this] {
            if (const Status pasted = paste(); !pasted)
                emit model_.refused(pasted.error());
        },
        Qt::WidgetShortcut);
}

void ParameterView::arrange() {
    expandAll();
    const Points& points = model_.shownPoints();
    setColumnHidden(ParameterModel::TermColumn, std::ranges::all_of(points, [](const Point& p) {
                        return p->manualTitle.isEmpty() || p->manualTitle == p->title;
                    }));
    const int letter = fontMetrics().averageCharWidth();
    int widest = 0;
    for (const Point& point : points)
        if (point->form == Form::Choice && point.block() == points.front().block())
            for (const Choice& choice : point->choices)
                widest = std::max(widest, fontMetrics().horizontalAdvance(choice.title));
    for (int at = 0; at < model_.columnCount(); ++at)
        setColumnWidth(at, at < ParameterModel::FirstValueColumn
                               ? std::clamp(sizeHintForColumn(at), letter * 8, letter * 46)
                               : std::clamp(widest + letter * 6, letter * 20,
                                            letter * (model_.blocks().size() > 2 ? 24 : 40)));
    applyFilter({});
}

void ParameterView::setFilter(const QString& text, bool onlyEdited) {
    filter_ = text.trimmed();
    onlyEdited_ = onlyEdited;
    applyFilter({});
}

bool ParameterView::applyFilter(const QModelIndex& parent) {
    bool any = false;
    for (int at = 0; at < model_.rowCount(parent); ++at) {
        const QModelIndex line = model_.index(at, 0, parent);
        const bool childShown = applyFilter(line);
        const bool shown = childShown || (model_.matches(line, filter_) &&
                                          (!onlyEdited_ || model_.hasEdits(line)));
        if (isRowHidden(at, parent) == shown)
            setRowHidden(at, parent, !shown);
        any = any || shown;
    }
    return any;
}

Status ParameterView::addPasted(const QModelIndex& cell, const QString& text,
                                std::map<QString, Assignment>& values) const {
    const auto point = cell.isValid() ? model_.pointAt(cell) : std::nullopt;
    if (text.isEmpty())
        return {};
    if (!point)
        return fail(Cause::BadInput,
                    Tr::tr("\"%1\" would land outside the values, so nothing was pasted.")
                        .arg(text.left(40)));
    const auto value =
        parseValue(model_.isBit(cell) ? PointSpec{.form = Form::Flag} : point->spec(), text);
    if (!value)
        return fail(value.error().about(point->name()));
    if (!model_.isBit(cell)) {
        values.insert_or_assign(point->name(), Assignment{*point, *value});
        return {};
    }
    FB_TRY(fitValue({.form = Form::Flag}, *value));
    const auto earlier = values.find(point->name());
    const auto whole =
        earlier != values.end() ? earlier->second.value : buffer_.value(point->name());
    if (!whole)
        return fail(Cause::BadInput, Tr::tr("%1 has not been read.").arg(point->name()));
    const qint64 mask = qint64{1} << (*point)->choices.at(cell.row()).value;
    const Decimal bits((whole->number().units() & ~mask) |
                       (value->number() != Decimal(0) ? mask : 0));
    values.insert_or_assign(point->name(), Assignment{*point, bits});
    return {};
}

Status ParameterView::paste() {
    FB_ASSIGN(const auto rows, clipboardRows());
    QModelIndexList selected = selectedIndexes();
    if (rows.empty() || selected.isEmpty())
        return {};
    std::map<QString, Assignment> values;
    if (rows.size() == 1 && rows.front().cells.size() == 1) {
        for (const QModelIndex& cell : selected)
            if (model_.pointAt(cell))
                FB_TRY(addPasted(cell, rows.front().cells.first(), values));
    } else {
        QModelIndex line = *std::ranges::min_element(selected, {}, [this](const QModelIndex& cell) {
            return std::pair(visualRect(cell).top(), cell.column());
        });
        const int left = line.column();
        for (const CsvRow& pasted : rows) {
            // A heading takes an empty row of the clipboard, and is otherwise stepped over.
            while (line.isValid() && !line.parent().isValid() && !pasted.cells.join("").isEmpty())
                line = indexBelow(line.siblingAtColumn(0));
            for (int at = 0; at < pasted.cells.size(); ++at)
                FB_TRY(addPasted(line.siblingAtColumn(left + at), pasted.cells[at], values));
            line = indexBelow(line.siblingAtColumn(0));
        }
    }
    Assignments all;
    for (const auto& [name, assignment] : values)
        all.push_back(assignment);
    return buffer_.edit(all, Tr::tr("Paste"));
}

Points ParameterView::selectedPoints(int block) const {
    const int at =
        ParameterModel::FirstValueColumn + static_cast<int>(model_.blocks().indexOf(block));
    Points points;
    for (const QModelIndex& cell : selectedIndexes()) {
        const auto point = model_.pointAt(cell.siblingAtColumn(at));
        if (point && std::ranges::find(points, point->name(), &Point::name) == points.end())
            points.push_back(*point);
    }
    return points;
}

} // namespace fb::ui
