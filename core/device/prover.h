#pragma once

#include "core/link/job.h"
#include "core/value/identification.h"
#include "core/value/value.h"

namespace fb {

class Link;

/// Fails with `WrongDevice` where both have a serial number and the two differ.
Status checkSameUnit(const Identification& earlier, const Identification& now);

/// Keeps a driver's proof of who is answering.
///
/// A proof holds for one connection, and only until the device fails to answer: a unit on a serial
/// line or behind a gateway is swapped without any connection closing. A read may reconnect by
/// itself, so its values count only if the same unit is proven after it as before.
class Prover {
public:
    using Ask = std::function<Result<Identification>(Job&)>;

    /// `ask` makes the proof, and must not come back here.
    Prover(Link& link, Ask ask) : link_(link), ask_(std::move(ask)) {}

    /// Whether the proof holds, so that `ensure` would send nothing.
    bool holds() const;
    /// Makes the proof unless it holds. Fails once when another unit answers.
    Result<Identification> ensure(Job& job);
    /// The device may have been swapped or set up anew.
    void lapse() { provenOn_.reset(); }

    /// Runs `work`, which only reads and returns a `Result`, between two proofs.
    template <typename Work>
    auto vouch(Job& job, const Work& work) -> decltype(work()) {
        FB_TRY(ensure(job));
        auto result = work();
        if (!result && result.error().isLinkFailure())
            lapse();
        else
            FB_TRY(ensure(job));
        return result;
    }
    /// The same for `Device::readInto`: takes back readings that another unit may have given.
    Status vouch(Readings& readings, Job& job, const std::function<Status()>& work);

private:
    Link& link_;
    Ask ask_;
    Identification unit_;
    std::optional<int> provenOn_; ///< The `Link::openings` of the proof.
};

} // namespace fb
