#include "app/cli/console.h"
#include "app/cli/verbs/verbs.h"
#include "core/link/system.h"
#include "core/simulator/seeded_simulation.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

Result<LinkConditions> conditionsOf(const Invocation& call) {
    LinkConditions conditions;
    for (const QString& fault : call.list("--fault").join(u',').split(u',', Qt::SkipEmptyParts))
        FB_TRY(conditions.faults.add(fault));
    FB_ASSIGN(const int seed, call.integer("--seed", 1, 1, INT_MAX));
    FB_ASSIGN(const int latency, call.integer("--latency", 0, 0, 600'000));
    FB_ASSIGN(const int lateBy, call.integer("--late-by", 1500, 1, 600'000));
    conditions.faults.seed(static_cast<quint32>(seed));
    conditions.latency = Milliseconds(latency);
    conditions.lateBy = Milliseconds(lateBy);
    if (call.has("--pace")) {
        const QString pace = call.text("--pace");
        FB_ASSIGN(conditions.pacing,
                  SerialFormat::parse(pace.section(u',', 0, 0).toInt(), pace.section(u',', 1)));
    }
    return conditions;
}

ChangeLog changeLogOf(const Invocation& call) {
    if (!call.has("--log-changes"))
        return {};
    return ChangeLog([json = call.json()](const SimulatedChange& change) {
        json ? printJson({{"changed", change.what}, {"old", change.before}, {"new", change.after}})
             : printLine(change.toString());
    });
}

struct Served {
    std::unique_ptr<SimulationThread> running;
    QStringList addresses;
    QJsonObject more; ///< For `--json`.
};

Result<Served> serveMadeUp(const Invocation& call, const DeviceKind& kind) {
    const QString listen = call.has("--listen") ? call.text("--listen") : usualListenAddress(kind);
    FB_ASSIGN(SimulationSettings settings, simulationSettings(kind, listen, call.list("OPTION")));
    FB_ASSIGN(settings.conditions, conditionsOf(call));
    settings.changes = changeLogOf(call);
    Served served;
    FB_ASSIGN(served.running, SimulationThread::start([&] { return kind.simulate(settings); }));
    served.addresses = served.running->addresses();
    return served;
}

Result<Served> serveBackup(const Invocation& call, const DeviceKind& kind) {
    FB_ASSIGN(Original original, Original::load(call.text("--from"), kind));
    SeededRequest request{{std::move(original)}, call.text("--listen"), call.list("OPTION")};
    FB_ASSIGN(request.conditions, conditionsOf(call));
    request.changes = changeLogOf(call);
    FB_ASSIGN(SeededSimulation simulation, SeededSimulation::start(kind, request));
    Served served{std::move(simulation.running)};
    for (const Seed& seed : simulation.devices)
        served.addresses << seed.address.toString();
    const Seed& first = simulation.devices.front();
    served.more = {{"notes", QJsonArray::fromStringList(first.notes)},
                   {"notTaken", QJsonArray::fromStringList(first.notTaken)}};
    for (const QString& remark : first.remarks())
        printWarning(remark);
    return served;
}

Result<ExitCode> runSimulate(Invocation& call) {
    FB_ASSIGN(const DeviceKind* kind, findKind(allKinds(), call.text("KIND")));
    FB_ASSIGN(Served served, (call.has("--from") ? serveBackup : serveMadeUp)(call, *kind));
    served.more.insert("address", served.addresses.first());
    served.more.insert("addresses", QJsonArray::fromStringList(served.addresses));
    call.json() ? printJson(served.more) : printLine(served.addresses.first());
    for (const QString& address : served.addresses.mid(1))
        printNote(Tr::tr("Also serving %1").arg(address));
    if (isTerminal(stderr))
        printNote(Tr::tr("Ctrl-C stops the simulator."));
    call.job().sleepUntil(Clock::time_point::max());
    return ExitCode::Done;
}

QString simulatorHelp() {
    QString help = "fieldbench-cli simulate dsp3000 axes=2 cycle=1500 --fault lose-reply:10\n\n" +
                   Tr::tr("Faults: NAME strikes every request, NAME:5 every fifth, NAME@5 only the "
                          "fifth, and NAME:2% some at random.");
    for (const FaultInfo& fault : faultList())
        help += QStringLiteral("\n  %1 %2").arg(fault.name, -16).arg(fault.description);
    for (const DeviceKind* kind : allKinds()) {
        help += "\n\n" + Tr::tr("Options of %1:").arg(kind->info().id);
        for (const OptionSpec& option : kind->info().simulatorOptions)
            help += QStringLiteral("\n  %1 %2")
                        .arg(option.name + u'=' + option.fallback, -20)
                        .arg(describeOption(option));
    }
    return help;
}

} // namespace

Verb simulateVerb() {
    return {
        "simulate",
        Tr::tr("Serve a simulated device; the first line printed is its address"),
        {{"KIND", Parameter::Required, Tr::tr("The kind of device")},
         {"OPTION", Parameter::Any, Tr::tr("name=value; see below")},
         {"--from", Parameter::Optional,
          Tr::tr("Start with a backup's values and options; OPTION may then be an address's too"),
          "BACKUP"},
         {"--listen", Parameter::Optional,
          Tr::tr("SCHEME://HOST:PORT, or pty; by default a free port on loopback"), "WHERE"},
         {"--fault", Parameter::Any, Tr::tr("Link faults to rehearse; see below"), "FAULT"},
         {"--log-changes", Parameter::Switch,
          Tr::tr("Print a line for each signal or stored value that a master changes")},
         {"--seed", Parameter::Optional, Tr::tr("Seed of the random faults"), "N"},
         {"--latency", Parameter::Optional, Tr::tr("Delay of every reply"), "MS"},
         {"--late-by", Parameter::Optional, Tr::tr("Delay of a late reply (default 1500)"), "MS"},
         {"--pace", Parameter::Optional,
          Tr::tr("Take as long as a serial line would, like 19200,8E1"), "BAUD,FORMAT"}},
        simulatorHelp(),
        runSimulate};
}

} // namespace fb::cli
