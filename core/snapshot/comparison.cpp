#include "core/snapshot/comparison.h"

#include "core/snapshot/backup_csv.h"

#include "core/device/block_names.h"

#include <QSet>

namespace fb {
namespace {

/// The points that are in `holder` only because they were used, and not written after `other`.
QSet<QString> merelyJoined(const Snapshot& holder, const Snapshot& other, const Catalog& catalog) {
    QSet<QString> names;
    for (const SnapshotEntry& entry : holder.entries)
        if (entry.joined && (!entry.joined->isValid() || *entry.joined < other.created))
            names.insert(pointOf(entry, catalog).map(&Point::name).value_or(entry.name));
    return names;
}

bool agree(const SnapshotEntry& a, const SnapshotEntry& b) {
    return a.reading && b.reading && *a.reading == *b.reading && a.coding == b.coding &&
           a.unit.compare(b.unit, Qt::CaseInsensitive) == 0;
}

/// Two backups of one device nearly always list the same points in the same order. Then those that
/// agree are taken out, since looking each up is most of a comparison's work. Gives how many.
size_t dropAgreeing(std::vector<SnapshotEntry>& a, std::vector<SnapshotEntry>& b) {
    if (!std::ranges::equal(a, b, [](const SnapshotEntry& x, const SnapshotEntry& y) {
            return x.name == y.name && x.number == y.number;
        }))
        return 0;
    std::vector<SnapshotEntry> restOfA;
    std::vector<SnapshotEntry> restOfB;
    for (size_t i = 0; i < a.size(); ++i)
        if (!agree(a[i], b[i])) {
            restOfA.push_back(a[i]);
            restOfB.push_back(b[i]);
        }
    const size_t agreeing = a.size() - restOfA.size();
    a = std::move(restOfA);
    b = std::move(restOfB);
    return agreeing;
}

QStringList leftOutOf(const Snapshot& a, const Snapshot& b, const Points& compared,
                      const Catalog& catalog) {
    if (a.partial || b.partial)
        return QStringList(
                   Tr::tr("Everything else, because one side holds only some of the settings.")) +
               tableWarnings(a) + tableWarnings(b);
    // A file knows best: the label files and maps that it was made with may not be at hand.
    QStringList stored = a.omissions + b.omissions;
    stored.removeDuplicates();
    return catalog.growsWithUse() || stored.isEmpty() ? catalog.omissionsBeside(compared) : stored;
}

} // namespace

QString Difference::describe(const std::optional<SnapshotEntry>& side) const {
    if (!side)
        return Tr::tr("absent");
    if (!side->reading)
        return Tr::tr("not read: %1").arg(side->reading.error().message);
    PointSpec spec = point ? point->spec() : PointSpec();
    spec.unit = side->unit;
    return describeValue(spec, *side->reading);
}

Status checkSameKind(const QString& a, const QString& b) {
    if (a != b)
        return fail(
            Cause::BadInput,
            Tr::tr("These are different kinds of device: %1 and %2.").arg(a.left(40), b.left(40)));
    return {};
}

Result<Comparison> compare(const Snapshot& a, const Snapshot& b, const Catalog& catalog) {
    FB_TRY(checkSameKind(a.kind, b.kind));
    std::vector<Difference> pairs;
    QHash<QString, size_t> index;
    const auto pairFor = [&](const SnapshotEntry& entry) -> Difference& {
        const auto point = pointOf(entry, catalog);
        const QString name = point ? point->name() : entry.name;
        if (!index.contains(name)) {
            index.insert(name, pairs.size());
            pairs.push_back({name, point ? std::optional(*point) : std::nullopt});
        }
        return pairs[index.value(name)];
    };
    std::vector<SnapshotEntry> ofA = recoded(a, catalog).entries;
    std::vector<SnapshotEntry> ofB = recoded(b, catalog).entries;
    // What such a catalog leaves out depends on every point that was compared.
    Comparison comparison{.compared = catalog.growsWithUse() ? 0 : dropAgreeing(ofA, ofB)};
    for (const SnapshotEntry& entry : ofA)
        pairFor(entry).a = entry;
    for (const SnapshotEntry& entry : ofB)
        pairFor(entry).b = entry;

    const QSet<QString> joinedA = merelyJoined(a, b, catalog);
    const QSet<QString> joinedB = merelyJoined(b, a, catalog);
    BlockNames names = a.names;
    names.insert(b.names);
    Points onBothSides;
    for (Difference& pair : pairs) {
        // A name that the catalog lacks is never passed over: it may be a typing error.
        if (pair.point && ((!pair.a && a.partial) || (!pair.b && b.partial)))
            continue;
        if ((!pair.b && joinedA.contains(pair.name)) || (!pair.a && joinedB.contains(pair.name)))
            continue;
        ++comparison.compared;
        if (pair.point && pair.a && pair.b && catalog.growsWithUse())
            onBothSides.push_back(*pair.point);
        if (!pair.a || !pair.b || !agree(*pair.a, *pair.b))
            comparison.differences.push_back(std::move(pair));
    }
    if (comparison.compared == 0)
        return fail(Cause::BadInput, Tr::tr("The two have no point in common."));
    for (Difference& difference : comparison.differences)
        if (difference.point)
            difference.givenName = givenNameOf(*difference.point, names);
    comparison.omissions = leftOutOf(a, b, onBothSides, catalog);
    return comparison;
}

Snapshot narrowed(const Snapshot& snapshot, const Points& points, const Catalog& catalog) {
    QSet<QString> names;
    for (const Point& point : points)
        names.insert(point.name());
    Snapshot part = recoded(snapshot, catalog);
    part.partial = true;
    std::erase_if(part.entries, [&](const SnapshotEntry& entry) {
        const auto point = pointOf(entry, catalog);
        return !point || !names.contains(point->name());
    });
    return part;
}

} // namespace fb
