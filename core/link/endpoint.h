#pragma once

#include "core/link/job.h"
#include "core/platform/com_port.h"
#include "core/value/options.h"

namespace fb {

enum class Transport { Tcp, Udp, Serial };

struct SerialFormat {
    int baud = 9600;
    int dataBits = 8;
    char parity = 'N'; ///< N, E or O.
    int stopBits = 1;

    /// Reads `8E1`.
    static Result<SerialFormat> parse(int baud, const QString& format);
    /// `19200 8E1`
    QString toString() const;
    /// How long `bytes` characters take on the wire.
    Microseconds wireTime(qsizetype bytes) const;

    bool operator==(const SerialFormat&) const = default;
};

/// The `baud` and `format` options of a serial link.
OptionSpecs serialOptions(const QStringList& bauds, const QString& baud, const QStringList& formats,
                          const QString& format);

/// Where a physical link leads.
struct Endpoint {
    Transport transport = Transport::Tcp;
    QString host; ///< Or the serial port's name.
    quint16 port = 0;
    /// The line's settings; behind a serial device server, those of its serial side.
    std::optional<SerialFormat> serial;
    /// Only for a serial port.
    platform::Rts rts = platform::Rts::On;
    bool dtr = true;

    /// `tcp://host:port` or the port's name. Devices with the same name share one link.
    QString name() const;
    bool isDeviceServer() const { return transport == Transport::Tcp && serial; }
};

} // namespace fb
