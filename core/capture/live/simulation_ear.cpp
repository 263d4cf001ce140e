#include "core/capture/live/simulation_ear.h"

#include "core/capture/decode/overhearing.h"
#include "core/simulator/traffic.h"

#include <map>

namespace fb {
namespace {

class SimulationEar {
public:
    SimulationEar(FrameSource source, const Kinds& kinds, const FrameSink& sink)
        : source_(std::move(source)),
          decoder_(source_.address, kinds), outlet_{[sink](const FrameRef& frame) {
              sink(frame.toFrame());
          }} {}

    ~SimulationEar() {
        for (auto& [client, heard] : clients_)
            heard.settle();
    }

    void hear(const Traffic& traffic) {
        const std::pair key{traffic.client.id, traffic.cyclic};
        auto client = clients_.find(key);
        if (client == clients_.end())
            client = clients_.try_emplace(key, originOf(traffic), outlet_).first;
        if (traffic.bytes.isEmpty()) {
            client->second.settle();
            clients_.erase(client);
        } else if (traffic.cyclic || source_.endpoint.transport == Transport::Udp) {
            client->second.hearDatagram(traffic.direction, traffic.bytes, frameTimeNow());
        } else {
            client->second.hear(traffic.direction, traffic.bytes, frameTimeNow());
        }
    }

private:
    Origin originOf(const Traffic& traffic) const {
        const auto source = std::make_shared<FrameSource>(source_);
        if (!traffic.client.host.isEmpty()) // its number stands in for its port
            source->client = traffic.client.host + u':' + QString::number(traffic.client.id);
        if (traffic.cyclic)
            source->endpoint.transport = Transport::Udp;
        return {source, &decoder_};
    }

    FrameSource source_;
    Decoder decoder_;
    FrameOutlet outlet_;
    std::map<std::pair<int, bool>, Overhearing> clients_;
};

} // namespace

Status overhearSimulation(SimulationThread& simulation, const QString& name, const QString& address,
                          const Kinds& kinds, const FrameSink& sink) {
    if (!sink)
        return {};
    FB_ASSIGN(const DeviceAddress device, DeviceAddress::parse(address, kinds));
    const auto ear = std::make_shared<SimulationEar>(
        FrameSource{name.isEmpty() ? device.where() : name, address, device.endpoint()}, kinds,
        sink);
    Status outcome = fail(Cause::Unsupported, Tr::tr("This simulator cannot record its frames."));
    simulation.with([&](Simulation& running) {
        if (auto* served = dynamic_cast<Overhearable*>(&running)) {
            served->overhear([ear](const Traffic& traffic) { ear->hear(traffic); });
            outcome = {};
        }
    });
    return outcome;
}

} // namespace fb
