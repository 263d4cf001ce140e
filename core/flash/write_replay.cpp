#include "core/flash/write_replay.h"

namespace fb {
namespace {

using RamState = RamValue::State;

void noteMayBeInFlash(RamValue& ours, const Value& value) {
    if (std::ranges::count(ours.mayBeInFlash, value) == 0)
        ours.mayBeInFlash.push_back(value);
}

/// Also for a write to flash whose outcome is unknown: only storing it again makes that sure.
void noteRamWrite(RamValue& ours, const std::optional<Value>& before, const Value& after,
                  bool uncertain) {
    const bool wasLost = ours.state == RamState::Lost && after == ours.value;
    const bool replacesOurs = ours.state == RamState::InRam &&
                              (!before || before == ours.value || before == ours.alternative);
    if (!replacesOurs) {
        ours.original = before;
        if (before)
            noteMayBeInFlash(ours, *before);
    }
    ours.value = after;
    ours.uncertain = uncertain && before != after;
    ours.alternative = ours.uncertain && !wasLost ? before : std::nullopt;
    // If writing the original back may have failed, the value before it may still be there.
    if (ours.alternative && after == ours.original)
        std::swap(ours.value, *ours.alternative);
    ours.state = ours.value == ours.original ? RamState::Settled : RamState::InRam;
}

} // namespace

WriteReplay::WriteReplay(const Catalog& catalog, const RamSightings& sightings)
    : catalog_(catalog), layout_(FlashLayout::of(catalog)), sightings_(sightings) {}

RamValue& WriteReplay::valueOf(const Point& point) {
    return blocks_[point.blockName()].try_emplace(point.name(), RamValue{point}).first->second;
}

WriteReplay::Write WriteReplay::widened(Write write) {
    const auto bit = layout_.bitOf(write.point);
    if (!bit) {
        absorbBits(write);
        return write;
    }
    RamValue& whole = valueOf(bit->whole);
    if (whole.state == RamState::InRam && write.before == bit->in(whole.value))
        return {whole.point, whole.value, bit->put(write.after, whole.value)};
    if (whole.state == RamState::Settled)
        return write;
    // Our value of the whole is gone, or was changed: the bit is written onto what came instead.
    const Value present = whole.found.value_or(
        whole.state == RamState::InRam ? whole.original.value_or(whole.value) : whole.value);
    return {whole.point, bit->put(write.before.value_or(bit->in(present)), present),
            bit->put(write.after, present)};
}

void WriteReplay::absorbBits(const Write& write) {
    if (write.point->form != Form::Bits || !write.before)
        return;
    Value original = *write.before;
    for (auto& [name, flag] : blocks_[write.point.blockName()]) {
        const auto bit = layout_.bitOf(flag.point);
        if (!bit || bit->whole.name() != write.point.name())
            continue;
        if (flag.state == RamState::InRam && flag.original && bit->in(original) == flag.value)
            original = bit->put(*flag.original, original);
        flag = RamValue{flag.point};
    }
    if (original != *write.before)
        noteRamWrite(valueOf(write.point), original, *write.before, false);
}

void WriteReplay::carryBlockOf(const Point& point, const QDateTime& time) {
    for (auto& [name, other] : blocks_[point.blockName()])
        if (other.state == RamState::InRam && (!other.seen.isValid() || other.seen <= time))
            other.state = RamState::Carried;
}

void WriteReplay::take(const AuditEntry& entry) {
    const bool uncertain = entry.outcome == Outcome::Unknown;
    if (!uncertain && entry.outcome != Outcome::Verified && entry.outcome != Outcome::Unverified)
        return;
    const auto point = catalog_.find(entry.point);
    if (!point || (*point)->storage != Storage::RamOrFlash)
        return;
    const auto after = recordedValue(*point, entry.after);
    if (!after)
        return;
    const Write write = widened({*point, recordedValue(*point, entry.before), *after});
    RamValue& ours = valueOf(write.point);
    if (entry.toFlash && !uncertain) {
        ours = {.point = write.point, .value = write.after, .mayBeInFlash = {write.after}};
        if (layout_.storesItsBlock(write.point))
            carryBlockOf(write.point, entry.time);
        return;
    }
    noteRamWrite(ours, write.before, write.after, uncertain);
    ours.written = entry.time;
    ours.write = entry.origin + u' ' + outcomeName(entry.outcome);
    ours.found.reset();
    ours.seen = {};
    sightings_.applyTo(ours);
}

bool WriteReplay::knows(const Point& point) const {
    const auto block = blocks_.find(point.blockName());
    return block != blocks_.end() && block->second.contains(point.name()) &&
           block->second.at(point.name()).written.isValid();
}

std::vector<RamValue> WriteReplay::values() const {
    std::vector<RamValue> open;
    for (const auto& [block, points] : blocks_)
        for (const auto& [name, value] : points)
            if (value.state != RamState::Settled)
                open.push_back(value);
    std::ranges::stable_sort(open, {}, [](const RamValue& value) {
        return std::tuple(value.point.block(), value.point->code, value.point->part);
    });
    return open;
}

} // namespace fb
