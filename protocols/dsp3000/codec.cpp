#include "protocols/dsp3000/codec.h"

#include "core/value/bytes.h"
#include "core/value/utc.h"
#include "protocols/dsp3000/bcd.h"

#include <array>

namespace fb::dsp3000 {
namespace {

struct Layout {
    Command command;
    qsizetype request;
    qsizetype reply; ///< When acknowledged; a waveform's varies.
    const char* title;
};

constexpr qsizetype shortFrame = 6;
constexpr qsizetype waveformOverhead = 34;

constexpr std::array<Layout, 8> layouts{{
    {Command::ReadParameter, 11, 15, QT_TRANSLATE_NOOP("Fieldbench", "Read parameter")},
    {Command::WriteParameter, 15, 6, QT_TRANSLATE_NOOP("Fieldbench", "Write parameter")},
    {Command::ReadSet, 9, 303, QT_TRANSLATE_NOOP("Fieldbench", "Read parameter set")},
    {Command::WriteSet, 303, 6, QT_TRANSLATE_NOOP("Fieldbench", "Write parameter set")},
    {Command::ReadLive, 6, 14, QT_TRANSLATE_NOOP("Fieldbench", "Read load and distance")},
    {Command::ReadResult, 6, 262, QT_TRANSLATE_NOOP("Fieldbench", "Read result")},
    {Command::ReadWaveform, 8, 0, QT_TRANSLATE_NOOP("Fieldbench", "Read waveform")},
    {Command::SetClock, 16, 6, QT_TRANSLATE_NOOP("Fieldbench", "Set clock")},
}};

const Layout* layoutOf(Command command) {
    const auto found = std::ranges::find(layouts, command, &Layout::command);
    return found == layouts.end() ? nullptr : &*found;
}

/// Junk up to the next byte that could start a frame.
FrameScan skipToNextStart(QByteArrayView bytes) {
    const qsizetype next = bytes.indexOf(static_cast<char>(startByte), 1);
    return FrameScan::junk(next < 0 ? bytes.size() : next);
}

/// The first of `lengths` that ends in the end byte.
FrameScan scanLengths(QByteArrayView bytes, std::initializer_list<qsizetype> lengths) {
    for (const qsizetype length : lengths) {
        if (bytes.size() < length)
            return FrameScan::needMore();
        if (byteAt(bytes, length - 1) == endByte)
            return FrameScan::complete(length);
    }
    return skipToNextStart(bytes);
}

/// Checks the first five bytes, as far as they have come; `master` is where the 00H stands.
std::optional<FrameScan> scanHeader(QByteArrayView bytes, qsizetype master) {
    if (byteAt(bytes, 0) != startByte || (bytes.size() > master && byteAt(bytes, master) != 0) ||
        (bytes.size() > 3 && layoutOf(static_cast<Command>(bytes[3])) == nullptr))
        return skipToNextStart(bytes);
    if (bytes.size() < shortFrame)
        return FrameScan::needMore();
    return std::nullopt;
}

Status checkWhole(QByteArrayView frame, FrameScan (*scan)(QByteArrayView)) {
    if (frame.isEmpty() || byteAt(frame, 0) != startByte)
        return fail(Cause::Garbled, Tr::tr("The frame does not start with FDH."));
    const FrameScan found = scan(frame);
    if (found == FrameScan::complete(frame.size()))
        return {};
    if (frame.size() > 3 && layoutOf(static_cast<Command>(frame[3])) == nullptr)
        return fail(Cause::Garbled,
                    Tr::tr("%1H is no DSP3000 command.").arg(hexDigits(byteAt(frame, 3), 2)));
    if (found.state == FrameScan::State::NeedMore)
        return fail(Cause::Garbled, Tr::tr("The frame is too short for its command."));
    if (found.state == FrameScan::State::Complete)
        return fail(Cause::Garbled, Tr::tr("Bytes follow the end of the frame."));
    return fail(Cause::Garbled, Tr::tr("The master station is not 00H, or the end byte FEH is not "
                                       "where this command has it."));
}

Status checkEcho(const QString& what, qint64 asked, qint64 answered) {
    if (asked == answered)
        return {};
    return fail(
        Cause::Mismatch,
        Tr::tr("The reply's %1 is %2, but %3 was asked for.").arg(what).arg(answered).arg(asked));
}

Error dataRefusal(const Reply& reply) {
    const QString advice = Tr::tr("The value may be beyond this tool's range, or conflict with "
                                  "another parameter of the set.");
    if (reply.data.size() < setRefusalBytes)
        return {Cause::Refused, Tr::tr("Axis %1 refused the value (23H).").arg(reply.axis), advice};
    return {Cause::Refused,
            Tr::tr("Axis %1 refused the value %2 of data number %3 (23H).")
                .arg(reply.axis)
                .arg(toHex(reply.data.sliced(3, 4)), hexDigits(bigEndian16(reply.data, 1), 3)),
            advice};
}

Error plainRefusal(const Reply& reply) {
    const auto refused = [&](const QString& message, const QString& advice = {}) {
        return Error{Cause::Refused, message.arg(reply.axis), advice};
    };
    switch (reply.response) {
    case Nak:
        return refused(Tr::tr("The master unit could not reach axis %1 (15H, NAK)."),
                       reply.command == Command::ReadWaveform
                           ? Tr::tr("Or the axis lacks this waveform: choosing its kind needs "
                                    "firmware 1.320.")
                           : Tr::tr("Check the cable between the axes, and the axis's power."));
    case Busy:
        return refused(Tr::tr("Axis %1 is busy pressing (16H, BUSY)."),
                       Tr::tr("Write between cycles, or stop the line."));
    case ModelError:
        return refused(Tr::tr("Axis %1 is not a DSP3000 servo press (1AH, model error)."));
    case AxisError:
        return refused(Tr::tr("Axis %1 is not connected (20H, axis number error)."),
                       Tr::tr("Check the axis number."));
    case SetError: return refused(Tr::tr("Axis %1 has no such parameter set (21H)."));
    case NumberError:
        return refused(Tr::tr("Axis %1 has no such data number for this command (22H)."));
    case DataError: return dataRefusal(reply);
    case ClockError: return refused(Tr::tr("Axis %1 refused the date and time (27H)."));
    default:
        return {Cause::Refused,
                Tr::tr("Axis %1 answered with code %2H, which is not in the manual.")
                    .arg(reply.axis)
                    .arg(hexDigits(reply.response, 2))};
    }
}

} // namespace

QByteArray encode(const Request& request) {
    QByteArray frame =
        bytesOf({startByte, request.axis, 0, static_cast<int>(request.command), request.model});
    if (request.command <= Command::WriteSet)
        frame += bytesOf({request.flash, request.set >> 8, request.set});
    if (request.command <= Command::WriteParameter)
        frame += toBcd(request.number, 2);
    if (request.command == Command::ReadWaveform)
        frame += bytesOf({request.format, request.size});
    return frame + request.data + static_cast<char>(endByte);
}

QByteArray encode(const Reply& reply) {
    return bytesOf({startByte, 0, reply.axis, static_cast<int>(reply.command), reply.response})
        .append(reply.data)
        .append(static_cast<char>(endByte));
}

FrameScan scanRequest(QByteArrayView bytes) {
    if (const auto early = scanHeader(bytes, 2))
        return *early;
    return scanLengths(bytes, {layoutOf(static_cast<Command>(bytes[3]))->request});
}

FrameScan scanReply(QByteArrayView bytes) {
    if (const auto early = scanHeader(bytes, 1))
        return *early;
    const auto command = static_cast<Command>(bytes[3]);
    if (byteAt(bytes, 4) != Ack)
        return command == Command::WriteSet
                   ? scanLengths(bytes, {shortFrame, shortFrame + setRefusalBytes})
                   : scanLengths(bytes, {shortFrame});
    if (command != Command::ReadWaveform)
        return scanLengths(bytes, {layoutOf(command)->reply});
    // A waveform is all BCD, so here FEH can only be the end. Without one the reply may have any
    // length.
    constexpr qsizetype longest = 16034;
    if (byteAt(bytes, 5) == 0 || byteAt(bytes, 5) == endByte) {
        const qsizetype end =
            bytes.first(std::min(bytes.size(), longest)).indexOf(static_cast<char>(endByte), 5);
        return end > 0                  ? FrameScan::complete(end + 1)
               : bytes.size() < longest ? FrameScan::needMore()
                                        : skipToNextStart(bytes);
    }
    return scanLengths(bytes, {434, 834, 1634, 2434, 3234, 4034, 8034, longest});
}

Result<Request> decodeRequest(QByteArrayView frame) {
    FB_TRY(checkWhole(frame, scanRequest));
    Request request{.command = static_cast<Command>(frame[3]),
                    .axis = byteAt(frame, 1),
                    .model = byteAt(frame, 4)};
    qsizetype data = 5;
    if (request.command <= Command::WriteSet) {
        request.flash = byteAt(frame, 5);
        request.set = bigEndian16(frame, 6);
        data = 8;
    }
    if (request.command <= Command::WriteParameter) {
        request.number = static_cast<int>(fromBcd(frame.sliced(8, 2)).value_or(-1));
        data = 10;
    }
    if (request.command == Command::ReadWaveform) {
        request.format = byteAt(frame, 5);
        request.size = byteAt(frame, 6);
        data = 7;
    }
    request.data = frame.sliced(data).chopped(1).toByteArray();
    return request;
}

Result<Reply> decodeReply(QByteArrayView frame) {
    FB_TRY(checkWhole(frame, scanReply));
    return Reply{static_cast<Command>(frame[3]), byteAt(frame, 2), byteAt(frame, 4),
                 frame.sliced(5).chopped(1)};
}

Status checkFlashByte(const Request& request) {
    if (request.flash <= 1)
        return {};
    return fail(
        Cause::BadInput,
        Tr::tr("The flash byte must be 00H or 01H, not %1H.").arg(hexDigits(request.flash, 2)));
}

Status checkAnswers(const Request& request, const Reply& reply) {
    FB_TRY(checkEcho(Tr::tr("axis"), request.axis, reply.axis));
    if (reply.command != request.command)
        return fail(Cause::Mismatch,
                    Tr::tr("The reply is to command %1, but %2 was sent.")
                        .arg(commandName(reply.command), commandName(request.command)));
    if (reply.response != Ack)
        return {};
    if (reply.command == Command::ReadParameter || reply.command == Command::ReadSet)
        FB_TRY(checkEcho(Tr::tr("parameter set"), request.set, bigEndian16(reply.data, 1)));
    if (reply.command == Command::ReadParameter)
        FB_TRY(checkEcho(Tr::tr("data number"), request.number,
                         fromBcd(reply.data.sliced(3, 2)).value_or(-1)));
    if (reply.command == Command::ReadWaveform && !reply.data.isEmpty() && reply.data[0] != 0)
        FB_TRY(checkEcho(Tr::tr("number of points"), waveformPoints(request.format, request.size),
                         std::max<qsizetype>(reply.data.size() + shortFrame - waveformOverhead, 0) /
                             4));
    return {};
}

Error refusalOf(const Reply& reply) {
    Error error = plainRefusal(reply);
    error.code = reply.response;
    return error;
}

QString commandName(Command command) {
    return hexDigits(static_cast<quint8>(command), 2) + u'H';
}

QString commandTitle(Command command) {
    return Tr::tr(layoutOf(command)->title);
}

int waveformPoints(int format, int size) {
    constexpr std::array<int, waveformSizes> byDistance{100, 200, 400, 800, 1000, 2000, 4000};
    constexpr std::array<int, waveformSizes> byTime{200, 400, 600, 800, 1000, 2000, 4000};
    if (size < 0 || size >= waveformSizes)
        return 0;
    return (isTimeBased(format) ? byTime : byDistance).at(size);
}

Result<QByteArray> encodeClock(const QDateTime& time) {
    if (!time.isValid() || time.date().year() < 2000 || time.date().year() > 2099)
        return fail(Cause::BadInput, Tr::tr("The clock takes a time in the years 2000 to 2099."),
                    Tr::tr("Give \"now\", or a time like 2026-01-31T12:34:56."));
    return QByteArray::fromHex(time.toString("yyyyMMddHHmmss").toLatin1()) + QByteArray(3, 0);
}

Result<QDateTime> decodeClock(QByteArrayView bytes) {
    FB_ASSIGN(const qint64 digits, fromBcd(bytes.first(7)));
    const auto part = [&](int exponent) {
        return static_cast<int>(digits / powerOfTen(exponent) % 100);
    };
    const QDate date(part(12) * 100 + part(10), part(8), part(6));
    const QTime time(part(4), part(2), part(0));
    if (!date.isValid() || !time.isValid())
        return fail(Cause::BadValue,
                    Tr::tr("%1 is not a date and time.").arg(toHex(bytes.first(7))));
    // The device knows no zone. UTC only keeps our own summer time from shifting what it said.
    return QDateTime(date, time, utcZone);
}

} // namespace fb::dsp3000
