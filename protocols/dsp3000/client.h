#pragma once

#include "core/link/conversation.h"
#include "protocols/dsp3000/codec.h"

namespace fb::dsp3000 {

/// Sends one axis its requests, and gives back the replies that answer them.
class Client {
public:
    Client(Conversation conversation, int axis)
        : conversation_(std::move(conversation)), axis_(axis) {}

    int axis() const { return axis_; }
    Link& link() const { return conversation_.link(); }

    /// The data of the acknowledgement; a refusal is an error.
    Result<QByteArray> ask(Request request, const Job& job);
    /// The whole reply frame, whatever it says.
    Result<QByteArray> exchange(const Request& request, const QByteArray& frame, const Job& job);

    Result<QByteArray> readBlock(int set, const Job& job);

private:
    Conversation conversation_;
    int axis_;
};

} // namespace fb::dsp3000
