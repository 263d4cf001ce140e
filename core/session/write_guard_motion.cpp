// The guard's list of motion signals that it has set, and their release.

#include "core/archive/audit_trail.h"
#include "core/device/write_outcome.h"
#include "core/link/best_effort.h"
#include "core/link/link.h"
#include "core/session/write_guard.h"

#include <QScopedValueRollback>

namespace fb {

void WriteGuard::noteMotion(const Changes& batch) {
    for (const Change& change : batch) {
        if (change.point->role != Role::Motion || !change.after.isNumber())
            continue;
        const int mask = change.point->stopMask;
        const qint64 stops = change.point->form == Form::Word ? static_cast<qint16>(mask) : mask;
        const qint64 written = change.after.number().units();
        const qint64 raised =
            written & ~stops & ~(change.before ? change.before->number().units() : 0);
        const auto earlier = std::ranges::find_if(
            held_, [&](const Held& held) { return held.point.name() == change.point.name(); });
        if (earlier != held_.end())
            *earlier = {change.point, earlier->bits | raised, written};
        else if (raised != 0)
            held_.push_back({change.point, raised, written});
    }
    holding_.set(!held_.empty());
}

Change WriteGuard::releaseOf(const Held& held) {
    // Only our bits are cleared. The others of a word must go back as they are now, not as they
    // were.
    qint64 present = held.written;
    Job reading;
    if (held.point->form != Form::Flag && device_.canRead())
        if (const auto now = device_.read({held.point}, reading); now && now->front())
            present = now->front()->number().units();
    return {held.point, Decimal(present), Decimal(present & ~held.bits)};
}

Status WriteGuard::confirmRelease(const Change& change, const Status& sent) {
    constexpr int attempts = 3; // clearing a bit twice does no harm
    Job releasing;
    ChangeReport report{change};
    Status settled = settle(sent, {&report, 1}, releasing);
    for (int attempt = 1; !settled && attempt < attempts; ++attempt) {
        // The last one allows for a link that is only slow.
        const QScopedValueRollback hurry(link_.hurried, attempt + 1 < attempts);
        settled = settle(device_.write({change}, releasing), {&report, 1}, releasing);
    }
    // Stopping comes first: it is recorded afterwards, and goes ahead even if that fails.
    if (const auto audit = AuditTrail::open(identity_.auditPath))
        if (const auto entry = (*audit)->begin(auditHead("release"), {change}))
            goOnAfter("recording a release",
                      (*audit)->finish(*entry, {&report, 1},
                                       settled ? QString() : settled.error().message));
    return settled;
}

Status WriteGuard::releaseMotion(const QStringList& only) {
    // The last signal set is the first to fall, and all are sent before any is read back.
    std::vector<std::pair<Change, Status>> sent;
    const QScopedValueRollback hurry(link_.hurried, true);
    Job releasing;
    for (const Held& held : std::vector(held_.crbegin(), held_.crend())) {
        if (only.isEmpty() || only.contains(held.point.name())) {
            const Change change = releaseOf(held);
            sent.emplace_back(change, device_.write({change}, releasing));
        }
    }
    Status all;
    for (const auto& entry : sent) {
        if (const Status cleared = confirmRelease(entry.first, entry.second); !cleared)
            all = fail(
                forCaller(cleared.error()).cause,
                Tr::tr("A motion signal could not be cleared: %1").arg(cleared.error().message),
                Tr::tr("The axis may still be moving. Stop it at the machine."));
        else
            std::erase_if(held_, [&](const Held& held) {
                return held.point.name() == entry.first.point.name();
            });
    }
    holding_.set(!held_.empty());
    if (!all)
        arm(Arming::ReadOnly); // a connection then tries again before every job
    return all;
}

} // namespace fb
