#include "core/link/endpoint.h"

#include "core/link/line_options.h"

#include <QRegularExpression>

namespace fb {

Result<SerialFormat> SerialFormat::parse(int baud, const QString& format) {
    static const QRegularExpression shape("^[78][NEO][12]$");
    const QString text = format.toUpper();
    if (baud <= 0 || !shape.match(text).hasMatch())
        return fail(Cause::BadInput,
                    Tr::tr("\"%1 %2\" is not a serial line setting.").arg(baud).arg(format),
                    Tr::tr("Give a baud rate, then data bits, parity and stop bits, like 8E1."));
    return SerialFormat{baud, text[0].digitValue(), text[1].toLatin1(), text[2].digitValue()};
}

QString SerialFormat::toString() const {
    return QStringLiteral("%1 %2%3%4").arg(baud).arg(dataBits).arg(parity).arg(stopBits);
}

Microseconds SerialFormat::wireTime(qsizetype bytes) const {
    const int bits = 1 + dataBits + (parity == 'N' ? 0 : 1) + stopBits;
    return Microseconds(bytes * bits * 1'000'000 / baud);
}

OptionSpecs serialOptions(const QStringList& bauds, const QString& baud, const QStringList& formats,
                          const QString& format) {
    return specsOf(LineOptions{bauds, formats, baud.toInt(), format});
}

QString Endpoint::name() const {
    if (transport == Transport::Serial)
        return host;
    return QStringLiteral("%1://%2:%3")
        .arg(transport == Transport::Tcp ? "tcp" : "udp",
             host.contains(u':') ? u'[' + host + u']' : host, QString::number(port));
}

} // namespace fb
