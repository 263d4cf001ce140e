#include "core/device/introduction.h"

namespace fb {

std::vector<Fact> Introduction::rows() const {
    std::vector<Fact> all = facts;
    for (const QString& doubt : unit.doubts)
        all.push_back({Tr::tr("Not proven"), doubt});
    return all;
}

Result<Introduction> introduce(Device& device, Job& job) {
    Introduction found;
    // First, because it tries harder than a proof to find out why nothing answers.
    FB_ASSIGN(found.facts, device.identify(job));
    FB_ASSIGN(found.unit, device.prove(job));
    return found;
}

} // namespace fb
