#include "app/cli/audit_output.h"
#include "app/cli/console.h"
#include "app/cli/verbs/verbs.h"
#include "core/archive/audit_trail.h"
#include "core/project/project_store.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

Result<std::vector<AuditEntry>> computerWrites(const Invocation& call, AuditFilter filter) {
    if (call.has("DEVICE")) {
        FB_ASSIGN(const auto address, DeviceAddress::parse(call.text("DEVICE"), allKinds()));
        filter.address = address.toString();
    }
    FB_ASSIGN(const auto trail, AuditTrail::open(AuditTrail::defaultPath()));
    return trail->entries(filter, allKinds());
}

Result<std::vector<AuditEntry>> projectWrites(const Invocation& call, const AuditFilter& filter) {
    FB_ASSIGN(const auto store, ProjectStore::open(call.text("--project"), allKinds()));
    if (!call.has("DEVICE"))
        return store->audit(filter);
    const QString wanted = call.text("DEVICE");
    for (const ProjectDevice& device : store->project().devices)
        if (device.name.compare(wanted, Qt::CaseInsensitive) == 0 ||
            writeTargetOf(device.address, allKinds()) == writeTargetOf(wanted, allKinds()))
            return store->device(device.id).audit(filter);
    return fail(Cause::BadInput, Tr::tr("The project has no device \"%1\".").arg(wanted));
}

Result<ExitCode> runAudit(Invocation& call) {
    AuditFilter filter;
    FB_ASSIGN(filter.limit, call.integer("--count", 50, 1, 1'000'000));
    FB_ASSIGN(const auto entries,
              call.has("--project") ? projectWrites(call, filter) : computerWrites(call, filter));
    QJsonArray list;
    std::vector<QStringList> rows;
    for (const AuditEntry& e : entries) {
        const QString time = e.time.toString(Qt::ISODate);
        list.append(auditEntryJson(e));
        rows.push_back({time, e.device, e.purpose, e.point, e.before, "->", e.after, e.unit,
                        storageTitle(e.toFlash), outcomeTitle(e.outcome), e.detail, e.author,
                        e.reason});
    }
    if (call.json())
        printJson({{"writes", list}});
    else
        printTable(rows);
    return ExitCode::Done;
}

} // namespace

Verb auditVerb() {
    return {"audit",
            Tr::tr("Print the audit trail of writes, the newest first"),
            {{"DEVICE", Parameter::Optional, Tr::tr("Only this device address")},
             {"--project", Parameter::Optional,
              Tr::tr("Only this project's writes; DEVICE may then be a name"), "FILE"},
             {"--count", Parameter::Optional, Tr::tr("How many entries (default 50)"), "N"}},
            {},
            runAudit};
}

} // namespace fb::cli
