#include "core/device/simulated_address.h"

#include "core/value/option_binding.h"

namespace fb {
namespace {

struct MarkOptions {
    bool simulation = false;

    void bind(OptionBinder& tie) {
        tie(simulation,
            advanced(
                choiceOption("simulation", Tr::tr("Simulated from a backup"), {"no", "yes"}),
                Tr::tr("Fieldbench sets this. It marks all that is read through the address.")));
    }
};

} // namespace

OptionSpec simulationMarkOption() {
    return specsOf(MarkOptions()).front();
}

bool isSimulation(const DeviceAddress& address) {
    return optionsAs<MarkOptions>(address.options()).simulation;
}

bool isSimulation(const QString& address) {
    return address.section(u'?', 1).trimmed().split(u'&').contains(u"simulation=yes",
                                                                   Qt::CaseInsensitive);
}

} // namespace fb
