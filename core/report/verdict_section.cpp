#include "core/report/verdict_section.h"

namespace fb {
namespace {

QString colourOf(Acceptance verdict) {
    return verdict == Acceptance::Pass   ? "#d9f0dd"
           : verdict == Acceptance::Fail ? "#f9d9d9"
                                         : "#fdeec8";
}

QString colourOf(ChecklistItem::State state) {
    using Is = ChecklistItem::State;
    return state == Is::NotJudged ? QString()
           : state == Is::Met     ? colourOf(Acceptance::Pass)
           : state == Is::Unmet   ? colourOf(Acceptance::Fail)
                                  : colourOf(Acceptance::Incomplete);
}

QString cutTo(const QString& text, qsizetype most) {
    return text.size() <= most ? text : text.left(most - 1) + u'…';
}

QString subjectOf(const DeviceChecklist& device) {
    return device.name.isEmpty() ? Tr::tr("The line's traffic") : device.name;
}

QString criteriaText(const Criteria& criteria) {
    QStringList required;
    QStringList waived;
    for (const Criterion criterion : optionalCriteria)
        (criteria.waived.contains(criterion) ? waived : required)
            << (criterion == Criterion::Capability
                    ? Tr::tr(
                          "A Cpk of at least %1 over at least %2 parts, where capability is judged")
                          .arg(criteria.leastCpk.toString())
                          .arg(criteria.leastParts)
                    : criterionTitle(criterion));
    QStringList lines;
    if (!required.isEmpty())
        lines << Tr::tr("Required: %1.").arg(required.join("; "));
    if (!waived.isEmpty())
        lines << Tr::tr("Not required: %1.").arg(waived.join("; "));
    return lines.join(u'\n');
}

/// A pass that rests on no parts must not read like one that does.
QString reasonsOf(const DeviceChecklist& device, const Criteria& criteria) {
    QStringList reasons = device.reasons();
    for (const ChecklistItem& item : device.items) {
        if (item.state != ChecklistItem::State::NotJudged ||
            criteria.waived.contains(item.criterion))
            continue;
        if (item.criterion == Criterion::Capability && device.wasRead())
            reasons << Tr::tr("Capability was not judged");
        if (item.criterion == Criterion::NothingInRam)
            reasons << Tr::tr("Some settings are lost at power-off");
    }
    return reasons.join("; ");
}

} // namespace

void addVerdict(Html& html, const Checklist& checklist) {
    QString text = checklist.summary();
    if (!std::ranges::all_of(checklist.devices, &DeviceChecklist::wasRead))
        text += u' ' + Tr::tr("This report is incomplete, because not everything could be read.");
    html.box(acceptanceTitle(checklist.verdict()), text, colourOf(checklist.verdict()));
}

void addSummary(Html& html, const Checklist& checklist, const Criteria& criteria) {
    constexpr size_t mostRows = 12;
    std::vector<const DeviceChecklist*> listed;
    if (checklist.whole.verdict() != Acceptance::Pass)
        listed.push_back(&checklist.whole);
    for (const DeviceChecklist& device : checklist.devices)
        listed.push_back(&device);
    const size_t more = listed.size() - std::min(listed.size(), mostRows);
    if (more > 0) {
        std::stable_partition(listed.begin(), listed.end(), [](const DeviceChecklist* device) {
            return device->verdict() != Acceptance::Pass;
        });
        listed.resize(mostRows);
    }
    std::vector<QStringList> rows;
    QStringList colours;
    for (const DeviceChecklist* device : listed) {
        rows.push_back({cutTo(subjectOf(*device), 40), acceptanceTitle(device->verdict()),
                        cutTo(reasonsOf(*device, criteria), 110)});
        colours << colourOf(device->verdict());
    }
    html.sizedTable({Tr::tr("Device"), Tr::tr("Verdict"), Tr::tr("Reasons")}, {26, 15, 59}, rows, 1,
                    colours);
    html.note((more > 0
                   ? Tr::tr("Further devices, which the checklist lists: %1.").arg(more) + u'\n'
                   : QString()) +
              criteriaText(criteria));
    html.heading(2, Tr::tr("Acceptance"));
    const QString room = "\n\n\u00A0"; // to write in by hand
    html.sizedTable(
        {Tr::tr("Role"), Tr::tr("Name"), Tr::tr("Date"), Tr::tr("Signature")}, {20, 30, 15, 35},
        {{Tr::tr("Commissioned by"), criteria.engineer, room}, {Tr::tr("Accepted by"), {}, room}});
}

void addChecklist(Html& html, const Checklist& checklist, const Criteria& criteria) {
    html.note(criteriaText(criteria));
    std::vector<QStringList> rows;
    QStringList colours;
    const auto add = [&](const DeviceChecklist& device) {
        QString name = subjectOf(device) + u'\n' + acceptanceTitle(device.verdict());
        for (const ChecklistItem& item : device.items) {
            rows.push_back({std::exchange(name, {}), criterionTitle(item.criterion),
                            item.stateTitle(), item.details.join(u'\n')});
            colours << colourOf(item.state);
        }
    };
    add(checklist.whole);
    rows.front().first() = subjectOf(checklist.whole);
    std::ranges::for_each(checklist.devices, add);
    html.sizedTable({Tr::tr("Device"), Tr::tr("Criterion"), Tr::tr("State"), Tr::tr("Details")},
                    {17, 23, 14, 46}, rows, 2, colours);
}

} // namespace fb
