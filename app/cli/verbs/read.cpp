#include "app/cli/console.h"
#include "app/cli/flash_notes.h"
#include "app/cli/point_list.h"
#include "app/cli/verbs/verbs.h"

namespace fb::cli {
namespace {

struct ReadArguments {
    Parameters& take;
    DeviceName device = deviceArgument(take);
    QStringList points = pointsArgument(take);
};

Result<ExitCode> runRead(Invocation& call, const ReadArguments& given) {
    FB_ASSIGN(const auto session, call.open(given.device));
    FB_ASSIGN(const PointList list, PointList::resolve(session->catalog(), given.points));
    list.warnOfLabels(session->catalog());
    call.job().beginStep(Tr::tr("Reading"));
    const auto [readings, outcome] =
        readAsFarAsPossible(session->device(), list.points, call.job());
    if (!outcome && !call.json() && std::ranges::none_of(readings, &Reading::has_value))
        return fail(outcome.error());
    const auto stale = Staleness::of(session->device(), list.points, readings, call.job());
    const QStringList doubts =
        outcome ? session->device().prove(call.job()).value_or(Identification()).doubts
                : QStringList();
    if (call.json()) {
        QJsonObject object{{"values", list.toJson(readings, stale)}};
        if (!doubts.isEmpty())
            object.insert("unproven", QJsonArray::fromStringList(doubts));
        printJson(object);
    } else {
        std::vector<QStringList> rows;
        for (qsizetype i = 0; i < list.names.size(); ++i)
            rows.push_back({list.names[i], list.textOf(i, readings, stale)});
        printTable(rows);
    }
    if (!stale.warning.isEmpty())
        printWarning(stale.warning);
    std::ranges::for_each(doubts, printWarning);
    FB_TRY(outcome);
    warnOfLosses(call, *session, list.points, readings);
    return reportFailures(readings) ? ExitCode::Refused : ExitCode::Done;
}

} // namespace

Verb readVerb() {
    return {"read", Tr::tr("Print values"),
            "fieldbench-cli read DEVICE set1.target-load set3.101..105 live.load", runRead};
}

} // namespace fb::cli
