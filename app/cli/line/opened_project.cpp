#include "app/cli/line/opened_project.h"

#include "app/cli/console.h"
#include "core/session/project_session.h"
#include "protocols/registry.h"

#include <QFileInfo>

namespace fb::cli {

QString projectArgument(Parameters& take) {
    return take.required("PROJECT", Tr::tr("A project file"));
}

Result<OpenedProject> OpenedProject::open(const QString& path) {
    FB_ASSIGN(const auto store, openProject(path));
    return OpenedProject{path, store->project(), store};
}

Result<LineState> OpenedProject::read(Invocation& call, LastCycles cycles,
                                      const LineReader::Taker& take) const {
    FB_ASSIGN(const SessionSettings given, call.sessionSettings());
    WorkerPool pool;
    std::vector<std::unique_ptr<Connection>> connections;
    const auto connect = [&](const ProjectDevice& entry) -> Result<Connection*> {
        FB_ASSIGN(const DeviceAddress address, DeviceAddress::parse(entry.address, allKinds()));
        FB_ASSIGN(auto connection,
                  Connection::open(address, sessionSettingsOf(entry, *store, given), pool));
        return connections.emplace_back(std::move(connection)).get();
    };
    QEventLoop loop;
    std::optional<LineState> state;
    LineReader reader(
        project, connect, showProgress,
        [&](const LineState& done) {
            state = done;
            loop.quit();
        },
        cycles);
    reader.handOver(take);
    FB_TRY(call.job().wait(loop, Clock::time_point::max(), [&] { return state.has_value(); }));
    if (state->name.isEmpty())
        state->name = QFileInfo(path).completeBaseName();
    return std::move(*state);
}

Result<LineState> OpenedProject::snapshot(const QString& name) const {
    FB_ASSIGN(const QString folder, snapshotFolder(name));
    return store->loadSnapshot(folder);
}

Result<QString> OpenedProject::snapshotFolder(const QString& name) const {
    if (name != u"latest")
        return QFileInfo(name).isDir() ? name : history() + u'/' + name;
    for (const SnapshotSummary& summary : listLineSnapshots(history()))
        if (summary.problem.isEmpty())
            return summary.folder;
    return fail(Cause::BadInput, Tr::tr("The project has no snapshot yet."));
}

} // namespace fb::cli
