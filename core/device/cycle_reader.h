#pragma once

#include "core/device/curve_sampler.h"
#include "core/device/run_signal.h"

namespace fb {

/// Tells one cycle of a device from another. Cheap to keep, and to store.
struct CycleMark {
    std::optional<qint64> cycle;
    QString time;
    QByteArray digest; ///< Of the part ID and every field.

    static CycleMark of(const CycleResult& result);

    /// A count that was reset can reach its old number again, so an equal count with another time
    /// and other values is another cycle.
    bool isSameCycle(const CycleMark& other) const;
    /// A count that fell was reset on the device, which says nothing about missed cycles.
    qint64 missedSince(const CycleMark& earlier) const;
};

/// Follows a device that holds only its last result: gives each cycle once, with its own curve,
/// and counts those that ran unseen.
///
/// The next part overwrites the result and the curve at any moment. So the result is read first and
/// again after the curve, and a result whose curve failed is held back for one more try at most: a
/// cycle without a curve is better than a lost one, or one with another part's curve.
class CycleReader {
public:
    CycleReader() = default;
    /// For a kind that records no curve of its own, one is sampled between results.
    explicit CycleReader(const KindInfo& kind) : sampler_(kind), run_(kind) {}

    /// The present cycle, unless it was given before. `curve` empty means no curve is wanted.
    Result<std::optional<Cycle>> poll(Device& device, const std::optional<WaveformRequest>& curve,
                                      Job& job);

    /// A stroke is being sampled: the next poll should follow soon. Any thread may ask.
    bool isSampling() const { return sampling_; }
    /// The device streams a stroke, and the next poll should follow at once.
    bool isStreaming() const { return streaming_; }
    /// The device can stream, and is worth polling often so that a stroke is seen to begin: that
    /// costs no frame, or it has run or been opened lately.
    bool expectsStroke() const { return expects_; }
    /// The same however long it has stood still.
    bool canStream() const { return canStream_; }
    /// Says that this thread is awake, and so may have other work for the link. A poll that streams
    /// ends for that now and then. Without these calls it goes on, since the next would come late.
    void offerLink() { offeredAt_ = Clock::now(); }
    /// Others need the link then, so the next poll streams no longer. For the thread that polls.
    void endTurnAt(Clock::time_point time) { turnEnds_ = time; }

private:
    Result<bool> resultIsDue(Device& device, Job& job);
    Result<bool> followStream(LiveStream& stream, Device& device, Job& job);
    Status streamStroke(LiveStream& stream, Job& job);
    Status sampleRest(LiveStream& stream, Job& job);
    Cycle withSampledCurve(Device& device, const CycleResult& result, Job& job);
    Cycle give(Cycle cycle);

    std::optional<CycleMark> last_;
    /// A cycle whose result was read, but whose curve was refused or lost.
    std::optional<Cycle> held_;
    CurveSampler sampler_;
    RunSignal run_;
    Clock::time_point lastAsked_;
    std::atomic<bool> sampling_ = false;
    std::atomic<bool> streaming_ = false;
    std::atomic<bool> expects_ = false;
    std::atomic<bool> canStream_ = false;
    std::atomic<Clock::time_point> offeredAt_;
    std::optional<Clock::time_point> seenOff_;   ///< When the run signal was last seen off.
    std::optional<Clock::time_point> strokeEnd_; ///< Of the last one that was streamed.
    Clock::time_point restSampled_;
    Clock::time_point turnEnds_ = Clock::time_point::max();
    Clock::time_point made_ = Clock::now();
    bool awaitsResult_ = false; ///< Of that stroke.
};

/// The last result and its curve. The cycle count is read again after the curve, so that a curve
/// is never paired with another cycle's result.
Result<Cycle> readCycle(Device& device, const WaveformRequest& request, Job& job);

} // namespace fb
