#include "core/device/planner.h"

#include <QSet>

namespace fb {
namespace {

bool isReadable(const Device& device, const Point& point) {
    return device.canRead() && point->access != Access::WriteOnly;
}

/// What can be refused before the device is asked anything.
Status checkUnread(const Assignments& assignments, const WriteOptions& options, bool valuesToo) {
    QSet<QString> seen;
    for (const auto& [point, value] : assignments) {
        if (seen.contains(point.name()))
            return fail(Cause::BadInput, Tr::tr("%1 is given twice.").arg(point.name()));
        seen.insert(point.name());
        if (!valuesToo)
            continue;
        FB_TRY(checkPermitted(point, options));
        if (const auto fitted = fitValue(point.spec(), value); !fitted)
            return fail(fitted.error().about(point.name()));
    }
    return {};
}

Result<Readings> readPresent(Device& device, const Assignments& assignments, Job& job) {
    Points points;
    for (const Assignment& assignment : assignments)
        if (isReadable(device, assignment.point))
            points.push_back(assignment.point);
    Readings read;
    if (!points.empty()) {
        job.beginStep(Tr::tr("Reading the present values"));
        FB_ASSIGN(read, device.read(points, job));
    }
    Readings present;
    auto next = read.begin();
    for (const Assignment& assignment : assignments)
        present.push_back(isReadable(device, assignment.point) ? *next++ : Reading());
    return present;
}

/// Warns of a lower limit that would lie above its upper one.
Status warnOfCrossedLimits(Device& device, WritePlan& plan, Job& job) {
    QHash<QString, Value> values;
    for (const Change& change : plan.changes)
        values.insert(change.point.name(), change.after);
    Points lowers;
    Points missing;
    for (const Point& lower : device.catalog().points()) {
        if (lower->upperLimit.isEmpty())
            continue;
        const QString upper = lower.sibling(lower->upperLimit);
        if (!values.contains(lower.name()) && !values.contains(upper))
            continue;
        lowers.push_back(lower);
        if (!values.contains(lower.name()))
            missing.push_back(lower);
        if (const auto point = device.catalog().find(upper); point && !values.contains(upper))
            missing.push_back(*point);
    }
    if (!missing.empty() && device.canRead()) {
        FB_ASSIGN(const Readings readings, device.read(missing, job));
        for (size_t i = 0; i < missing.size(); ++i)
            if (readings[i])
                values.insert(missing[i].name(), *readings[i]);
    }
    const ValueLookup valueOf = [&](const QString& name) {
        return values.contains(name) ? std::optional(values.value(name)) : std::nullopt;
    };
    for (const Point& lower : lowers)
        if (const auto crossed = crossedLimits(lower, valueOf))
            plan.warnings << crossed->message;
    return {};
}

} // namespace

Status checkPermitted(const Point& point, const WriteOptions& options) {
    if (point->access == Access::ReadOnly)
        return fail(Cause::NotAllowed, Tr::tr("%1 is read-only.").arg(point.name()), point->note);
    if (point->role == Role::Motion && !options.allowMotion)
        return fail(Cause::NotAllowed, Tr::tr("%1 can move an axis.").arg(point.name()),
                    Tr::tr("Arm motion first; on the command line, give --allow-motion."));
    if (point->unlisted && !options.allowUnlisted)
        return fail(Cause::NotAllowed, Tr::tr("Nothing describes what %1 does.").arg(point.name()),
                    Tr::tr("Label it, or confirm that you mean it; on the command line, give "
                           "--allow-unlisted."));
    return {};
}

Result<WritePlan> planWrite(Device& device, const Assignments& assignments,
                            const WriteOptions& options, Job& job, const Readings* present) {
    FB_TRY(device.checkWritable());
    // With present values in hand, what is already in place need not pass the checks.
    FB_TRY(checkUnread(assignments, options, present == nullptr));
    Readings read;
    if (present == nullptr) {
        FB_ASSIGN(read, readPresent(device, assignments, job));
        present = &read;
    }

    WritePlan plan{.purpose = options.purpose};
    Assignments kept;
    for (size_t i = 0; i < assignments.size(); ++i) {
        const auto& [point, value] = assignments[i];
        std::optional<Value> before;
        if (const Reading& now = (*present)[i]; isReadable(device, point) && !isWriteOnly(now)) {
            if (!now)
                return fail(now.error().about(point.name()));
            before = *now;
        }
        const bool chosenFlash = point->storage == Storage::RamOrFlash && options.persist;
        const bool forced = assignments[i].force;
        if (before == value && !forced && point->role != Role::Command &&
            !(chosenFlash && options.evenIfEqual)) {
            FB_ASSIGN(const bool current, device.isCurrent(point, job));
            if (current) {
                kept.push_back(assignments[i]);
                continue;
            }
        }
        FB_TRY(checkPermitted(point, options));
        const auto after = fitValue(point.spec(), value, before);
        if (!after)
            return fail(after.error().about(point.name()));
        plan.changes.push_back(
            {point, before, *after, chosenFlash || point->storage == Storage::Flash, forced});
        if (point->role == Role::Communication)
            plan.warnings << Tr::tr("%1 is a communication setting: changing it can cut the link.")
                                 .arg(point.name());
    }
    plan.unchanged = kept.size();
    FB_TRY(device.reviewKept(kept, plan.changes, job));
    if (!plan.changes.empty()) {
        FB_TRY(warnOfCrossedLimits(device, plan, job));
        FB_TRY(device.review(plan, job));
    }
    return plan;
}

} // namespace fb
