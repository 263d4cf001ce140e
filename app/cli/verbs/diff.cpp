#include "core/backup/diff.h"
#include "app/cli/comparison_output.h"
#include "app/cli/console.h"
#include "app/cli/flash_notes.h"
#include "app/cli/verbs/verbs.h"
#include "core/snapshot/backup_csv.h"
#include "core/snapshot/backup_file.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

/// A backup file, or a device that has not been read yet.
struct DiffSide {
    std::unique_ptr<Session> session;
    Snapshot snapshot;
    QString csvPath;
};

Result<DiffSide> openSide(Invocation& call, const QString& word) {
    DiffSide side;
    if (DeviceAddress::resembles(word)) {
        FB_ASSIGN(side.session, call.open(word));
        side.snapshot = emptySnapshot(*side.session);
    } else if (isCsvPath(word)) {
        side.csvPath = word;
    } else {
        FB_ASSIGN(side.snapshot, loadBackup(word));
    }
    return side;
}

/// A CSV table does not say which kind of device it is for, so the other side must.
Result<std::shared_ptr<const Catalog>> settleCatalog(DiffSide& a, DiffSide& b) {
    const Snapshot known = b.session || !a.csvPath.isEmpty() ? b.snapshot : a.snapshot;
    if (known.kind.isEmpty())
        return fail(Cause::BadInput, Tr::tr("Compare a CSV table with a device or a backup file."));
    FB_ASSIGN(const auto catalog, catalogOf(known, allKinds()));
    for (DiffSide* side : {&a, &b}) {
        if (!side->csvPath.isEmpty()) {
            FB_ASSIGN(side->snapshot, loadCsvBackup(side->csvPath, known.kind, *catalog));
        }
    }
    FB_TRY(checkSameKind(a.snapshot.kind, b.snapshot.kind));
    return catalog;
}

Status readSide(DiffSide& side, const DiffSide& other, const std::optional<Points>& only,
                const Catalog& catalog, Job& job) {
    if (side.session && only) {
        FB_ASSIGN(side.snapshot, takeSnapshot(*side.session, only, job));
    } else if (side.session) {
        FB_ASSIGN(side.snapshot, snapshotLike(*side.session, other.snapshot, job));
    } else if (only) {
        side.snapshot = narrowed(side.snapshot, *only, catalog);
    }
    if (side.session)
        warnOfLosses(*side.session);
    return {};
}

Result<ExitCode> runDiff(Invocation& call) {
    FB_ASSIGN(DiffSide a, openSide(call, call.text("A")));
    FB_ASSIGN(DiffSide b, openSide(call, call.text("B")));
    FB_ASSIGN(const auto catalog, settleCatalog(a, b));
    FB_ASSIGN(const auto only, call.onlyPoints(*catalog));
    FB_TRY(readSide(a, b, only, *catalog, call.job()));
    FB_TRY(readSide(b, a, only, *catalog, call.job()));
    FB_ASSIGN(const Comparison comparison, compare(a.snapshot, b.snapshot, *catalog));
    if (call.json()) {
        printJson(comparisonJson(comparison));
    } else {
        printTable(comparisonRows(comparison));
        printOmissions(comparison.omissions);
        printLine(Tr::tr("%1 of %2 values differ.")
                      .arg(comparison.differences.size())
                      .arg(comparison.compared));
    }
    if ((a.session && a.snapshot.unreadCount() > 0) || (b.session && b.snapshot.unreadCount() > 0))
        return fail(Cause::Refused,
                    Tr::tr("Some points could not be read, so the comparison is incomplete."));
    return comparison.differences.empty() ? ExitCode::Done : ExitCode::Different;
}

} // namespace

Verb diffVerb() {
    return {"diff",
            Tr::tr("Compare two of: backup file, device"),
            {{"A", Parameter::Required, Tr::tr("A backup file or a device address")},
             {"B", Parameter::Required, Tr::tr("A backup file or a device address")},
             {"--only", Parameter::Any, Tr::tr("Only these points, ranges or blocks"), "POINTS"}},
            "fieldbench-cli diff friday.json DEVICE",
            runDiff};
}

} // namespace fb::cli
