#pragma once

// Turns bytes that were overheard into frames, and gives each reply its request.

#include "core/capture/dissector.h"
#include "core/device/address.h"

#include <map>
#include <mutex>

namespace fb {

class Catalog;

/// The port that this kind of link usually has, or 0.
quint16 usualPortOf(const DeviceAddress& address);

/// All that is needed to explain the traffic of one device address. Any thread may use it.
class Decoder {
public:
    /// By kind, link and options. Making one may take a catalog of many thousand points.
    using Dissectors = std::map<QString, std::shared_ptr<const Dissector>>;

    /// An address that cannot be used gives a decoder that shows bare bytes.
    Decoder(const QString& address, const Kinds& kinds, Dissectors* shared = nullptr);

    const std::optional<DeviceAddress>& address() const { return address_; }
    const Dissector& dissector() const { return *dissector_; }
    /// The address without its options, which the stations of one line share.
    const QString& link() const { return link_; }
    quint16 usualPort() const { return usualPort_; }
    /// The catalog's name for a point in any of its forms; `name` itself if it has none.
    QString pointName(const QString& name) const;

private:
    std::optional<DeviceAddress> address_;
    std::shared_ptr<const Dissector> dissector_;
    QString link_;
    quint16 usualPort_ = 0;
    mutable std::once_flag catalogLoaded_;
    mutable std::shared_ptr<const Catalog> catalog_;
};

/// Makes each decoder once, and keeps it for as long as it lives. Any thread may use it.
class Decoders {
public:
    explicit Decoders(Kinds kinds) : kinds_(std::move(kinds)) {}

    const Kinds& kinds() const { return kinds_; }
    const Decoder& of(const QString& address);

private:
    Kinds kinds_;
    std::mutex mutex_;
    std::map<QString, Decoder> made_;
    Decoder::Dissectors dissectors_;
};

} // namespace fb
