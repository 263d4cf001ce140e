#include "core/device/kind.h"

#include "core/capture/inspector.h"
#include "core/device/simulation_mark.h"
#include "core/simulator/simulation.h"

namespace fb {

OptionSpecs KindInfo::optionsFor(const LinkKind& link) const {
    OptionSpecs all = options;
    all.insert(all.end(), link.options.begin(), link.options.end());
    all.push_back(simulationMarkOption());
    return all;
}

std::unique_ptr<Inspector> DeviceKind::makeInspector(const DeviceAddress& /*address*/) const {
    return nullptr;
}

Result<SimulationSettings> simulationSettings(const DeviceKind& kind, const QString& listen,
                                              const QStringList& options) {
    SimulationSettings settings;
    FB_ASSIGN(settings.listen, ListenAddress::parse(listen));
    QStringList schemes;
    for (const LinkKind& link : kind.info().links)
        schemes << (link.transport == Transport::Serial ? "pty" : link.scheme);
    if (!schemes.contains(settings.listen.scheme))
        return fail(Cause::BadInput,
                    Tr::tr("%1 has no link \"%2\".").arg(kind.info().id, settings.listen.scheme),
                    Tr::tr("Choose from: %1.").arg(schemes.join(", ")));
    FB_ASSIGN(const auto given, Options::split(options));
    FB_ASSIGN(settings.options, Options::check(given, kind.info().simulatorOptions));
    return settings;
}

} // namespace fb
