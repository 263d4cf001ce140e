#include "core/flash/flash_ledger.h"

#include "core/device/kind.h"
#include "core/flash/write_replay.h"

#include <QFileInfo>

namespace fb {
namespace {

Result<std::vector<AuditEntry>> writesTo(const DeviceAddress& address, const DeviceStore* store) {
    if (store != nullptr)
        return store->audit({.limit = INT_MAX});
    if (!QFileInfo::exists(AuditTrail::defaultPath()))
        return std::vector<AuditEntry>();
    FB_ASSIGN(const auto trail, AuditTrail::open(AuditTrail::defaultPath()));
    return trail->entries({.address = address.toString(), .limit = INT_MAX}, {&address.kind()});
}

/// A spare is restored under the device's id, also if that fails and it never takes its place.
void dropWritesToSpares(std::vector<AuditEntry>& entries, const DeviceAddress& address,
                        const DeviceStore& store) {
    const Kinds kinds{&address.kind()};
    QSet<QString> own{writeTargetOf(address.toString(), kinds)};
    for (const DeviceEvent& event : store.events())
        own << writeTargetOf(event.before, kinds) << writeTargetOf(event.after, kinds);
    QHash<QString, bool> isOwn;
    std::erase_if(entries, [&](const AuditEntry& entry) {
        if (!isOwn.contains(entry.address))
            isOwn.insert(entry.address, own.contains(writeTargetOf(entry.address, kinds)));
        return !isOwn.value(entry.address);
    });
}

/// Tells the writes to the present unit from those to the units that it replaced.
std::function<bool(const AuditEntry&)> presentUnitOf(const DeviceStore* store, const Kinds& kinds) {
    std::optional<DeviceEvent> last;
    QDateTime earlier = QDateTime::fromMSecsSinceEpoch(0);
    for (const DeviceEvent& event : store != nullptr ? store->events() : std::vector<DeviceEvent>())
        if (event.kind == DeviceEvent::Kind::Replaced)
            if (const auto former = std::exchange(last, event))
                earlier = former->time;
    if (!last)
        return [](const AuditEntry&) { return true; };
    // A spare is restored first, and takes the device's place only when that has succeeded.
    const bool moved = writeTargetOf(last->before, kinds) != writeTargetOf(last->after, kinds);
    return [moved, earlier, event = *last](const AuditEntry& entry) {
        return entry.time > event.time ||
               (moved && entry.time > earlier && entry.address == event.after);
    };
}

QString namesOf(const std::vector<RamValue>& values) {
    constexpr size_t most = 4;
    QStringList names;
    for (size_t i = 0; i < std::min(values.size(), most); ++i)
        names << values[i].point.name();
    return names.join(", ") + (values.size() > most ? ", …" : "");
}

std::vector<RamValue> givenUp(std::vector<RamValue> values) {
    for (RamValue& value : values) {
        value.state = RamValue::State::Settled;
        value.seen = QDateTime::currentDateTimeUtc();
    }
    return values;
}

/// The plan's old values are those that the check has just read. The guard reads them once more
/// before it writes, so a value that is lost or changed meanwhile stops the plan.
Result<WritePlan> planFor(RamValue::State state, Session& session, const WriteOptions& options,
                          Job& job) {
    FB_ASSIGN(const FlashLedger ledger, FlashLedger::check(session, job));
    Assignments assignments;
    Readings present;
    for (const RamValue& ours : ledger.in(state)) {
        assignments.push_back({ours.point, ours.value});
        present.emplace_back(state == RamValue::State::InRam ? ours.value
                                                             : ours.found.value_or(ours.value));
    }
    FB_ASSIGN(WritePlan plan, session.guard().plan(assignments, options, job, &present));
    if (const auto lost = ledger.in(RamValue::State::Lost);
        !lost.empty() && state != RamValue::State::Lost)
        plan.warnings << Tr::tr("Left out, because they were lost: %1").arg(namesOf(lost));
    if (const auto changed = ledger.in(RamValue::State::Changed); !changed.empty())
        plan.warnings
            << Tr::tr("Left out, because someone else has changed them: %1").arg(namesOf(changed));
    return plan;
}

} // namespace

bool hasFlashChoice(const Catalog& catalog) {
    return std::ranges::any_of(catalog.points(),
                               [](const Point& p) { return p->storage == Storage::RamOrFlash; });
}

Result<FlashLedger> FlashLedger::load(const DeviceAddress& address,
                                      std::shared_ptr<const Catalog> catalog,
                                      const DeviceStore* store) {
    FlashLedger ledger;
    if (!hasFlashChoice(*catalog))
        return ledger;
    const Kinds kinds{&address.kind()};
    FB_ASSIGN(std::vector<AuditEntry> entries, writesTo(address, store));
    if (store != nullptr)
        dropWritesToSpares(entries, address, *store);
    std::ranges::reverse(entries);
    ledger.sightings_ = RamSightings(writeTargetOf(address.toString(), kinds),
                                     store != nullptr ? std::optional(*store) : std::nullopt);
    const auto isOfPresentUnit = presentUnitOf(store, kinds);
    WriteReplay present(*catalog, ledger.sightings_);
    WriteReplay former(*catalog, ledger.sightings_);
    for (const AuditEntry& entry : entries)
        (isOfPresentUnit(entry) ? present : former).take(entry);
    ledger.values_ = present.values();
    ledger.ofFormerUnits_ = former.values();
    // A point has one sighting, and the present unit's comes first.
    std::erase_if(ledger.ofFormerUnits_,
                  [&](const RamValue& old) { return present.knows(old.point); });
    ledger.catalog_ = std::move(catalog);
    return ledger;
}

Result<FlashLedger> FlashLedger::load(Session& session) {
    if (!hasFlashChoice(session.catalog()))
        return FlashLedger();
    FB_ASSIGN(auto catalog, session.address().kind().catalog(session.address()));
    return load(session.address(), std::move(catalog), session.store());
}

Result<FlashLedger> FlashLedger::check(Session& session, Job& job) {
    // The record is taken before the readings, so that no write seems lost that came in between.
    FB_ASSIGN(FlashLedger ledger, load(session));
    // The command line, which knows only the address, learns of a replacement this way.
    std::vector<RamValue> news = givenUp(std::exchange(ledger.ofFormerUnits_, {}));
    if (!ledger.isEmpty()) {
        job.beginStep(Tr::tr("Checking the values that are not in flash"));
        FB_ASSIGN(const Readings readings, session.device().read(pointsOf(ledger.values_), job));
        for (size_t i = 0; i < readings.size(); ++i) {
            RamValue& ours = ledger.values_[i];
            if (!readings[i])
                return fail(readings[i].error().about(ours.point.name()));
            if (ours.observe(*readings[i]))
                news.push_back(ours);
        }
    }
    FB_TRY(ledger.sightings_.add(news));
    return ledger;
}

Result<FlashLedger> FlashLedger::notice(Session& session, const Points& points,
                                        const Readings& readings, Job& job) {
    if (std::ranges::none_of(points,
                             [](const Point& p) { return p->storage == Storage::RamOrFlash; }))
        return FlashLedger();
    FB_ASSIGN(FlashLedger ledger, load(session));
    return ledger.isOutdatedBy(points, readings) ? check(session, job) : ledger;
}

QString FlashLedger::recordStamp() {
    QString stamp;
    for (const QString& path :
         {AuditTrail::defaultPath(), AuditTrail::defaultPath() + "-wal", RamSightings::folder()})
        // Even a reader makes an empty write-ahead log.
        if (const QFileInfo file(path); file.isDir() || file.size() > 0)
            stamp += QString::number(file.lastModified().toMSecsSinceEpoch()) + u' ';
    return stamp;
}

std::vector<RamValue> FlashLedger::in(State state) const {
    std::vector<RamValue> found;
    std::ranges::copy_if(values_, std::back_inserter(found),
                         [state](const RamValue& value) { return value.state == state; });
    return found;
}

std::vector<RamValue> FlashLedger::listed() const {
    std::vector<RamValue> all;
    for (const State state : {State::Lost, State::Changed, State::InRam})
        std::ranges::move(in(state), std::back_inserter(all));
    return all;
}

qint64 FlashLedger::count(State state) const {
    return std::ranges::count(values_, state, &RamValue::state);
}

bool FlashLedger::isOutdatedBy(const Points& points, const Readings& readings) const {
    if (isEmpty())
        return false;
    const FlashLayout& layout = FlashLayout::of(*catalog_);
    QHash<QString, Value> read;
    QMultiHash<QString, std::pair<FlashLayout::Bit, Value>> readBits;
    for (size_t i = 0; i < points.size(); ++i) {
        if (!readings[i])
            continue;
        read.insert(points[i].name(), *readings[i]);
        if (const auto bit = layout.bitOf(points[i]))
            readBits.insert(bit->whole.name(), {*bit, *readings[i]});
    }
    return std::ranges::any_of(values_, [&](RamValue ours) {
        if (const auto own = read.constFind(ours.point.name()); own != read.constEnd())
            return ours.observe(*own);
        if (const auto bit = layout.bitOf(ours.point); bit && read.contains(bit->whole.name()))
            return ours.observe(bit->in(read.value(bit->whole.name())));
        return std::ranges::any_of(readBits.values(ours.point.name()), [&](const auto& flag) {
            return flag.first.in(ours.found.value_or(ours.value)) != flag.second;
        });
    });
}

QString FlashLedger::countText() const {
    const qint64 values = count(State::InRam);
    return values == 1 ? Tr::tr("1 value not in flash")
                       : Tr::tr("%1 values not in flash").arg(values);
}

QString FlashLedger::lossText() const {
    QStringList sentences;
    if (const auto lost = in(State::Lost); !lost.empty())
        sentences << Tr::tr(
                         "Values that were only in RAM are lost, as after a power cycle (%1): %2")
                         .arg(lost.size())
                         .arg(namesOf(lost));
    if (const auto changed = in(State::Changed); !changed.empty())
        sentences << Tr::tr("Someone else has changed values that were only in RAM (%1): %2")
                         .arg(changed.size())
                         .arg(namesOf(changed));
    return sentences.join(u'\n');
}

Status FlashLedger::forgetLosses() {
    std::vector<RamValue> losses = listed();
    std::erase_if(losses, [](const RamValue& value) { return value.state == State::InRam; });
    FB_TRY(sightings_.add(givenUp(losses)));
    std::erase_if(values_, [](const RamValue& value) {
        return value.state == State::Lost || value.state == State::Changed;
    });
    return {};
}

Result<WritePlan> planStoring(Session& session, Job& job) {
    return planFor(RamValue::State::InRam, session,
                   {.persist = true, .evenIfEqual = true, .purpose = "store"}, job);
}

Result<WritePlan> planRewriting(Session& session, WriteOptions options, Job& job) {
    options.purpose = "rewrite";
    return planFor(RamValue::State::Lost, session, options, job);
}

} // namespace fb
