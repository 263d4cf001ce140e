// The names of numbered blocks, and the user's own.

#include "app/cli/console.h"
#include "app/cli/line/opened_project.h"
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

struct NamesArguments {
    Parameters& take;
    QString project = projectArgument(take);
    QString name = take.required("NAME", Tr::tr("The device's name in the project"));
    QStringList namings = take.list("NAMING", Tr::tr("BLOCK=NAME; an empty name removes it"));
};

Result<ExitCode> runNames(Invocation& call, const NamesArguments& given) {
    FB_ASSIGN(const OpenedProject opened, OpenedProject::open(given.project));
    FB_ASSIGN(const ProjectDevice entry, deviceNamed(*opened.store, given.name));
    Project project = opened.project;
    const auto device = std::ranges::find(project.devices, entry.id, &ProjectDevice::id);
    FB_ASSIGN(const DeviceAddress address, DeviceAddress::parse(device->address, allKinds()));
    FB_ASSIGN(const auto catalog, address.kind().catalog(address));
    if (!given.namings.isEmpty()) {
        FB_ASSIGN(const BlockNames changes, parseNamings(given.namings));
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

struct AuthorArguments {
    Parameters& take;
    std::optional<QString> name = take.optional("NAME", Tr::tr("Your name"));
    bool reset = take.flag("--reset", Tr::tr("Go back to the system's user name"));
};

Result<ExitCode> runAuthor(Invocation& call, const AuthorArguments& given) {
    if (given.name || given.reset)
        FB_TRY(saveAuthor(given.name.value_or(QString())));
    if (call.json())
        printJson({{"author", currentAuthor()}});
    else
        printLine(currentAuthor());
    return ExitCode::Done;
}

} // namespace

Verb namesVerb() {
    return {"names", Tr::tr("List or set the names of a device's sets, tables and programs"),
            "fieldbench-cli line names line.fieldbench 'Bearing press' 'set3=Bearing 6203'",
            runNames};
}

Verb authorVerb() {
    return {"author",
            Tr::tr("Print or set the name that your backups and writes are recorded under"),
            "fieldbench-cli line author 'A. Tanaka'", runAuthor};
}

} // namespace fb::cli
