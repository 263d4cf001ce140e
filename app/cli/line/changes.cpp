#include "app/cli/comparison_output.h"
#include "app/cli/console.h"
#include "app/cli/line/chosen_entry.h"
#include "app/cli/line/verbs.h"
#include "core/history/entry_values.h"
#include "core/history/found_changes.h"
#include "core/value/zoned_time.h"
#include "protocols/registry.h"

namespace fb::cli {
namespace {

struct ChangesArguments {
    Parameters& take;
    QString project = projectArgument(take);
    std::optional<QString> from = take.optional(
        "FROM", Tr::tr("An entry's id, or a snapshot's folder; by default the latest snapshot"));
    std::optional<QString> to =
        take.optional("TO", Tr::tr("Another entry; by default the line as it is now"));
    QString device = historyDeviceOption(take);
};

Result<ChangesSince> compareWithLine(Invocation& call, const OpenedProject& opened,
                                     const QString& snapshot) {
    FB_ASSIGN(const auto before, StoredSnapshot::open(*opened.store, snapshot));
    ChangeFinder finder(*opened.store, before);
    FB_ASSIGN(const LineState now,
              opened.read(call, LastCycles::Skip, std::bind_front(&ChangeFinder::take, &finder)));
    return ChangesSince{before.line().created, finder.drifts(now), now.completeness()};
}

Result<ChangesSince> compareChosen(Invocation& call, const ChangesArguments& given) {
    FB_ASSIGN(const OpenedProject opened, OpenedProject::open(given.project));
    FB_ASSIGN(const HistoryEntry from,
              chosenEntry(opened, given.from.value_or("latest"), given.device));
    if (given.to) {
        FB_ASSIGN(const HistoryEntry to, chosenEntry(opened, *given.to, given.device));
        if (from.deviceId.isEmpty() && to.deviceId.isEmpty())
            return compareSnapshots(*opened.store, from.path, to.path, allKinds());
        FB_ASSIGN(const auto drifts, compareEntries(*opened.store, from, to, allKinds()));
        return ChangesSince{from.time, drifts};
    }
    if (from.deviceId.isEmpty())
        return compareWithLine(call, opened, from.path);
    FB_ASSIGN(const Snapshot earlier, backupIn(*opened.store, from, {}, allKinds()));
    FB_ASSIGN(const auto session, openDeviceOf(call, opened, from));
    FB_ASSIGN(const Comparison comparison, compareWithPast(*session, earlier, call.job()));
    ChangesSince found{from.time, {{from.device, comparison}}};
    if (std::ranges::any_of(comparison.differences,
                            [](const Difference& d) { return d.b && !d.b->reading; }))
        found.completeness =
            fail(Cause::Refused,
                 Tr::tr("Some points could not be read, so the comparison is incomplete."));
    return found;
}

Result<ExitCode> runChanges(Invocation& call, const ChangesArguments& given) {
    FB_ASSIGN(const ChangesSince found, compareChosen(call, given));
    const std::vector<DeviceDrift>& drifts = found.drifts;
    QJsonArray devices;
    std::vector<QStringList> rows;
    Status compared;
    for (const DeviceDrift& drift : drifts) {
        QJsonObject entry = drift.comparison
                                ? comparisonJson(*drift.comparison)
                                : QJsonObject{{"error", drift.comparison.error().text()}};
        entry.insert("name", drift.name);
        devices.append(entry);
        for (const QStringList& row :
             drift.comparison ? comparisonRows(*drift.comparison)
                              : std::vector{QStringList{drift.comparison.error().message}})
            rows.push_back(QStringList{drift.name} + row);
        if (!drift.comparison && drift.comparison.error().cause != Cause::Absent)
            compared = fail(drift.comparison.error().about(drift.name));
    }
    const auto changes = static_cast<qint64>(countChanges(drifts));
    if (call.json()) {
        printJson({{"since", zonedTimeText(found.since)},
                   {"changes", changes},
                   {"devices", devices},
                   {"omitted", QJsonArray::fromStringList(omissionsOf(drifts))}});
    } else {
        printTable(rows);
        printOmissions(omissionsOf(drifts));
        printLine(Tr::tr("Changes since %1: %2.").arg(minuteText(found.since)).arg(changes));
    }
    FB_TRY(found.completeness);
    FB_TRY(compared);
    return changes > 0 ? ExitCode::Different : ExitCode::Done;
}

} // namespace

Verb changesVerb() {
    return {"changes",
            Tr::tr("Compare an entry of the history with the line, or with another entry"),
            "fieldbench-cli line changes line.fieldbench\n"
            "fieldbench-cli line changes line.fieldbench 3fa81c02 latest\n\n" +
                Tr::tr("Exit code 1 means changes; 3 or 4, that a device could not be compared."),
            runChanges};
}

} // namespace fb::cli
