#include "ui/scope/channel_model.h"

#include "ui/widgets/controls.h"

namespace fb::ui {
namespace {

QString sampleText(const std::optional<scope::Sample>& sample) {
    return sample && sample->value ? sample->value->toString() : "—";
}

bool isFigureColumn(int column) {
    return column >= ChannelModel::Last && column <= ChannelModel::Mean;
}

} // namespace

void ChannelModel::take(const ScopePlot& plot) {
    const scope::Recording part = plot.chosenPart();
    const auto& cursors = plot.sight().cursors;
    std::vector<Row> rows;
    for (const scope::Channel& channel : part.channels) {
        QStringList cells(ColumnCount, "—");
        cells[Name] = channel.name();
        cells[Last] = sampleText(channel.track.last());
        if (cursors) {
            cells[AtA] = sampleText(channel.track.at((*cursors)[0]));
            cells[AtB] = sampleText(channel.track.at((*cursors)[1]));
        }
        if (const auto summary = channel.track.summary(part.from, part.to)) {
            cells[Lowest] = summary->lowest.toString();
            cells[Highest] = summary->highest.toString();
            cells[Mean] = QString::number(
                channel.track.meanOverTime(part.from, part.to).value_or(summary->mean), 'f',
                summary->highest.decimals() + 2);
        }
        cells[Unit] = channel.unit;
        cells[Problem] = channel.problem ? channel.problem->text() : QString();
        rows.push_back({channel.key, channel.shown, cells});
    }
    const auto nameOf = [](const Row& shown) { return shown.cells[Name]; };
    if (std::ranges::equal(rows, rows_, {}, nameOf, nameOf)) {
        rows_ = std::move(rows);
        if (!rows_.empty())
            emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
        return;
    }
    beginResetModel();
    rows_ = std::move(rows);
    endResetModel();
}

int ChannelModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int ChannelModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant ChannelModel::data(const QModelIndex& index, int role) const {
    const Row& shown = rows_.at(index.row());
    const int section = index.column();
    if (role == Qt::DisplayRole)
        return shown.cells[section];
    if (role == Qt::CheckStateRole && section == Name)
        return shown.shown ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::DecorationRole && section == Name)
        return channelColour(index.row());
    if (role == Qt::TextAlignmentRole && isFigureColumn(section))
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (role == Qt::ForegroundRole && section == Problem)
        return ink(Tone::Bad);
    if (role == Qt::ToolTipRole && !shown.cells[Problem].isEmpty())
        return plainToolTip(shown.cells[Problem]);
    return {};
}

QVariant ChannelModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole && isFigureColumn(section))
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (role == Qt::ToolTipRole && section >= Lowest && section <= Mean)
        return Tr::tr("Of the samples between the cursors, or without them of those in sight.") +
               (section == Mean ? u' ' + Tr::tr("Each counts by the time around it.") : QString());
    const QStringList titles{
        Tr::tr("Channel"), Tr::tr("Value"), "A",      "B", Tr::tr("Min"), Tr::tr("Max"),
        Tr::tr("Mean"),    Tr::tr("Unit"),  QString()};
    return role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

Qt::ItemFlags ChannelModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) |
           (index.column() == Name ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool ChannelModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || index.column() != Name)
        return false;
    emit ticked(index.row(), value.toInt() == Qt::Checked);
    return true;
}

} // namespace fb::ui
