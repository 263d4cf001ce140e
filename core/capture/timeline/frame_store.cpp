#include "core/capture/timeline/frame_store.h"

namespace fb {
namespace {

constexpr size_t framesOfAChunk = 2048;
constexpr size_t bytesOfAChunk = 256 << 10;

} // namespace

void FrameStore::append(const FrameRef& frame) {
    if (chunks_.empty() || chunks_.back()->entries.size() == framesOfAChunk ||
        chunks_.back()->bytes.size() >= bytesOfAChunk) {
        if (!chunks_.empty()) {
            chunks_.back()->bytes.shrink_to_fit();
            chunks_.back()->entries.shrink_to_fit();
        }
        chunks_.push_back(std::make_shared<Chunk>(Chunk{end_}));
    }
    Chunk& chunk = *chunks_.back();
    size_t origin = chunk.origins.size();
    while (origin > 0 && chunk.origins[origin - 1].source != frame.origin->source)
        --origin;
    if (origin == 0) {
        chunk.origins.push_back(*frame.origin);
        origin = chunk.origins.size();
    }
    chunk.entries.push_back(
        {frame.time, frame.latency ? frame.latency->count() : -1,
         static_cast<quint32>(chunk.bytes.size()), static_cast<quint32>(frame.bytes.size()),
         static_cast<quint32>(frame.requestNumber > 0 ? end_ - frame.requestNumber : 0),
         static_cast<quint16>(origin - 1), frame.direction, frame.mark});
    if (frame.gap)
        chunk.gaps.emplace(end_, frame.gap);
    for (const QByteArrayView bytes : {frame.bytes, frame.request})
        chunk.bytes.insert(chunk.bytes.end(), bytes.begin(), bytes.end());
    bytes_ += sizeof(Entry) + static_cast<size_t>(frame.bytes.size() + frame.request.size());
    ++end_;
}

void FrameStore::trim(qint64 frames, size_t bytes) {
    for (; chunks_.size() > 1 && (end_ - begin() > frames || bytes_ > bytes); chunks_.pop_front())
        bytes_ -= chunks_.front()->bytes.size() + chunks_.front()->entries.size() * sizeof(Entry);
}

void FrameStore::clear() {
    chunks_.clear();
    bytes_ = 0;
}

FrameRef FrameStore::at(qint64 number) const {
    const Chunk& chunk = **std::prev(std::ranges::upper_bound(chunks_, number, {}, &Chunk::first));
    const auto index = static_cast<size_t>(number - chunk.first);
    const Entry& entry = chunk.entries[index];
    const size_t end =
        index + 1 < chunk.entries.size() ? chunk.entries[index + 1].offset : chunk.bytes.size();
    const auto both =
        QByteArrayView(chunk.bytes).first(static_cast<qsizetype>(end)).sliced(entry.offset);
    const auto gap = chunk.gaps.find(number);
    return {&chunk.origins[entry.origin],
            number,
            entry.time,
            entry.direction,
            entry.mark,
            both.first(entry.size),
            both.sliced(entry.size),
            entry.requestBefore > 0 ? number - entry.requestBefore : 0,
            entry.latency < 0 ? std::nullopt : std::optional(Microseconds(entry.latency)),
            gap == chunk.gaps.end() ? Gap() : gap->second};
}

} // namespace fb
