#include "core/scope/track.h"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>
#include <span>
#include <utility>

namespace fb::scope {

namespace {

/// The area under the lines between neighbouring values, and the time that they cover.
struct Integral {
    double area = 0;
    Time length = 0;

    void join(const Sample& a, const Sample& b) {
        if (!a.value || !b.value)
            return;
        area +=
            (a.value->toDouble() + b.value->toDouble()) / 2 * static_cast<double>(b.time - a.time);
        length += b.time - a.time;
    }
};

} // namespace

/// Samples that lie close enough in time and value to be held as 32-bit offsets.
struct Track::Chunk {
    static constexpr size_t capacity = 1024;
    /// How many samples a node of each level stands for.
    static constexpr std::array<size_t, 4> spans{16, 64, 256, capacity};
    /// Where each level begins in `nodes`.
    static constexpr std::array<size_t, 4> firstNodes{21, 5, 1, 0};
    static constexpr quint32 gapBit = 1U << 31;

    struct Entry {
        quint32 stamp;
        qint32 offset;

        bool isGap() const { return (stamp & gapBit) != 0; }
        quint32 time() const { return stamp & ~gapBit; }
    };
    struct Node {
        quint32 from, to;
        qint32 first, last, low, high;
        bool broken;
    };

    Time start = 0;
    qint64 base = 0;
    int decimals = 0;
    std::vector<Entry> entries;
    qint64 sum = 0; ///< Of the offsets of its values.
    qint64 values = 0;
    Integral integral;
    /// The widest first and in place, since a view of an hour waits for memory more than it counts.
    std::array<Node, 85> nodes{};

    static bool fits(qint64 offset) { return offset == static_cast<qint32>(offset); }

    Time timeAt(size_t index) const { return start + entries[index].time(); }
    Time end() const { return timeAt(entries.size() - 1); }
    Decimal valueOf(qint32 offset) const { return Decimal(base + offset, decimals); }
    Sample sampleAt(size_t index) const {
        const Entry& entry = entries[index];
        return {timeAt(index), entry.isGap() ? std::nullopt : std::optional(valueOf(entry.offset))};
    }

    bool takes(const Sample& sample) const {
        return entries.size() < capacity && sample.time - start < gapBit &&
               (!sample.value || values == 0 ||
                (sample.value->decimals() == decimals && fits(sample.value->units() - base)));
    }

    void add(const Sample& sample) {
        const auto stamp = static_cast<quint32>(sample.time - start);
        if (!entries.empty())
            integral.join(sampleAt(entries.size() - 1), sample);
        if (sample.value) {
            const qint64 units = sample.value->units();
            if (values++ == 0) {
                // So that any 32-bit point, signed or not, soon has a chunk that takes all of it.
                base = fits(units) ? 0 : fits(units - gapBit) ? gapBit : units;
                decimals = sample.value->decimals();
            }
            entries.push_back({stamp, static_cast<qint32>(units - base)});
            sum += entries.back().offset;
        } else {
            entries.push_back({stamp | gapBit, 0});
        }
        for (size_t level = 0; level < spans.size() && entries.size() % spans[level] == 0; ++level)
            nodes[firstNodes[level] + entries.size() / spans[level] - 1] =
                nodeOf(entries.size() - spans[level], entries.size());
    }

    /// Gaps never follow each other, so a node has values.
    Node nodeOf(size_t begin, size_t stop) const {
        const qint32 opening = entries[entries[begin].isGap() ? begin + 1 : begin].offset;
        Node node{entries[begin].time(),
                  entries[stop - 1].time(),
                  opening,
                  opening,
                  opening,
                  opening,
                  false};
        for (size_t i = begin; i < stop; ++i) {
            if (entries[i].isGap()) {
                node.broken = true;
                continue;
            }
            node.last = entries[i].offset;
            node.low = std::min(node.low, node.last);
            node.high = std::max(node.high, node.last);
        }
        return node;
    }
};

/// Gathers samples, and whole nodes that are narrower than a column, into strokes.
class Track::Stroker {
public:
    Stroker(Time from, Time to, int columns, std::vector<Stroke>& into)
        : from_(from), to_(to), columnTime_((to - from) / columns),
          perTime_(static_cast<double>(columns) / static_cast<double>(to - from)),
          perColumn_(1 / perTime_), into_(into) {}

    void addOutside(const Sample& sample) {
        if (sample.value) {
            const double value = sample.value->toDouble();
            into_.push_back({xOf(sample.time), value, value, value, value, joined_});
        }
        joined_ = sample.value.has_value();
    }

    /// Gives the index of the first sample after the view, or the chunk's size.
    size_t addChunk(const Chunk& chunk, size_t index) {
        step_ = 1 / static_cast<double>(powerOfTen(chunk.decimals));
        const size_t size = chunk.entries.size();
        if (index == 0 && size == Chunk::capacity && addWholeLevel(chunk))
            return size;
        while (index < size) {
            if (const size_t taken = addNode(chunk, index); taken > 0) {
                index += taken;
                continue;
            }
            const size_t stop = std::min(size, (index / Chunk::spans[0] + 1) * Chunk::spans[0]);
            for (; index < stop; ++index) {
                const Chunk::Entry entry = chunk.entries[index];
                if (chunk.start + entry.time() > to_) {
                    flush(chunk);
                    return index;
                }
                if (entry.isGap()) {
                    flush(chunk);
                    joined_ = false;
                } else {
                    const qint32 value = entry.offset;
                    take(chunk, {entry.stamp, entry.stamp, value, value, value, value, false});
                }
            }
        }
        flush(chunk);
        return size;
    }

private:
    double xOf(Time time) const { return static_cast<double>(time - from_) * perTime_; }

    /// The usual case of a wide view: a chunk without a gap, all of whose nodes of one level are
    /// narrow enough. Looking at them together lets their memory be fetched together.
    bool addWholeLevel(const Chunk& chunk) {
        const Chunk::Node& whole = chunk.nodes.front();
        if (whole.broken || chunk.start + whole.to > to_)
            return false;
        for (size_t level = Chunk::spans.size(); level-- > 0;) {
            const size_t count = Chunk::capacity / Chunk::spans[level];
            if (whole.to - whole.from > columnTime_ * static_cast<Time>(count))
                continue;
            const std::span nodes(chunk.nodes.data() + Chunk::firstNodes[level], count);
            quint32 longest = 0;
            for (const Chunk::Node& node : nodes)
                longest = std::max(longest, node.to - node.from);
            if (longest > columnTime_)
                continue;
            for (const Chunk::Node& node : nodes)
                take(chunk, node);
            flush(chunk);
            return true;
        }
        return false;
    }

    size_t addNode(const Chunk& chunk, size_t index) {
        const Chunk::Node* widest = nullptr;
        size_t span = 0;
        // From the top, so that the finer levels need not even come into the cache.
        for (size_t level = Chunk::spans.size(); level-- > 0 && widest == nullptr;) {
            span = Chunk::spans[level];
            if ((index & (span - 1)) != 0 || index + span > chunk.entries.size())
                continue;
            const Chunk::Node& node =
                chunk.nodes[Chunk::firstNodes[level] + (index >> std::countr_zero(span))];
            if (node.to - node.from <= columnTime_ && chunk.start + node.to <= to_)
                widest = &node;
        }
        if (widest == nullptr)
            return 0;
        if (widest->broken) {
            flush(chunk);
            joined_ = false;
        }
        take(chunk, *widest);
        if (widest->broken) {
            flush(chunk);
            joined_ = false;
        }
        return span;
    }

    void take(const Chunk& chunk, const Chunk::Node& node) {
        if (open_ && chunk.start + node.from < columnEnds_) {
            held_.last = node.last;
            held_.low = std::min(held_.low, node.low);
            held_.high = std::max(held_.high, node.high);
            return;
        }
        flush(chunk);
        held_ = node;
        open_ = true;
        x_ = xOf(chunk.start + node.from);
        columnEnds_ = from_ + static_cast<Time>((static_cast<int>(x_) + 1) * perColumn_);
    }

    void flush(const Chunk& chunk) {
        if (!std::exchange(open_, false))
            return;
        const auto real = [&](qint32 offset) {
            return static_cast<double>(chunk.base + offset) * step_;
        };
        into_.push_back({x_, real(held_.first), real(held_.last), real(held_.low), real(held_.high),
                         std::exchange(joined_, true)});
    }

    Time from_;
    Time to_;
    Time columnTime_;
    double perTime_;
    double perColumn_;
    std::vector<Stroke>& into_;
    double step_ = 1;
    Chunk::Node held_{};
    double x_ = 0;
    Time columnEnds_ = 0;
    bool open_ = false;
    bool joined_ = false;
};

void Track::add(const Sample& sample) {
    Sample added = sample;
    if (!chunks_.empty()) {
        if (!sample.value && chunks_.back()->entries.back().isGap())
            return;
        added.time = std::max(sample.time, chunks_.back()->end());
    }
    if (chunks_.empty() || !chunks_.back()->takes(added)) {
        chunks_.push_back(std::make_shared<Chunk>());
        chunks_.back()->start = added.time;
    } else if (chunks_.back().use_count() > 1) {
        chunks_.back() = std::make_shared<Chunk>(*chunks_.back());
    }
    chunks_.back()->add(added);
    ++size_;
    // Values that jump across 64 bits make chunks of one sample, which must be bounded too.
    constexpr size_t mostChunks = 1024;
    while (size_ - std::ssize(chunks_.front()->entries) >= mostSamples ||
           chunks_.size() > mostChunks) {
        size_ -= std::ssize(chunks_.front()->entries);
        chunks_.pop_front();
    }
}

size_t Track::bytes() const {
    size_t total = 0;
    for (const auto& chunk : chunks_)
        total += sizeof(Chunk) + chunk->entries.capacity() * sizeof(Chunk::Entry);
    return total;
}

Track::Position Track::find(Time time) const {
    const auto holder =
        std::ranges::lower_bound(chunks_, time, {}, [](const auto& chunk) { return chunk->end(); });
    if (holder == chunks_.end())
        return {chunks_.size(), 0};
    const Chunk& chunk = **holder;
    const auto entry = std::ranges::lower_bound(
        chunk.entries, time, {}, [&](const Chunk::Entry& e) { return chunk.start + e.time(); });
    return {static_cast<size_t>(holder - chunks_.begin()),
            static_cast<size_t>(entry - chunk.entries.begin())};
}

std::optional<Sample> Track::before(Position position) const {
    if (position.index > 0)
        return chunks_[position.chunk]->sampleAt(position.index - 1);
    if (position.chunk == 0)
        return std::nullopt;
    const Chunk& earlier = *chunks_[position.chunk - 1];
    return earlier.sampleAt(earlier.entries.size() - 1);
}

std::optional<Sample> Track::first() const {
    return chunks_.empty() ? std::nullopt : std::optional(chunks_.front()->sampleAt(0));
}

std::optional<Sample> Track::last() const {
    return before({chunks_.size(), 0});
}

std::optional<Sample> Track::at(Time time) const {
    return before(find(time + 1));
}

void Track::forEach(Time from, Time to, const std::function<void(const Sample&)>& visit) const {
    for (Position next = find(from); next.chunk < chunks_.size(); next = {next.chunk + 1, 0}) {
        const Chunk& chunk = *chunks_[next.chunk];
        for (size_t i = next.index; i < chunk.entries.size(); ++i) {
            if (chunk.timeAt(i) > to)
                return;
            visit(chunk.sampleAt(i));
        }
    }
}

std::vector<Sample> Track::samples(Time from, Time to) const {
    std::vector<Sample> found;
    forEach(from, to, [&](const Sample& sample) { found.push_back(sample); });
    return found;
}

std::optional<Summary> Track::summary(Time from, Time to) const {
    Summary all;
    double total = 0;
    for (Position next = find(from);
         next.chunk < chunks_.size() && chunks_[next.chunk]->start <= to;
         next = {next.chunk + 1, 0}) {
        const Chunk& chunk = *chunks_[next.chunk];
        qint64 count = 0;
        qint64 sum = 0;
        qint32 low = std::numeric_limits<qint32>::max();
        qint32 high = std::numeric_limits<qint32>::min();
        if (next.index == 0 && chunk.end() <= to && chunk.entries.size() == Chunk::capacity) {
            count = chunk.values;
            sum = chunk.sum;
            low = chunk.nodes.front().low;
            high = chunk.nodes.front().high;
        } else {
            for (size_t i = next.index; i < chunk.entries.size() && chunk.timeAt(i) <= to; ++i)
                if (const Chunk::Entry entry = chunk.entries[i]; !entry.isGap()) {
                    ++count;
                    sum += entry.offset;
                    low = std::min(low, entry.offset);
                    high = std::max(high, entry.offset);
                }
        }
        if (count == 0)
            continue;
        all.lowest = all.count == 0 ? chunk.valueOf(low) : std::min(all.lowest, chunk.valueOf(low));
        all.highest =
            all.count == 0 ? chunk.valueOf(high) : std::max(all.highest, chunk.valueOf(high));
        all.count += count;
        total += chunk.valueOf(0).toDouble() * static_cast<double>(count) +
                 Decimal(sum, chunk.decimals).toDouble();
    }
    if (all.count == 0)
        return std::nullopt;
    all.mean = total / static_cast<double>(all.count);
    return all;
}

std::optional<double> Track::meanOverTime(Time from, Time to) const {
    Integral all;
    Sample last;
    for (Position next = find(from);
         next.chunk < chunks_.size() && chunks_[next.chunk]->start <= to;
         next = {next.chunk + 1, 0}) {
        const Chunk& chunk = *chunks_[next.chunk];
        if (next.index == 0 && chunk.end() <= to) {
            all.join(last, chunk.sampleAt(0));
            all.area += chunk.integral.area;
            all.length += chunk.integral.length;
            last = chunk.sampleAt(chunk.entries.size() - 1);
            continue;
        }
        for (size_t i = next.index; i < chunk.entries.size() && chunk.timeAt(i) <= to; ++i) {
            const Sample sample = chunk.sampleAt(i);
            all.join(std::exchange(last, sample), sample);
        }
    }
    return all.length > 0 ? std::optional(all.area / static_cast<double>(all.length))
                          : std::nullopt;
}

void Track::strokes(Time from, Time to, int columns, std::vector<Stroke>& into) const {
    into.clear();
    if (to <= from || columns <= 0)
        return;
    Stroker stroker(from, to, columns, into);
    Position next = find(from);
    if (const auto earlier = before(next))
        stroker.addOutside(*earlier);
    for (; next.chunk < chunks_.size(); next = {next.chunk + 1, 0}) {
        const Chunk& chunk = *chunks_[next.chunk];
        if (const size_t stop = stroker.addChunk(chunk, next.index); stop < chunk.entries.size())
            return stroker.addOutside(chunk.sampleAt(stop));
    }
}

} // namespace fb::scope
