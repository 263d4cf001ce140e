#pragma once

#include "protocols/cmc10b/cpl/envelope.h"
#include "tests/support/rig.h"

namespace fb::cmc10b {

/// `0100XRS,1001W,2` with STX, ETX, checksum and CR LF, worked out apart from the codec.
inline QByteArray framed(const QByteArray& body) {
    const QByteArray summed = '\x02' + body + '\x03';
    int sum = 0;
    for (const char c : summed)
        sum += c;
    return summed +
           QByteArray::number((256 - sum % 256) % 256, 16).toUpper().rightJustified(2, '0') +
           "\r\n";
}

/// What lies between STX and ETX.
inline QByteArray bodyOf(const QByteArray& frame) {
    return frame.mid(1, frame.size() - 6);
}

inline QStringList sentBodies(test::Probe& probe) {
    QStringList bodies;
    for (const QByteArray& request : probe.takeRequests())
        bodies << QString::fromLatin1(bodyOf(request));
    return bodies;
}

/// Values as text, and `!` and the message for those that failed.
inline QStringList readTexts(test::Probe& probe, const QString& points) {
    QStringList texts;
    for (const Reading& reading : test::must(probe.device().read(
             test::must(probe.session().catalog().expandAll({points})), probe.job)))
        texts << (reading ? reading->toString() : u'!' + reading.error().message);
    return texts;
}

/// The read of the size and the mode by which a converter is proven.
inline const QByteArray proofText = "RU0001910321";

/// The reply of a converter with 868 words, all refreshed, to the proof or to a read from word 801.
/// Empty for other requests.
inline QByteArray provenReply(const QByteArray& request) {
    const QMap<QByteArray, QByteArray> answers{
        {proofText, "0003640001"}, {"RD03210001", "000001"}, {"RD03210002", "0000010000"}};
    const QByteArray text = answers.value(bodyOf(request).mid(5));
    return text.isEmpty() ? text : framed(bodyOf(request).left(5) + text);
}

/// A converter that knows only the proof and what a test gives it, by the command's text. Of
/// several answers it gives each in turn, and then keeps to the last. An empty one is silence.
inline test::Rig scriptedConverter(const QMap<QByteArray, QByteArrayList>& answers,
                                   const QString& query = "station=1") {
    return {"cmc10b", query, scanFrame,
            [left = std::make_shared<QMap<QByteArray, QByteArrayList>>(answers)](
                const QByteArray& request) {
                const QByteArray body = bodyOf(request);
                if (body.mid(5) == proofText && !left->contains(proofText))
                    return provenReply(request);
                QByteArrayList& queue = (*left)[body.mid(5)];
                const QByteArray text = queue.size() > 1 ? queue.takeFirst() : queue.value(0, "99");
                return text.isEmpty() ? QByteArray() : framed(body.left(5) + text);
            }};
}

} // namespace fb::cmc10b
