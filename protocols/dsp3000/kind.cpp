#include "protocols/dsp3000/kind.h"

#include "core/simulator/seed.h"
#include "core/simulator/simulator_host.h"
#include "protocols/dsp3000/assumptions.h"
#include "protocols/dsp3000/catalog.h"
#include "protocols/dsp3000/dissector.h"
#include "protocols/dsp3000/driver.h"
#include "protocols/dsp3000/inspector.h"
#include "protocols/dsp3000/limit_windows.h"
#include "protocols/dsp3000/options.h"
#include "protocols/dsp3000/request_words.h"
#include "protocols/dsp3000/simulator/press_simulator.h"
#include "protocols/dsp3000/waveform_codec.h"

namespace fb::dsp3000 {
namespace {

KindInfo describeKind() {
    constexpr quint16 port = 50000;
    return {
        .id = "dsp3000",
        .title = Tr::tr("Dai-ichi Dentsu DSP3000 press"),
        .links =
            {{"tcp",
              "TCP",
              Transport::Tcp,
              port,
              {},
              Tr::tr(
                  "The vendor's manual names port 50000 but no transport. TCP is an assumption: if "
                  "it is refused, try UDP.")},
             {"udp", "UDP", Transport::Udp, port}},
        .options = specsOf(AddressOptions()),
        .stationOption = optionName(&AddressOptions::axis),
        .familyTitles = {{"set", Tr::tr("Set")}},
        .hasResults = true,
        .waveforms = waveformKindList(),
        .waveformSizes = waveformSizes,
        .livePoints = {"live.load", "live.distance"},
        .mainFields = {"final-load", "final-distance", "peak-load", "cycle-time"},
        .assumptions = assumptionList(),
        .encodeHelp = requestWordsHelp(),
        .simulatorOptions = simulatorOptionSpecs(),
        .demo = {{.names = {Tr::tr("Bearing press"), Tr::tr("Bush press")}, .options = {"axes=2"}}},
        .stationCountOption = optionName(&SimulatorOptions::axes),
    };
}

class PressKind final : public DeviceKind, public AxisCurves {
public:
    const KindInfo& info() const override { return info_; }

    Result<std::shared_ptr<const Catalog>>
    catalog(const DeviceAddress& /*address*/) const override {
        return axisCatalog();
    }

    std::unique_ptr<Device> makeDevice(const DeviceAddress& address,
                                       std::shared_ptr<const Catalog> points,
                                       Conversation conversation) const override {
        const auto options = optionsAs<AddressOptions>(address.options());
        return std::make_unique<Driver>(
            std::move(points), Client(std::move(conversation), options.axis), options.busyWait);
    }

    std::unique_ptr<Dissector> makeDissector(const DeviceAddress& /*address*/) const override {
        return makeFrameDissector();
    }

    std::unique_ptr<Inspector> makeInspector(const DeviceAddress& /*address*/) const override {
        return makeRequestInspector();
    }

    Result<QByteArray> encode(const DeviceAddress& address,
                              const QStringList& words) const override {
        FB_ASSIGN(const Request request,
                  requestFromWords(optionsAs<AddressOptions>(address.options()).axis, words));
        return dsp3000::encode(request);
    }

    Result<std::shared_ptr<Simulator>>
    makeSimulator(const SimulationSettings& settings) const override {
        return std::make_shared<PressSimulator>(settings.options, settings.changes,
                                                settings.seeding.get());
    }

    Result<std::unique_ptr<Simulation>>
    simulate(const SimulationSettings& settings) const override {
        SimulatorHost::Service service{info_.id};
        const int axes = optionsAs<SimulatorOptions>(settings.options).axes;
        for (int axis = 1; axis <= axes; ++axis)
            service.queries << QStringLiteral("axis=%1").arg(axis);
        if (settings.seeding)
            service.queries = settings.seeding->queries();
        return SimulatorHost::start(*makeSimulator(settings), settings, service);
    }

private:
    KindInfo info_ = describeKind();
};

} // namespace

Kinds kinds() {
    static const PressKind instance;
    return {&instance};
}

} // namespace fb::dsp3000
