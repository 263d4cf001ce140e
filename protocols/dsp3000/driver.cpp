#include "protocols/dsp3000/driver.h"

#include "core/link/log.h"
#include "core/link/probing.h"
#include "protocols/dsp3000/assumptions.h"
#include "protocols/dsp3000/bcd.h"
#include "protocols/dsp3000/limit_windows.h"
#include "protocols/dsp3000/parameters.h"
#include "protocols/dsp3000/result_codec.h"
#include "protocols/dsp3000/waveform_codec.h"

namespace fb::dsp3000 {
namespace {

Reading valueIn(QByteArrayView data, const Point& point) {
    if (point->area == ParameterArea)
        return readParameter(data, point.spec());
    if (point->area == LiveArea)
        return fromReported(data.sliced(point->code, 4));
    return readResultField(data, *std::ranges::find_if(resultLayout(), [&](const ResultLayout& f) {
                               return f.point->name == point->name;
                           }));
}

} // namespace

Driver::Driver(std::shared_ptr<const Catalog> catalog, Client client, Milliseconds busyWait)
    : Device(std::move(catalog)), client_(std::move(client)), busyWait_(busyWait) {}

Result<Readings> Driver::read(const Points& points, Job& job) {
    return readWhole(points, job);
}

Status Driver::readInto(const Points& points, Readings& readings, Job& job) {
    std::map<std::pair<int, int>, std::vector<size_t>> byFrame;
    for (size_t i = 0; i < points.size(); ++i)
        byFrame[{points[i]->area, points[i].block()}].push_back(i);

    // Two units with the same tool differ only in their settings, so after a reconnect the first
    // settings of this read are read again. Otherwise a backup could be half of each.
    Points witnesses;
    Readings witnessed;
    qint64 done = 0;
    for (const auto& [frame, indices] : byFrame) {
        Points together;
        together.reserve(indices.size());
        for (const size_t index : indices)
            together.push_back(points[index]);
        const int opening = client_.link().openings();
        if (done > 0)
            FB_TRY(job.yield());
        auto values = readTogether(together, job);
        if (!values && values.error().cause != Cause::Refused &&
            values.error().cause != Cause::NotAllowed)
            return fail(values.error());
        if (!witnesses.empty() && client_.link().openings() != opening)
            FB_TRY(checkStillHolds(witnesses, witnessed, job));
        if (witnesses.empty() && values && frame.first == ParameterArea) {
            witnesses = together;
            witnessed = *values;
        }
        for (size_t i = 0; i < indices.size(); ++i)
            readings[indices[i]] = values ? std::move((*values)[i]) : fail(values.error());
        job.report(++done, std::ssize(byFrame));
    }
    return {};
}

Status Driver::checkStillHolds(const Points& points, const Readings& before, Job& job) {
    FB_ASSIGN(const Readings now, readTogether(points, job));
    for (size_t i = 0; i < points.size(); ++i)
        if (before[i] && now[i] && before[i]->toString() != now[i]->toString())
            return fail(axis_.swapped(
                Tr::tr("%1 was %2, and is %3.")
                    .arg(points[i].name(), before[i]->toString(), now[i]->toString())));
    return {};
}

Result<Identification> Driver::prove(Job& job) {
    return axis_.prove(job);
}

BlockReader Driver::blockReader(Job& job) {
    return
        [this, &job, blocks = std::map<int, QByteArray>()](int set) mutable -> Result<QByteArray> {
            if (!blocks.contains(set)) {
                FB_ASSIGN(const QByteArray block, axis_.readBlock(set, job));
                blocks.emplace(set, block);
            }
            return blocks.at(set);
        };
}

Result<Readings> Driver::readTogether(const Points& points, Job& job) {
    const Point& first = points.front();
    if (first->area == ClockArea)
        return Readings(points.size(),
                        fail(Cause::NotAllowed, Tr::tr("The clock cannot be read."),
                             Tr::tr("The point \"time\" is that of the last cycle.")));
    // The manual does not say how 83H codes the option bytes, so those always come from 85H.
    if (first->area == ParameterArea && points.size() == 1 && !isOption(first->code)) {
        FB_ASSIGN(const QByteArray data, axis_.read({.command = Command::ReadParameter,
                                                     .set = first.block(),
                                                     .number = first->code},
                                                    job));
        return Readings{fromReported(data.right(4))};
    }
    FB_ASSIGN(
        const QByteArray data,
        first->area == ParameterArea
            ? axis_.readBlock(first.block(), job)
            : axis_.read({first->area == LiveArea ? Command::ReadLive : Command::ReadResult}, job));
    Readings readings;
    readings.reserve(points.size());
    for (const Point& point : points)
        readings.push_back(valueIn(data, point));
    return readings;
}

Result<std::vector<Fact>> Driver::identify(Job& job) {
    std::vector<Fact> facts{{Tr::tr("Axis"), QString::number(client_.axis())}};
    for (const char* name : {"set1.full-scale-load", "cycle", "tool-cycle"}) {
        FB_ASSIGN(const Value value, readOne(name, job));
        const Point point = *catalog().find(name);
        facts.push_back({point->title, describeValue(point.spec(), value)});
    }
    return facts;
}

Result<std::vector<AssumptionCheck>> Driver::checkAssumptions(Job& job) {
    return checkAssumptionsOf(*this, job);
}

Status Driver::ping(Job& job) {
    FB_TRY(axis_.read({Command::ReadLive}, job));
    return {};
}

Result<CycleResult> Driver::lastResult(Job& job) {
    FB_ASSIGN(const QByteArray data, axis_.read({Command::ReadResult}, job));
    return decodeResult(data);
}

Result<WaveformRecord> Driver::readWaveform(int format, int size, Job& job) {
    FB_ASSIGN(const QByteArray data,
              axis_.read({.command = Command::ReadWaveform, .format = format, .size = size}, job));
    return decodeWaveform(data);
}

Result<WaveformRecord> Driver::readCovering(int format, std::optional<int> wanted, Job& job) {
    if (wanted) {
        FB_TRY(parseInteger(QString::number(*wanted), 0, waveformSizes - 1, Tr::tr("The size")));
        return readWaveform(format, *wanted, job);
    }
    // How many points the cycle has shows only in a reply. The last cycle's size usually fits.
    int& size = coveringSize_.at(isTimeBased(format) ? 1 : 0);
    FB_ASSIGN(const WaveformRecord record, readWaveform(format, size, job));
    const Waveform curve = toWaveform(record, format);
    const qint64 step = curve.x.units[1] - curve.x.units[0];
    const qint64 needed = (curve.x.units.back() + step - 1) / step;
    const int asked = std::exchange(size, 0);
    while (size < waveformSizes - 1 && waveformPoints(format, size) < needed)
        ++size;
    qCDebug(driverLog) << "the cycle needs" << needed << "points: size" << size << "after" << asked;
    return size > asked ? readWaveform(format, size, job) : record;
}

Result<Waveform> Driver::waveform(const WaveformRequest& request, Job& job) {
    FB_ASSIGN(const int format, waveformFormat(request.kind));
    FB_ASSIGN(const WaveformRecord record, readCovering(format, request.size, job));
    return toWaveform(record, format);
}

Result<DescribedWaveform> Driver::describedWaveform(const WaveformRequest& request, Job& job) {
    constexpr int distanceDecimals = 3; // manual 4-6; a curve over time gives none for distances
    FB_ASSIGN(const int format, waveformFormat(request.kind));
    FB_ASSIGN(const WaveformRecord record, readCovering(format, request.size, job));
    DescribedWaveform found{toWaveform(record, format),
                            {record.pulling, Decimal(record.yMaximum, record.yDecimals)}};
    if (isOfCurrent(format)) // the judgement point is sent as 0
        return found;
    found.facts.judgementDistance = Decimal(
        record.judgementDistance, isTimeBased(format) ? distanceDecimals : record.xDecimals);
    if (found.curve.y.unit == u"kN")
        found.facts.judgementLoad = Decimal(record.judgementLoad, record.yDecimals);
    else if (const Reading load = readOne("judgement-load", job)) // for its decimals
        found.facts.judgementLoad = Decimal(record.judgementLoad, load->number().decimals());
    return found;
}

Result<std::vector<LimitWindow>> Driver::limitWindows(const CycleResult& result,
                                                      const QString& kind, Job& job) {
    const auto block =
        windowsNeedSet(kind) ? axis_.readBlock(result.set.value_or(0), job) : QByteArray();
    if (!block && block.error().cause != Cause::Refused)
        return fail(block.error());
    return windowsOf(result, block.value_or(QByteArray()), kind);
}

Status Driver::review(WritePlan& plan, Job& job) {
    return checkWriteRules(plan, blockReader(job));
}

Status Driver::reviewKept(const Assignments& kept, const Changes& changes, Job& /*job*/) {
    return checkOptionsAgree(kept, changes);
}

std::vector<Changes> Driver::batches(const Changes& changes) const {
    return splitIntoFrames(changes);
}

Result<Request> Driver::requestFor(const Changes& batch, Job& job) {
    const Change& first = batch.front();
    if (first.point->area == ClockArea) {
        FB_ASSIGN(const QByteArray clock, clockData(first.after.toString()));
        return Request{.command = Command::SetClock, .data = clock};
    }
    Request request{.command = Command::WriteParameter,
                    .set = first.point.block(),
                    .flash = first.toFlash ? 1 : 0};
    if (!needsWholeSet(batch)) {
        request.number = first.point->code;
        request.data = toWritten(first.after.number().units());
        return request;
    }
    // All of the block goes back to the axis, and no checksum guards it: two reads must agree.
    FB_ASSIGN(QByteArray block, axis_.readBlock(request.set, job));
    FB_ASSIGN(const QByteArray again, axis_.readBlock(request.set, job));
    if (block != again)
        return fail(Cause::Refused,
                    Tr::tr("Two reads of set %1 disagree, so it was not written.").arg(request.set),
                    Tr::tr("Another master is changing it, or the link corrupts data."));
    for (const Change& change : batch)
        putParameter(block, change.point.spec(), change.after.number());
    request.command = Command::WriteSet;
    FB_ASSIGN(request.data, asWritten(block));
    return request;
}

Result<QByteArray> Driver::inTurn(Job& job, const std::function<Result<QByteArray>()>& send) {
    // 86H writes back all of a set, and would undo what another copy wrote since it was read.
    constexpr Milliseconds patience(10'000);
    Turn turn(
        QStringLiteral("%1 axis %2").arg(placeOf(client_.link().endpoint())).arg(client_.axis()),
        Tr::tr("Axis %1").arg(client_.axis()));
    FB_TRY(turn.take(patience, job).map_error([](Error error) {
        if (error.isLinkFailure()) // which would say that the write may have gone out
            error.cause = Cause::Refused;
        return error;
    }));
    FB_TRY(axis_.prove(job));
    return send();
}

Status Driver::write(const Changes& batch, Job& job) {
    const auto giveUp = Clock::now() + busyWait_;
    for (;;) {
        bool wentOut = false;
        const auto sent = inTurn(job, [&]() -> Result<QByteArray> {
            FB_ASSIGN(const Request request, requestFor(batch, job));
            wentOut = true;
            const Probing mayBeBusy(Trial::Question); // the caller is told of any other refusal
            return client_.ask(request, job);
        });
        if (sent)
            return {};
        qCInfo(driverLog) << "writing" << batch.front().point.name() << sent.error().message;
        // The master unit lost the axis, perhaps only on the way back: the value must be read back.
        if (wentOut && sent.error().code == Nak)
            return fail(Cause::Unconfirmed, sent.error().message, sent.error().advice, Nak);
        // BUSY says that nothing was written, so asking again is no blind repeat.
        if (sent.error().code != Busy || Clock::now() >= giveUp)
            return fail(sent.error());
        FB_TRY(job.sleep(Milliseconds(150)));
    }
}

Result<FrameEffect> Driver::effectOf(const QByteArray& frame, Job& job) {
    const auto request = decodeRequest(frame);
    if (!request)
        return fail(Cause::BadInput, request.error().message,
                    Tr::tr("What it would do cannot be told, so it is not sent."));
    if (request->axis != client_.axis())
        return fail(Cause::BadInput, Tr::tr("The frame is for axis %1, and this device is axis %2.")
                                         .arg(request->axis)
                                         .arg(client_.axis()));
    return effectOfRequest(*request, blockReader(job));
}

Result<QByteArray> Driver::transmit(const QByteArray& frame, Job& job) {
    FB_ASSIGN(const Request request, decodeRequest(frame));
    const auto send = [&] { return client_.exchange(request, frame, job); };
    return request.isWrite() ? inTurn(job, send) : send();
}

} // namespace fb::dsp3000
