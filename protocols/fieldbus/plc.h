#pragma once

// What the links through a PLC have in common.

#include "core/device/device.h"
#include "core/value/option_binding.h"
#include "core/value/options.h"

namespace fb::fieldbus {

/// The options `in` and `out`, which say where the PLC holds each direction of the image.
OptionSpec plcInOption(const QString& fallback, const QString& form);
OptionSpec plcOutOption(const QString& fallback, const QString& form);

/// Those two options, whatever the make of the PLC.
struct PlcAreaOptions {
    QString in;
    QString out;

    void bind(OptionBinder& tie) {
        tie(in, plcInOption({}, {}));
        tie(out, plcOutOption({}, {}));
    }
};

/// The first and last address of each direction.
using Span = std::pair<QString, QString>;
std::vector<Fact> plcImageFacts(const Span& in, const Span& out);

/// `digits` is the width of the code, in hex.
Error plcRefusal(int code, int digits, const QString& meaning, const QString& advice);

} // namespace fb::fieldbus
