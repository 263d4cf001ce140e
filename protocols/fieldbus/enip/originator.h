#pragma once

#include "core/link/turn.h"
#include "protocols/fieldbus/enip/enip.h"
#include "protocols/fieldbus/enip/messenger.h"

namespace fb::fieldbus::enip {

/// This computer, as the originator of the connection to one output assembly.
///
/// Every copy of Fieldbench here gives that connection the same name. So a copy can close what a
/// killed one left open, and an adapter that keeps a timed-out connection for its originator hands
/// it back. Only the copy that has the turn may use the name, so a live copy's connection is safe.
class Originator {
public:
    Originator(Messenger& messenger, const Assemblies& assemblies);

    /// With only its triad and path.
    const IoConnection& connection() const { return connection_; }

    /// Fails, and names the other copy, while one has the connection.
    Status takeTurn(const Job& job);
    void giveTurn() { turn_.give(); }

    /// Sends Forward_Close, unless the name is another copy's now. Says whether the adapter had a
    /// connection of that name; it may take until that times out to let go of it.
    Result<bool> close(bool withRetries, const Job& job);

private:
    Messenger& messenger_;
    QString place_;
    Turn turn_;
    IoConnection connection_;
};

/// How long an adapter may keep a connection whose originator has fallen silent, at this interval.
Microseconds lingeringTime(Milliseconds interval);
/// The time-out multiplier that we ask for at this interval.
int multiplierFor(Milliseconds interval);

} // namespace fb::fieldbus::enip
