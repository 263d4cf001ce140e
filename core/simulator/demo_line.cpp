#include "core/simulator/demo_line.h"

#include "core/device/kind.h"
#include "core/link/system.h"

namespace fb {

Result<std::unique_ptr<DemoLine>> DemoLine::start(const Kinds& kinds) {
    auto line = std::make_unique<DemoLine>();
    line->project_.name = Tr::tr("Demo line");
    for (const DeviceKind* kind : kinds) {
        for (const DemoEntry& entry : kind->info().demo) {
            const QString listen =
                entry.listen == u"pty" && !hasPseudoTerminals() ? DemoEntry().listen : entry.listen;
            FB_ASSIGN(const auto settings, simulationSettings(*kind, listen, entry.options));
            FB_ASSIGN(auto running,
                      SimulationThread::start([&] { return kind->simulate(settings); }));
            for (qsizetype i = 0; i < entry.names.size(); ++i)
                line->project_.devices.push_back({.name = entry.names[i],
                                                  .address = running->addresses().at(i),
                                                  .settings = entry.settings});
            const QString where =
                running->addresses().first().section("://", 1).section(u'?', 0, 0);
            line->add(where, std::move(running));
        }
    }
    return line;
}

void DemoLine::add(const QString& where, std::unique_ptr<SimulationThread> simulation) {
    simulations_.emplace(where, std::move(simulation));
}

SimulationThread* DemoLine::simulationOf(const QString& where) const {
    const auto found = simulations_.find(where);
    return found != simulations_.end() ? found->second.get() : nullptr;
}

} // namespace fb
