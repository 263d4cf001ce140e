#include "core/device/point_titles.h"

#include "core/device/catalog.h"

#include <algorithm>

#include <QRegularExpression>

namespace fb {

bool titleTellsItApart(const Point& point, const Catalog& catalog) {
    return !point->title.isEmpty() && std::ranges::none_of(catalog.points(), [&](const Point& p) {
        return p.block() == point.block() && p->title == point->title &&
               p->family == point->family && p->name != point->name && p->alias == point->alias;
    });
}

QString blockTitleOf(const Point& point, const KindInfo& kind, const BlockNames& names) {
    if (point->family.isEmpty())
        return {};
    return withGivenName(kind.familyTitles.value(point->family, point->family) + u' ' +
                             QString::number(point.block()),
                         names.value(point.blockName()));
}

QString fullTitleOf(const Point& point, const KindInfo& kind) {
    if (point->title.isEmpty())
        return point.name();
    return point->family.isEmpty() ? point->title
                                   : point->title + " [" + blockTitleOf(point, kind) + u']';
}

QString withTitles(const QString& message, const Catalog& catalog, const KindInfo& kind) {
    static const QRegularExpression name(
        R"((?<![\w./\\="`-])[a-z][a-z0-9]*+(?:[.-][a-z0-9]++)++(?![\w/\\="`]))");
    QString titled;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : name.globalMatch(message)) {
        const auto point = catalog.find(match.captured());
        if (!point || point->name() != match.captured() || !titleTellsItApart(*point, catalog))
            continue;
        titled += message.sliced(done, match.capturedStart() - done) + fullTitleOf(*point, kind);
        done = match.capturedEnd();
    }
    return titled + message.sliced(done);
}

} // namespace fb
