#include "core/device/line_read.h"

#include "core/device/device.h"

namespace fb {

Status readOnLine(SharedLine line, Prover* prover, Readings& readings, Job& job,
                  const std::function<Status()>& work) {
    Link& link = line.link();
    int provenOn = 0;
    Status outcome = line.vouch(job, [&] {
        if (prover == nullptr)
            return work();
        return prover->vouch(job, [&] {
            provenOn = link.openings();
            return work();
        });
    });
    if (outcome)
        return outcome;
    const auto& watch = link.shared<RivalWatch>();
    // A cancelled read does not wait to see whether its last reply was ours.
    const bool ours = watch.state() != RivalWatch::State::Contested &&
                      (job.check() || !SharedLine::isShared(link));
    const bool proven = outcome.error().cause != Cause::WrongDevice &&
                        (prover == nullptr || watch.answeredOn() == provenOn);
    if (!ours && prover != nullptr)
        prover->lapse();
    if (!ours || !proven)
        std::ranges::fill(readings, unread());
    return outcome;
}

Result<Identification> proveOnLine(SharedLine line, Prover& prover, Job& job) {
    if (prover.holds())
        return prover.ensure(job);
    return line.hold(job, [&]() -> Result<Identification> {
        auto proven = prover.ensure(job);
        if (!proven && proven.error().cause == Cause::WrongDevice)
            FB_TRY(line.confirm(job));
        return proven;
    });
}

} // namespace fb
