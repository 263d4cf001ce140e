#include "protocols/vc2/kind.h"

#include "core/link/line_options.h"
#include "core/simulator/simulator_host.h"
#include "protocols/vc2/driver/assumptions.h"
#include "protocols/vc2/driver/driver.h"
#include "protocols/vc2/health/checkup.h"
#include "protocols/vc2/monitor/dissector.h"
#include "protocols/vc2/monitor/inspector.h"
#include "protocols/vc2/monitor/request_words.h"
#include "protocols/vc2/options.h"
#include "protocols/vc2/simulator/chain_simulator.h"

#include <QJsonArray>

namespace fb::vc2 {
namespace {

KindInfo describeKind() {
    // Table 2. The manual gives no factory setting, and 115200 baud is not supported (table 3).
    const OptionSpecs line = serialOptions({"4800", "9600", "19200", "56000"}, "9600",
                                           {"8N2", "8E2", "8O2", "7N2", "7E2", "7O2"}, "8N2");
    OptionSpecs port = line;
    std::ranges::copy(specsOf(SharedPortOptions(), ControlLineOptions()), std::back_inserter(port));
    const QString setUp = Tr::tr("Set the drive's P505 to 2 (computer). P507 to P509 give the "
                                 "format and the baud rate.");
    return {
        .id = "vc2",
        .title = Tr::tr("Nikki Denso VC II servo drive"),
        .links = {{"serial", Tr::tr("Serial port (RS-422)"), Transport::Serial, 0, port, setUp},
                  {"tcp", Tr::tr("Serial device server"), Transport::Tcp, 0, line,
                   Tr::tr("Set the server to raw TCP, and give the baud rate and format of its "
                          "serial side.")}},
        .options = specsOf(AddressOptions()),
        .stationOption = optionName(&AddressOptions::station),
        .assumptions = assumptionList(),
        .encodeHelp = requestWordsHelp(),
        .simulatorOptions = simulatorOptionSpecs(),
        .demo = {{.names = {Tr::tr("Cam axis"), Tr::tr("Transfer axis"), Tr::tr("Feeder")},
                  .listen = "pty",
                  .options = {"labels=demo"},
                  .settings = {{"vc2Watch", QJsonArray{"D0000", "D0001", "D0002"}}}}},
        .stationCountOption = optionName(&SimulatorOptions::drives),
        .firstStationOption = optionName(&SimulatorOptions::first),
        .unitOptions = {optionName(&AddressOptions::type), optionName(&AddressOptions::curves),
                        optionName(&AddressOptions::group)},
        .checkChanges =
            Tr::tr("A check changes no setting, but it replaces a VC II's monitor list."),
    };
}

Target targetOf(const DeviceAddress& address) {
    using Reply = AddressOptions::GroupReply;
    const auto options = optionsAs<AddressOptions>(address.options());
    if (!options.station || options.group == broadcastStation)
        return {broadcastStation, true, Target::Answer::Never};
    if (options.group == 0)
        return {*options.station};
    return {options.group, true,
            options.groupReply == Reply::Yes  ? Target::Answer::Always
            : options.groupReply == Reply::No ? Target::Answer::Never
                                              : Target::Answer::Perhaps};
}

Result<std::vector<Span>> curvesOf(const AddressOptions& options) {
    FB_ASSIGN(auto curves, parseSpans(options.curves));
    for (const Span& curve : curves)
        if (curve.first.area != Area::P || !hasCurves(options.type))
            return fail(Cause::BadInput,
                        Tr::tr("The option \"curves\" takes P ranges of a type C6 drive."));
    return curves;
}

Result<std::shared_ptr<const DriveCatalog>> catalogFor(const DeviceAddress& address) {
    const auto options = optionsAs<AddressOptions>(address.options());
    FB_ASSIGN(Labels labels, loadLabels(options.labels));
    FB_ASSIGN(auto curves, curvesOf(options));
    return std::make_shared<const DriveCatalog>(options.type, std::move(labels), std::move(curves));
}

class DriveKind final : public DeviceKind, public Checkable {
public:
    const KindInfo& info() const override { return info_; }

    Status checkAddress(const DeviceAddress& address) const override {
        const auto options = optionsAs<AddressOptions>(address.options());
        if (options.group != 0 && address.givenOptions().contains(info_.stationOption))
            return fail(Cause::BadInput, Tr::tr("Give a station or a group, not both."));
        FB_TRY(curvesOf(options));
        return {};
    }

    Result<std::shared_ptr<const Catalog>> catalog(const DeviceAddress& address) const override {
        return catalogFor(address);
    }

    std::unique_ptr<Device> makeDevice(const DeviceAddress& address,
                                       std::shared_ptr<const Catalog> points,
                                       Conversation conversation) const override {
        applySharedPortOption(address.options(), conversation.link());
        return std::make_unique<Driver>(
            std::move(points), Client(std::move(conversation), targetOf(address)), address);
    }

    std::unique_ptr<Dissector> makeDissector(const DeviceAddress& address) const override {
        // A capture may be opened where its label file is not.
        const auto own = catalogFor(address);
        return makeFrameDissector(own ? *own
                                      : std::make_shared<DriveCatalog>(DriveType::Any, Labels()));
    }

    std::unique_ptr<Checkup> makeCheckup(const DeviceAddress& /*address*/,
                                         const QJsonObject& /*settings*/) const override {
        return makeDriveCheckup();
    }

    std::unique_ptr<Inspector> makeInspector(const DeviceAddress& /*address*/) const override {
        return makeLineInspector();
    }

    Result<QByteArray> encode(const DeviceAddress& address,
                              const QStringList& words) const override {
        FB_ASSIGN(const auto points, catalogFor(address));
        return frameFromWords(*points, targetOf(address).station, words);
    }

    Result<std::shared_ptr<Simulator>>
    makeSimulator(const SimulationSettings& settings) const override {
        return ChainSimulator::make(settings.options, settings.changes, settings.seeding.get());
    }

    Result<std::unique_ptr<Simulation>>
    simulate(const SimulationSettings& settings) const override {
        FB_ASSIGN(const auto chain,
                  ChainSimulator::make(settings.options, settings.changes, settings.seeding.get()));
        QStringList queries = chain->queries();
        // Time-outs must allow for the pace, where it is one that a drive has.
        if (const auto& pace = settings.conditions.pacing; pace && !settings.seeding) {
            const QString line = "baud=" + pace->toString().replace(" ", "&format=");
            if (DeviceAddress::parseLoosely("vc2?" + line, {this}))
                for (QString& query : queries)
                    query += u'&' + line;
        }
        return SimulatorHost::start(chain, settings, {info_.id, queries});
    }

private:
    KindInfo info_ = describeKind();
};

} // namespace

Kinds kinds() {
    static const DriveKind instance;
    return {&instance};
}

} // namespace fb::vc2
