#pragma once

// The CPL protocol: frames, commands, termination codes, and which reply answers which request.

#include "core/link/shared_line.h"
#include "protocols/cmc10b/cpl/command.h"
#include "protocols/cmc10b/cpl/envelope.h"
#include "protocols/cmc10b/cpl/request_ledger.h"

namespace fb::cmc10b {

/// Commands and their answers, with one converter and the stations behind it.
///
/// A late reply could pass for the next, and another master's for ours. `RequestLedger` sees to
/// the first, and `SharedLine` to the second.
class Client {
public:
    /// `localWait` is how much longer than the converter a local station may take to answer.
    Client(Conversation conversation, int station, Milliseconds localWait);

    int station() const { return station_; }
    Milliseconds localWait() const { return localWait_; }
    Milliseconds timeout() const { return conversation_.timing().timeout; }
    Link& link() const { return conversation_.link(); }
    /// For several exchanges whose replies are confirmed together. Where that takes a marker, it
    /// reads the buffering mode, and `onMode` is told it.
    SharedLine sharedLine(std::function<void(qint16)> onMode = {});

    /// The answer, whatever its code. `sub` is 0 or a local station. Only reads are repeated.
    Result<Answer> ask(int sub, const Command& command, const Job& job);
    /// Sends a frame as it is, once, and gives the reply frame.
    Result<QByteArray> transmit(const QByteArray& frame, const Job& job);

private:
    RequestLedger& ledgerOf(int station);
    RequestLedger& ledger() { return ledgerOf(station_); }
    /// Whether only the letter would tell the reply to this from the unconfirmed one before it.
    bool repeatsShape(int sub, const Command& command) const;
    bool isForeign(QByteArrayView frame);
    Result<Answer> askInTurn(int sub, const Command& command, const Job& job);
    void leaveNote();
    Status catchUp(const Job& job);
    Result<QByteArray> converse(OwedRequest request, const QByteArray& frame, bool repeatable,
                                const Job& job);

    Conversation conversation_;
    int station_;
    Milliseconds localWait_;
};

} // namespace fb::cmc10b
