#include "core/acceptance/items.h"

#include "core/archive/audit_trail.h"
#include "core/device/kind.h"
#include "core/flash/flash_ledger.h"
#include "core/project/project_store.h"
#include "core/value/zoned_time.h"

namespace fb {
namespace {

using State = ChecklistItem::State;

QString firstFew(const QStringList& names) {
    constexpr qsizetype most = 4;
    return names.mid(0, most).join(", ") + (names.size() > most ? ", …" : "");
}

/// The item keeps the brief and the advice of its first worst part.
void note(ChecklistItem& item, State state, const QString& detail, const QString& brief = {},
          const QString& advice = {}) {
    item.details << detail;
    if (state <= item.state)
        return;
    item.state = state;
    item.brief = brief;
    item.advice = advice;
}

QString startARun() {
    return Tr::tr("Start a capability run, and make the parts.");
}

void judgeField(ChecklistItem& item, const QString& subject, const archive::Capability& figures,
                bool chosen, const Criteria& criteria) {
    const bool enough = std::cmp_greater_equal(figures.n, criteria.leastParts);
    if (!chosen && (!enough || !figures.cpk))
        return;
    if (!enough)
        return note(
            item, State::Open,
            Tr::tr("%1: %2 of %3 parts were made with these parameters.")
                .arg(subject, QString::number(figures.n), QString::number(criteria.leastParts)),
            Tr::tr("Too few parts"), startARun());
    if (!figures.cpk)
        return note(item, State::Open, subject + ": " + figures.notes.value(0),
                    Tr::tr("Cpk cannot be told"));
    // Judged as it is printed, so that no reader sees 1.33 fail against 1.33.
    const QString cpk = archive::figureText(figures.cpk, std::max(2, criteria.leastCpk.decimals()));
    const bool met = cpk.toDouble() >= criteria.leastCpk.toString().toDouble();
    note(item, met ? State::Met : State::Unmet,
         (met ? Tr::tr("%1: Cpk %2 over %3 parts reaches %4.")
              : Tr::tr("%1: Cpk %2 over %3 parts is below %4."))
             .arg(subject, cpk, QString::number(figures.n), criteria.leastCpk.toString()),
         subject + ": Cpk " + cpk, Tr::tr("Centre the process, or review its limits."));
}

void judgeSeries(ChecklistItem& item, const PartSeries& series, const QString& place,
                 const std::optional<QStringList>& chosen, const Criteria& criteria) {
    ChecklistItem own{.state = State::NotJudged};
    QStringList missing = chosen.value_or(QStringList());
    for (const auto& [history, figures] : series.fields)
        if (!chosen || missing.removeAll(history.name) > 0)
            judgeField(own, history.title + place, figures, chosen.has_value(), criteria);
    for (const QString& name : missing)
        note(own, State::Open, Tr::tr("%1: the parts have no such value.").arg(name + place),
             Tr::tr("Cpk cannot be told"));
    if (own.state != State::NotJudged && !series.changedSince.isEmpty())
        return note(item, State::Open,
                    Tr::tr("These parameters were changed after the parts were made: %1.")
                        .arg(firstFew(series.changedSince)),
                    Tr::tr("No parts with the present parameters"), startARun());
    for (const QString& detail : own.details)
        note(item, own.state, detail, own.brief, own.advice);
}

QString whyNotJudged(const CapabilityStudy& study, const Criteria& criteria) {
    const bool enough = std::ranges::any_of(study.series, [&](const PartSeries& series) {
        return std::cmp_greater_equal(series.parts, criteria.leastParts);
    });
    return enough ? Tr::tr("No field is chosen, and no main field has both limits and a spread.")
                  : Tr::tr("No field is chosen, and fewer than %1 parts are recorded with the "
                           "present parameters.")
                        .arg(criteria.leastParts);
}

} // namespace

ChecklistItem readItem(const DeviceState& device) {
    ChecklistItem item{Criterion::Read};
    if (!device.settings)
        note(item, State::Open, device.settings.error().message, Tr::tr("Not read"),
             device.settings.error().advice);
    else if (const size_t unread = device.settings->unreadCount(); unread > 0)
        note(item, State::Open, Tr::tr("Points that could not be read: %1.").arg(unread),
             Tr::tr("Read only in part"));
    return item;
}

ChecklistItem capabilityItem(const CapabilityStudy& study, const std::optional<QStringList>& chosen,
                             const Criteria& criteria) {
    ChecklistItem item{Criterion::Capability, State::NotJudged};
    if (study.run && study.run->state != RunProgress::State::Done) {
        note(item, State::Open, study.run->describe(),
             Tr::tr("The capability run is not complete"));
        return item;
    }
    if (study.run)
        item.details << study.run->describe();
    for (const PartSeries& series : study.series)
        judgeSeries(item, series,
                    study.series.size() > 1 && series.set
                        ? " [" + Tr::tr("Set or program %1").arg(*series.set) + u']'
                        : QString(),
                    chosen, criteria);
    if (chosen && chosen->isEmpty())
        item.details << Tr::tr("No field is chosen for this device.");
    else if (chosen && study.series.empty())
        note(item, State::Open, Tr::tr("No parts are recorded."), Tr::tr("Too few parts"),
             startARun());
    else if (item.state == State::NotJudged)
        item.details << whyNotJudged(study, criteria);
    return item;
}

ChecklistItem findingsItem(const QStringList& findings) {
    ChecklistItem item{Criterion::NoFinding};
    for (const QString& finding : findings)
        note(item, State::Unmet, finding, Tr::tr("Open findings: %1").arg(findings.size()));
    return item;
}

ChecklistItem crossedLimitsItem(const Snapshot& settings, const Catalog& catalog) {
    ChecklistItem item{Criterion::NoCrossedLimits};
    for (const QString& crossed : crossedLimitsIn(settings, catalog))
        note(item, State::Unmet, crossed, Tr::tr("Crossed limits"),
             Tr::tr("Correct one of the two."));
    return item;
}

ChecklistItem ramItem(const Result<FlashLedger>& ledger) {
    ChecklistItem item{Criterion::NothingInRam};
    if (!ledger) {
        note(item, State::Open,
             Tr::tr("Which values are not in flash cannot be told: %1").arg(ledger.error().message),
             Tr::tr("Flash is in doubt"));
        return item;
    }
    if (ledger->count(RamValue::State::InRam) > 0)
        note(item, State::Unmet, ledger->countText() + u'.', ledger->countText(),
             Tr::tr("Store such values in flash."));
    for (const QString& loss : ledger->lossText().split(u'\n', Qt::SkipEmptyParts))
        note(item, State::Unmet, loss, Tr::tr("Written values are gone"));
    return item;
}

ChecklistItem backupItem(const QDateTime& backedUp, const QStringList& changed) {
    ChecklistItem item{Criterion::CurrentBackup};
    const QString time = zonedMinuteText(backedUp);
    if (!backedUp.isValid())
        note(item, State::Unmet, Tr::tr("There is no complete backup yet."), Tr::tr("No backup"),
             Tr::tr("Take a snapshot."));
    else if (!changed.isEmpty())
        note(item, State::Unmet,
             Tr::tr("Settings that differ from the backup of %1: %2 (%3).")
                 .arg(time, QString::number(changed.size()), firstFew(changed)),
             Tr::tr("The backup is out of date"), Tr::tr("Take a snapshot."));
    else
        item.details << Tr::tr("The backup is of %1.").arg(time);
    return item;
}

Result<FlashLedger> ledgerOf(const DeviceState& device, ProjectStore* project, const Kinds& kinds) {
    const auto address = DeviceAddress::parse(device.address, kinds);
    const auto catalog =
        address.and_then([](const DeviceAddress& parsed) { return parsed.kind().catalog(parsed); });
    if (!catalog) // the report names it already, as a device that was not read
        return FlashLedger();
    if (project == nullptr || device.id.isEmpty())
        return FlashLedger::load(*address, *catalog, nullptr);
    const DeviceStore store = project->device(device.id);
    return FlashLedger::load(*address, *catalog, &store);
}

QString unstorableWritesOf(const DeviceState& device, ProjectStore* project, const Kinds& kinds) {
    const auto catalog =
        DeviceAddress::parse(device.address, kinds).and_then([](const DeviceAddress& address) {
            return address.kind().catalog(address);
        });
    if (!catalog || project == nullptr || device.id.isEmpty() || hasFlashChoice(**catalog))
        return {};
    const auto writes = project->device(device.id).audit(
        {.from = lastReplacementOf(project, device.id), .limit = 100'000});
    if (!writes)
        return Tr::tr("Which values are not in flash cannot be told: %1")
            .arg(writes.error().message);
    QStringList names;
    for (const AuditEntry& write : *writes)
        if (!write.toFlash && write.mayHaveChanged())
            if (const auto point = (*catalog)->find(write.point);
                point && (*point)->role == Role::Setting)
                names << point->name();
    names.sort();
    names.removeDuplicates();
    return names.isEmpty()
               ? QString()
               : Tr::tr("Written settings that this device cannot store: %1 (%2). They must be "
                        "written again after each power-off, for example by the PLC.")
                     .arg(QString::number(names.size()), firstFew(names));
}

QStringList crossedLimitsIn(const Snapshot& snapshot, const Catalog& catalog) {
    QHash<QString, Value> values;
    for (const SnapshotEntry& entry : snapshot.entries)
        if (entry.reading)
            values.insert(entry.name, *entry.reading);
    QStringList messages;
    for (const Point& point : catalog.points())
        if (const auto crossed = crossedLimits(point, [&](const QString& name) {
                return values.contains(name) ? std::optional(values.value(name)) : std::nullopt;
            }))
            messages << crossed->message;
    return messages;
}

} // namespace fb
