#include "ui/results/browser/result_rows.h"

#include "ui/results/common/verdict_label.h"
#include "ui/widgets/controls.h"

namespace fb::ui {

void ResultPage::add(const archive::StoredResult& stored) {
    const CycleResult& result = stored.result;
    QStringList cells{stored.recorded.toLocalTime().toString("yyyy-MM-dd HH:mm:ss"),
                      stored.device,
                      result.cycle ? QString::number(*result.cycle) : QString(),
                      result.set ? QString::number(*result.set) : QString(),
                      judgementLabel(result.judgement),
                      verdictLabel(stored.envelope)};
    for (const Point& field : fields) {
        const auto value = result.number(field->name);
        cells << (value ? value->toString() : "–");
    }
    QStringList remarks = result.causes + result.warnings;
    if (const QString text = stored.breakInCount(); !text.isEmpty()) {
        remarks.prepend("▲ " + text);
        cells[ResultRows::CycleCount].prepend("▲ "); // the remarks may be out of sight
    }
    rows.push_back({stored.id,
                    cells << remarks.join("; ") << result.partId << stored.note.simplified(),
                    toneOf(result.judgement), stored.envelope});
}

void ResultRows::replace(const ResultPage& page, bool hasOlder) {
    beginResetModel();
    fields_ = page.fields;
    headings_ = {Tr::tr("Recorded"), Tr::tr("Device"), Tr::tr("Cycle"),
                 Tr::tr("Set"),      Tr::tr("Result"), Tr::tr("Envelope")};
    for (const Point& field : fields_)
        headings_ << field->title +
                         (field->unit.isEmpty() ? QString() : "\n(" + field->unit + u')');
    headings_ << Tr::tr("Cause") << Tr::tr("Part ID") << Tr::tr("Note");
    rows_.assign(page.rows.begin(), page.rows.end());
    hasOlder_ = hasOlder;
    endResetModel();
}

void ResultRows::append(const ResultPage& page, bool hasOlder) {
    hasOlder_ = hasOlder;
    if (page.rows.empty())
        return;
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(page.rows.size()) - 1);
    rows_.insert(rows_.end(), page.rows.begin(), page.rows.end());
    endInsertRows();
}

void ResultRows::prepend(const ResultPage& page, size_t most) {
    if (page.rows.empty())
        return;
    beginInsertRows({}, 0, static_cast<int>(page.rows.size()) - 1);
    rows_.insert(rows_.begin(), page.rows.begin(), page.rows.end());
    endInsertRows();
    if (rows_.size() <= most)
        return;
    beginRemoveRows({}, static_cast<int>(most), rowCount() - 1);
    rows_.resize(most);
    hasOlder_ = true;
    endRemoveRows();
}

void ResultRows::setNote(qint64 id, const QString& note) {
    if (const int line = lineOf(id); line >= 0) {
        rows_[line].cells.last() = note.simplified();
        emit dataChanged(index(line, columnCount() - 1), index(line, columnCount() - 1));
    }
}

void ResultRows::setVerdicts(const ResultPage& page) {
    for (const ResultRow& judged : page.rows) {
        if (const int line = lineOf(judged.id); line >= 0) {
            rows_[line].envelope = judged.envelope;
            rows_[line].cells[Envelope] = judged.cells[Envelope];
        }
    }
    emit dataChanged(index(0, Envelope), index(rowCount() - 1, Envelope));
}

bool ResultRows::hasVerdicts() const {
    return std::ranges::any_of(
        rows_, [](const ResultRow& line) { return !line.cells[Envelope].isEmpty(); });
}

int ResultRows::lineOf(qint64 id) const {
    const auto found = std::ranges::find(rows_, id, &ResultRow::id);
    return found != rows_.end() ? static_cast<int>(found - rows_.begin()) : -1;
}

int ResultRows::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int ResultRows::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(headings_.size());
}

QVariant ResultRows::alignmentOf(int section) const {
    const bool numeric = section == CycleCount || section == Set ||
                         (section >= FirstField && section < FirstField + std::ssize(fields_));
    return static_cast<int>((numeric ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
}

QVariant ResultRows::data(const QModelIndex& index, int role) const {
    const ResultRow& line = rows_.at(index.row());
    const QString text = line.cells.value(index.column());
    if (index.column() == Envelope && role == Qt::ForegroundRole)
        return ink(verdictTone(line.envelope));
    if (index.column() == Envelope && role == Qt::ToolTipRole && !line.envelope.detail.isEmpty())
        return plainToolTip(line.envelope.detail);
    switch (role) {
    case Qt::DisplayRole: return text;
    case Qt::ToolTipRole: return text.size() > 20 ? plainToolTip(text) : QVariant();
    case Qt::ForegroundRole: return index.column() == Verdict ? ink(line.tone) : QVariant();
    case Qt::TextAlignmentRole: return alignmentOf(index.column());
    default: return {};
    }
}

QVariant ResultRows::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal)
        return {};
    return role == Qt::DisplayRole         ? headings_.value(section)
           : role == Qt::TextAlignmentRole ? alignmentOf(section)
                                           : QVariant();
}

} // namespace fb::ui
