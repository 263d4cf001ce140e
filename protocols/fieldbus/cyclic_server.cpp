#include "protocols/fieldbus/cyclic_server.h"

namespace fb::fieldbus {

namespace {

class CyclicSimulation final : public Simulation, public Overhearable {
public:
    CyclicSimulation(std::unique_ptr<Simulation> host, CyclicServer& server,
                     LinkConditions conditions)
        : host_(std::move(host)), server_(server), conditions_(std::move(conditions)) {
        passConditionsOn();
    }

    QStringList addresses() const override { return host_->addresses(); }
    void powerCycle() override { host_->powerCycle(); }

    void overhear(const Ear& ear) override {
        if (auto* host = dynamic_cast<Overhearable*>(host_.get()))
            host->overhear(ear);
    }

    void setFaults(FaultPlan faults) override {
        conditions_.faults = faults;
        host_->setFaults(std::move(faults));
        passConditionsOn();
    }

private:
    void passConditionsOn() {
        server_.setConditions(conditions_, [this] { host_->powerCycle(); });
    }

    std::unique_ptr<Simulation> host_;
    CyclicServer& server_; ///< The host owns it.
    LinkConditions conditions_;
};

} // namespace

Result<std::unique_ptr<Simulation>> startServer(const std::shared_ptr<Simulator>& server,
                                                const SimulationSettings& settings,
                                                const SimulatorHost::Service& service) {
    FB_ASSIGN(auto host, SimulatorHost::start(server, settings, service));
    if (auto* cyclic = dynamic_cast<CyclicServer*>(server.get()))
        host = std::make_unique<CyclicSimulation>(std::move(host), *cyclic, settings.conditions);
    return host;
}

} // namespace fb::fieldbus
