// How a master reads the result of one cycle, and never parts of two.

#include "protocols/cps/codec/signal_bits.h"
#include "protocols/cps/driver/master.h"

#include <QScopedValueRollback>

namespace fb::cps {
namespace {

/// These tell one cycle from the next.
Items cycleMarks() {
    return {codeItem(OperationsCode), codeItem(IndexCode), codeItem(DateCode)};
}

bool sameCycle(const RawResult& a, const RawResult& b) {
    return std::ranges::all_of(cycleMarks(), [&](const Item& mark) {
        return a.items.at(mark).value_or(0) == b.items.at(mark).value_or(0);
    });
}

} // namespace

quint32 Master::pout() const {
    return layout().target == 0 ? longAt(port_.images().in, 0) : 0;
}

Result<RawResult> Master::readRaw(const Items& items, Job& job) {
    Job quiet([&] { return job.check(); });
    FB_ASSIGN(const ItemReadings readings, read(items, quiet));
    RawResult raw{.pout = pout(),
                  .endedUnjudged = layout().target == 0 && port_.unjudgedSince().has_value()};
    for (size_t i = 0; i < items.size(); ++i)
        raw.items.emplace(items[i], readings[i]);
    return raw;
}

bool Master::isRunning() const {
    const auto ended = port_.unjudgedSince(); // the judgement may follow a moment later
    return (pout() & cycleBits(layout().model).run) != 0 ||
           (ended && Clock::now() - *ended < Milliseconds(100));
}

Result<std::optional<RawResult>> Master::result(const Items& fields, Job& job) {
    FB_TRY(lookProven(job, [&] { return port_.poll(job); }));
    if (isRunning())
        return std::nullopt;
    // Taking turns with another copy's backup, frame by frame, would outlast the result.
    const QScopedValueRollback hurry(readsResult_, turnDepth_ == 0);
    std::optional<RawResult> found;
    FB_TRY(exclusively(job, [&]() -> Status {
        FB_ASSIGN(found, steadyResult(fields, job));
        return {};
    }));
    return found;
}

Result<std::optional<RawResult>> Master::steadyResult(const Items& fields, Job& job) {
    const CycleBits& bits = cycleBits(layout().model);
    constexpr int attempts = 4;
    for (int attempt = 0; attempt < attempts && !isRunning(); ++attempt) {
        FB_ASSIGN(const RawResult before, readRaw(cycleMarks(), job));
        if (isRunning())
            break;
        const bool counted = before.items.at(codeItem(OperationsCode)).value_or(0) != 0;
        if (counted && lastResult_ && sameCycle(*lastResult_, before))
            return lastResult_;
        // A whole cycle may have run between two looks, so OK or NG may be newer than it seems.
        FB_TRY(job.sleep(resultDelay + Milliseconds(2)));
        // Results are cleared while a cycle runs, so one must not begin or end during the read.
        FB_ASSIGN(RawResult raw, readRaw(fields, job));
        FB_ASSIGN(const RawResult after, readRaw(cycleMarks(), job));
        raw.items.insert(after.items.begin(), after.items.end());
        if (((raw.pout | after.pout) & bits.run) == 0 && sameCycle(before, after) &&
            sameCycle(raw, after))
            return lastResult_ = raw;
    }
    return std::nullopt;
}

} // namespace fb::cps
