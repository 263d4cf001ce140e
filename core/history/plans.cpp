// The audit trail has a row for each value. A timeline has an entry for each plan.

#include "core/history/timeline.h"
#include "core/project/project_store.h"

#include <QSet>

namespace fb {
namespace {

/// Earlier versions did not mark their plans, whose frames followed each other closely.
bool continuesUnmarkedPlan(const AuditEntry& last, const AuditEntry& next) {
    constexpr qint64 longestPauseMs = 2000;
    return last.address == next.address && last.purpose == next.purpose && last.detail.isEmpty() &&
           last.time.msecsTo(next.time) <= longestPauseMs;
}

void describePlan(HistoryEntry& entry) {
    const std::vector<AuditEntry>& writes = entry.writes;
    const AuditEntry& first = writes.front();
    const auto verified = std::ranges::count(writes, Outcome::Verified, &AuditEntry::outcome);
    const auto inFlash = std::ranges::count(writes, true, &AuditEntry::toFlash);
    entry.troubled = verified < std::ssize(writes);
    entry.summary = writes.size() == 1
                        ? QStringLiteral("%1: %2 → %3 %4")
                              .arg(first.point, first.before.isEmpty() ? "?" : first.before,
                                   first.after, first.unit)
                              .trimmed()
                        : Tr::tr("%1 values; the first is %2").arg(writes.size()).arg(first.point);
    if (inFlash == 0 || inFlash == std::ssize(writes))
        entry.summary += " (" + storageTitle(inFlash > 0) + u')';
    if (entry.troubled)
        entry.summary +=
            "; " + (writes.size() == 1
                        ? outcomeTitle(first.outcome)
                        : Tr::tr("not verified: %1").arg(std::ssize(writes) - verified));
}

} // namespace

std::vector<HistoryEntry> plansOf(const std::vector<AuditEntry>& writes) {
    struct Open {
        size_t index = 0;
        QSet<QString> points;
    };
    std::vector<HistoryEntry> plans;
    QHash<QString, Open> open;
    for (size_t left = writes.size(); left > 0; --left) {
        const AuditEntry* write = &writes[left - 1];
        const QString key = write->plan() + u' ' + write->deviceId;
        auto own = open.find(key);
        if (own == open.end() ||
            (write->plan().isEmpty() &&
             (own->points.contains(write->point) ||
              !continuesUnmarkedPlan(plans[own->index].writes.back(), *write)))) {
            own = open.insert(key, {plans.size()});
            plans.push_back({.kind = HistoryEntry::Kind::Write,
                             .id = write->origin,
                             .time = write->time,
                             .deviceId = write->deviceId,
                             .device = write->device,
                             .author = write->author,
                             .note = write->reason});
        }
        own->points.insert(write->point);
        plans[own->index].writes.push_back(*write);
    }
    std::ranges::for_each(plans, describePlan);
    std::ranges::reverse(plans);
    return plans;
}

Result<std::optional<AuditEntry>>
firstWriteSince(const ProjectStore& project, const QStringList& deviceIds, const QDateTime& time) {
    FB_ASSIGN(const auto writes, project.audit({.from = time, .limit = INT_MAX}));
    const auto first = std::find_if(writes.rbegin(), writes.rend(), [&](const AuditEntry& write) {
        return write.mayHaveChanged() && deviceIds.contains(write.deviceId);
    });
    return first == writes.rend() ? std::nullopt : std::optional(*first);
}

} // namespace fb
