#include "app/cli/console.h"
#include "app/cli/verbs/verbs.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

void printKind(const KindInfo& info) {
    printLine(info.id + ": " + info.title);
    std::vector<QStringList> rows;
    const auto addOptions = [&](const OptionSpecs& options, const QString& indent) {
        for (const OptionSpec& option : options)
            rows.push_back({indent + option.name + u'=' + option.fallback, describeOption(option)});
    };
    addOptions(info.options, "  ");
    for (const LinkKind& link : info.links) {
        const QString where = link.transport == Transport::Serial ? "PORT"
                              : link.defaultPort == 0
                                  ? "HOST:PORT"
                                  : QStringLiteral("HOST[:%1]").arg(link.defaultPort);
        rows.push_back(
            {"  " + DeviceAddress::compose(info.id, link.scheme, where, {}), link.title});
        addOptions(link.options, "    ");
    }
    printTable(rows);
    for (const QString& assumption : info.assumptions)
        printLine("  " + Tr::tr("Assumed: %1").arg(assumption));
    printLine({});
}

struct KindsArguments {
    Parameters& take;
    std::optional<QString> kind = take.optional("KIND", Tr::tr("The kind of device"));
};

Result<ExitCode> runKinds(Invocation& call, const KindsArguments& given) {
    Kinds kinds = allKinds();
    if (given.kind) {
        FB_ASSIGN(const DeviceKind* only, findKind(kinds, *given.kind));
        kinds = {only};
    }
    QJsonArray list;
    for (const DeviceKind* kind : kinds) {
        const KindInfo& info = kind->info();
        QJsonArray links;
        for (const LinkKind& link : info.links)
            links.append(link.scheme);
        list.append(QJsonObject{{"kind", info.id},
                                {"title", info.title},
                                {"links", links},
                                {"assumptions", QJsonArray::fromStringList(info.assumptions)}});
        if (!call.json())
            printKind(info);
    }
    if (call.json())
        printJson({{"kinds", list}});
    return ExitCode::Done;
}

} // namespace

Verb kindsVerb() {
    return {"kinds",
            Tr::tr("List the kinds of device, their addresses, and what we assume of them"),
            {},
            runKinds};
}

} // namespace fb::cli
