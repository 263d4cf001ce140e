#include "app/cli/point_list.h"

#include "app/cli/console.h"
#include "core/device/verified_labels.h"

namespace fb::cli {

Staleness Staleness::of(Device& device, const Points& points, const Readings& readings, Job& job) {
    Staleness stale;
    Result<bool> current = true;
    for (size_t i = 0; i < points.size(); ++i) {
        if (readings[i] && current) // after a failure each point would cost its own time-outs
            current = device.isCurrent(points[i], job);
        stale.marks.push_back(readings[i] && !current.value_or(false));
    }
    if (!current)
        stale.warning = Tr::tr("Whether the marked values are fresh cannot be told: %1")
                            .arg(current.error().message);
    else if (std::ranges::count(stale.marks, true) > 0)
        stale.warning = Tr::tr("The device is not refreshing all its copies of values, so the "
                               "marked ones may be stale.");
    return stale;
}

Result<PointList> PointList::resolve(const Catalog& catalog, const QStringList& expressions) {
    PointList list;
    for (const QString& expression : expressions.join(u',').split(u',', Qt::SkipEmptyParts)) {
        FB_ASSIGN(const Points points, catalog.expand(expression));
        const bool single = catalog.find(expression).has_value();
        const QString first = plainText(catalog.withDots(expression).section("..", 0, 0));
        const auto start = catalog.find(first);
        const bool numeric = start && start->name().compare(first, Qt::CaseInsensitive) != 0;
        for (const Point& point : points) {
            list.points.push_back(point);
            list.names << (single ? expression.trimmed() : numeric ? point.number() : point.name());
        }
    }
    if (list.points.empty())
        return fail(Cause::BadInput, Tr::tr("No point was named."));
    return list;
}

void PointList::warnOfLabels(const Catalog& catalog) const {
    if (const QString warning = labelWarning(catalog, points); !warning.isEmpty())
        printWarning(warning);
}

QJsonArray PointList::toJson(const Readings& readings, const Staleness& stale) const {
    QJsonArray values;
    for (qsizetype i = 0; i < names.size(); ++i) {
        QJsonObject entry = readingJson(names[i], points[i], readings[i]);
        if (i < std::ssize(stale.marks) && stale.marks[i])
            entry.insert("mayBeStale", true);
        values.append(entry);
    }
    return values;
}

QString PointList::textOf(qsizetype index, const Readings& readings, const Staleness& stale) const {
    const QString text = readingText(points[index], readings[index]);
    return stale.marks[index] ? Tr::tr("%1 (may be stale)").arg(text) : text;
}

QStringList pointsArgument(Parameters& take) {
    return take.requiredList(
        "POINT", Tr::tr("A name, a numeric form, a range A..B, or a block such as set3"));
}

QStringList onlyOption(Parameters& take) {
    return take.list("--only POINTS", Tr::tr("Only these points, ranges or blocks"));
}

Result<std::optional<Points>> onlyPoints(const QStringList& only, const Catalog& catalog) {
    if (only.isEmpty())
        return std::nullopt;
    FB_ASSIGN(Points points, catalog.expandAll(only));
    if (points.empty())
        return fail(Cause::BadInput, Tr::tr("No point was named."));
    return points;
}

bool reportFailures(const Readings& readings) {
    constexpr qsizetype mostCauses = 5;
    QStringList seen;
    for (const Reading& reading : readings) {
        if (!reading && seen.size() < mostCauses && !seen.contains(reading.error().message)) {
            seen << reading.error().message;
            printError(reading.error());
        }
    }
    return !seen.isEmpty();
}

} // namespace fb::cli
