#pragma once

#include "core/capture/dissector.h"

namespace fb {

/// Something wrong in a link's traffic.
struct Finding {
    QString rule;    ///< `wrong-checksum`: the same in every language, and for every occurrence.
    QString message; ///< What is wrong.
    QString advice;  ///< What to change.
    std::optional<int> station;
    std::vector<qint64> frames; ///< The frames that show it, by their number in the capture.
};

/// Follows the frames of one link in order, and names the mistakes that only its protocol has.
/// Sound traffic gives no finding. Times are the frames' own, so files and live links work alike.
class Inspector {
public:
    virtual ~Inspector() = default;

    /// Is given noise and time-outs too. Adds what it finds to `findings`. At `Mark::Gap` it must
    /// forget whatever the missing frames may have changed.
    virtual void inspect(const Frame& frame, qint64 number, std::vector<Finding>& findings) = 0;
    /// False for a finding of its own that later frames have disproved.
    virtual bool stillHolds(const Finding& /*finding*/) const { return true; }
};

} // namespace fb
