#pragma once

#include "core/device/kind.h"
#include "core/value/cycle.h"

namespace fb::dsp3000 {

/// In the order of the format byte.
std::vector<WaveformKind> waveformKindList();
/// The format byte for a kind's name; an empty name is the first kind.
Result<int> waveformFormat(const QString& kind);

/// The data of a reply to 89H that has a waveform (manual 4-7).
struct WaveformRecord {
    int distanceRange = 0; ///< The code of the step between points, 0 to 3.
    int set = 1;
    bool pulling = false;
    int xDecimals = 0;
    int yDecimals = 0;
    qint64 yMaximum = 0;
    qint64 xFinal = 0;
    qint64 judgementLoad = 0;
    qint64 judgementDistance = 0;
    qint64 measureStart = 0;
    std::vector<qint32> points;

    bool operator==(const WaveformRecord&) const = default;
};

/// The bytes before the points.
constexpr qsizetype waveformHeaderBytes = 28;

/// Fails with `Absent` if the reply says that there is no waveform.
Result<WaveformRecord> decodeWaveform(QByteArrayView data);
QByteArray encodeWaveform(const WaveformRecord& record);

/// How far apart the points lie, in mm or s.
Decimal waveformStep(int format, int distanceRange);

/// The frame has no X values. The last point lies at the X final value; we assume that the others
/// lie before it, one step apart. Warns if they do not reach back to 0.
Waveform toWaveform(const WaveformRecord& record, int format);

} // namespace fb::dsp3000
