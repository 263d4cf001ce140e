// The audit entries of a project.

#include "core/archive/audit_trail.h"
#include "core/files/files.h"
#include "core/project/project_store.h"

#include <QFileInfo>
#include <QSet>

namespace fb {
namespace {

using AuditEntries = std::vector<AuditEntry>;

Result<AuditEntries> auditEntriesIn(const QString& path, const AuditFilter& filter,
                                    const Kinds& kinds) {
    if (!QFileInfo::exists(path))
        return AuditEntries();
    FB_ASSIGN(const auto trail, AuditTrail::open(path));
    return trail->entries(filter, kinds);
}

} // namespace

Result<AuditEntries> ProjectStore::auditOnThisComputer(const AuditFilter& filter) const {
    if (!QFileInfo::exists(AuditTrail::defaultPath()))
        return AuditEntries();
    FB_ASSIGN(const auto trail, AuditTrail::open(AuditTrail::defaultPath()));
    AuditFilter own = filter;
    own.projectId = id();
    FB_ASSIGN(AuditEntries found, trail->entries(own, kinds_));

    FB_ASSIGN(
        const AuditEntries bare,
        trail->entries(
            {.from = filter.from, .to = filter.to, .limit = INT_MAX, .withoutProject = true}));
    QHash<QString, QString> targets;
    const auto targetOf = [&](const QString& address) {
        if (!targets.contains(address))
            targets.insert(address, writeTargetOf(address, kinds_));
        return targets.value(address);
    };
    QMultiHash<QString, Tenure> tenures;
    for (const Tenure& tenure : bare.empty() ? std::vector<Tenure>() : roster().tenures(kinds_))
        if (filter.deviceId.isEmpty() || tenure.deviceId == filter.deviceId)
            tenures.insert(targetOf(tenure.address), tenure);
    for (AuditEntry entry : bare) {
        for (const Tenure& tenure : tenures.values(targetOf(entry.address)))
            if (tenure.covers(entry.time))
                entry.deviceId = tenure.deviceId;
        if (!entry.deviceId.isEmpty())
            found.push_back(std::move(entry));
    }
    return found;
}

Result<AuditEntries> ProjectStore::audit(const AuditFilter& filter) const {
    FB_ASSIGN(AuditEntries all, auditOnThisComputer(filter));
    FB_ASSIGN(AuditEntries kept, auditEntriesIn(auditPath(), filter, kinds_));
    QSet<QString> seen;
    for (const AuditEntry& entry : all)
        seen.insert(entry.origin);
    for (AuditEntry& entry : kept)
        if (!seen.contains(entry.origin))
            all.push_back(std::move(entry));
    std::ranges::stable_sort(all, std::greater(), &AuditEntry::time);
    all.resize(std::min<size_t>(all.size(), filter.limit));
    return all;
}

Status ProjectStore::completeCopy(const QString& copy, const Roster& roster) const {
    FB_TRY(saveFile(copy + "/devices.json", toJson(roster)));
    FB_ASSIGN(const AuditEntries entries, auditOnThisComputer({.limit = INT_MAX}));
    if (entries.empty())
        return {};
    FB_ASSIGN(const auto trail, AuditTrail::open(copy + "/audit.sqlite"));
    return trail->keep(entries);
}

Status ProjectStore::gatherAudit(const QDateTime& since) {
    FB_ASSIGN(const AuditEntries entries, auditOnThisComputer({.from = since, .limit = INT_MAX}));
    if (entries.empty())
        return {};
    return write([&]() -> Status {
        FB_ASSIGN(const auto trail, AuditTrail::open(auditPath()));
        return trail->keep(entries);
    });
}

} // namespace fb
