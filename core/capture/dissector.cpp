#include "core/capture/dissector.h"

namespace fb {
namespace {

Dissection undecoded(Verdict verdict, const QString& summary) {
    return {.verdict = verdict,
            .summary = summary,
            .problem = verdict == Verdict::Sound ? QString() : summary};
}

/// Says nothing that would depend on the frame's request or direction.
Dissection doubted(const FrameView& frame, const Dissector& dissector, Detail detail) {
    if (frame.transport == Transport::Udp && dissector.cyclicPort() != 0)
        return undecoded(
            Verdict::Sound,
            Tr::tr("Cyclic data of unknown direction, %1 bytes").arg(frame.bytes.size()));
    Dissection dissection = dissector.dissect(frame, detail);
    if (detail != Detail::Verdict)
        dissection.summary = Tr::tr("Its request is uncertain: %1").arg(dissection.summary);
    return dissection;
}

} // namespace

FrameView viewOf(const Frame& frame) {
    return {frame.direction, frame.bytes, frame.request,
            frame.source ? frame.source->endpoint.transport : Transport::Tcp,
            frame.source && !frame.source->client.isEmpty()};
}

QString describeGap(const Gap& gap) {
    const bool request = gap.direction == Direction::ToDevice;
    switch (gap.cause) {
    case Gap::Cause::Bytes:
        if (gap.amount == 0)
            return Tr::tr("Gap: some bytes are not in the capture");
        return (request ? Tr::tr("Gap: %1 bytes to the device are not in the capture")
                        : Tr::tr("Gap: %1 bytes from the device are not in the capture"))
            .arg(gap.amount);
    case Gap::Cause::SnapLength:
        return Tr::tr("Gap: a packet was cut off by the snap length of %1 bytes").arg(gap.amount);
    case Gap::Cause::Datagrams:
        return Tr::tr("Gap: cyclic packets that are not in the capture: %1").arg(gap.amount);
    case Gap::Cause::Dropped:
        return Tr::tr("Gap: frames that came too fast to be kept: %1").arg(gap.amount);
    case Gap::Cause::Filtered:
        return Tr::tr("Gap: frames that a filter left out: %1").arg(gap.amount);
    default:
        return request ? Tr::tr("Gap: the next reply has no request in the capture")
                       : Tr::tr("Gap: a reply was either not sent or not captured");
    }
}

Dissection explain(const Frame& frame, const Dissector& dissector, Detail detail) {
    const qsizetype size = frame.bytes.size();
    switch (frame.mark) {
    case Mark::Echo: return undecoded(Verdict::Sound, Tr::tr("Echo of the request, skipped"));
    case Mark::Noise: return undecoded(Verdict::Malformed, Tr::tr("Noise, %1 bytes").arg(size));
    case Mark::Incomplete:
        return undecoded(Verdict::Malformed, Tr::tr("Frame cut off after %1 bytes").arg(size));
    case Mark::Timeout: return undecoded(Verdict::Malformed, Tr::tr("No reply in time"));
    case Mark::Gap:
        return undecoded(Verdict::Sound,
                         detail == Detail::Verdict ? QString() : describeGap(frame.gap));
    case Mark::Doubtful: return doubted(viewOf(frame), dissector, detail);
    default: break;
    }
    Dissection dissection = dissector.dissect(viewOf(frame), detail);
    if (detail != Detail::Verdict && frame.mark == Mark::Retry)
        dissection.summary = Tr::tr("Retry: %1").arg(dissection.summary);
    if (detail != Detail::Verdict && frame.mark == Mark::Unexpected)
        dissection.summary = Tr::tr("Unexpected, skipped: %1").arg(dissection.summary);
    return dissection;
}

} // namespace fb
