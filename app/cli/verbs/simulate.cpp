#include "app/cli/console.h"
#include "app/cli/verbs/verbs.h"
#include "core/capture/live/simulation_ear.h"
#include "core/link/system.h"
#include "core/simulator/seeded_simulation.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

QString simulatedKind(Parameters& take) {
    QString kind = take.required("KIND", Tr::tr("The kind of device"));
    take.offer(kindNames());
    return kind;
}

struct SimulateArguments {
    Parameters& take;
    QString kind = simulatedKind(take);
    QStringList options = take.list("OPTION", Tr::tr("name=value; see below"));
    std::optional<QString> from = take.optional(
        "--from BACKUP",
        Tr::tr("Start with a backup's values and options; OPTION may then be an address's too"));
    std::optional<QString> listen = take.optional(
        "--listen WHERE", Tr::tr("SCHEME://HOST:PORT, or pty; by default a free port on loopback"));
    QStringList faults = take.list("--fault FAULT", Tr::tr("Link faults to rehearse; see below"));
    bool logChanges =
        take.flag("--log-changes",
                  Tr::tr("Print a line for each signal or stored value that a master changes"));
    int seed = take.number("--seed N", Tr::tr("Seed of the random faults"), 1, INT_MAX).value_or(1);
    int latency =
        take.number("--latency MS", Tr::tr("Delay of every reply"), 0, 600'000).value_or(0);
    int lateBy =
        take.number("--late-by MS", Tr::tr("Delay of a late reply (default 1500)"), 1, 600'000)
            .value_or(1500);
    std::optional<QString> pace = take.optional(
        "--pace BAUD,FORMAT", Tr::tr("Take as long as a serial line would, like 19200,8E1"));
};

Result<LinkConditions> conditionsOf(const SimulateArguments& given) {
    LinkConditions conditions;
    for (const QString& fault : given.faults.join(u',').split(u',', Qt::SkipEmptyParts))
        FB_TRY(conditions.faults.add(fault));
    conditions.faults.seed(static_cast<quint32>(given.seed));
    conditions.latency = Milliseconds(given.latency);
    conditions.lateBy = Milliseconds(given.lateBy);
    if (given.pace) {
        const QString& pace = *given.pace;
        FB_ASSIGN(conditions.pacing,
                  SerialFormat::parse(pace.section(u',', 0, 0).toInt(), pace.section(u',', 1)));
    }
    return conditions;
}

ChangeLog changeLogOf(const Invocation& call, const SimulateArguments& given) {
    if (!given.logChanges)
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

Result<Served> serveMadeUp(const Invocation& call, const SimulateArguments& given,
                           const DeviceKind& kind) {
    const QString listen = given.listen.value_or(usualListenAddress(kind));
    FB_ASSIGN(SimulationSettings settings, simulationSettings(kind, listen, given.options));
    FB_ASSIGN(settings.conditions, conditionsOf(given));
    settings.changes = changeLogOf(call, given);
    Served served;
    FB_ASSIGN(served.running, SimulationThread::start([&] { return kind.simulate(settings); }));
    served.addresses = served.running->addresses();
    return served;
}

Result<Served> serveBackup(const Invocation& call, const SimulateArguments& given,
                           const DeviceKind& kind) {
    FB_ASSIGN(Original original, Original::load(*given.from, kind));
    SeededRequest request{{std::move(original)}, given.listen.value_or(QString()), given.options};
    FB_ASSIGN(request.conditions, conditionsOf(given));
    request.changes = changeLogOf(call, given);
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

Result<ExitCode> runSimulate(Invocation& call, const SimulateArguments& given) {
    FB_ASSIGN(const DeviceKind* kind, findKind(allKinds(), given.kind));
    FB_ASSIGN(const FrameSink capture, call.captureSink());
    FB_ASSIGN(Served served, (given.from ? serveBackup : serveMadeUp)(call, given, *kind));
    FB_TRY(overhearSimulation(*served.running, {}, served.addresses.first(), allKinds(), capture));
    served.more.insert("address", served.addresses.first());
    served.more.insert("addresses", QJsonArray::fromStringList(served.addresses));
    call.json() ? printJson(served.more) : printLine(served.addresses.first());
    for (const QString& address : served.addresses.mid(1))
        printNote(Tr::tr("Also serving %1").arg(address));
    if (isTerminal(stderr))
        printNote(Tr::tr("Ctrl-C stops the simulator."));
    static_cast<void>(call.job().sleepUntil(Clock::time_point::max())); // until Ctrl-C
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
    return {"simulate", Tr::tr("Serve a simulated device; the first line printed is its address"),
            simulatorHelp(), runSimulate};
}

} // namespace fb::cli
