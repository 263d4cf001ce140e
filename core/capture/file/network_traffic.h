#pragma once

#include "core/capture/decode/overhearing.h"
#include "core/capture/file/backlog.h"
#include "core/capture/file/recogniser.h"

namespace fb {

/// Follows every TCP and UDP conversation of a capture, and passes on the frames of devices.
class NetworkTraffic {
public:
    NetworkTraffic(Decoders& decoders, const std::vector<DeviceAddress>& decodeAs,
                   FrameOutlet& outlet);
    ~NetworkTraffic();

    void add(const Segment& segment, FrameTime time);
    /// Gives warnings about what was left out or guessed.
    QStringList finish();

private:
    class Flow;
    using Key = std::tuple<Transport, Socket, Socket>;

    void drain(bool ended);
    bool settleHoles(Flow& flow, bool ended);
    bool findDevice(Flow& flow, bool ended);
    Flow& flowOf(const Segment& segment);
    void addFragment(const Segment& segment, FrameTime time);
    void forgetIdleFlows();

    Recogniser recogniser_;
    FrameOutlet& outlet_;
    std::map<Key, std::unique_ptr<Flow>> flows_;
    Flow* latest_ = nullptr;
    qint64 segments_ = 0;
    Backlog backlog_;
    size_t nextLook_ = 0; ///< The size of the backlog at which to look for a device again.
    FrameTime now_;       ///< Of the packet that is being taken.
    std::map<quint16, qint64> unknownPorts_; ///< With their number of packets.
    /// Datagrams of which only the first fragments have come, by sender.
    std::map<HostId, std::pair<Segment, QByteArray>> fragments_;
};

} // namespace fb
