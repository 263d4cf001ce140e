#include "core/recording/demo_history.h"

#include "core/archive/recording/source.h"
#include "core/device/cycle_reader.h"
#include "core/session/session.h"
#include "core/simulator/simulation_thread.h"

namespace fb::archive {
namespace {

bool simulatorOffers(const KindInfo& kind, const QString& option) {
    return std::ranges::find(kind.simulatorOptions, option, &OptionSpec::name) !=
           kind.simulatorOptions.end();
}

Status recordPast(Archive& archive, const DeviceAddress& past, const Source& source, int parts,
                  Job& job) {
    constexpr int pollsWithoutNews = 20;
    FB_ASSIGN(const auto session, Session::open(past, {.timeout = Milliseconds(10'000)}));
    CycleReader reader;
    SettingsReader settings;
    const auto curve =
        past.kind().info().waveforms.empty() ? std::nullopt : std::optional(WaveformRequest());
    std::vector<NewResult> results;
    for (int idle = 0; std::ssize(results) < parts && idle < pollsWithoutNews; ++idle) {
        FB_ASSIGN(std::optional<Cycle> cycle, reader.poll(session->device(), curve, job));
        if (!cycle)
            continue;
        NewResult result{source, std::move(*cycle)};
        result.settings = settings.after(result.cycle.result, session->device(), job);
        // The simulator dates its parts back, by a clock that shows local time.
        if (const QDateTime made = result.cycle.result.time; made.isValid())
            result.recorded = result.settings.read = QDateTime(made.date(), made.time());
        results.push_back(std::move(result));
        idle = 0;
    }
    FB_TRY(archive.add(results));
    return {};
}

Status addPastOf(Archive& archive, const Project& demo, const DeviceKind& kind,
                 const DemoEntry& entry, int parts, Job& job) {
    QStringList options = entry.options;
    options << QStringLiteral("history=%1").arg(parts);
    if (simulatorOffers(kind.info(), "faulty") && options.filter("faulty=").isEmpty())
        options << "faulty=7";
    FB_ASSIGN(const auto settings, simulationSettings(kind, entry.listen, options));
    FB_ASSIGN(const auto running, SimulationThread::start([&] { return kind.simulate(settings); }));
    for (qsizetype i = 0; i < entry.names.size(); ++i) {
        const auto device = std::ranges::find(demo.devices, entry.names[i], &ProjectDevice::name);
        if (device == demo.devices.end())
            continue;
        FB_ASSIGN(const auto present, DeviceAddress::parse(device->address, {&kind}));
        FB_ASSIGN(const auto past, DeviceAddress::parse(running->addresses().at(i), {&kind}));
        Source source = sourceOf(present, device->name);
        if (!device->id.isEmpty())
            source.key = keyOfDevice(device->id);
        source.simulated = true;
        FB_TRY(recordPast(archive, past, source, parts, job));
    }
    return {};
}

} // namespace

Status addDemoHistory(Archive& archive, const Project& demo, const Kinds& kinds, int parts,
                      Job& job) {
    for (const DeviceKind* kind : kinds)
        if (kind->info().hasResults && simulatorOffers(kind->info(), "history"))
            for (const DemoEntry& entry : kind->info().demo)
                FB_TRY(addPastOf(archive, demo, *kind, entry, parts, job));
    return {};
}

} // namespace fb::archive
