#include "core/session/write_guard.h"

#include "core/archive/audit_trail.h"
#include "core/archive/author.h"
#include "core/device/planner.h"
#include "core/device/prover.h"
#include "core/device/write_outcome.h"
#include "core/link/best_effort.h"
#include "core/link/link.h"
#include "core/link/log.h"
#include "core/platform/awake.h"
#include "core/project/project_store.h"

#include <QScopeGuard>
#include <QScopedValueRollback>

namespace fb {
namespace {

bool canVerify(const Device& device, const Change& change) {
    return device.canRead() && change.point->access != Access::WriteOnly;
}

/// One reading for each report. Those of points that cannot be read say so.
Result<Readings> readBack(Device& device, std::span<const ChangeReport> reports, Job& job) {
    Points points;
    for (const ChangeReport& report : reports)
        if (canVerify(device, report.change))
            points.push_back(report.change.point);
    Readings read;
    if (!points.empty()) {
        FB_ASSIGN(read, device.read(points, job));
    }
    Readings readings;
    for (auto next = read.begin(); const ChangeReport& report : reports)
        readings.push_back(canVerify(device, report.change) ? *next++
                                                            : fail(Cause::Unsupported, {}));
    return readings;
}

bool isUnansweredMotion(const Change& change, const Status& sent) {
    return deliveryOf(sent) == Delivery::Unanswered && change.point->role == Role::Motion;
}

WriteEvidence evidenceOf(const Device& device, const Change& change, const Status& sent,
                         const Reading& reading) {
    const ReadBack found = readBackOf(change, reading);
    // With a code, the device itself has said how the write ended.
    const bool pending = !sent && sent.error().code == 0 && found == ReadBack::OldValue &&
                         device.writesLate(change.point);
    return {deliveryOf(sent), found, pending || isUnansweredMotion(change, sent)};
}

Error readBackDiffers(const ChangeReport& report) {
    const Change& change = report.change;
    return {Cause::Mismatch,
            Tr::tr("%1 was written as %2, but reads back as %3.")
                .arg(change.point.name(), change.after.toString(), report.readBack->toString()),
            Tr::tr("The device did not keep the value, or another master changed it.")};
}

Error mayYetMove(const Change& change, const Error& lost) {
    return {lost.cause, lost.about(change.point.name()).message,
            Tr::tr("The signal may still reach the device, and nothing would then clear it. Check "
                   "at the machine.")};
}

/// Why this change must stop the plan, if it must.
Status verdictOn(const ChangeReport& report, const Status& sent, const Reading& reading) {
    const QString name = report.change.point.name();
    if (deliveryOf(sent) == Delivery::Interrupted)
        return sent;
    if (report.outcome == Outcome::Verified)
        return {};
    if (!reading)
        return isWriteOnly(reading) ? sent : fail(reading.error().about(name));
    if (sent)
        return fail(readBackDiffers(report));
    if (*reading == report.change.after)
        return sent;
    return fail(isUnansweredMotion(report.change, sent) ? mayYetMove(report.change, sent.error())
                                                        : sent.error().about(name));
}

/// A result poll may be the one to meet another unit, which a driver reports only once.
Status yieldBetweenBatches(Device& device, const WritePlan& plan, Job& job) {
    if (!job.shouldYield())
        return {};
    FB_TRY(job.yield());
    FB_ASSIGN(const Identification unit, device.prove(job));
    return checkSameUnit({plan.serialNumber}, unit);
}

/// A frame also carries the values that a plan leaves out as unchanged. If the PLC changed such a
/// signal meanwhile, the frame would start an axis or release a stop, with nobody asked.
Status checkNoSignalRidesAlong(const Assignments& carried, const WritePlan& plan) {
    for (const Assignment& signal : carried) {
        const auto isIt = [&](const Change& c) { return c.point.name() == signal.point.name(); };
        if (signal.point->role == Role::Motion && std::ranges::none_of(plan.changes, isIt) &&
            (signal.value.number().units() & 0xFFFF) != signal.point->stopMask)
            return fail(Cause::NotAllowed,
                        Tr::tr("The frame would write %1 again, which can move an axis.")
                            .arg(signal.point.name()),
                        Tr::tr("Send a frame with only the signals that are to change."));
    }
    return {};
}

} // namespace

WriteGuard::WriteGuard(Device& device, Link& link, Identity identity)
    : device_(device), link_(link), identity_(std::move(identity)) {}

void WriteGuard::arm(Arming arming) {
    if (arming != arming_)
        qCInfo(guardLog) << identity_.name
                         << std::array{"is read-only", "is armed", "is armed for motion"}.at(
                                static_cast<size_t>(arming));
    arming_ = Arming::ReadOnly;
    lossesWhenArmed_ = link_.losses();
    arming_ = arming;
}

Arming WriteGuard::arming() const {
    return link_.losses() == lossesWhenArmed_ ? arming_.load() : Arming::ReadOnly;
}

Result<WritePlan> WriteGuard::plan(const Assignments& assignments, const WriteOptions& options,
                                   Job& job, const Readings* present) {
    FB_ASSIGN(WritePlan plan, planWrite(device_, assignments, options, job, present));
    plan.address = identity_.address;
    plan.reason = options.reason;
    if (!plan.changes.empty()) {
        FB_ASSIGN(const Identification unit, device_.prove(job));
        plan.serialNumber = unit.serialNumber;
        plan.warnings << unit.doubts;
    }
    qCInfo(guardLog) << identity_.name << "plan:" << plan.purpose << plan.changes.size()
                     << "changes," << plan.unchanged << "unchanged" << plan.warnings;
    return plan;
}

Result<WritePlan> WriteGuard::planFrame(const QByteArray& frame, WriteOptions options, Job& job) {
    FB_ASSIGN(const FrameEffect effect, device_.effectOf(frame, job));
    options.persist = effect.persist;
    options.evenIfEqual = true;
    options.purpose = "send";
    WritePlan planned{.address = identity_.address, .purpose = options.purpose};
    if (!effect.assignments.empty()) {
        // The frame carries every value, changed or not.
        Assignments forced = effect.assignments;
        for (Assignment& carried : forced)
            carried.force =
                carried.point->role == Role::Setting || carried.point->role == Role::Live;
        FB_ASSIGN(planned, plan(forced, options, job));
        if (planned.changes.empty())
            return fail(Cause::NotAllowed,
                        Tr::tr("The frame writes only values that the device already holds."));
        FB_TRY(checkNoSignalRidesAlong(forced, planned));
    }
    planned.frame = frame;
    return planned;
}

Status WriteGuard::checkArmed(const Changes& changes) const {
    const Arming now = arming();
    if (now == Arming::ReadOnly && arming_ != Arming::ReadOnly)
        return fail(Cause::NoLink, Tr::tr("The link was lost, which disarmed writing."),
                    Tr::tr("Check the device, then arm it again."));
    if (now == Arming::ReadOnly)
        return fail(Cause::NotAllowed, Tr::tr("Writing is not armed."));
    for (const Change& change : changes)
        if (change.point->role == Role::Motion && now != Arming::Motion)
            return fail(
                Cause::NotAllowed,
                Tr::tr("%1 can move an axis, and motion is not armed.").arg(change.point.name()));
    return {};
}

Status WriteGuard::checkStillCurrent(const WritePlan& plan, Job& job) {
    FB_ASSIGN(const Identification unit, device_.prove(job));
    if (const Status same = checkSameUnit({plan.serialNumber}, unit); !same)
        return fail(same.error().cause, same.error().message,
                    Tr::tr("Nothing was written. Check that this is the device that you mean, then "
                           "plan again."));
    // The user confirmed old values, and the new ones are scaled by their decimals.
    Points points;
    std::vector<Value> confirmed;
    for (const Change& change : plan.changes) {
        const Role role = change.point->role;
        if (change.before && !change.forced && role != Role::Live && role != Role::Motion &&
            role != Role::Command) {
            points.push_back(change.point);
            confirmed.push_back(*change.before);
        }
    }
    if (points.empty())
        return {};
    job.beginStep(Tr::tr("Checking that nothing changed meanwhile"));
    FB_ASSIGN(const Readings readings, device_.read(points, job));
    for (size_t i = 0; i < points.size(); ++i) {
        if (!readings[i])
            return fail(readings[i].error().about(points[i].name()));
        if (readings[i]->toString() != confirmed[i].toString())
            return fail(
                Cause::Mismatch,
                Tr::tr("%1 changed from %2 to %3 after the plan was made.")
                    .arg(points[i].name(), confirmed[i].toString(), readings[i]->toString()),
                Tr::tr("Nothing was written. Find out who changed it, then plan again."));
    }
    return {};
}

WriteReport WriteGuard::execute(const WritePlan& plan, Job& job) {
    const platform::StayAwake awake;
    WriteReport report;
    if (const Status done = executeBatches(plan, report, job); !done) {
        qCInfo(guardLog) << identity_.name << "stopped:" << done.error().message;
        report.error = forCaller(done.error());
    }
    return report;
}

Status WriteGuard::executeBatches(const WritePlan& plan, WriteReport& report, Job& job) {
    const auto batches =
        plan.frame.isEmpty() ? device_.batches(plan.changes) : std::vector<Changes>{plan.changes};
    for (const Changes& batch : batches)
        for (const Change& change : batch)
            report.changes.push_back({change});
    if (plan.address != identity_.address)
        return fail(Cause::NotAllowed, Tr::tr("This plan was made for another device."));
    if (plan.changes.empty()) {
        if (!plan.frame.isEmpty()) {
            FB_ASSIGN(report.reply, device_.transmit(plan.frame, job));
        }
        return {};
    }
    FB_TRY(checkArmed(plan.changes));
    FB_ASSIGN(const auto audit, AuditTrail::open(identity_.auditPath));
    FB_TRY(checkStillCurrent(plan, job));

    // Not while something moves: a slow folder must never hold up its release.
    const auto copyToProject = qScopeGuard([this, since = QDateTime::currentDateTimeUtc()] {
        if (identity_.store && !holdsMotion())
            goOnAfter("gathering the audit trail", identity_.store->project().gatherAudit(since));
    });
    AuditEntry head = auditHead(plan.purpose);
    head.reason = plan.reason.simplified();
    job.beginStep(Tr::tr("Writing"));
    size_t done = 0;
    for (const Changes& batch : batches) {
        FB_TRY(job.check());
        if (done > 0)
            FB_TRY(yieldBetweenBatches(device_, plan, job));
        FB_TRY(checkArmed(batch));
        const std::span reports(report.changes.data() + done, batch.size());
        FB_ASSIGN(const qint64 entry, audit->begin(head, batch));
        // What was sent is read back even after a cancel, unless that would hold up a release.
        Job uninterrupted;
        const bool moves = std::ranges::any_of(
            batch, [](const Change& c) { return c.point->role == Role::Motion; });
        const QScopedValueRollback hurry(link_.hurried, moves);
        const Status settled = settle(sendBatch(batch, plan.frame, job, report.reply), reports,
                                      moves ? job : uninterrupted);
        const Status noted =
            audit->finish(entry, reports, settled ? QString() : settled.error().message);
        FB_TRY(settled);
        FB_TRY(noted);
        done += batch.size();
        job.report(static_cast<qint64>(done), static_cast<qint64>(report.changes.size()));
    }
    return {};
}

AuditEntry WriteGuard::auditHead(const QString& purpose) const {
    AuditEntry head{.device = identity_.name, .address = identity_.address, .purpose = purpose};
    head.author = currentAuthor();
    head.origin = newId();
    if (const auto& store = identity_.store) {
        head.device = store->name();
        head.projectId = store->project().id();
        head.deviceId = store->id();
    }
    return head;
}

Status WriteGuard::sendBatch(const Changes& batch, const QByteArray& frame, Job& job,
                             QByteArray& reply) {
    // A driver may wait for a busy device; disarming must end that wait too.
    Job sending([&]() -> Status {
        FB_TRY(job.check());
        return checkArmed(batch);
    });
    noteMotion(batch); // before sending: a bit whose answer is lost must be cleared as well
    if (frame.isEmpty())
        return device_.write(batch, sending);
    FB_ASSIGN(reply, device_.transmit(frame, sending));
    return {};
}

Status WriteGuard::settle(const Status& sent, std::span<ChangeReport> reports, Job& verifying) {
    // A write whose answer was lost is never sent again: reading back decides.
    const Result<Readings> readings = needsReadBack(deliveryOf(sent))
                                          ? readBack(device_, reports, verifying)
                                          : fail(sent.error());
    Status verdict;
    for (size_t i = 0; i < reports.size(); ++i) {
        ChangeReport& report = reports[i];
        const Reading reading = readings ? (*readings)[i] : fail(readings.error());
        report.outcome = outcomeOf(evidenceOf(device_, report.change, sent, reading));
        report.readBack = reading ? std::optional(*reading) : std::nullopt;
        qCInfo(guardLog) << identity_.name << report.change.point.name() << "="
                         << report.change.after.toString() << outcomeName(report.outcome)
                         << (sent ? QString() : sent.error().message);
        if (verdict)
            verdict = verdictOn(report, sent, reading);
    }
    FB_TRY(readings);
    return verdict;
}

} // namespace fb
