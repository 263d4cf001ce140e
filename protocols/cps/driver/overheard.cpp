#include "protocols/cps/driver/overheard.h"

#include "core/value/utc.h"
#include "protocols/cps/codec/dynamic_frame.h"
#include "protocols/cps/codec/signal_bits.h"

namespace fb::cps {

namespace {

/// A master that has asked for nothing new for this long has read all that it wants.
constexpr Milliseconds readingPause{400};
constexpr Milliseconds staleAfter{2000};
/// Twice the default interval. A quick PLC leaves a reply in the image for about this long.
constexpr Milliseconds harmlessGap{10};

} // namespace

Overheard::Overheard(std::shared_ptr<const ControllerCatalog> catalog)
    : catalog_(std::move(catalog)) {}

Entries Overheard::answeredIn(const fieldbus::Images& images) const {
    const Layout& layout = catalog_->layout();
    const QByteArrayView data = layout.dataOf(images.in);
    const bool unchanged = !previous_.in.isEmpty() && data == layout.dataOf(previous_.in);
    Entries entries;
    if (!layout.isStatic) {
        // A reply that just stays in the image may be from before the last cycle.
        if (isValid(layout.model, data) && isSound(data) && errorOf(data) == 0)
            for (const Slot& slot : decodeFrame(layout, data).used)
                if (!unchanged || isRealTime(layout.model, slot.entry.item))
                    entries.push_back(slot.entry);
        return entries;
    }
    const int bank = bankOf(images.in);
    if (previous_.in.isEmpty() || bank != bankOf(previous_.in))
        return entries;
    for (int index = 0; index < layout.slotsPerBank(); ++index) {
        const Item slot{BankOutArea, index, bank};
        const quint32 held = longAt(images.in, layout.slotOffset(index));
        const bool steady = held == longAt(previous_.in, layout.slotOffset(index));
        entries.push_back({slot, static_cast<qint32>(held)});
        if (const auto item = catalog_->banks().find(slot);
            item != catalog_->banks().end() && (steady || isRealTime(layout.model, item->second)))
            entries.push_back({item->second, static_cast<qint32>(held)});
    }
    return entries;
}

void Overheard::beginCycle() {
    gathering_ = {};
    coverage_ = {};
    published_ = false;
    judgedAt_.reset();
    std::erase_if(sightings_,
                  [&](const auto& seen) { return isResult(catalog_->layout().model, seen.first); });
}

void Overheard::forget() {
    beginCycle();
    previous_ = {};
}

void Overheard::publish() {
    if (std::exchange(published_, true) || (gathering_.items.empty() && !judgedAt_))
        return;
    result_ = gathering_;
    // A slow PLC is followed well enough by slow samples.
    if (coverage_.longestGap >
        std::max<Clock::duration>(harmlessGap, coverage_.shortestStay.value_or(harmlessGap)))
        result_->blindFor = std::chrono::ceil<Milliseconds>(coverage_.longestGap);
    const QDateTime now = QDateTime::currentDateTime();
    result_->seen = QDateTime(now.date(), now.time(), utcZone);
}

void Overheard::note(const Entry& entry, const ImageSample& sample) {
    const Model model = catalog_->layout().model;
    const bool ofResult = isResult(model, entry.item);
    const bool running = (longAt(sample.images.in, 0) & cycleBits(model).run) != 0;
    // Such a zero is the cleared result, which is no value. Samples blur the manual's 10 ms.
    const bool resultsAreThere = std::ranges::any_of(gathering_.items, [&](const auto& seen) {
        return isResult(model, seen.first) && *seen.second != 0;
    });
    const bool isCleanJudgeCode = (gathering_.pout & cycleBits(model).ok) != 0 &&
                                  entry.item.number() == catalog_->find("judge-code")->number();
    const bool early = entry.data == 0 && judgedAt_ && sample.time - *judgedAt_ < 3 * resultDelay &&
                       !resultsAreThere && !isCleanJudgeCode;
    if (ofResult && (running || early))
        return;
    if (!running && (ofResult || entry.item == codeItem(OperationsCode))) {
        const auto known = gathering_.items.find(entry.item);
        if (known != gathering_.items.end() && *known->second != entry.data) {
            // A whole cycle ran between two samples.
            const quint32 pout = gathering_.pout;
            publish();
            beginCycle();
            gathering_.pout = pout;
        }
        if (gathering_.items.emplace(entry.item, entry.data).second)
            lastNews_ = sample.time;
    }
    sightings_[entry.item] = {entry.data, sample.time};
}

void Overheard::noteCoverage(const ImageSample& sample) {
    if (previous_.in.isEmpty() || previous_.in == sample.images.in)
        return;
    coverage_.longestGap = std::max(coverage_.longestGap, sample.time - previousTime_);
    if (catalog_->layout().dataOf(previous_.in) == catalog_->layout().dataOf(sample.images.in))
        return;
    if (const auto since = std::exchange(coverage_.changedAt, sample.time))
        coverage_.shortestStay = std::min(coverage_.shortestStay.value_or(Clock::duration::max()),
                                          previousTime_ - *since);
}

void Overheard::take(const ImageSample& sample) {
    const CycleBits& bits = cycleBits(catalog_->layout().model);
    const quint32 pout = longAt(sample.images.in, 0);
    const quint32 risen = previous_.in.isEmpty() ? 0 : pout & ~longAt(previous_.in, 0);
    if ((risen & (bits.run | bits.judged())) != 0) {
        publish();
        beginCycle();
    }
    if ((risen & bits.judged()) != 0)
        judgedAt_ = sample.time;
    if ((pout & bits.run) != 0)
        gathering_.endedUnjudged = true; // unless a judgement comes, which begins anew
    if ((pout & bits.judged()) != 0 || (gathering_.pout & bits.judged()) == 0)
        gathering_.pout = pout & ~bits.run;
    for (const Entry& entry : answeredIn(sample.images))
        note(entry, sample);
    if ((pout & bits.run) == 0)
        noteCoverage(sample);
    if (!gathering_.items.empty() && sample.time - lastNews_ > readingPause)
        publish();
    previous_ = sample.images;
    previousTime_ = sample.time;
}

std::optional<qint32> Overheard::valueOf(const Item& item, Clock::time_point now) const {
    const auto seen = sightings_.find(item);
    if (seen == sightings_.end() ||
        (!isResult(catalog_->layout().model, item) && now - seen->second.time > staleAfter))
        return std::nullopt;
    return seen->second.data;
}

} // namespace fb::cps
