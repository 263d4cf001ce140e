#include "app/cli/console.h"
#include "app/cli/verbs/verbs.h"
#include "core/device/introduction.h"

#include <QJsonArray>

namespace fb::cli {
namespace {

struct IdentifyArguments {
    Parameters& take;
    DeviceName device = deviceArgument(take);
};

Result<ExitCode> runIdentify(Invocation& call, const IdentifyArguments& given) {
    FB_ASSIGN(const auto session, call.open(given.device));
    const auto found = introduce(session->device(), call.job());
    if (!found && call.json()) {
        QJsonObject refusal{{"error", found.error().text()}};
        if (!found.error().address.isEmpty())
            refusal.insert("addressToUse", found.error().address);
        printJson(refusal);
    }
    FB_TRY(found);

    const KindInfo& kind = session->address().kind().info();
    if (call.json()) {
        printJson({{"kind", kind.id},
                   {"address", session->address().toString()},
                   {"serialNumber", found->unit.serialNumber},
                   {"firmware", found->unit.firmware},
                   {"facts", factsJson(found->facts)},
                   {"unproven", QJsonArray::fromStringList(found->unit.doubts)}});
    } else {
        std::vector<Fact> rows = found->rows();
        rows.insert(rows.begin(), {Tr::tr("Kind"), kind.title + " (" + kind.id + u')'});
        printFacts(rows);
    }
    return ExitCode::Done;
}

} // namespace

Verb identifyVerb() {
    return {"identify", Tr::tr("Prove by reads what is there, and print what it says of itself"),
            "fieldbench-cli identify DEVICE", runIdentify};
}

} // namespace fb::cli
