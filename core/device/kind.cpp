#include "core/device/kind.h"

#include "core/device/simulated_address.h"

namespace fb {

OptionSpecs KindInfo::optionsFor(const LinkKind& link) const {
    OptionSpecs all = options;
    all.insert(all.end(), link.options.begin(), link.options.end());
    all.push_back(simulationMarkOption());
    return all;
}

QString unitKeyOf(const DeviceAddress& address) {
    // Time-outs, modes and the like do not make another device. A station number does, and so do
    // the free-text options, which name memory areas in a PLC.
    const KindInfo& kind = address.kind().info();
    const Endpoint& endpoint = address.endpoint();
    QStringList key{kind.id, endpoint.host.toLower(), QString::number(endpoint.port)};
    for (const LinkKind& link : kind.links)
        for (const OptionSpec& option :
             link.scheme == address.link() ? kind.optionsFor(link) : OptionSpecs())
            if (const QString value = address.options().text(option.name);
                !value.isEmpty() &&
                (option.name == kind.stationOption || option.type == OptionSpec::Type::Text))
                key << option.name + u'=' + value.toLower();
    if (isSimulation(address)) // it may listen where another simulator did
        key << "simulation";
    return key.join(u' ');
}

} // namespace fb
