#pragma once

#include "core/platform/com_port.h"
#include "core/value/option_binding.h"

namespace fb {

/// The options of an address that give a serial line's settings.
struct LineOptions {
    /// What the device offers. Before `bind`, `baud` and `format` hold its usual setting.
    QStringList bauds;
    QStringList formats;
    int baud = 0; ///< 0 on a link that is no serial line.
    QString format;

    void bind(OptionBinder& tie);
};

/// A serial port's RTS and DTR.
struct ControlLineOptions {
    platform::Rts rts = platform::Rts::On;
    bool dtr = true;

    void bind(OptionBinder& tie);
};

/// For a serial port that may be a device server's virtual one.
struct SharedPortOptions {
    bool shared = false;

    void bind(OptionBinder& tie);
};

} // namespace fb
