#include "core/link/line_options.h"

namespace fb {

void LineOptions::bind(OptionBinder& tie) {
    tie(baud, {.name = "baud",
               .title = Tr::tr("Baud rate"),
               .type = OptionSpec::Type::Choice,
               .fallback = QString::number(baud),
               .choices = bauds});
    tie(format, {.name = "format",
                 .title = Tr::tr("Format"),
                 .type = OptionSpec::Type::Choice,
                 .fallback = format,
                 .choices = formats,
                 .help = Tr::tr("Data bits, parity (None, Even, Odd) and stop bits.")});
}

void ControlLineOptions::bind(OptionBinder& tie) {
    tie(rts, advanced(choiceOption("rts", Tr::tr("RTS line"), {"on", "off", "send"}),
                      Tr::tr("\"send\" is on only while sending, for an RS-485 converter that "
                             "takes its direction from RTS.")));
    tie(dtr,
        advanced(choiceOption("dtr", Tr::tr("DTR line"), {"on", "off"}),
                 Tr::tr("Some converters take their power from RTS and DTR.")),
        u"on");
}

void SharedPortOptions::bind(OptionBinder& tie) {
    tie(shared,
        advanced(
            choiceOption("shared", Tr::tr("Other computers can reach this line"), {"no", "yes"}),
            Tr::tr("For a device server's virtual serial port. Each read then takes longer.")));
}

} // namespace fb
