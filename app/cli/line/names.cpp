// The names of numbered blocks, and the user's own.

#include "app/cli/console.h"
#include "app/cli/line/chosen_entry.h"
#include "app/cli/line/verbs.h"
#include "core/archive/author.h"
#include "core/device/block_names.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

Result<BlockNames> parseNamings(const QStringList& words) {
    BlockNames changes;
    for (const QString& word : words) {
        if (!word.contains(u'='))
            return fail(Cause::BadInput, Tr::tr("\"%1\" is not BLOCK=NAME.").arg(word.left(60)));
        changes.insert(word.section(u'=', 0, 0), word.section(u'=', 1));
    }
    return changes;
}

Result<ExitCode> runNames(Invocation& call) {
    FB_ASSIGN(const OpenedProject opened, OpenedProject::open(call));
    FB_ASSIGN(const QString id, deviceIdNamed(opened, call.text("NAME")));
    Project project = opened.project;
    const auto device = std::ranges::find(project.devices, id, &ProjectDevice::id);
    if (device == project.devices.end())
        return fail(Cause::BadInput,
                    Tr::tr("%1 is no longer in the project.").arg(call.text("NAME")));
    FB_ASSIGN(const DeviceAddress address, DeviceAddress::parse(device->address, allKinds()));
    FB_ASSIGN(const auto catalog, address.kind().catalog(address));
    if (call.has("NAMING")) {
        FB_ASSIGN(const BlockNames changes, parseNamings(call.list("NAMING")));
        FB_ASSIGN(const QJsonObject names, renameBlocks(device->settings, changes, *catalog));
        device->settings.insert(blockNamesKey, names);
        FB_TRY(opened.store->update(project));
        FB_TRY(opened.store->save());
    }
    QJsonObject all;
    std::vector<QStringList> rows;
    const BlockNames names = blockNamesOf(device->settings, *catalog);
    for (const Point& point : catalog->points()) {
        if (const QString block = point.blockName();
            names.contains(block) && !all.contains(block)) {
            all.insert(block, names[block]);
            rows.push_back({block, names[block]});
        }
    }
    if (call.json())
        printJson({{"names", all}});
    else
        printTable(rows);
    return ExitCode::Done;
}

Result<ExitCode> runAuthor(Invocation& call) {
    if (call.has("NAME") || call.has("--reset"))
        FB_TRY(saveAuthor(call.text("NAME")));
    if (call.json())
        printJson({{"author", currentAuthor()}});
    else
        printLine(currentAuthor());
    return ExitCode::Done;
}

} // namespace

Verb namesVerb() {
    return {"line names",
            Tr::tr("List or set the names of a device's sets, tables and programs"),
            {projectArgument(),
             {"NAME", Parameter::Required, Tr::tr("The device's name in the project")},
             {"NAMING", Parameter::Any, Tr::tr("BLOCK=NAME; an empty name removes it")}},
            "fieldbench-cli line names line.fieldbench 'Bearing press' 'set3=Bearing 6203'",
            runNames};
}

Verb authorVerb() {
    return {"line author",
            Tr::tr("Print or set the name that your backups and writes are recorded under"),
            {{"NAME", Parameter::Optional, Tr::tr("Your name")},
             {"--reset", Parameter::Switch, Tr::tr("Go back to the system's user name")}},
            "fieldbench-cli line author 'A. Tanaka'",
            runAuthor};
}

} // namespace fb::cli
