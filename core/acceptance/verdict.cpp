// What a checklist's items add up to.

#include "core/acceptance/checklist.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fb {
namespace {

using ItemState = ChecklistItem::State;

QJsonArray itemsJson(const DeviceChecklist& device) {
    constexpr std::array names{"not-judged", "met", "open", "unmet"};
    QJsonArray items;
    for (const ChecklistItem& item : device.items)
        items << QJsonObject{{"criterion", criterionName(item.criterion)},
                             {"state", names.at(static_cast<size_t>(item.state))},
                             {"details", QJsonArray::fromStringList(item.details)}};
    return items;
}

} // namespace

QString acceptanceName(Acceptance verdict) {
    return verdict == Acceptance::Pass   ? "pass"
           : verdict == Acceptance::Fail ? "fail"
                                         : "incomplete";
}

QString acceptanceTitle(Acceptance verdict) {
    return verdict == Acceptance::Pass   ? Tr::tr("✔ Pass")
           : verdict == Acceptance::Fail ? Tr::tr("✖ Fail")
                                         : Tr::tr("▲ Incomplete");
}

QString ChecklistItem::stateTitle() const {
    switch (state) {
    case State::NotJudged: return Tr::tr("– Not judged");
    case State::Met: return Tr::tr("✔ Met");
    case State::Open: return Tr::tr("▲ Open");
    case State::Unmet: return Tr::tr("✖ Not met");
    }
    return {};
}

QString ChecklistItem::explanation() const {
    return (details.join(u'\n') + (remains() ? u'\n' + advice : QString())).trimmed();
}

bool DeviceChecklist::wasRead() const {
    return std::ranges::none_of(items, [](const ChecklistItem& item) {
        return item.criterion == Criterion::Read && item.remains();
    });
}

Acceptance DeviceChecklist::verdict() const {
    ItemState worst = ItemState::Met;
    for (const ChecklistItem& item : items)
        worst = std::max(worst, item.state);
    if (!wasRead() || worst == ItemState::Open)
        return Acceptance::Incomplete;
    return worst == ItemState::Unmet ? Acceptance::Fail : Acceptance::Pass;
}

QStringList DeviceChecklist::reasons() const {
    QStringList briefs;
    for (const ChecklistItem& item : items)
        if (item.remains())
            briefs << item.brief;
    return briefs;
}

Acceptance Checklist::verdict() const {
    if (devices.empty() || !std::ranges::all_of(devices, &DeviceChecklist::wasRead))
        return Acceptance::Incomplete;
    Acceptance worst = whole.verdict();
    for (const DeviceChecklist& device : devices)
        worst = std::max(worst, device.verdict());
    return worst;
}

QString Checklist::summary() const {
    if (devices.empty())
        return Tr::tr("The project has no device.");
    const auto count = [this](Acceptance wanted) {
        return std::ranges::count(devices, wanted, &DeviceChecklist::verdict);
    };
    return Tr::tr("Devices that pass: %1 of %2. Failed: %3. Incomplete: %4.")
               .arg(count(Acceptance::Pass))
               .arg(devices.size())
               .arg(count(Acceptance::Fail))
               .arg(count(Acceptance::Incomplete)) +
           (whole.verdict() == Acceptance::Fail
                ? u' ' + Tr::tr("The line's traffic has open findings.")
                : QString());
}

QJsonObject Checklist::toJson() const {
    QJsonArray list;
    for (const DeviceChecklist& device : devices)
        list << QJsonObject{{"name", device.name},
                            {"verdict", acceptanceName(device.verdict())},
                            {"reasons", QJsonArray::fromStringList(device.reasons())},
                            {"criteria", itemsJson(device)}};
    return {{"verdict", acceptanceName(verdict())}, {"devices", list}, {"line", itemsJson(whole)}};
}

} // namespace fb
