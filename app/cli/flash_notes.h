#pragma once

// What the command line says of values that are not in flash. None of it changes an exit code.

#include "app/cli/invocation.h"
#include "core/flash/flash_ledger.h"

#include <QJsonObject>

namespace fb::cli {

/// Warns of values on record as lost or changed.
void warnOfLosses(Session& session);
/// The same, after looking for more in readings that were taken anyway.
void warnOfLosses(Invocation& call, Session& session, const Points& points,
                  const Readings& readings);

/// Around a write: tells afterwards how many values are not in flash.
class FlashNote {
public:
    /// Before the plan is carried out.
    FlashNote(Session& session, const WritePlan& plan);

    /// Prints the note, and adds `notInFlash` to `output`.
    void tell(Invocation& call, const WriteReport& report, QJsonObject& output) const;

private:
    Session& session_;
    bool outdated_ = false;
};

} // namespace fb::cli
