#pragma once

#include "core/link/frame.h"

#include <algorithm>
#include <mutex>
#include <vector>

namespace fb {

/// Carries frames from link threads to a reader. Bounded: what does not fit is counted, and
/// leaves a gap in its place.
class FrameQueue {
public:
    explicit FrameQueue(size_t capacity = 50'000) : capacity_(capacity) {}

    void push(Frame frame) {
        const std::scoped_lock lock(mutex_);
        if (frames_.size() < capacity_)
            frames_.push_back(std::move(frame));
        else
            drop(frame);
    }

    std::vector<Frame> takeAll() {
        const std::scoped_lock lock(mutex_);
        frames_.insert(frames_.end(), gaps_.begin(), gaps_.end());
        gaps_.clear();
        return std::exchange(frames_, {});
    }

    qint64 dropped() const {
        const std::scoped_lock lock(mutex_);
        return dropped_;
    }

private:
    void drop(const Frame& frame) {
        ++dropped_;
        const auto known = std::ranges::find(gaps_, frame.source, &Frame::source);
        if (known != gaps_.end())
            ++known->gap.amount;
        else
            gaps_.push_back({.time = frame.time,
                             .source = frame.source,
                             .mark = Mark::Gap,
                             .gap = {.cause = Gap::Cause::Dropped, .amount = 1}});
    }

    size_t capacity_;
    mutable std::mutex mutex_;
    std::vector<Frame> frames_;
    std::vector<Frame> gaps_; ///< One for each source that has lost frames since `frames_`.
    qint64 dropped_ = 0;
};

} // namespace fb
