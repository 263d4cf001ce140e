#include "core/capture/decode/overhearing.h"

namespace fb {
namespace {

using Scanned = FrameScan::State;

/// No frame of any protocol here is this long.
constexpr qsizetype mostUnreadBytes = 128 << 10;
constexpr qsizetype mostJunkBytes = 256;
/// The rest of a frame follows within this, even over a slow network.
constexpr Milliseconds restOfFrame{50};

} // namespace

Overhearing::Wire& Overhearing::wireOf(std::optional<Direction> from) {
    return wires_[from ? static_cast<size_t>(*from) : 2];
}

Direction Overhearing::expected() const {
    return rows_.pairing().awaitsReply() ? Direction::FromDevice : Direction::ToDevice;
}

void Overhearing::hear(std::optional<Direction> from, QByteArrayView bytes, FrameTime time) {
    if (bytes.isEmpty())
        return;
    now_ = time;
    Wire& wire = wireOf(from);
    if (from) {
        Wire& other = wireOf(opposite(*from));
        if (!other.junk.isEmpty()) // and what it left was only the end of that junk
            settle(other);
        other.interrupted = true;
    }
    if (wire.afterHole && wire.heard != FrameTime() &&
        (wire.interrupted || (!wire.afterGap && time - wire.heard > restOfFrame))) {
        outlet_.skippedBytes += std::exchange(wire.unread, {}).size();
        wire.afterHole = false;
    }
    if (!wire.unread.isEmpty() && startsAfresh(wire, bytes))
        settle(wire);
    wire.interrupted = false;
    wire.heard = time;
    if (wire.unread.isEmpty()) {
        wire.began = time;
        if (const qsizetype taken = takeFrames(wire, bytes); taken < bytes.size())
            wire.unread = bytes.sliced(taken).toByteArray();
    } else {
        wire.unread.append(bytes);
        wire.unread.remove(0, takeFrames(wire, wire.unread));
    }
    // A serial port hands noise over a few bytes at a time, so there it is gathered.
    if ((origin_.source->endpoint.transport != Transport::Serial && wire.unread.isEmpty()) ||
        wire.junk.size() >= mostJunkBytes)
        passJunk(wire);
    if (wire.unread.size() > mostUnreadBytes)
        settle(wire);
}

void Overhearing::hearDatagram(Direction from, QByteArrayView bytes, FrameTime time) {
    now_ = time;
    if (const auto count = origin_.decoder->dissector().countOf(bytes)) {
        auto& last = counts_.at(static_cast<size_t>(from));
        const bool same = last && last->connection == count->connection;
        const auto step = same ? static_cast<qint32>(count->sequence - last->sequence) : 1;
        if (step > 1)
            skipGap(from, {.cause = Gap::Cause::Datagrams, .amount = quint32(step - 1)}, time);
        last = count;
    }
    pass(from, datagramMark_, bytes, time);
}

/// Whether `bytes` are a frame of their own, rather than the rest of one that stopped halfway.
bool Overhearing::startsAfresh(const Wire& wire, QByteArrayView bytes) const {
    if (wire.from && !wire.interrupted && !wire.afterHole && wire.junk.isEmpty())
        return false;
    const auto isWholeFrames = [&](QByteArrayView rest) {
        while (!rest.isEmpty()) {
            const FrameScan scan = find(wire, rest).scan;
            if (scan.state != Scanned::Complete)
                return false;
            rest = rest.sliced(scan.length);
        }
        return true;
    };
    return isWholeFrames(bytes) && !isWholeFrames(QByteArray(wire.unread).append(bytes));
}

Overhearing::Found Overhearing::find(const Wire& wire, QByteArrayView bytes) const {
    if (!wire.from)
        return findEitherWay(bytes);
    const Dissector& dissector = origin_.decoder->dissector();
    const Found found{dissector.scan(*wire.from, bytes), *wire.from};
    if (found.scan.state != Scanned::Junk)
        return found;
    // An adapter's echo, swapped wires, or a dump that was turned into packets all of one way.
    const Found back{dissector.scan(opposite(*wire.from), bytes), opposite(*wire.from)};
    return back.scan.state == Scanned::Complete &&
                   dissector.directionOf(bytes.first(back.scan.length)) == back.direction
               ? back
               : found;
}

Overhearing::Found Overhearing::findEitherWay(QByteArrayView bytes) const {
    const Dissector& dissector = origin_.decoder->dissector();
    const std::array ways{Found{dissector.scan(expected(), bytes), expected()},
                          Found{dissector.scan(opposite(expected()), bytes), opposite(expected())}};
    for (const Found& way : ways) {
        if (way.scan.state != Scanned::Complete)
            continue;
        const QByteArrayView frame = bytes.first(way.scan.length);
        // Where the reply is missing, what follows its request need not be one.
        if (const auto told = dissector.directionOf(frame);
            told ? told == way.direction
                 : way.direction == Direction::ToDevice || !rows_.pairing().awaitsReply() ||
                       rows_.pairing().awaits(origin_, frame) ||
                       isMalformed(Direction::ToDevice, frame))
            return way;
    }
    for (const Scanned state : {Scanned::NeedMore, Scanned::Complete})
        for (const Found& way : ways)
            if (way.scan.state == state)
                return way;
    return {FrameScan::junk(std::min(ways[0].scan.length, ways[1].scan.length)), expected()};
}

qsizetype Overhearing::takeFrames(Wire& wire, QByteArrayView bytes) {
    qsizetype taken = 0;
    while (taken < bytes.size()) {
        auto [scan, direction] = find(wire, bytes.sliced(taken));
        // The data of a frame that began in a hole may by chance look like a header.
        if (wire.afterHole && scan.state == Scanned::Complete &&
            isChanceFrame(wire, direction, bytes, taken, scan.length))
            scan = FrameScan::junk(1);
        if (scan.state == Scanned::NeedMore)
            break;
        const auto piece =
            bytes.sliced(taken, std::clamp<qsizetype>(scan.length, 1, bytes.size() - taken));
        taken += piece.size();
        if (scan.state == Scanned::Junk && wire.afterHole) {
            outlet_.skippedBytes += piece.size();
        } else if (scan.state == Scanned::Junk) {
            wire.junk.append(piece);
        } else {
            if (isTailOfAFrame(wire, piece))
                outlet_.skippedBytes += std::exchange(wire.junk, {}).size();
            passJunk(wire);
            wire.afterHole = false;
            const bool echo =
                wire.from == Direction::FromDevice && rows_.pairing().echoes(piece) &&
                origin_.decoder->dissector().directionOf(piece) == Direction::ToDevice &&
                origin_.source->endpoint.serial;
            // As our own links do, time a request by its start and a reply by its end.
            pass(echo ? Direction::FromDevice : direction, echo ? Mark::Echo : Mark::None, piece,
                 direction == Direction::ToDevice ? wire.began : wire.heard);
        }
        wire.began = wire.heard;
    }
    return taken;
}

/// Listening to a line may begin in the middle of a frame, whose rest then ends as the next does.
bool Overhearing::isTailOfAFrame(const Wire& wire, QByteArrayView next) const {
    return !passedAny_ && !wire.junk.isEmpty() && wire.junk.back() == next.back() &&
           wire.junk.front() != next.front() && next.back() != 0;
}

bool Overhearing::isChanceFrame(const Wire& wire, Direction direction, QByteArrayView bytes,
                                qsizetype at, qsizetype length) const {
    const QByteArrayView rest = bytes.sliced(at + length);
    if (wire.afterGap && !rest.isEmpty() && find(wire, rest).scan.state == Scanned::Junk)
        return true;
    return (wire.afterGap || length != bytes.size()) &&
           isMalformed(direction, bytes.sliced(at, length));
}

bool Overhearing::isMalformed(Direction direction, QByteArrayView bytes) const {
    const FrameView frame{direction, bytes, {}, origin_.source->endpoint.transport};
    return origin_.decoder->dissector().dissect(frame, Detail::Verdict).verdict ==
           Verdict::Malformed;
}

void Overhearing::passJunk(Wire& wire) {
    if (wire.junk.isEmpty())
        return;
    const QByteArray junk = std::exchange(wire.junk, {});
    const Direction direction = wire.from.value_or(expected());
    // Where it starts as a frame does, the dissector can say what is wrong with it.
    const Dissector& dissector = origin_.decoder->dissector();
    const bool broken = junk.size() > 4 && dissector.directionOf(junk) == direction &&
                        dissector.scan(direction, junk.first(2)).state == Scanned::NeedMore &&
                        isMalformed(direction, junk);
    pass(direction, broken ? Mark::None : Mark::Noise, junk, wire.heard);
}

void Overhearing::pass(Direction direction, Mark mark, QByteArrayView bytes, FrameTime time) {
    passedAny_ = true;
    rows_.addFrame({&origin_, 0, rowTime(time), direction, mark, bytes}, true);
}

/// Bytes that had to wait for later ones are not dated before the rows that went ahead of them.
FrameTime Overhearing::rowTime(FrameTime time) const {
    return origin_.timed ? std::max(time, std::min(outlet_.latest, now_))
                         : FrameTime(std::chrono::seconds(outlet_.frames + 1));
}

void Overhearing::skipHole(Direction from) {
    Wire& wire = wireOf(from);
    passJunk(wire);
    outlet_.skippedBytes += wire.unread.size();
    wire = {.from = from, .afterHole = true};
    if (from == Direction::ToDevice)
        rows_.pairing().forgive();
}

void Overhearing::skipGap(std::optional<Direction> from, Gap gap, FrameTime time) {
    now_ = time;
    Wire& wire = wireOf(from);
    passJunk(wire);
    outlet_.skippedBytes += wire.unread.size();
    wire = {.from = from, .afterHole = true, .afterGap = from.has_value()};
    gap.direction = from.value_or(expected());
    rows_.addGap(origin_, gap, rowTime(time));
}

void Overhearing::settle(Wire& wire) {
    // One broken frame is one fault, even if its last bytes might have begun another.
    if (!wire.junk.isEmpty())
        wire.junk += std::exchange(wire.unread, {});
    passJunk(wire);
    const QByteArray rest = std::exchange(wire.unread, {});
    if (wire.afterHole)
        outlet_.skippedBytes += rest.size();
    else if (!rest.isEmpty())
        pass(wire.from.value_or(expected()), Mark::Incomplete, rest, wire.heard);
}

void Overhearing::settle() {
    now_ = std::max(now_, outlet_.latest);
    for (Wire& wire : wires_)
        settle(wire);
}

void Overhearing::end() {
    now_ = std::max(now_, outlet_.latest);
    for (Wire& wire : wires_) {
        wire.afterHole = wire.afterHole || !wire.interrupted;
        settle(wire);
    }
}

} // namespace fb
