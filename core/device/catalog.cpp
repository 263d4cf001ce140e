#include "core/device/catalog.h"

#include "core/value/spelling.h"

#include <algorithm>

#include <QRegularExpression>

namespace fb {
namespace {

QString noSuchPoint(const QString& name) {
    return Tr::tr("This device has no point \"%1\".").arg(name.left(60));
}

} // namespace

std::optional<CrossedLimits> crossedLimits(const Point& lower, const ValueLookup& valueOf) {
    if (lower->upperLimit.isEmpty())
        return std::nullopt;
    const QString upper = lower.sibling(lower->upperLimit);
    const auto low = valueOf(lower.name());
    const auto high = valueOf(upper);
    if (!low || !high || !low->isNumber() || !high->isNumber() || low->number() <= high->number())
        return std::nullopt;
    return CrossedLimits{lower.name(), upper,
                         Tr::tr("%1 (%2) is above %3 (%4).")
                             .arg(lower.name(), low->toString(), upper, high->toString())};
}

Catalog::Catalog(Points points) : points_(std::move(points)) {
    index_.reserve(std::ssize(points_) * 2);
    for (size_t i = 0; i < points_.size(); ++i) {
        index_.insert(points_[i].name().toLower(), i);
        index_.insert(points_[i].number().toLower(), i);
    }
}

Result<Point> Catalog::find(const QString& name) const {
    const QString key = plainText(name).toLower();
    if (const auto found = index_.constFind(key); found != index_.cend())
        return points_[*found];
    return findUnlisted(key);
}

Result<Point> Catalog::findTyped(const QString& name) const {
    Result<Point> found = find(name);
    if (const QString key = plainText(name).toLower();
        !found && found.error().message == noSuchPoint(key)) {
        QStringList names;
        for (const Point& point : points_)
            names << point.name();
        found.error().advice = didYouMean(key, names, found.error().advice);
    }
    return found;
}

QString Catalog::withDots(const QString& expression) const {
    static const QRegularExpression range(R"(^([a-z.]*\d[\w.]*)-([a-z.]*\d[\w.]*)$)");
    const auto match = range.match(plainText(expression).toLower());
    if (!match.hasMatch() || find(expression))
        return expression;
    // `zone1-3` is a mistyped label, not a range that starts at the label `zone1`.
    const auto first = find(match.captured(1));
    return first && (*first)->labelled && first->name() == match.captured(1)
               ? expression
               : QString(plainText(expression)).replace(u'-', "..");
}

Result<Point> Catalog::findUnlisted(const QString& name) const {
    QStringList similar;
    const QString word = name.section(u'.', -1);
    const QString block = name.section(u'.', 0, -2);
    for (const bool whole : {true, false}) // `live.load` is nearer to `load` than `set1.load-lower`
        for (const Point& point : points_)
            if (similar.size() < 4 && word.size() >= 3 && point->name.contains(word) &&
                whole == (point.name().section(u'.', -1) == word) &&
                (block.isEmpty() || point.blockName() == block))
                similar << point.name();
    return fail(Cause::BadInput, noSuchPoint(name),
                similar.isEmpty() ? Tr::tr("\"fieldbench-cli points\" lists them.")
                                  : Tr::tr("Similar names: %1.").arg(similar.join(", ")));
}

Result<Points> Catalog::range(const Point& first, const Point& last) const {
    const auto from = index_.constFind(first.name().toLower());
    const auto to = index_.constFind(last.name().toLower());
    if (from == index_.cend() || to == index_.cend() || *from > *to || first->area != last->area)
        return fail(Cause::BadInput,
                    Tr::tr("%1..%2 is not a range.").arg(first.number(), last.number()),
                    Tr::tr("Both ends must be in one area, the lower one first."));
    Points found;
    for (size_t i = *from; i <= *to; ++i)
        if (points_[i]->area == first->area && (!points_[i]->alias || first->alias))
            found.push_back(points_[i]);
    return found;
}

Points Catalog::blocks(const QString& first, const QString& last) const {
    const auto startOf = [this](const QString& name) {
        const QString key = plainText(name).toLower();
        return std::ranges::find_if(points_, [&](const Point& point) {
            return !point->family.isEmpty() && key.startsWith(point->family) &&
                   point.blockName() == key;
        });
    };
    const auto from = startOf(first);
    // `set1..8` is short for `set1..set8`.
    const bool isShort = from != points_.end() && last.toInt() > 0;
    const auto to = startOf(isShort ? (*from)->family + last.trimmed() : last);
    Points found;
    if (from == points_.end() || to == points_.end() || (*from)->family != (*to)->family)
        return found;
    std::ranges::copy_if(points_, std::back_inserter(found), [&](const Point& point) {
        return point->family == (*from)->family && point.block() >= from->block() &&
               point.block() <= to->block() && !point->alias && point->access != Access::WriteOnly;
    });
    return found;
}

Result<Points> Catalog::expand(const QString& typed) const {
    const QString expression = withDots(typed);
    const qsizetype dots = expression.indexOf(u"..");
    const QString firstName = dots < 0 ? expression : expression.first(dots);
    const QString lastName = dots < 0 ? expression : expression.sliced(dots + 2);
    const auto first = find(firstName);
    if (!first) {
        if (Points whole = blocks(firstName, lastName); !whole.empty())
            return whole;
        return fail(findTyped(firstName).error());
    }
    if (dots < 0)
        return Points{*first};

    // `set3.101..105` is short for `set3.101..set3.105`.
    const QString stem = firstName.left(firstName.lastIndexOf(u'.') + 1);
    auto last = find(stem + lastName);
    if (!last)
        last = findTyped(lastName);
    FB_TRY(last);
    return range(*first, *last);
}

Result<Points> Catalog::expandAll(const QStringList& expressions) const {
    Points all;
    for (const QString& expression : expressions.join(u',').split(u',', Qt::SkipEmptyParts)) {
        FB_ASSIGN(const Points points, expand(expression));
        all.insert(all.end(), points.begin(), points.end());
    }
    return all;
}

Points Catalog::settings() const {
    Points found;
    found.reserve(points_.size());
    std::ranges::copy_if(points_, std::back_inserter(found), [](const Point& point) {
        return !point->alias && point->access != Access::WriteOnly &&
               (point->role == Role::Setting || point->role == Role::Identity ||
                point->role == Role::Communication);
    });
    return found;
}

} // namespace fb
