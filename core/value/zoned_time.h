#pragma once

// A file travels to other time zones, so a time of this computer leaves with its offset.

#include <QDateTime>

namespace fb {

/// `2026-01-31T12:34:56+09:00`. Qt leaves the offset of a local time out.
inline QString zonedTimeText(const QDateTime& time, Qt::DateFormat format = Qt::ISODate) {
    return time.toOffsetFromUtc(time.offsetFromUtc()).toString(format);
}

/// `UTC+09:00`, to stand beside a local time: a spreadsheet reads no time that has an offset in it.
inline QString localOffsetText(const QDateTime& time) {
    if (!time.isValid())
        return {};
    const int seconds = time.toLocalTime().offsetFromUtc();
    return (seconds < 0 ? "UTC-" : "UTC+") + QTime(0, 0).addSecs(qAbs(seconds)).toString("HH:mm");
}

/// `2026-01-31 12:34`, on this computer's clock.
inline QString minuteText(const QDateTime& time) {
    return time.toLocalTime().toString("yyyy-MM-dd HH:mm");
}

/// The same with its offset, for a document.
inline QString zonedMinuteText(const QDateTime& time) {
    return minuteText(time) + u' ' + localOffsetText(time);
}

} // namespace fb
