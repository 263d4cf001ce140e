#include "protocols/vc2/catalog/width.h"

namespace fb::vc2 {

QString widthAdvice() {
    return Tr::tr("Find its address again while you change its sign on the panel, or take it above "
                  "65535 counts. If you know the width, set it in the label: 16 or 32.");
}

QString DriveCatalog::doubtAbout(const Points& points) const {
    QStringList names;
    for (const Point& point : points)
        if (const Label* label = labels().at(spanOf(point).first);
            label != nullptr && !label->mayPairWith.empty())
            names << point.name();
    QStringList doubts = labels().file().warnings();
    if (!names.isEmpty())
        doubts << Tr::tr("The width of %1 is unproven, so this may be only the low word of a "
                         "32-bit value.")
                      .arg(names.join(", "))
               << widthAdvice();
    return doubts.join(u' ');
}

Status checkWidths(const Labels& labels, const WritePlan& plan,
                   const std::function<Result<Words>(const std::vector<Span>&)>& read) {
    if (plan.purpose == u"undo") // it puts back the very words that were there
        return {};
    Words planned;
    std::vector<std::pair<const Change*, Address>> doubts;
    std::vector<Span> spans;
    for (const Change& change : plan.changes) {
        FB_TRY(putWords(change.point, change.after, planned));
        if (const Label* label = labels.at(spanOf(change.point).first))
            for (const Address other : label->mayPairWith)
                if (labels.at(other) == nullptr) {
                    doubts.emplace_back(&change, other);
                    spans.push_back({other});
                }
    }
    FB_ASSIGN(const Words present, spans.empty() ? Words() : read(spans));
    for (const auto& [change, other] : doubts) {
        const auto word = present.find(other);
        if (!planned.contains(other) &&
            (word == present.end() || word->second != highWordOf(change->after.number())))
            return fail(Cause::NotAllowed,
                        Tr::tr("The width of \"%1\" is unproven. If %2 is its high word, the drive "
                               "would hold another value than %3.")
                            .arg(change->point.name(), other.toString(), change->after.toString()),
                        widthAdvice());
    }
    return {};
}

} // namespace fb::vc2
