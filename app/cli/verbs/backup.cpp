#include "app/cli/console.h"
#include "app/cli/flash_notes.h"
#include "app/cli/point_list.h"
#include "app/cli/verbs/verbs.h"
#include "core/backup/snapshot.h"
#include "core/snapshot/backup_csv.h"
#include "core/snapshot/backup_file.h"

namespace fb::cli {
namespace {

Result<ExitCode> runBackup(Invocation& call) {
    FB_ASSIGN(const auto session, call.openDevice());
    FB_ASSIGN(const auto only, call.onlyPoints(session->catalog()));
    const QString path = call.text("--output");
    FB_TRY(checkSavable(path));
    FB_ASSIGN(Snapshot snapshot, takeSnapshot(*session, only, call.job()));
    snapshot.note = call.text("--note");
    FB_ASSIGN(const QString kept,
              isCsvPath(path) ? saveFile(path, toCsv(snapshot, session->catalog(), localCsvStyle()),
                                         IfExists::KeepOld)
                              : saveBackup(snapshot, path));

    if (!kept.isEmpty())
        printNote(Tr::tr("The earlier %1 was kept as %2.").arg(path, kept));
    for (const QString& omission : snapshot.omissions)
        printNote(Tr::tr("Not in the backup: %1").arg(omission));
    for (const QString& doubt : snapshot.unit.doubts)
        printWarning(doubt);
    warnOfLosses(*session);
    const auto unread = static_cast<qint64>(snapshot.unreadCount());
    const qint64 saved = std::ssize(snapshot.entries) - unread;
    if (call.json())
        printJson({{"file", path},
                   {"saved", saved},
                   {"unread", unread},
                   {"kept", kept},
                   {"serialNumber", snapshot.unit.serialNumber},
                   {"firmware", snapshot.unit.firmware},
                   {"unproven", QJsonArray::fromStringList(snapshot.unit.doubts)},
                   {"omitted", QJsonArray::fromStringList(snapshot.omissions)}});
    else
        printLine(Tr::tr("Saved %1 values to %2.").arg(saved).arg(path));
    if (unread == 0)
        return ExitCode::Done;
    reportFailures(snapshot.readings());
    printWarning(Tr::tr("%1 points could not be read, and are marked so in the file.").arg(unread));
    return ExitCode::Refused;
}

} // namespace

Verb backupVerb() {
    return {"backup",
            Tr::tr("Save every setting to a file"),
            {deviceArgument(),
             {"-o,--output", Parameter::Required,
              Tr::tr("The file, JSON or .csv; an earlier one of that name is kept under its date"),
              "FILE"},
             {"--only", Parameter::Any, Tr::tr("Only these points, ranges or blocks"), "POINTS"},
             {"--note", Parameter::Optional, Tr::tr("A remark to keep in the file"), "TEXT"}},
            "fieldbench-cli backup DEVICE -o friday.json\n"
            "fieldbench-cli backup DEVICE -o two-sets.json --only set1,set3",
            runBackup};
}

} // namespace fb::cli
