#pragma once

#include "core/capture/decode/frame_ref.h"

#include <deque>

namespace fb {

/// Frames in order, packed: 32 bytes each beside their own. A copy shares the frames so far.
class FrameStore {
public:
    /// Its number must be `end()`.
    void append(const FrameRef& frame);
    /// Drops the oldest frames until both limits hold.
    void trim(qint64 frames, size_t bytes);
    /// Numbers go on from where they were.
    void clear();

    qint64 begin() const { return chunks_.empty() ? end_ : chunks_.front()->first; }
    qint64 end() const { return end_; }
    bool holds(qint64 number) const { return number >= begin() && number < end_; }
    size_t bytes() const { return bytes_; }
    /// Valid until the store or a copy of it is changed.
    FrameRef at(qint64 number) const;

private:
    struct Entry {
        FrameTime time;
        qint64 latency; ///< In microseconds, or -1.
        quint32 offset; ///< Of its bytes, which its request's follow up to the next entry's.
        quint32 size;
        quint32 requestBefore; ///< How many frames; 0 if it has none.
        quint16 origin;
        Direction direction;
        Mark mark;
    };
    struct Chunk {
        qint64 first = 0;
        std::vector<Entry> entries;
        std::vector<char> bytes;
        std::vector<Origin> origins;
        std::map<qint64, Gap> gaps; ///< By the number of their frame.
    };

    std::deque<std::shared_ptr<Chunk>> chunks_;
    qint64 end_ = 1;
    size_t bytes_ = 0;
};

} // namespace fb
