#pragma once

#include "core/link/job.h"
#include "core/simulator/change_log.h"
#include "protocols/cmc10b/cpl/command.h"
#include "protocols/cmc10b/setup/models.h"
#include "protocols/cmc10b/setup/settings.h"

#include <map>

namespace fb::cmc10b {

/// A simulated controller on the local line. It has the words of its model's pick-list: each PV
/// drifts about its SP, and each MV about 40 %. An unknown model has those of an SDC, and plain
/// memory at 1001 to 1999. It refuses with the converter's codes.
class LocalStation {
public:
    LocalStation(int number, const Model& model);

    void reportTo(ChangeLog changes) { changes_ = std::move(changes); }

    /// Makes it a plain word with this value. Without one, only a word that it lacks is added.
    void hold(int address, std::optional<qint16> value);

    /// `uptime` moves the drifting values.
    Answer execute(const Command& command, Microseconds uptime);

private:
    struct Drift {
        int setPoint = 0; ///< The address of the word that it follows; 0 for an MV.
    };
    qint16 drifted(int address, Microseconds uptime) const;

    int number_;
    ChangeLog changes_;
    CommandSupport support_;
    std::map<int, qint16> memory_;
    std::map<int, Drift> drifting_;
    std::map<int, int> highest_; ///< Of the words that take only 0 up to this.
};

} // namespace fb::cmc10b
