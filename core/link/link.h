#pragma once

// The way to a device: a serial port or a socket, the one thread that uses it, and the rules by
// which a reply is matched with its request. Nothing in this folder knows a protocol.

#include "core/link/channel.h"

#include <map>
#include <typeindex>

namespace fb {

/// One physical link, and what all the devices on it must know of its state.
class Link {
public:
    explicit Link(const Endpoint& endpoint) : Link(endpoint, makeChannel(endpoint)) {}
    Link(Endpoint endpoint, std::unique_ptr<Channel> channel);
    ~Link() { close(); }
    Q_DISABLE_COPY_MOVE(Link)

    const Endpoint& endpoint() const { return endpoint_; }
    Channel& channel() { return *channel_; }

    /// Opens the channel unless it is open. This is all that reconnecting takes.
    Status ensureOpen(Milliseconds timeout, const Job& job);
    /// Closes the channel once the last frame has left.
    void close();
    /// Closes it for someone else's use. That counts as a loss, which disarms its devices.
    void abandon() {
        close();
        ++losses_;
    }
    /// Counts the times that it was opened. A session with the peer lasts while this stays.
    int openings() const { return openings_; }
    /// Counts the times that it broke. Arming lasts while this stays. Any thread may ask.
    int losses() const { return losses_; }

    Microseconds wireTime(qsizetype bytes) const {
        return endpoint_.serial ? endpoint_.serial->wireTime(bytes) : Microseconds(0);
    }

    /// State that a protocol keeps for the whole link, shared by its stations.
    template <typename T>
    T& shared() {
        auto& slot = shared_[typeid(T)];
        if (!slot)
            slot = std::make_shared<T>();
        return *static_cast<T*>(slot.get());
    }

    /// Received bytes that no frame has taken yet.
    QByteArray unread;
    /// When the line was last heard, or will have sent what it was given.
    Clock::time_point lastActivity;
    /// A request went unanswered, so its reply may still come.
    bool replyOwed = false;
    /// An axis may be moving, so a lost reply must not hold up its release for a whole time-out.
    bool hurried = false;

private:
    Endpoint endpoint_;
    std::unique_ptr<Channel> channel_;
    std::map<std::type_index, std::shared_ptr<void>> shared_;
    int openings_ = 0;
    std::atomic<int> losses_ = 0;
};

} // namespace fb
