#include "core/backup/snapshot.h"

#include "core/archive/author.h"
#include "core/backup/used_points.h"
#include "core/device/block_names.h"
#include "core/flash/flash_ledger.h"
#include "core/link/best_effort.h"
#include "core/project/project_store.h"
#include "core/session/session.h"

#include <QSet>

namespace fb {
namespace {

/// Reads each point once, and gives those that the snapshot now holds.
Result<Points> readEntries(Snapshot& snapshot, Session& session, const Points& asked,
                           const std::vector<UsedPoint>& used, Job& job) {
    Points points;
    std::vector<std::optional<QDateTime>> joined;
    QSet<QString> seen;
    const auto add = [&](const Point& point, const std::optional<QDateTime>& written) {
        if (!seen.contains(point.name())) {
            seen.insert(point.name());
            points.push_back(point);
            joined.push_back(written);
        }
    };
    for (const Point& point : asked)
        add(point, std::nullopt);
    for (const auto& [point, written] : used)
        add(point, written);

    snapshot.entries.reserve(points.size());
    job.beginStep(Tr::tr("Reading the settings"));
    FB_ASSIGN(snapshot.unit, session.device().prove(job));
    FB_ASSIGN(const Readings readings, session.device().read(points, job));
    goOnAfter("noting lost values", FlashLedger::notice(session, points, readings, job));
    Points held;
    for (size_t i = 0; i < points.size(); ++i) {
        // A spare may lack what was used on the unit before it. The omissions then say so.
        if (!readings[i] && (readings[i].error().cause == Cause::Absent ||
                             (joined[i] && readings[i].error().cause == Cause::Refused)))
            continue;
        snapshot.entries.push_back(entryFor(points[i], readings[i]));
        snapshot.entries.back().joined = joined[i];
        held.push_back(points[i]);
    }
    if (!points.empty() && snapshot.unreadCount() == snapshot.entries.size())
        return fail(snapshot.entries.empty() ? readings.front().error()
                                             : snapshot.entries.front().reading.error());
    return held;
}

} // namespace

Snapshot emptySnapshot(const Session& session) {
    const auto entry = session.store() != nullptr ? session.store()->entry() : ProjectDevice();
    return {.kind = session.address().kind().info().id,
            .device = session.name(),
            .address = session.address().toString(),
            .created = QDateTime::currentDateTime(),
            .author = currentAuthor(),
            .names = blockNamesOf(entry ? entry->settings : QJsonObject(), session.catalog())};
}

Result<Snapshot> takeSnapshot(Session& session, const std::optional<Points>& only, Job& job) {
    if (!only)
        return takeSnapshotWith(session, {}, job);
    Snapshot snapshot = emptySnapshot(session);
    snapshot.partial = true;
    snapshot.omissions << Tr::tr("Everything but the points that were chosen.");
    FB_TRY(readEntries(snapshot, session, *only, {}, job));
    return snapshot;
}

Result<Snapshot> takeSnapshotWith(Session& session, const Points& more, Job& job) {
    Points points = session.catalog().settings();
    points.insert(points.end(), more.begin(), more.end());
    Snapshot snapshot = emptySnapshot(session);
    const auto used = usedPoints(session);
    FB_ASSIGN(const Points held,
              readEntries(snapshot, session, points, used.value_or(std::vector<UsedPoint>()), job));
    snapshot.omissions = session.catalog().omissionsBeside(held);
    if (!used)
        snapshot.omissions << Tr::tr(
                                  "What was plotted or written, which could not be looked up: %1")
                                  .arg(used.error().message);
    return snapshot;
}

} // namespace fb
