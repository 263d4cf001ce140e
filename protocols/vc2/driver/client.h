#pragma once

#include "core/link/shared_line.h"
#include "protocols/vc2/codec/codec.h"
#include "protocols/vc2/driver/reply_ledger.h"

#include <set>

namespace fb::vc2 {

/// Whom frames are addressed to.
struct Target {
    enum class Answer {
        Always,  ///< One drive, or a group with a drive that is set to answer.
        Perhaps, ///< A group of which that is not known.
        Never,
    };

    int station = 1; ///< The number on the wire.
    bool several = false;
    Answer answer = Answer::Always;
};

/// The words that a drive was last told to give for MN.
struct Registration {
    std::vector<Address> addresses;
    int opening = 0; ///< Of the link; 0 if the drive may not have them.
    Clock::time_point since;
    std::map<Address, quint16> seen; ///< What the words held at the last direct read.
    std::set<Address> moving;        ///< Those that are expected to change.
};

/// What the stations of one line share.
struct LineState {
    ReplyLedger ledger;
    std::map<int, Registration> registrations;
    /// The opening of the link in which the simulator's signature was seen.
    int simulatorSeenIn = 0;
    bool echoes = false; ///< The adapter has given back what we sent.
};

/// One exchange at a time with a drive: the close after data, the waits after writes, the reset
/// after silence, and the ledger of replies.
class Client {
public:
    Client(Conversation conversation, Target target)
        : conversation_(std::move(conversation)), target_(target) {}

    const Target& target() const { return target_; }
    const Conversation& conversation() const { return conversation_; }
    LineState& line() const;
    /// For several exchanges whose replies are confirmed together.
    SharedLine sharedLine();
    /// A client of another drive on this line.
    Client forStation(int station) const { return {conversation_, {station}}; }

    /// Whether the reply to this read of `count` items could be confused with another.
    bool isAmbiguous(Request request, int count) const;
    /// The items of a read. Nothing if the reply may be a stray one: ask again for another count.
    Result<std::optional<Items>> fetch(Request request, int count, const Job& job);
    /// Sends a write or a registration, once.
    Status store(Request request, const Job& job);
    /// Sends any one frame as it is, once. Gives the reply, or nothing where none is due.
    Result<QByteArray> transmit(const QByteArray& frame, const Job& job);

private:
    /// Gives data of this length, or any with `anyLength`; an ACK where there is no length.
    Result<QByteArray> exchange(const QByteArray& frame, std::optional<qsizetype> dataLength,
                                bool repeatable, const Job& job);
    Result<QByteArray> exchangeWrite(const QByteArray& frame, const Request& request,
                                     const Job& job);
    Result<std::optional<Items>> fetchInTurn(Request request, int count, const Job& job);
    Result<QByteArray> transmitRead(const QByteArray& frame, const Job& job);
    bool isForeign(QByteArrayView frame) const;
    Status readMarker(const Job& job);
    void closeRead(bool echoed);

    Conversation conversation_;
    Target target_;
    /// The data length of the request that is out. Its reply may come between two of its tries.
    std::optional<qsizetype> awaited_;
};

} // namespace fb::vc2
