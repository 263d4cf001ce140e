#include "app/cli/comparison_output.h"

#include "app/cli/console.h"

namespace fb::cli {
namespace {

void insertSide(QJsonObject& entry, const QString& key, const std::optional<SnapshotEntry>& side) {
    entry.insert(key, side && side->reading ? valueJson(*side->reading) : QJsonValue());
    if (side && !side->reading)
        entry.insert(key + "Error", side->reading.error().message);
}

} // namespace

QJsonObject comparisonJson(const Comparison& comparison) {
    QJsonArray list;
    for (const Difference& difference : comparison.differences) {
        QJsonObject entry{{"name", difference.name}};
        if (difference.point) {
            entry.insert("number", difference.point->number());
            entry.insert("unit", (*difference.point)->unit);
        }
        if (!difference.givenName.isEmpty())
            entry.insert("label", difference.givenName);
        insertSide(entry, "a", difference.a);
        insertSide(entry, "b", difference.b);
        list.append(entry);
    }
    return {{"differences", list},
            {"compared", static_cast<qint64>(comparison.compared)},
            {"omitted", QJsonArray::fromStringList(comparison.omissions)}};
}

std::vector<QStringList> comparisonRows(const Comparison& comparison) {
    std::vector<QStringList> rows;
    for (const Difference& difference : comparison.differences) {
        const QString number = difference.point ? difference.point->number() : difference.name;
        rows.push_back({number == difference.name ? number : difference.name + " (" + number + u')',
                        difference.describe(difference.a), "->",
                        difference.describe(difference.b)});
        if (!difference.givenName.isEmpty())
            rows.back() << difference.givenName;
    }
    return rows;
}

void printOmissions(const QStringList& omissions) {
    for (const QString& omission : omissions)
        printLine(Tr::tr("Not compared: %1").arg(omission));
}

} // namespace fb::cli
