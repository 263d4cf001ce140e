#include "app/cli/console.h"
#include "app/cli/line/opened_project.h"
#include "app/cli/line/verbs.h"
#include "core/capture/live/simulation_ear.h"
#include "core/line/rehearsal.h"
#include "core/link/system.h"
#include "protocols/registry.h"

#include <QFileInfo>

namespace fb::cli {
namespace {

Result<RehearsalPlan> rehearsalPlanOf(const QString& snapshot) {
    const QFileInfo source(snapshot);
    if (source.isDir() || source.fileName() == u"snapshot.json")
        return RehearsalPlan::of(source.isDir() ? source.filePath() : source.path(), allKinds());
    FB_ASSIGN(const OpenedProject opened, OpenedProject::open(source.filePath()));
    FB_ASSIGN(const QString latest, opened.snapshotFolder("latest"));
    return RehearsalPlan::of(latest, allKinds(), opened.project);
}

/// Calls `apply` for each `DEVICE=TEXT` of an option, with the simulator of that device.
Status forEachNamedLink(const QStringList& words, RehearsalPlan& plan,
                        const std::function<void(RehearsalLink&, const QString&)>& apply) {
    for (const QString& word : words) {
        if (!word.contains(u'='))
            return fail(Cause::BadInput,
                        Tr::tr("\"%1\" is not of the form name=value.").arg(word.left(40)));
        FB_ASSIGN(RehearsalLink * link, plan.linkOf(word.section(u'=', 0, 0)));
        apply(*link, word.section(u'=', 1));
    }
    return {};
}

Status overhearRehearsal(const RehearsalPlan& plan, const Rehearsal& rehearsal,
                         const FrameSink& sink) {
    for (const RehearsalLink& link : plan.links) {
        FB_ASSIGN(const ProjectDevice first, deviceNamed(*rehearsal.store, link.names().first()));
        FB_ASSIGN(const DeviceAddress address, FoundDevice{first}.address());
        if (SimulationThread* simulation = rehearsal.line->simulationOf(address.where()))
            FB_TRY(overhearSimulation(*simulation, link.names().join(", "), first.address,
                                      allKinds(), sink));
    }
    return {};
}

struct LineSimulationArguments {
    Parameters& take;
    QString snapshot = take.required(
        "SNAPSHOT", Tr::tr("A snapshot's folder, or a project file for its latest snapshot"));
    QString output =
        take.required("-o,--output FILE",
                      Tr::tr("The simulation's project file; its path is the first line printed"));
    QStringList listen =
        take.list("--listen DEVICE=WHERE",
                  Tr::tr("Where a device's simulator listens; by default a free port on loopback"));
    QStringList options =
        take.list("--option DEVICE=NAME=VALUE",
                  Tr::tr("An option of a device's simulator, as for \"simulate\""));
};

Result<ExitCode> runLineSimulation(Invocation& call, const LineSimulationArguments& given) {
    FB_ASSIGN(RehearsalPlan plan, rehearsalPlanOf(given.snapshot));
    FB_TRY(forEachNamedLink(given.listen, plan, [](RehearsalLink& link, const QString& where) {
        link.listen = where;
    }));
    FB_TRY(forEachNamedLink(given.options, plan, [](RehearsalLink& link, const QString& word) {
        link.options << word;
    }));
    FB_ASSIGN(const FrameSink capture, call.captureSink());
    FB_ASSIGN(const Rehearsal rehearsal, Rehearsal::start(plan, allKinds(), given.output));
    FB_TRY(overhearRehearsal(plan, rehearsal, capture));
    for (const QString& remark : rehearsal.remarks)
        printWarning(remark);
    QJsonArray devices;
    std::vector<QStringList> rows;
    for (const ProjectDevice& device : rehearsal.store->project().devices) {
        devices.append(QJsonObject{{"name", device.name}, {"address", device.address}});
        rows.push_back({device.name, device.address});
    }
    if (call.json()) {
        printJson({{"project", rehearsal.store->path()},
                   {"devices", devices},
                   {"remarks", QJsonArray::fromStringList(rehearsal.remarks)}});
    } else {
        printLine(rehearsal.store->path());
        printTable(rows);
    }
    printNote(plan.name);
    if (isTerminal(stderr))
        printNote(Tr::tr("Ctrl-C stops the simulator."));
    static_cast<void>(call.job().sleepUntil(Clock::time_point::max())); // until Ctrl-C
    return ExitCode::Done;
}

} // namespace

Verb lineSimulationVerb() {
    return {"simulate",
            Tr::tr("Serve a snapshot as a simulated line, and write a project file for it"),
            "fieldbench-cli line simulate line.fieldbench -o desk.fieldbench \\\n"
            "    --listen 'Press 1=tcp://127.0.0.1:50000' --option 'Press 1=cycle=0'",
            runLineSimulation};
}

} // namespace fb::cli
