#include "core/report/settings_section.h"

#include "core/value/cycle.h"
#include "core/value/ranges.h"

namespace fb {
namespace {

/// The blocks of one family.
struct FamilyTable {
    struct Label {
        QString title;
        QString number;
        QString unit;
        QString group;
        bool isVague = false; ///< Other points have the same title.
    };

    QString family;
    QStringList names; ///< Of its points, in order.
    QHash<QString, Label> labels;
    std::map<int, QHash<QString, QString>> blocks;

    QString valueOf(int block, const QString& name) const {
        return blocks.at(block).value(name, "–");
    }
};

/// Prints short rows `abreast` at a time, to be read from left to right.
void addAbreast(Html& html, const QStringList& headings, const std::vector<QStringList>& rows,
                size_t abreast) {
    QStringList all;
    for (size_t i = 0; i < std::min(abreast, rows.size()); ++i)
        all << headings;
    std::vector<QStringList> joined((rows.size() + abreast - 1) / abreast);
    for (size_t i = 0; i < rows.size(); ++i)
        joined[i / abreast] << rows[i];
    if (!rows.empty())
        html.table(all, joined);
}

void addSingleValues(Html& html, const FamilyTable& table, const QStringList& names) {
    std::vector<QStringList> rows;
    for (const QString& name : names) {
        const FamilyTable::Label label = table.labels.value(name);
        rows.push_back({label.title, label.number,
                        table.valueOf(table.blocks.begin()->first, name) + u'\u00A0' + label.unit});
    }
    addAbreast(html, {Tr::tr("Parameter"), Tr::tr("No."), Tr::tr("Value")}, rows, 2);
}

/// For many blocks with few values each. What a code means is said once, above the table.
void addBlocksAsRows(Html& html, const FamilyTable& table, const QList<int>& blocks,
                     const QString& title) {
    constexpr qsizetype mostColumns = 12;
    QStringList headings{title};
    for (const QString& name : table.names) {
        const FamilyTable::Label label = table.labels.value(name);
        headings << Series{label.title, label.unit}.heading();
        QStringList codes;
        for (const int block : blocks)
            if (const QString value = table.valueOf(block, name); value.contains(u" ("))
                codes << value;
        codes.removeDuplicates();
        codes.sort();
        if (!codes.isEmpty())
            html.note(label.title + ": " + codes.join(", "));
    }
    std::vector<QStringList> rows;
    for (const int block : blocks) {
        rows.push_back({QString::number(block) + u':'});
        for (const QString& name : table.names)
            rows.back() << table.valueOf(block, name).section(" (", 0, 0);
    }
    const bool narrow = headings.join(QString()).size() < 7 * headings.size();
    addAbreast(html, headings, rows, narrow ? mostColumns / headings.size() : 1);
}

void addBlocksAsColumns(Html& html, const FamilyTable& table, const QStringList& names,
                        const QList<int>& blocks, const QString& title) {
    constexpr qsizetype fewColumns = 4;
    constexpr qsizetype manyColumns = 8;
    constexpr qsizetype longestNumber = 8;
    const bool numbers = std::ranges::all_of(names, [&](const QString& name) {
        return std::ranges::all_of(
            blocks, [&](int block) { return table.valueOf(block, name).size() <= longestNumber; });
    });
    const qsizetype columns = numbers && blocks.size() > fewColumns ? manyColumns : fewColumns;
    for (qsizetype start = 0; start < blocks.size(); start += columns) {
        const QList<int> shown = blocks.mid(start, columns);
        QStringList headings{columns == manyColumns ? title : Tr::tr("Parameter"), Tr::tr("No."),
                             Tr::tr("Unit")};
        for (const int block : shown)
            headings << (columns == manyColumns ? QString() : title + u' ') +
                            QString::number(block);
        std::vector<QStringList> rows;
        for (const QString& name : names) {
            const FamilyTable::Label label = table.labels.value(name);
            rows.push_back({label.title, label.number, label.unit});
            for (const int block : shown)
                rows.back() << table.valueOf(block, name);
        }
        html.table(headings, rows, 3);
    }
}

/// The first of each group of equal blocks. A note names the others.
QList<int> noteTwins(Html& html, const FamilyTable& table, const QString& title) {
    QList<int> distinct;
    std::map<int, std::vector<int>> twins;
    for (const auto& block : table.blocks) {
        const auto same = std::ranges::find_if(
            distinct, [&](int other) { return table.blocks.at(other) == block.second; });
        if (same == distinct.end())
            distinct << block.first;
        else
            twins[*same].push_back(block.first);
    }
    QStringList lines;
    for (const auto& [block, others] : twins)
        lines << Tr::tr("The same as %1: %2.")
                     .arg(title + u' ' + QString::number(block),
                          rangesText(others).replace(u'-', u'–'));
    if (!lines.isEmpty())
        html.note(lines.join(u'\n'));
    return distinct;
}

void addFamily(Html& html, const FamilyTable& table, const QString& title) {
    constexpr qsizetype few = 5;
    if (table.family.isEmpty())
        return addSingleValues(html, table, table.names);
    html.heading(4, title + u' ' + QString::number(table.blocks.begin()->first) + u'–' +
                        QString::number(table.blocks.rbegin()->first));
    const QList<int> blocks = noteTwins(html, table, title);
    if (table.names.size() <= few)
        return addBlocksAsRows(html, table, blocks, title);
    QStringList common;
    QStringList differing;
    QStringList zeros;
    for (const QString& name : table.names) {
        const bool same = std::ranges::all_of(blocks, [&](int block) {
            return table.valueOf(block, name) == table.valueOf(blocks.first(), name);
        });
        const FamilyTable::Label label = table.labels.value(name);
        if (same && label.isVague && !label.number.isEmpty() &&
            table.valueOf(blocks.first(), name) == u"0")
            zeros << label.number;
        else
            (same ? common : differing) << name;
    }
    if (!differing.isEmpty())
        addBlocksAsColumns(html, table, differing, blocks, title);
    if (!common.isEmpty())
        html.note(Tr::tr("These values are the same in all of them:"));
    addSingleValues(html, table, common);
    if (!zeros.isEmpty())
        html.note(Tr::tr("The values with these numbers are 0 in all of them: %1.")
                      .arg(zeros.join(", ")));
}

/// A title that several points share says little without its group.
void tellTitlesApart(FamilyTable& table) {
    QHash<QString, int> uses;
    for (const FamilyTable::Label& label : std::as_const(table.labels))
        ++uses[label.title];
    for (FamilyTable::Label& label : table.labels) {
        label.isVague = uses.value(label.title) > 1;
        if (label.isVague && !label.group.isEmpty())
            label.title = label.group + ": " + label.title;
    }
}

/// Words that nothing describes have no title to show, so many fit in a row.
void addBareWords(Html& html, const QStringList& words) {
    html.note(Tr::tr("Words without a label, where they are not 0:"));
    std::vector<QStringList> rows;
    for (const QString& word : words)
        rows.push_back({word});
    addAbreast(html, {Tr::tr("Word = value")}, rows, 6);
}

} // namespace

void addSettingTables(Html& html, const Snapshot& snapshot, const Catalog& catalog,
                      const QMap<QString, QString>& familyTitles) {
    std::vector<FamilyTable> tables;
    QStringList bare;
    for (const SnapshotEntry& entry : recoded(snapshot, catalog).entries) {
        const auto found = pointOf(entry, catalog);
        const Point point = found ? *found : Point(PointSpec{.name = entry.name});
        const QString text = !entry.reading ? Tr::tr("not read")
                             : point->form == Form::Choice
                                 ? describeValue(point.spec(), *entry.reading)
                                 : entry.reading->toString();
        if (point->unlisted && point->family.isEmpty()) {
            if (text != u"0")
                bare << entry.name + " = " + text;
            continue;
        }
        auto table = std::ranges::find(tables, point->family, &FamilyTable::family);
        if (table == tables.end())
            table = tables.insert(table, {point->family});
        if (!table->labels.contains(point->name)) {
            table->names << point->name;
            table->labels.insert(point->name, {point->title.isEmpty() ? point->name : point->title,
                                               point->number, entry.unit, point->group});
        }
        table->blocks[point.block()].insert(point->name, text);
    }
    std::ranges::for_each(tables, tellTitlesApart);
    for (const FamilyTable& table : tables)
        addFamily(html, table, familyTitles.value(table.family, table.family));
    if (!bare.isEmpty())
        addBareWords(html, bare);
}

void addSettings(Html& html, const Snapshot& snapshot, const Catalog& catalog) {
    addSettingTables(html, snapshot, catalog);
    for (const QString& omission : snapshot.omissions)
        html.note(Tr::tr("Not in the backup: %1").arg(omission));
}

} // namespace fb
