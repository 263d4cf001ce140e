#include "core/doctor/doctor.h"

namespace fb {
namespace {

/// Every way that one of `kinds` could be at a bare port or host.
Result<std::vector<DeviceAddress>> candidatesAt(const QString& scheme, const QString& where,
                                                const Kinds& kinds) {
    std::vector<DeviceAddress> candidates;
    Error problem{Cause::BadInput,
                  Tr::tr("Give a device address, serial://PORT or tcp://HOST[:PORT].")};
    for (const DeviceKind* kind : kinds) {
        for (const LinkKind& link : kind->info().links) {
            const Transport wanted = scheme == u"serial" ? Transport::Serial
                                     : scheme == u"udp"  ? Transport::Udp
                                                         : Transport::Tcp;
            if (link.transport != wanted || !QStringList{"serial", "tcp", "udp"}.contains(scheme))
                continue;
            if (const auto address = DeviceAddress::parse(
                    DeviceAddress::compose(kind->info().id, link.scheme, where, {}), kinds))
                candidates.push_back(*address);
            else if (&link == &kind->info().links.front())
                problem = address.error();
        }
    }
    if (candidates.empty())
        return fail(problem);
    return candidates;
}

} // namespace

Result<ScanRequest> ScanRequest::parse(const QString& target, const Kinds& kinds) {
    const QString scheme = target.section("://", 0, 0).trimmed().toLower();
    if (!scheme.contains(u'+')) {
        FB_ASSIGN(auto candidates, candidatesAt(scheme, target.section("://", 1).trimmed(), kinds));
        return ScanRequest{.candidates = std::move(candidates), .isBare = true};
    }
    FB_ASSIGN(const DeviceAddress named, DeviceAddress::parse(target, kinds));
    ScanRequest request{{named}};
    // Then the same port in other ways: the kind's other transport, and the other kinds.
    const Endpoint& endpoint = named.endpoint();
    const bool serial = endpoint.transport == Transport::Serial;
    const QString where = serial ? named.where() : endpoint.name().section("://", 1);
    for (const LinkKind& link : named.kind().info().links)
        if (!serial && link.transport != Transport::Serial && link.transport != endpoint.transport)
            if (const auto other =
                    DeviceAddress::parse(DeviceAddress::compose(named.kind().info().id, link.scheme,
                                                                where, named.givenOptions()),
                                         kinds))
                request.candidates.push_back(*other);
    for (const DeviceAddress& other : candidatesAt(serial ? "serial" : "tcp", where, kinds)
                                          .value_or(std::vector<DeviceAddress>()))
        if (&other.kind() != &named.kind())
            request.candidates.push_back(other);
    return request;
}

} // namespace fb
