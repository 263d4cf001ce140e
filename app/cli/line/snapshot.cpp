#include "app/cli/console.h"
#include "app/cli/line/opened_project.h"
#include "app/cli/line/verbs.h"

namespace fb::cli {
namespace {

struct SnapshotArguments {
    Parameters& take;
    QString project = projectArgument(take);
    QString note = take.text("--note TEXT", Tr::tr("A remark to keep with it"));
    std::optional<QString> output = take.optional(
        "-o,--output FOLDER", Tr::tr("Make the dated folder here instead of beside the project"));
};

Result<ExitCode> runSnapshot(Invocation& call, const SnapshotArguments& given) {
    FB_ASSIGN(const OpenedProject opened, OpenedProject::open(given.project));
    SnapshotDraft draft;
    FB_ASSIGN(LineState state,
              opened.read(call, LastCycles::Skip, std::bind_front(&SnapshotDraft::take, &draft)));
    state.note = given.note;
    FB_ASSIGN(const QString folder, given.output ? draft.save(state, opened.project, *given.output)
                                                 : draft.addTo(*opened.store, state));
    QJsonArray devices;
    std::vector<QStringList> rows;
    for (const DeviceState& device : state.devices) {
        const qint64 saved = draft.valuesOf(rows.size());
        devices.append(
            device.settings
                ? QJsonObject{{"name", device.name},
                              {"saved", saved},
                              {"omitted", QJsonArray::fromStringList(device.settings->omissions)}}
                : QJsonObject{{"name", device.name}, {"error", device.settings.error().text()}});
        if (saved > 0 && !device.settings->omissions.isEmpty())
            printNote(device.name + ": " +
                      Tr::tr("Not in the backup: %1").arg(device.settings->omissions.join(u' ')));
        rows.push_back(
            {device.name,
             !device.settings ? Tr::tr("not read")
             : saved == 0
                 ? Tr::tr("Not in the backup: %1").arg(device.settings->omissions.join(u' '))
                 : Tr::tr("%1 values").arg(saved)});
    }
    if (call.json()) {
        printJson({{"folder", folder}, {"devices", devices}});
    } else {
        printTable(rows);
        printLine(Tr::tr("Saved %1.").arg(folder));
    }
    FB_TRY(state.completeness());
    return ExitCode::Done;
}

} // namespace

Verb snapshotVerb() {
    return {"snapshot", Tr::tr("Back up every device of a project into a dated folder"),
            "fieldbench-cli line snapshot line.fieldbench --note nightly", runSnapshot};
}

} // namespace fb::cli
