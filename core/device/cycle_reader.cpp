#include "core/device/cycle_reader.h"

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
        FB_ASSIGN(const bool due, resultIsDue(device, job));
        if (!due)
            return std::nullopt;
    }
    FB_ASSIGN(const CycleResult result, device.lastResult(job));
    lastAsked_ = Clock::now();
    const CycleMark mark = CycleMark::of(result);
    if (held_ && !mark.isSameCycle(CycleMark::of(held_->result)))
        return give(*held_);
    if (result.judgement == Judgement::None || (last_ && mark.isSameCycle(*last_)))
        return std::nullopt;
    if (sampled) // the first cycle may have begun before we looked
        return give({result, sampler_.take(last_ && mark.missedSince(*last_) == 0)});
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
