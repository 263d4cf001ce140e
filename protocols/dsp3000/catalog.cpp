#include "protocols/dsp3000/catalog.h"

#include "core/flash/flash_layout.h"
#include "protocols/dsp3000/codec.h"
#include "protocols/dsp3000/parameters.h"
#include "protocols/dsp3000/result_fields.h"

#include <QRegularExpression>

namespace fb::dsp3000 {
namespace {

Point livePoint(const char* name, const QString& title, const char* manualTitle, const char* unit,
                int offset) {
    return Point(PointSpec{.name = name,
                           .title = title,
                           .manualTitle = manualTitle,
                           .group = Tr::tr("Live"),
                           .unit = unit,
                           .decimals = std::nullopt,
                           .area = LiveArea,
                           .code = offset});
}

Points allPoints() {
    Points points;
    for (int set = 1; set <= setCount; ++set)
        for (const auto& spec : parameterSpecs())
            points.emplace_back(spec, set);
    points.push_back(livePoint("live.load", Tr::tr("Load"), "現在荷重値", "kN", 0));
    points.push_back(livePoint("live.distance", Tr::tr("Distance"), "現在距離値", "mm", 4));
    for (const ResultLayout& field : resultLayout())
        points.push_back(field.point);
    points.emplace_back(
        PointSpec{.name = "clock",
                  .title = Tr::tr("Clock"),
                  .manualTitle = "日付・時刻",
                  .group = Tr::tr("Clock"),
                  .note = Tr::tr("Write \"now\", or a time like 2026-01-31T12:34:56. It cannot be "
                                 "read back; the next result carries the new time."),
                  .form = Form::Text,
                  .access = Access::WriteOnly,
                  .role = Role::Command,
                  .area = ClockArea});
    return points;
}

class AxisCatalog final : public Catalog, public FlashLayout {
public:
    AxisCatalog() : Catalog(allPoints()) {}

    // Only 86H writes the option bytes, and it carries the whole set (manual 4-4).
    bool storesItsBlock(const Point& point) const override {
        return point->area == ParameterArea && isOption(point->code);
    }

    std::optional<Bit> bitOf(const Point& point) const override {
        if (point->area != ParameterArea || !point->alias)
            return std::nullopt;
        return Bit{Point(parameterSpec(point->code), point.block()), point->part};
    }

private:
    Result<Point> findUnlisted(const QString& name) const override {
        static const QRegularExpression shape(R"(^set(\d+)\.(?:(\d{1,4})(\.\d)?|.+)$)");
        const auto match = shape.match(name);
        if (!match.hasMatch())
            return Catalog::findUnlisted(name);
        FB_ASSIGN(const int set, parseInteger(match.captured(1), 1, setCount, Tr::tr("The set")));
        // The manual writes a data number as 7, 007 or 0007.
        const QString canonical = QStringLiteral("set%1.%2%3")
                                      .arg(set)
                                      .arg(match.captured(2).toInt(), 3, 10, QChar(u'0'))
                                      .arg(match.captured(3));
        return match.hasCaptured(2) && canonical != name ? find(canonical)
                                                         : Catalog::findUnlisted(name);
    }
};

} // namespace

std::shared_ptr<const Catalog> axisCatalog() {
    static const auto catalog = std::make_shared<const AxisCatalog>();
    return catalog;
}

} // namespace fb::dsp3000
