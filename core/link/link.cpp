#include "core/link/link.h"

#include "core/link/log.h"
#include "core/platform/fine_sleep.h"

namespace fb {

Link::Link(Endpoint endpoint, std::unique_ptr<Channel> channel)
    : endpoint_(std::move(endpoint)), channel_(std::move(channel)) {
    channel_->onLoss([this] {
        ++losses_;
        qCInfo(linkLog) << endpoint_.name() << "was lost";
    });
}

Status Link::ensureOpen(Milliseconds timeout, const Job& job) {
    if (channel_->isOpen())
        return {};
    unread.clear();
    if (Status opened = channel_->open(timeout, job); !opened) {
        qCInfo(linkLog) << endpoint_.name() << "cannot be opened:" << opened.error().text();
        return opened;
    }
    ++openings_;
    qCInfo(linkLog) << endpoint_.name() << "is open; connection" << openings_;
    // Another program may have used the line an instant ago, so gaps count from here.
    lastActivity = Clock::now();
    return {};
}

void Link::close() {
    if (channel_->isOpen()) {
        // Closing restores a port's settings, and a device server may drop what it has yet to send.
        constexpr Milliseconds adapterStartsIn{2};
        constexpr Milliseconds longestFrame{1000};
        if (endpoint_.serial)
            platform::sleepUntil(
                std::min(lastActivity + adapterStartsIn, Clock::now() + longestFrame));
        qCInfo(linkLog) << endpoint_.name() << "is closed";
    }
    channel_->close();
}

} // namespace fb
