#include "core/capture/decode/frame_ref.h"

#include "core/value/bytes.h"
#include "core/value/decimal.h"

#include <QDateTime>

#include <array>

namespace fb {
namespace {

constexpr std::array markNames{"",           "retry",   "echo", "noise",   "unexpected",
                               "incomplete", "timeout", "gap",  "doubtful"};

constexpr std::array controlNames{"NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL",
                                  "BS",  "HT",  "LF",  "VT",  "FF",  "CR",  "SO",  "SI",
                                  "DLE", "DC1", "DC2", "DC3", "DC4", "NAK"};

} // namespace

FrameTime frameTimeNow() {
    return std::chrono::time_point_cast<Microseconds>(std::chrono::system_clock::now());
}

RequestTraits FrameRef::traits() const {
    return isCyclic() ? RequestTraits{.answered = false, .image = true}
                      : dissector().traitsOf(view());
}

Dissection FrameRef::explain(Detail detail) const {
    return mark == Mark::None ? dissector().dissect(view(), detail)
                              : fb::explain(toFrame(), dissector(), detail);
}

Frame FrameRef::toFrame() const {
    return {
        time, origin->source, direction, mark, bytes.toByteArray(), request.toByteArray(), latency,
        gap};
}

QLatin1String markName(Mark mark) {
    return QLatin1String(markNames.at(static_cast<size_t>(mark)));
}

std::optional<Mark> markNamed(QLatin1String name) {
    for (size_t i = 1; i < markNames.size(); ++i)
        if (name == QLatin1String(markNames.at(i)))
            return static_cast<Mark>(i);
    return std::nullopt;
}

QString clockText(FrameTime time) {
    const auto second = std::chrono::floor<std::chrono::seconds>(time);
    // Finding the zone's offset costs more than decoding a frame, and frames come in runs.
    thread_local std::pair<std::optional<std::chrono::sys_seconds>, QString> last;
    if (last.first != second)
        last = {
            second,
            QDateTime::fromSecsSinceEpoch(second.time_since_epoch().count()).toString("HH:mm:ss.")};
    return last.second + QString::number((time - second).count()).rightJustified(6, u'0');
}

QString latencyText(Microseconds latency) {
    return Decimal(latency.count() / 10, 2).toString() + " ms";
}

QString terminalText(QByteArrayView bytes) {
    QString text;
    for (const char c : bytes) {
        const auto code = static_cast<quint8>(c);
        if (code < controlNames.size() && c != '\f') // <FF> is the byte FFH
            text += u'<' + QLatin1String(controlNames.at(code)) + u'>';
        else if (code < 0x20 || code > 0x7E || c == '<' || c == '[')
            text += u'<' + hexDigits(code, 2) + u'>';
        else
            text += QLatin1Char(c);
    }
    return text;
}

std::optional<char> controlNamed(const QString& name) {
    for (size_t code = 0; code < controlNames.size(); ++code)
        if (code != '\f' &&
            name.compare(QLatin1String(controlNames.at(code)), Qt::CaseInsensitive) == 0)
            return static_cast<char>(code);
    return std::nullopt;
}

} // namespace fb
