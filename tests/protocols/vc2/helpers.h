#pragma once

#include "protocols/registry.h"
#include "protocols/vc2/codec/codec.h"
#include "tests/support/rig.h"

namespace fb::test {

using namespace std::chrono_literals;

/// Frames are spelt here without the codec, so that the two cannot share a mistake.
inline QByteArray summed(char control, const QByteArray& body) {
    int sum = 0;
    for (const char c : body)
        sum += static_cast<quint8>(c);
    return control + body + hexDigits(sum % 256, 2).toLatin1() + "\r\n";
}
inline QByteArray enq(const QByteArray& body) {
    return summed('\x05', body);
}
inline QByteArray stx(const QByteArray& body) {
    return summed('\x02', body + '\x03');
}
inline QByteArray ack(const QByteArray& station) {
    return '\x06' + station + "FF\r\n";
}
inline QByteArray nak(const QByteArray& station, const QByteArray& code) {
    return '\x15' + station + "FF" + code + "\r\n";
}

/// The requests since the last call, as station, command and text: `01 WR D000004`.
inline QStringList requestsOf(Probe& probe, const QString& command = {}) {
    QStringList requests;
    for (const QByteArray& frame : probe.takeRequests())
        if (frame.startsWith('\x05') && (command.isEmpty() || frame.mid(5, 2) == command))
            requests << (frame.mid(1, 2) + ' ' + frame.mid(5, 2) + ' ' + frame.mid(8).chopped(4))
                            .trimmed();
    return requests;
}

inline Points pointsNamed(Probe& probe, const QString& names) {
    return must(probe.session().catalog().expandAll({names}));
}

inline QString joined(const Readings& readings) {
    QStringList texts;
    for (const Reading& reading : readings)
        texts << (reading ? reading->toString() : "!");
    return texts.join(u' ');
}

inline QString readAll(Probe& probe, const QString& names) {
    return joined(must(probe.device().read(pointsNamed(probe, names), probe.job)));
}

inline QString watched(Probe& probe, const QString& names) {
    return joined(must(probe.device().watch(pointsNamed(probe, names), probe.job)));
}

/// A drive whose every R word holds its own number.
inline QByteArray ownNumbers(const QByteArray& request) {
    if (request.mid(5, 2) != "WR")
        return {};
    QByteArray data;
    for (int i = 0; i < request.mid(13, 2).toInt(nullptr, 16); ++i)
        data += hexDigits(request.mid(9, 4).toInt() + i, 4).toLatin1();
    return stx(request.mid(1, 4) + data);
}

/// The address with a label file of these rows.
inline QString withLabels(const QString& address, const QByteArray& rows,
                          const QString& file = "labels.csv") {
    return address + "&labels=" +
           scratchFile(file, "address,name,scale,unit,min,max,width,signed,order,mark\n" + rows);
}

inline QString lineOf(const Rig& rig, const QString& query) {
    return rig.address().section(u'?', 0, 0) + u'?' + query;
}

inline const WriteOptions anyWord{.allowUnlisted = true};
inline const WriteOptions anySignal{.allowMotion = true};

} // namespace fb::test
