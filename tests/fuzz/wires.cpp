#include "tests/fuzz/wires.h"

#include "core/value/bytes.h"
#include "protocols/registry.h"
#include "tests/support/rig.h"

// Only the traffic matters here, and not whether a device has what is asked for.
#pragma GCC diagnostic ignored "-Wunused-result"

namespace fb::test {
namespace {

KindOnLink wireOn(const DeviceKind* kind, const LinkKind& link, const QString& mode) {
    const QString listen =
        link.transport == Transport::Serial ? "pty" : link.scheme + "://127.0.0.1:0";
    QStringList options;
    if (!mode.isEmpty())
        options = QStringList{mode, "role=master", "cycle=0"};
    if (link.scheme == u"enip") // class 1 packets would need a socket
        options << "io=explicit";
    const DeviceAddress address = must(DeviceAddress::parse(
        Rig(kind->info().id, options, listen).address() + (mode.isEmpty() ? "" : "&listen=0"),
        allKinds()));
    return {
        kind, listen, options, address, must(kind->catalog(address)), kind->makeDissector(address)};
}

} // namespace

Simulator& KindOnLink::simulator() const {
    static std::map<const KindOnLink*, std::shared_ptr<Simulator>> simulators;
    auto& made = simulators[this];
    if (!made)
        made = must(kind->makeSimulator(must(simulationSettings(*kind, listen, options))));
    return *made;
}

const std::vector<Frame>& KindOnLink::traffic() const {
    static std::map<const KindOnLink*, std::vector<Frame>> known;
    std::vector<Frame>& frames = known[this];
    if (!frames.empty())
        return frames;
    const Rig rig(kind->info().id, options, listen);
    Probe probe(rig.address() + (options.isEmpty() ? "" : "&listen=0"), Milliseconds(3000));
    probe.device().identify(probe.job);
    probe.device().lastResult(probe.job);
    probe.device().read(firstOf(catalog->settings(), 70), probe.job);
    probe.device().waveform({{}, 0}, probe.job);
    for (const Point& point : firstOf(catalog->settings(), 2))
        if (const auto plan = probe.plan({point.name() + "=1"}, {.allowUnlisted = true})) {
            probe.guard().arm(Arming::Writes);
            probe.guard().execute(*plan, probe.job);
        }
    return frames = probe.takeFrames();
}

const std::vector<KindOnLink>& wires() {
    static const auto all = [] {
        std::vector<KindOnLink> found;
        for (const DeviceKind* kind : allKinds())
            for (const LinkKind& link : kind->info().links)
                for (const QString& mode :
                     kind->info().id.startsWith(u"cps")
                         ? QStringList{"mode=dynamic", "mode=dynamic4x", "mode=static4x"}
                         : QStringList{""})
                    found.push_back(wireOn(kind, link, mode));
        return found;
    }();
    return all;
}

const KindOnLink& wireOf(const QByteArray& input) {
    return wires()[(input.isEmpty() ? 0 : byteAt(input, 0)) % wires().size()];
}

void eachFrame(QByteArrayView bytes, const Framer& framer,
               const std::function<void(const QByteArray&)>& take) {
    while (!bytes.isEmpty()) {
        const FrameScan scan = framer(bytes);
        if (scan.state == FrameScan::State::NeedMore)
            return;
        if (scan.length < 1 || scan.length > bytes.size())
            throw std::runtime_error("a framer's length is outside its bytes");
        if (scan.state == FrameScan::State::Complete) // a copy, so that reading past it is seen
            take(bytes.first(scan.length).toByteArray());
        bytes = bytes.sliced(scan.length);
    }
}

} // namespace fb::test
