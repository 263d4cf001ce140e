#include "protocols/dsp3000/waveform_codec.h"

#include "core/value/bytes.h"
#include "protocols/dsp3000/bcd.h"
#include "protocols/dsp3000/codec.h"

#include <array>

namespace fb::dsp3000 {

namespace {

/// The same words for every cycle, so that a recording can give them once.
QString cutWarning(int format, int points, Decimal step) {
    const QString span = Decimal(step.units() * points, step.decimals()).toString();
    QString warning =
        (isTimeBased(format)
             ? Tr::tr("The start of the cycle is missing: the curve holds only the last %1 s.")
             : Tr::tr("Part of the stroke is missing: the curve holds only the last %1 mm."))
            .arg(span);
    if (points < waveformPoints(format, waveformSizes - 1))
        return warning + u' ' + Tr::tr("A larger size holds more.");
    if (isTimeBased(format))
        return warning;
    return warning + u' ' +
           Tr::tr("Raise the axis's load sampling interval (SYS-067), or read a curve over time.");
}

} // namespace

std::vector<WaveformKind> waveformKindList() {
    return {{"load-distance", Tr::tr("Load over distance")},
            {"current-distance", Tr::tr("Current over distance")},
            {"load-time", Tr::tr("Load over time")},
            {"current-time", Tr::tr("Current over time")},
            {"distance-time", Tr::tr("Distance over time")}};
}

Result<int> waveformFormat(const QString& kind) {
    QStringList names;
    for (const WaveformKind& known : waveformKindList())
        names << known.name;
    const qsizetype format = kind.isEmpty() ? 0 : names.indexOf(kind.toLower());
    if (format < 0)
        return fail(Cause::BadInput, Tr::tr("Unknown waveform kind \"%1\".").arg(kind.left(40)),
                    Tr::tr("Choose from: %1.").arg(names.join(", ")));
    return static_cast<int>(format);
}

Result<WaveformRecord> decodeWaveform(QByteArrayView data) {
    if (data.isEmpty() || byteAt(data, 0) == 0)
        return fail(Cause::Absent, Tr::tr("The axis holds no waveform."),
                    Tr::tr("Run a cycle, with the option \"No waveform output\" off."));
    if (data.size() < waveformHeaderBytes + 4 || byteAt(data, 0) != 1 || byteAt(data, 1) > 3 ||
        byteAt(data, 2) != 0 || byteAt(data, 5) > 1 || byteAt(data, 6) > mostDecimals ||
        byteAt(data, 7) > mostDecimals)
        return fail(Cause::BadValue,
                    Tr::tr("The waveform's header %1 has a value that is not in the manual.")
                        .arg(toHex(data.first(std::min<qsizetype>(data.size(), 8)))));
    WaveformRecord record{.distanceRange = byteAt(data, 1),
                          .pulling = byteAt(data, 5) == 1,
                          .xDecimals = byteAt(data, 6),
                          .yDecimals = byteAt(data, 7)};
    FB_ASSIGN(const qint64 set, fromBcd(data.sliced(3, 2)));
    record.set = static_cast<int>(set);
    qsizetype at = 8;
    for (qint64* number : {&record.yMaximum, &record.xFinal, &record.judgementLoad,
                           &record.judgementDistance, &record.measureStart}) {
        FB_ASSIGN(*number, fromMeasured(data.sliced(at, 4)));
        at += 4;
    }
    record.points.reserve(static_cast<size_t>(data.size() / 4));
    for (; at + 4 <= data.size(); at += 4) {
        const auto units = fromMeasured(data.sliced(at, 4));
        if (!units)
            return fail(
                units.error().about(Tr::tr("Waveform point %1").arg(record.points.size() + 1)));
        record.points.push_back(static_cast<qint32>(*units));
    }
    return record;
}

QByteArray encodeWaveform(const WaveformRecord& record) {
    QByteArray data = bytesOf({1, record.distanceRange, 0}) + toBcd(record.set, 2) +
                      bytesOf({record.pulling ? 1 : 0, record.xDecimals, record.yDecimals});
    for (const qint64 number : {record.yMaximum, record.xFinal, record.judgementLoad,
                                record.judgementDistance, record.measureStart})
        data += toMeasured(number);
    for (const qint32 point : record.points)
        data += toMeasured(point);
    return data;
}

Decimal waveformStep(int format, int distanceRange) {
    constexpr std::array steps{Decimal(1, 1), Decimal(5, 2), Decimal(1, 2), Decimal(5, 3)};
    return isTimeBased(format) ? Decimal(1, 2) : steps.at(distanceRange);
}

Waveform toWaveform(const WaveformRecord& record, int format) {
    const Series load{Tr::tr("Load"), "kN"};
    const Series current{Tr::tr("Current"), "A"};
    const Series distance{Tr::tr("Distance"), "mm"};
    Waveform waveform{.kind = waveformKindList().at(format).name,
                      .x = isTimeBased(format) ? Series{Tr::tr("Time"), "s"} : distance,
                      .y = std::array{load, current, load, current, distance}.at(format)};
    waveform.y.decimals = record.yDecimals;
    waveform.y.units = record.points;

    const Decimal step = waveformStep(format, record.distanceRange);
    waveform.x.decimals = std::max(record.xDecimals, step.decimals());
    const qint64 last =
        Decimal(record.xFinal, record.xDecimals).rescaled(waveform.x.decimals)->units();
    const qint64 apart = step.rescaled(waveform.x.decimals)->units();
    for (auto before = std::ssize(record.points) - 1; before >= 0; --before)
        waveform.x.units.push_back(static_cast<qint32>(last - before * apart));
    const auto points = static_cast<int>(record.points.size());
    if (last > points * apart)
        waveform.warnings << cutWarning(format, points, step);
    return waveform;
}

} // namespace fb::dsp3000
