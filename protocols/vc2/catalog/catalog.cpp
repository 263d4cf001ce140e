#include "protocols/vc2/catalog/catalog.h"

#include "core/backup/snapshot.h"

#include <set>

namespace fb::vc2 {
namespace {

QString groupOf(Address address) {
    switch (address.area) {
    case Area::D: return Tr::tr("Status data (D)");
    case Area::X: return Tr::tr("Control signals (X)");
    case Area::P: return Tr::tr("Curve data (P)");
    default:
        return address.isNonVolatile() ? Tr::tr("Stored data (R)") : Tr::tr("Working data (R)");
    }
}

PointSpec bareSpec(Address address) {
    PointSpec spec{.name = address.toString(), .group = groupOf(address), .form = Form::Word};
    spec.title = spec.number = spec.name;
    spec.area = static_cast<int>(address.area);
    spec.code = address.number;
    spec.part = 1;
    spec.unlisted = true;
    spec.access = address.area == Area::D ? Access::ReadOnly : Access::ReadWrite;
    spec.storage = address.isNonVolatile() ? Storage::Flash : Storage::Ram;
    if (address.isNonVolatile() || address.area == Area::P)
        spec.role = Role::Setting;
    if (address.area == Area::X) {
        spec.form = Form::Flag;
        spec.role = Role::Motion;
    }
    return spec;
}

PointSpec signalSpec(const Signal& signal) {
    PointSpec spec = bareSpec(signal.address());
    spec.name = signal.name;
    spec.title = QStringLiteral("%1 (%2)").arg(signal.title, signal.symbol);
    spec.unlisted = false;
    spec.stopMask = signal.effect == Signal::Effect::Stops ? 1 : 0;
    spec.acts = signal.effect == Signal::Effect::Moves;
    return spec;
}

PointSpec labelSpec(const Label& label) {
    PointSpec spec = bareSpec(label.address);
    spec.title = spec.name = label.name;
    spec.unit = label.unit;
    spec.form = Form::Number;
    spec.decimals = label.coding.scale.decimals();
    spec.minimum = label.minimum.value_or(label.coding.lowest());
    spec.maximum = label.maximum.value_or(label.coding.highest());
    spec.unlisted = false;
    spec.labelled = true;
    spec.part = label.coding.words;
    spec.coding = label.coding.toString();
    QStringList notes{label.note};
    if (label.communication && spec.role == Role::Setting)
        spec.role = Role::Communication;
    if (label.neverWrite) {
        spec.access = Access::ReadOnly;
        notes << Tr::tr("Its label says never to write it.");
    }
    if (!label.mayPairWith.empty())
        notes << Tr::tr("Its width is unproven: this may be only the low word of a 32-bit value.");
    if (label.madeUp)
        notes << Tr::tr("Made up for the simulator: no real drive has this.");
    spec.note = notes.join(u' ').trimmed();
    return spec;
}

Points listedPoints(DriveType type, const Labels& labels) {
    Points points;
    for (const auto& [address, label] : labels.all())
        if (address.area != Area::P || hasCurves(type))
            points.emplace_back(labelSpec(label));
    for (const Signal& signal : signalsOf(type))
        points.emplace_back(signalSpec(signal));
    return points;
}

/// The words that a backup's entry stands for, by the coding that it was made with.
std::optional<Words> wordsOfEntry(const SnapshotEntry& entry) {
    const auto address = Address::parse(entry.number.isEmpty() ? entry.name : entry.number);
    const auto coding = Coding::parse(entry.coding);
    if (!address || !coding || !entry.reading || !entry.reading->isNumber() ||
        address->area == Area::X || entry.number.isEmpty() != entry.coding.isEmpty())
        return std::nullopt;
    const auto items = coding->wordsOf(entry.reading->number());
    if (!items || address->number + coding->words > sizeOf(address->area))
        return std::nullopt;
    Words words;
    for (int i = 0; i < coding->words; ++i)
        words.emplace(*address + i, (*items)[i]);
    return words;
}

/// The P words among these points, as ranges in order.
std::vector<Span> curveRuns(const Points& points) {
    std::set<Span> spans;
    for (const Point& point : points)
        if (spanOf(point).first.area == Area::P)
            spans.insert(spanOf(point));
    std::vector<Span> runs;
    for (const Span& span : spans) {
        if (runs.empty() || span.first.number > runs.back().end())
            runs.push_back(span);
        else
            runs.back().count = std::max(span.end(), runs.back().end()) - runs.back().first.number;
    }
    return runs;
}

} // namespace

Span spanOf(const Point& point) {
    return {{static_cast<Area>(point->area), point->code}, point->part};
}

Coding codingOf(const Point& point) {
    return Coding::parse(point->coding).value();
}

Status putWords(const Point& point, const Value& value, Words& words) {
    const auto items = codingOf(point).wordsOf(value.number());
    if (!items)
        return fail(items.error().about(point.name()));
    for (int i = 0; i < point->part; ++i)
        words.insert_or_assign(spanOf(point).first + i, (*items)[i]);
    return {};
}

std::optional<Value> valueIn(const Words& words, const Point& point) {
    const Span span = spanOf(point);
    const auto first = words.find(span.first);
    const auto last = span.count == 1 ? first : words.find(span.last());
    if (first == words.end() || last == words.end())
        return std::nullopt;
    return codingOf(point).valueOf(std::array{first->second, last->second});
}

DriveCatalog::DriveCatalog(DriveType type, Labels labels, std::vector<Span> curves)
    : Catalog(listedPoints(type, labels)), type_(type), labels_(std::move(labels)),
      curves_(std::move(curves)) {
    for (const Point& point : points())
        listed_.emplace(spanOf(point).first, point);
}

Status DriveCatalog::checkHas(Area area) const {
    if (area == Area::P && !hasCurves(type_))
        return fail(Cause::BadInput, Tr::tr("Type %1 has no P area.").arg(nameOf(type_).toUpper()),
                    Tr::tr("Only type C6 holds curve data."));
    return {};
}

Point DriveCatalog::pointAt(Address address) const {
    const Label* label = labels_.at(address);
    const auto found = listed_.find(label != nullptr ? label->address : address);
    return found != listed_.end() ? found->second : Point(bareSpec(address));
}

Points DriveCatalog::pointsIn(Span span) const {
    Points found;
    for (Address next = span.first; next.number < span.end();
         next = spanOf(found.back()).last() + 1)
        found.push_back(pointAt(next));
    return found;
}

Result<Assignments> DriveCatalog::assignmentsOf(const Words& words, const Words& others) const {
    Assignments assignments;
    for (const auto& [address, word] : words) {
        FB_TRY(checkHas(address.area));
        if (!assignments.empty() && spanOf(assignments.back().point).contains(address))
            continue;
        const Point point = pointAt(address);
        Words own;
        for (const Address half : {spanOf(point).first, spanOf(point).last()})
            if (const Words& from = words.contains(half) ? words : others; from.contains(half))
                own.emplace(half, from.at(half));
        const auto value = valueIn(own, point);
        if (!value)
            return fail(Cause::NotAllowed,
                        Tr::tr("%1 is only half of the 32-bit value \"%2\".")
                            .arg(address.toString(), point.name()),
                        Tr::tr("Write both of its words together."));
        assignments.push_back({point, *value});
    }
    return assignments;
}

Result<Point> DriveCatalog::findUnlisted(const QString& name) const {
    const auto address = Address::parse(name);
    if (!address)
        return name.size() > 1 && QStringView(u"drxp").contains(name[0]) && name[1].isDigit()
                   ? fail(address.error())
                   : Catalog::findUnlisted(name);
    FB_TRY(checkHas(address->area));
    const Point point = pointAt(*address);
    if (spanOf(point).first == *address)
        return point;
    PointSpec half = bareSpec(*address);
    half.access = Access::ReadOnly;
    half.alias = true;
    half.note = Tr::tr("%1 is only half of the 32-bit value \"%2\".").arg(half.name, point.name());
    return Point(half);
}

Result<Points> DriveCatalog::range(const Point& first, const Point& last) const {
    FB_ASSIGN(const Span span, spanBetween(spanOf(first).first, spanOf(last).first));
    return pointsIn(span);
}

Points DriveCatalog::settings() const {
    Points found = pointsIn({{Area::R, 0}, nonVolatileWords});
    std::map<Address, Point> curveData(listed_.lower_bound({Area::P, 0}), listed_.end());
    for (const Span& curve : curves_)
        for (const Point& point : pointsIn(curve))
            curveData.emplace(spanOf(point).first, point);
    for (const auto& [address, point] : curveData)
        found.push_back(point);
    return found;
}

QStringList DriveCatalog::omissions() const {
    return omissionsBeside(settings());
}

bool DriveCatalog::joinsBackup(const Point& point) const {
    return spanOf(point).first.area == Area::P && !point->alias;
}

QStringList DriveCatalog::omissionsBeside(const Points& held) const {
    constexpr qsizetype mostRanges = 6;
    const QString working = Tr::tr("The working data from R3700 on, which power-off clears.");
    if (!hasCurves(type_))
        return {working};
    QStringList ranges;
    for (const Span& run : curveRuns(held))
        ranges << run.toString();
    if (const qsizetype more = ranges.size() - mostRanges; more > 1)
        ranges = ranges.first(mostRanges) << Tr::tr("%1 more ranges").arg(more);
    return {(ranges.isEmpty()
                 ? Tr::tr("All curve data (the P area of a type C6 drive), such as cams.")
                 : Tr::tr("The curve data (P area) outside %1.").arg(ranges.join(", "))) +
            u' ' + working + u' ' +
            Tr::tr("P words join the backups once they are labelled, plotted or written, or named "
                   "in the address, like curves=P000000..P000255.")};
}

void DriveCatalog::recode(Snapshot& snapshot) const {
    Words words;
    std::vector<SnapshotEntry> kept;
    for (const SnapshotEntry& entry : snapshot.entries) {
        auto own = wordsOfEntry(entry);
        if (own)
            words.merge(*own);
        // What cannot be told, or repeats a word, is left for a restore to refuse.
        if (!own || !own->empty())
            kept.push_back(entry);
    }
    std::vector<SnapshotEntry> entries;
    std::optional<Span> done;
    for (const auto& [address, word] : words) {
        if (done && done->contains(address))
            continue;
        Point point = pointAt(address);
        if (!valueIn(words, point))
            point = Point(bareSpec(address)); // half of a label stays a bare word
        done = spanOf(point);
        entries.push_back(entryFor(point, *valueIn(words, point)));
    }
    entries.insert(entries.end(), kept.begin(), kept.end());
    snapshot.entries = std::move(entries);
}

} // namespace fb::vc2
