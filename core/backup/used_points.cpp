#include "core/backup/used_points.h"

#include "core/archive/audit_trail.h"
#include "core/project/device_store.h"
#include "core/session/session.h"

#include <QFileInfo>
#include <QJsonArray>

namespace fb {
namespace {

constexpr auto plottedKey = "plotted";

/// Options such as the type, or the ranges to back up, do not make it another device.
QString placeOf(const DeviceAddress& address) {
    return address.endpoint().name() + u' ' +
           address.options().text(address.kind().info().stationOption);
}

Result<std::vector<AuditEntry>> writesTo(Session& session) {
    const AuditFilter all{.limit = INT_MAX};
    if (session.store() != nullptr)
        return session.store()->audit(all);
    if (!QFileInfo::exists(session.guard().auditPath()))
        return std::vector<AuditEntry>();
    FB_ASSIGN(const auto trail, AuditTrail::open(session.guard().auditPath()));
    FB_ASSIGN(auto entries, trail->entries(all));
    const QString own = placeOf(session.address());
    QHash<QString, bool> isOwn;
    std::erase_if(entries, [&](const AuditEntry& entry) {
        if (!isOwn.contains(entry.address)) {
            const auto address = DeviceAddress::parse(entry.address, {&session.address().kind()});
            isOwn.insert(entry.address, address && placeOf(*address) == own);
        }
        return !isOwn.value(entry.address);
    });
    return entries;
}

} // namespace

Result<std::vector<UsedPoint>> usedPoints(Session& session) {
    const Catalog& catalog = session.catalog();
    std::vector<UsedPoint> found;
    if (!catalog.growsWithUse())
        return found;
    std::map<QString, UsedPoint> used;
    const auto add = [&](const QString& expression, const QDateTime& written) {
        for (const Point& point : catalog.expand(expression).value_or(Points()))
            if (catalog.joinsBackup(point))
                used.try_emplace(point.number(), UsedPoint{point, written});
    };
    FB_ASSIGN(const auto writes, writesTo(session));
    QSet<QString> seen;
    for (const AuditEntry& write : writes) {
        if (write.mayHaveChanged() && !seen.contains(write.point)) {
            seen.insert(write.point);
            add(write.point, write.time);
        }
    }
    if (session.store() != nullptr) {
        FB_ASSIGN(const QJsonObject plotted, session.store()->state(plottedKey));
        for (const auto& range : plotted.value("ranges").toArray())
            add(range.toString(), {});
    }
    for (const auto& [number, point] : used)
        found.push_back(point);
    return found;
}

Status notePlotted(const DeviceStore& device, const QString& range) {
    return device.changeState(plottedKey, [&](QJsonObject& state) {
        QJsonArray ranges = state.value("ranges").toArray();
        if (!ranges.contains(range))
            ranges.append(range);
        state.insert("ranges", ranges);
    });
}

} // namespace fb
