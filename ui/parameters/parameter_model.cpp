#include "ui/parameters/parameter_model.h"

#include "ui/widgets/controls.h"

namespace fb::ui {
namespace {

bool isBitSet(const Value& value, int bit) {
    return (value.number().units() >> std::max(bit, 0) & 1) != 0;
}

} // namespace

ParameterModel::ParameterModel(EditBuffer& buffer, QObject* parent)
    : QAbstractItemModel(parent), buffer_(buffer) {
    connect(&buffer, &EditBuffer::changed, this, &ParameterModel::refresh);
}

int ParameterModel::addNode(int parent, const QStringList& labels, int bit) {
    const int id = static_cast<int>(nodes_.size());
    nodes_.push_back({.parent = parent,
                      .row = static_cast<int>(nodes_[parent].children.size()),
                      .labels = labels,
                      .searchable = nodes_[parent].searchable + u'\n' + labels.join(u'\n'),
                      .bit = bit});
    nodes_[parent].children.push_back(id);
    return id;
}

void ParameterModel::setHeadings(const QStringList& headings) {
    headings_ = headings;
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
}

void ParameterModel::show(const Points& points, const QList<int>& blocks) {
    beginResetModel();
    nodes_.assign(1, {});
    blocks_ = blocks;
    shown_.clear();
    QHash<QString, int> groups;
    QHash<QString, int> rows;
    for (const Point& point : points) {
        if (!blocks.contains(point.block()))
            continue;
        shown_.push_back(point);
        if (!groups.contains(point->group))
            groups.insert(point->group,
                          addNode(0, {point->group.isEmpty() ? Tr::tr("Settings") : point->group}));
        if (!rows.contains(point->name)) {
            const int added = addNode(groups.value(point->group),
                                      {point->title.isEmpty() ? point->name : point->title,
                                       point->manualTitle, point->number, point->unit});
            nodes_[added].searchable += u'\n' + point->name;
            rows.insert(point->name, added);
            for (const Choice& bit :
                 point->form == Form::Bits ? point->choices : std::vector<Choice>())
                addNode(added, {bit.title, bit.manualTitle, Tr::tr("bit %1").arg(bit.value)},
                        bit.value);
        }
        Node& node = nodes_[rows.value(point->name)];
        node.points.emplace(point.block(), point);
        for (const int child : node.children)
            nodes_[child].points.emplace(point.block(), point);
    }
    endResetModel();
    refresh();
}

void ParameterModel::setMarks(CellMarks marks) {
    marks_ = std::move(marks);
    refresh();
}

const CellMark* ParameterModel::markOf(const Point& point, int bit) const {
    const auto found = marks_.find({point.name(), bit});
    return found == marks_.end() ? nullptr : &found->second;
}

void ParameterModel::refresh() {
    crossed_.clear();
    for (const Point& point : shown_)
        if (const auto crossed =
                crossedLimits(point, [this](const QString& name) { return buffer_.value(name); }))
            crossed_[crossed->lower] = crossed_[crossed->upper] = crossed->message;
    for (size_t id = 0; id < nodes_.size(); ++id)
        if (const auto& children = nodes_[id].children; id > 0 && !children.empty())
            emit dataChanged(
                createIndex(0, 0, children.front()),
                createIndex(nodes_[children.back()].row, columnCount() - 1, children.back()));
}

QStringList ParameterModel::warnings() const {
    QStringList all = crossed_.values();
    all.removeDuplicates();
    return all;
}

std::optional<Point> ParameterModel::pointAt(const QModelIndex& index) const {
    const auto& points = nodeOf(index).points;
    const auto found = points.find(blocks_.value(index.column() - FirstValueColumn, -1));
    return found == points.end() ? std::nullopt : std::optional(found->second);
}

bool ParameterModel::matches(const QModelIndex& index, const QString& text) const {
    return nodeOf(index).searchable.contains(text, Qt::CaseInsensitive);
}

bool ParameterModel::hasEdits(const QModelIndex& index) const {
    return std::ranges::any_of(nodeOf(index).points, [this](const auto& entry) {
        return buffer_.isEdited(entry.second.name());
    });
}

QModelIndex ParameterModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column, nodeOf(parent).children[row])
                                         : QModelIndex();
}

QModelIndex ParameterModel::parent(const QModelIndex& child) const {
    const int id = nodeOf(child).parent;
    return id <= 0 ? QModelIndex() : createIndex(nodes_[id].row, 0, id);
}

int ParameterModel::rowCount(const QModelIndex& parent) const {
    return parent.column() > 0 ? 0 : static_cast<int>(nodeOf(parent).children.size());
}

int ParameterModel::columnCount(const QModelIndex& /*parent*/) const {
    return FirstValueColumn + static_cast<int>(blocks_.size());
}

QVariant ParameterModel::data(const QModelIndex& index, int role) const {
    const Node& node = nodeOf(index);
    if (const auto point = pointAt(index))
        return valueData(node, *point, role);
    if (role == Qt::DisplayRole)
        return node.labels.value(index.column());
    if (role == Qt::ForegroundRole && index.column() != TitleColumn)
        return ink(Tone::Muted);
    if (role == Qt::ToolTipRole && !node.points.empty())
        return plainToolTip(node.points.begin()->second->note);
    if (role == Qt::FontRole && node.points.empty()) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    return {};
}

QVariant ParameterModel::valueData(const Node& node, const Point& point, int role) const {
    const QString name = point.name();
    const auto value = buffer_.value(name);
    const Reading* stored = buffer_.stored(name);
    const bool checkBox = value && (node.bit >= 0 || point->form == Form::Flag);
    const bool edited =
        buffer_.isEdited(name) && (node.bit < 0 || stored == nullptr || !*stored ||
                                   isBitSet(**stored, node.bit) != isBitSet(*value, node.bit));
    const CellMark* mark = markOf(point, node.bit);
    switch (role) {
    case Qt::DisplayRole: {
        if (!value)
            return stored == nullptr                        ? "…"
                   : stored->error().cause == Cause::Absent ? "–"
                                                            : Tr::tr("not read");
        const QString marks = QString(crossed_.contains(name) ? "▲ " : "") + (edited ? "✎ " : "") +
                              (mark != nullptr ? mark->sign + u' ' : QString());
        return marks + (checkBox ? QString()
                        : point->form == Form::Choice || point->meaning != nullptr
                            ? describeValue(point.spec(), *value)
                            : value->toString());
    }
    case Qt::EditRole:
        return !value          ? QString()
               : node.bit >= 0 ? QString(isBitSet(*value, node.bit) ? "1" : "0")
                               : value->toString();
    case Qt::CheckStateRole:
        return !checkBox ? QVariant() : isBitSet(*value, node.bit) ? Qt::Checked : Qt::Unchecked;
    case Qt::BackgroundRole:
        return crossed_.contains(name) ? wash(Tone::Bad)
               : edited                ? wash(Tone::Changed)
               : mark != nullptr       ? wash(mark->tone)
                                       : QVariant();
    case Qt::ForegroundRole:
        return !value || (buffer_.isStale() && !edited) || point->access == Access::ReadOnly
                   ? ink(Tone::Muted)
                   : QVariant();
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (checkBox ? Qt::AlignLeft : Qt::AlignRight));
    case Qt::ToolTipRole: return plainToolTip(toolTipOf(point));
    default: return {};
    }
}

QString ParameterModel::toolTipOf(const Point& point) const {
    QStringList lines{point.name()};
    if (const Reading* stored = buffer_.stored(point.name()); stored != nullptr && !*stored)
        lines << stored->error().text();
    else if (stored != nullptr)
        lines << Tr::tr("As read: %1").arg(describeValue(point.spec(), **stored));
    if (const CellMark* mark = markOf(point, -1))
        lines << mark->explanation;
    if (point->minimum && point->maximum)
        lines
            << Tr::tr("From %1 to %2").arg(point->minimum->toString(), point->maximum->toString());
    lines << crossed_.value(point.name()) << point->note;
    lines.removeAll(QString());
    return lines.join(u'\n');
}

QVariant ParameterModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (role == Qt::TextAlignmentRole && section >= FirstValueColumn)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    const QStringList fixed{Tr::tr("Parameter"), Tr::tr("Manual's term"), Tr::tr("No."),
                            Tr::tr("Unit")};
    return role == Qt::DisplayRole ? (fixed + headings_).value(section) : QVariant();
}

Qt::ItemFlags ParameterModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags usual = QAbstractItemModel::flags(index);
    const auto point = pointAt(index);
    if (!point || (*point)->access == Access::ReadOnly || !buffer_.value(point->name()))
        return usual;
    return usual | (isBit(index) || (*point)->form == Form::Flag ? Qt::ItemIsUserCheckable
                                                                 : Qt::ItemIsEditable);
}

bool ParameterModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const auto point = pointAt(index);
    const auto present = point ? buffer_.value(point->name()) : std::nullopt;
    if (!present)
        return false;
    Result<Value> wanted;
    if (role == Qt::CheckStateRole) {
        const qint64 mask = qint64{1} << std::max(nodeOf(index).bit, 0);
        wanted = Decimal((present->number().units() & ~mask) |
                         (value.toInt() == Qt::Checked ? mask : 0));
    } else {
        wanted = parseValue(point->spec(), value.toString()).map_error([&](const Error& e) {
            return e.about(point->name());
        });
    }
    const Status edited = wanted.and_then([&](const Value& v) {
        return buffer_.edit({{*point, v}}, point->name());
    });
    if (!edited)
        emit refused(edited.error());
    return edited.has_value();
}

} // namespace fb::ui
