#pragma once

#include "core/link/endpoint.h"

#include <memory>

namespace fb {

class Claim;

/// Lets the copies of Fieldbench on this computer use one handshake or one line in turn.
class Turn {
public:
    /// `place` is the same for all who share the thing; see `placeOf`. `title` names it in errors.
    Turn(QString place, QString title);
    ~Turn();
    Q_DISABLE_COPY_MOVE(Turn)

    /// Waits for the turn, unless we have it. Fails after `patience`, and says who has it.
    Status take(Milliseconds patience, const Job& job);
    void give();
    bool isOurs() const { return claim_ != nullptr; }
    /// Whether another copy is waiting. After `give`, that one is served before we are again.
    bool isWanted() const;

private:
    QString place_;
    QString title_;
    std::unique_ptr<Claim> claim_;
};

/// A host's IP address, whichever of its names is given. Looking a name up can take time.
QString hostPlaceOf(const QString& host);
/// One text for all the names of a serial port, or of a host and port.
QString placeOf(const Endpoint& endpoint);

} // namespace fb
