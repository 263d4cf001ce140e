#include "core/device/simulated_address.h"

namespace fb {

OptionSpec simulationMarkOption() {
    return advanced(choiceOption("simulation", Tr::tr("Simulated from a backup"), {"no", "yes"}),
                    Tr::tr("Fieldbench sets this. It marks all that is read through the address."));
}

bool isSimulation(const DeviceAddress& address) {
    return address.options().text("simulation") == u"yes";
}

bool isSimulation(const QString& address) {
    return address.section(u'?', 1).trimmed().split(u'&').contains(u"simulation=yes",
                                                                   Qt::CaseInsensitive);
}

} // namespace fb
