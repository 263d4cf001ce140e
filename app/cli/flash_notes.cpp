#include "app/cli/flash_notes.h"

#include "app/cli/console.h"

namespace fb::cli {
namespace {

QString flashCommand(const Session& session, const char* flags) {
    return "fieldbench-cli flash " + deviceWord(session.address(), session.store()) + flags;
}

void printLosses(const Session& session, const Result<FlashLedger>& ledger) {
    if (!ledger)
        return printWarning(
            Tr::tr("Which values are not in flash cannot be told: %1").arg(ledger.error().message));
    for (const QString& line : ledger->lossText().split(u'\n', Qt::SkipEmptyParts))
        printWarning(line);
    if (!ledger->lossText().isEmpty())
        printNote(Tr::tr("To list them: %1").arg(flashCommand(session, "")));
}

} // namespace

void warnOfLosses(Session& session) {
    if (const auto ledger = FlashLedger::load(session))
        printLosses(session, ledger);
}

void warnOfLosses(Invocation& call, Session& session, const Points& points,
                  const Readings& readings) {
    if (const auto ledger = FlashLedger::notice(session, points, readings, call.job()))
        printLosses(session, ledger);
}

FlashNote::FlashNote(Session& session, const WritePlan& plan) : session_(session) {
    Points points;
    Readings readings;
    for (const Change& change : plan.changes) {
        if (change.before) {
            points.push_back(change.point);
            readings.emplace_back(*change.before);
        }
    }
    // Where one old value is not the one that we left, the others may be gone as well.
    const auto ledger = FlashLedger::load(session);
    outdated_ = ledger && ledger->isOutdatedBy(points, readings);
}

void FlashNote::tell(Invocation& call, const WriteReport& report, QJsonObject& output) const {
    auto ledger = FlashLedger::load(session_);
    if (outdated_ && !report.error)
        if (auto checked = FlashLedger::check(session_, call.job()))
            ledger = std::move(checked);
    const qint64 count = ledger ? ledger->count(FlashLedger::State::InRam) : 0;
    output.insert("notInFlash", ledger ? QJsonValue(count) : QJsonValue());
    if (!report.touchedDevice())
        return;
    printLosses(session_, ledger);
    if (count > 0)
        printNote(Tr::tr("%1. The device loses such values when it is switched off. To store: %2")
                      .arg(ledger->countText(), flashCommand(session_, " --yes")));
}

} // namespace fb::cli
