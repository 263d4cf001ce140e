#include "core/device/cycle_reader.h"

#include "core/device/live_stream.h"

#include <QCryptographicHash>

namespace fb {
namespace {

Error noCurve() {
    return {Cause::Absent, Tr::tr("The device has no waveform for this cycle.")};
}

Result<Cycle> withCurve(Device& device, CycleResult result, const WaveformRequest& request,
                        Job& job) {
    Cycle cycle{std::move(result), fail(noCurve())};
    if (!cycle.result.hasWaveform)
        return cycle;
    cycle.waveform = device.waveform(request, job);
    if (!cycle.waveform && cycle.waveform.error().cause != Cause::Absent &&
        cycle.waveform.error().cause != Cause::Refused &&
        cycle.waveform.error().cause != Cause::BadValue)
        return fail(cycle.waveform.error());
    FB_ASSIGN(const CycleResult again, device.lastResult(job));
    if (!CycleMark::of(again).isSameCycle(CycleMark::of(cycle.result)))
        cycle.waveform =
            fail(Cause::Mismatch, Tr::tr("The next cycle ended before this one's curve was read."));
    if (cycle.waveform) // a curve is worth keeping without its windows
        cycle.windows =
            device.limitWindows(cycle.result, cycle.waveform->kind, job).value_or(cycle.windows);
    return cycle;
}

} // namespace

CycleMark CycleMark::of(const CycleResult& result) {
    QString text = result.partId;
    for (const ResultField& field : result.fields)
        text += u'\n' + (field.reading ? field.reading->toString() : QString());
    return {result.cycle, deviceTimeText(result.time),
            QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha1).left(8)};
}

bool CycleMark::isSameCycle(const CycleMark& other) const {
    if (cycle && other.cycle)
        return cycle == other.cycle && (time == other.time || digest == other.digest);
    return time == other.time && digest == other.digest;
}

qint64 CycleMark::missedSince(const CycleMark& earlier) const {
    return cycle && earlier.cycle ? std::max<qint64>(*cycle - *earlier.cycle - 1, 0) : 0;
}

Result<Cycle> readCycle(Device& device, const WaveformRequest& request, Job& job) {
    constexpr int attempts = 4;
    for (int attempt = 1;; ++attempt) {
        FB_ASSIGN(CycleResult result, device.lastResult(job));
        FB_ASSIGN(Cycle cycle, withCurve(device, std::move(result), request, job));
        if (cycle.waveform || cycle.waveform.error().cause != Cause::Mismatch ||
            attempt == attempts)
            return cycle;
    }
}

Result<bool> CycleReader::resultIsDue(Device& device, Job& job) {
    using enum RunSignal::State;
    constexpr Milliseconds longestRest(1000); // then the run signal is checked against the result
    constexpr Milliseconds longestWait(3000);
    FB_ASSIGN(const RunSignal::State run,
              run_.look(device, job).map_error([this](const Error& error) {
                  sampler_.spoil();
                  return error;
              }));
    if (job.isInterlude()) { // a few samples far apart would pass for the stroke
        sampler_.spoil();
        return (run != Started && run != On) || Clock::now() - lastAsked_ > longestWait;
    }
    if (run == Resting) // no stroke to sample
        return Clock::now() - lastAsked_ >= longestRest;
    if (run == Started)
        sampler_.restart();
    FB_ASSIGN(const bool moving, sampler_.sample(device, job));
    sampling_ = moving || run == Started || run == On;
    // The next start clears the result, so it is read as soon as the run ends.
    if (run == Off)
        return true;
    // Reading it leaves a hole in the curve, so it waits for the axis to rest: but not for ever,
    // since a spindle may never do.
    return !sampling_ || Clock::now() - lastAsked_ > longestWait;
}

Status CycleReader::streamStroke(LiveStream& stream, Job& job) {
    // Giving the link back costs a bus cycle or three, which this many samples outweigh.
    constexpr int fewestInTurn = 40;
    constexpr Milliseconds shortestTurn(150);
    constexpr Milliseconds usualTurn(500);
    constexpr Milliseconds longestTurn(3000);
    constexpr Milliseconds offerStands(40);
    const auto start = Clock::now();
    int taken = 0;
    streaming_ = true;
    const auto take = [&](const LiveSample& sample) {
        const auto now = Clock::now();
        if (sample.running == false) {
            run_.see(false);
            sampler_.noteRest(sample);
            strokeEnd_ = seenOff_ = now;
            awaitsResult_ = true;
            return streaming_ = false;
        }
        run_.see(true);
        sampler_.add(sample);
        const bool due =
            now - start > (++taken >= fewestInTurn ? shortestTurn : usualTurn) || now >= turnEnds_;
        return now - start < longestTurn && !(due && now - offeredAt_.load() < offerStands);
    };
    Status streamed = stream.stream(take, job);
    // A cancel only makes way for an urgent job. The sampler notices the gap.
    if (streamed || streamed.error().cause == Cause::Cancelled)
        return streamed;
    streaming_ = false;
    sampler_.spoil();
    // Live values that a device will not give must not keep its results from being read.
    return streamed.error().isLinkFailure() ? streamed : Status();
}

Status CycleReader::sampleRest(LiveStream& stream, Job& job) {
    const Milliseconds every(sampler_.hasSettled() ? 1000 : 100);
    if (Clock::now() - restSampled_ < every)
        return {};
    restSampled_ = Clock::now();
    const auto take = [this](const LiveSample& sample) {
        if (sample.running == false)
            sampler_.noteRest(sample);
        return false;
    };
    const Status sampled = stream.stream(take, job);
    return !sampled && sampled.error().isLinkFailure() ? sampled : Status();
}

/// Says whether the result is due. Between strokes it does little, so that a start is seen at once.
Result<bool> CycleReader::followStream(LiveStream& stream, Device& device, Job& job) {
    using enum RunSignal::State;
    constexpr Milliseconds promptStart(150);
    constexpr Milliseconds judgementFollows(500);
    constexpr std::chrono::minutes lately(2);
    expects_ = false;
    RunSignal::State run = On;
    if (!streaming_) {
        FB_ASSIGN(run, run_.look(device, job));
    }
    if (run == Started) {
        sampler_.restart();
        awaitsResult_ = false;
        if (!seenOff_) // it may be nearly over
            sampler_.spoil();
        else if (Clock::now() - *seenOff_ > promptStart)
            sampler_.noteLateStart();
    }
    if (run == Started || run == On) {
        FB_TRY(streamStroke(stream, job));
        sampling_ = streaming_.load();
        expects_ = streaming_ || awaitsResult_;
        return !streaming_;
    }
    const auto now = Clock::now();
    if (run == Unknown)
        return true;
    seenOff_ = now;
    expects_ = stream.pushesSignals() || now - strokeEnd_.value_or(made_) < lately;
    if (awaitsResult_ && now - *strokeEnd_ < judgementFollows)
        return true;
    // A signal that has not shown a whole cycle may miss one, which only the result tells.
    if (now - lastAsked_ >= Milliseconds(run == Resting ? 1000 : 100))
        return true;
    FB_TRY(sampleRest(stream, job));
    return false;
}

Cycle CycleReader::withSampledCurve(Device& device, const CycleResult& result, Job& job) {
    // A stroke whose result never came must not pass for a later cycle's.
    constexpr Milliseconds resultFollows(3000);
    const bool streamed = std::exchange(awaitsResult_, false);
    const bool alone = last_ ? CycleMark::of(result).missedSince(*last_) == 0 : streamed;
    const bool stale = streamed && Clock::now() - *strokeEnd_ > resultFollows;
    Cycle cycle{result, sampler_.take(alone && !stale)};
    if (cycle.waveform)
        cycle.windows =
            device.limitWindows(result, cycle.waveform->kind, job).value_or(cycle.windows);
    return cycle;
}

Cycle CycleReader::give(Cycle cycle) {
    const CycleMark mark = CycleMark::of(cycle.result);
    cycle.missedBefore = last_ ? mark.missedSince(*last_) : 0;
    last_ = mark;
    held_.reset();
    run_.noteCycle();
    return cycle;
}

Result<std::optional<Cycle>>
CycleReader::poll(Device& device, const std::optional<WaveformRequest>& curve, Job& job) {
    const bool sampled = curve && sampler_.isUsed();
    sampling_ = false;
    if (sampled) {
        LiveStream* stream = sampler_.findPoints(device) ? LiveStream::of(device) : nullptr;
        canStream_ = stream != nullptr;
        if (job.isInterlude()) // it has no time for a stream
            streaming_ = expects_ = false;
        const auto due = stream != nullptr && !job.isInterlude()
                             ? followStream(*stream, device, job)
                             : resultIsDue(device, job);
        if (!due && due.error().isLinkFailure())
            sampler_.spoil();
        FB_TRY(due);
        if (!*due)
            return std::nullopt;
    }
    FB_ASSIGN(const CycleResult result, device.lastResult(job));
    lastAsked_ = Clock::now();
    const CycleMark mark = CycleMark::of(result);
    if (held_ && !mark.isSameCycle(CycleMark::of(held_->result)))
        return give(*held_);
    if (result.judgement == Judgement::None || (last_ && mark.isSameCycle(*last_)))
        return std::nullopt;
    if (sampled)
        return give(withSampledCurve(device, result, job));
    if (!curve)
        return give({result, fail(noCurve())});

    auto cycle = withCurve(device, result, *curve, job);
    const bool refused =
        cycle && !cycle->waveform && cycle->waveform.error().cause == Cause::Refused;
    if (cycle && !refused)
        return give(std::move(*cycle));
    if (!cycle && !cycle.error().isLinkFailure())
        return fail(cycle.error());
    // The curve gets a second try. The result is kept whatever becomes of that.
    if (held_)
        return give(*held_);
    held_ = refused ? *cycle : Cycle{result, fail(cycle.error())};
    return std::nullopt;
}

} // namespace fb
