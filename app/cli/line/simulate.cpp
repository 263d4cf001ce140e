#include "app/cli/console.h"
#include "app/cli/line/opened_project.h"
#include "app/cli/line/verbs.h"
#include "core/line/rehearsal.h"
#include "core/link/system.h"
#include "protocols/registry.h"

#include <QFileInfo>

namespace fb::cli {
namespace {

Result<RehearsalPlan> rehearsalPlanOf(const Invocation& call) {
    const QFileInfo source(call.text("SNAPSHOT"));
    if (source.isDir() || source.fileName() == u"snapshot.json")
        return RehearsalPlan::of(source.isDir() ? source.filePath() : source.path(), allKinds());
    FB_ASSIGN(const auto store, ProjectStore::open(source.filePath(), allKinds()));
    const OpenedProject opened{source.filePath(), store->project(), store};
    FB_ASSIGN(const QString latest, opened.snapshotFolder("latest"));
    return RehearsalPlan::of(latest, allKinds(), opened.project);
}

/// Calls `apply` for each `DEVICE=TEXT` of an option, with the simulator of that device.
Status forEachNamedLink(const Invocation& call, const QString& option, RehearsalPlan& plan,
                        const std::function<void(RehearsalLink&, const QString&)>& apply) {
    for (const QString& word : call.list(option)) {
        if (!word.contains(u'='))
            return fail(Cause::BadInput,
                        Tr::tr("\"%1\" is not of the form name=value.").arg(word.left(40)));
        FB_ASSIGN(RehearsalLink * link, plan.linkOf(word.section(u'=', 0, 0)));
        apply(*link, word.section(u'=', 1));
    }
    return {};
}

Result<ExitCode> runLineSimulation(Invocation& call) {
    FB_ASSIGN(RehearsalPlan plan, rehearsalPlanOf(call));
    FB_TRY(forEachNamedLink(call, "--listen", plan, [](RehearsalLink& link, const QString& where) {
        link.listen = where;
    }));
    FB_TRY(forEachNamedLink(call, "--option", plan, [](RehearsalLink& link, const QString& word) {
        link.options << word;
    }));
    FB_ASSIGN(const Rehearsal rehearsal, Rehearsal::start(plan, allKinds(), call.text("--output")));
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
    call.job().sleepUntil(Clock::time_point::max());
    return ExitCode::Done;
}

} // namespace

Verb lineSimulationVerb() {
    return {
        "line simulate",
        Tr::tr("Serve a snapshot as a simulated line, and write a project file for it"),
        {{"SNAPSHOT", Parameter::Required,
          Tr::tr("A snapshot's folder, or a project file for its latest snapshot")},
         {"-o,--output", Parameter::Required,
          Tr::tr("The simulation's project file; its path is the first line printed"), "FILE"},
         {"--listen", Parameter::Any,
          Tr::tr("Where a device's simulator listens; by default a free port on loopback"),
          "DEVICE=WHERE"},
         {"--option", Parameter::Any,
          Tr::tr("An option of a device's simulator, as for \"simulate\""), "DEVICE=NAME=VALUE"}},
        "fieldbench-cli line simulate line.fieldbench -o desk.fieldbench \\\n"
        "    --listen 'Press 1=tcp://127.0.0.1:50000' --option 'Press 1=cycle=0'",
        runLineSimulation};
}

} // namespace fb::cli
