#include "core/device/device.h"

namespace fb {
namespace {

Error noRawFrames() {
    return {Cause::Unsupported, Tr::tr("This device cannot be sent raw frames.")};
}

} // namespace

QString describeFacts(const std::vector<Fact>& facts) {
    QStringList parts;
    for (const Fact& fact : facts)
        parts << fact.title + ": " + fact.text;
    return parts.join("; ");
}

QString checkResultTitle(AssumptionCheck::Result result) {
    if (result == AssumptionCheck::Result::CannotTell)
        return Tr::tr("cannot tell");
    return result == AssumptionCheck::Result::Holds ? Tr::tr("holds") : Tr::tr("does not hold");
}

Reading unread() {
    return fail(Cause::Cancelled, {});
}

PartialRead readAsFarAsPossible(Device& device, const Points& points, Job& job) {
    PartialRead read{Readings(points.size(), unread())};
    read.outcome = device.readInto(points, read.readings, job);
    for (Reading& reading : read.readings)
        if (!read.outcome && !reading && reading.error().cause == Cause::Cancelled)
            reading = fail(read.outcome.error());
    return read;
}

Status Device::readInto(const Points& points, Readings& readings, Job& job) {
    FB_ASSIGN(readings, read(points, job));
    return {};
}

Result<Readings> Device::readWhole(const Points& points, Job& job) {
    Readings readings(points.size(), unread());
    FB_TRY(readInto(points, readings, job));
    return readings;
}

Reading Device::readOne(const QString& name, Job& job) {
    FB_ASSIGN(const Point point, catalog().find(name));
    FB_ASSIGN(const Readings readings, read({point}, job));
    return readings.front();
}

Status Device::ping(Job& job) {
    FB_TRY(identify(job));
    return {};
}

Result<CycleResult> Device::lastResult(Job& /*job*/) {
    return fail(Cause::Unsupported, Tr::tr("This kind of device has no cycle results."));
}

Result<Waveform> Device::waveform(const WaveformRequest& /*request*/, Job& /*job*/) {
    return fail(Cause::Unsupported, Tr::tr("This kind of device stores no waveform."));
}

Result<std::vector<LimitWindow>> Device::limitWindows(const CycleResult& /*result*/,
                                                      const QString& /*kind*/, Job& /*job*/) {
    return std::vector<LimitWindow>();
}

Status Device::review(WritePlan& /*plan*/, Job& /*job*/) {
    return {};
}

std::vector<Changes> Device::batches(const Changes& changes) const {
    std::vector<Changes> all;
    for (const Change& change : changes)
        all.push_back({change});
    return all;
}

Result<FrameEffect> Device::effectOf(const QByteArray& /*frame*/, Job& /*job*/) {
    return fail(noRawFrames());
}

Result<QByteArray> Device::transmit(const QByteArray& /*frame*/, Job& /*job*/) {
    return fail(noRawFrames());
}

} // namespace fb
