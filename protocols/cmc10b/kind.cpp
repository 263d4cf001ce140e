#include "protocols/cmc10b/kind.h"

#include "core/simulator/seed.h"
#include "core/simulator/simulator_host.h"
#include "protocols/cmc10b/assumptions.h"
#include "protocols/cmc10b/cpl/dissector.h"
#include "protocols/cmc10b/cpl/inspector.h"
#include "protocols/cmc10b/driver.h"
#include "protocols/cmc10b/request_words.h"
#include "protocols/cmc10b/setup/configuration_file.h"
#include "protocols/cmc10b/simulator/line_simulator.h"
#include "protocols/cmc10b/simulator/sample_setups.h"

namespace fb::cmc10b {
namespace {

OptionSpecs addressOptions() {
    return {
        integerOption("station", Tr::tr("Station"), 1, 1, highestConverter),
        advanced({.name = "map",
                  .title = Tr::tr("Setup map"),
                  .type = OptionSpec::Type::File,
                  .choices = {"hinted", "simulator"}},
                 Tr::tr("A file that says where the setup is, or \"simulator\". Without one, the "
                        "blocks that the manual hints at can be read.")),
        advanced({"config", Tr::tr("Configuration file"), OptionSpec::Type::File},
                 Tr::tr("Gives the buffer's words their names, scales and units.")),
        advanced(
            integerOption("local-wait", Tr::tr("Wait for a local station (ms)"), 6000, 0, 60'000),
            Tr::tr("Added to the time-out of a pass-through command: the local time-out "
                   "with all its retries.")),
        advanced(
            integerOption("settle", Tr::tr("Wait for a buffer write (ms)"), 10'000, 0, 600'000),
            Tr::tr("How long a write may take to reach its station and show in the "
                   "buffer."))};
}

OptionSpecs lineOptions() {
    return serialOptions({"4800", "9600", "19200"}, "19200", {"8E1", "8N2"}, "8E1");
}

bool isConverterLine(const SerialFormat& line) {
    const QStringList words = line.toString().split(u' ');
    return Options::check({{"baud", words[0]}, {"format", words[1]}}, lineOptions()).has_value();
}

KindInfo describeConverter() {
    const OptionSpecs line = lineOptions();
    OptionSpecs port = line;
    port.push_back(sharedPortOption());
    return {
        .id = "cmc10b",
        .title = Tr::tr("Yamatake CMC10B gateway"),
        .links = {{"serial", Tr::tr("Serial port"), Transport::Serial, 0, port,
                   Tr::tr("Use RS-485 on the HOST connector. From the factory the switches are "
                          "at 4800 baud and at address 00, which never answers.")},
                  {"tcp", Tr::tr("Serial device server"), Transport::Tcp, 0, line,
                   Tr::tr("Set the server to raw TCP. Give the baud rate of its serial side, so "
                          "that time-outs allow for it.")}},
        .options = addressOptions(),
        .stationOption = "station",
        .timeout = Milliseconds(2000),
        .familyTitles = {{"station", Tr::tr("Station")},
                         {"folder", Tr::tr("Folder")},
                         {"item", Tr::tr("Item")},
                         {"local", Tr::tr("Local station")}},
        .assumptions = assumptionList(),
        .encodeHelp = requestWordsHelp(),
        .simulatorOptions = lineSimulatorOptions(),
        .demo = {{.names = {Tr::tr("Oven gateway")},
                  .listen = "pty",
                  .options = {"setup=oven", "dead=8", "offer-map=yes", "auto-reset=5"},
                  .settings = {{configurationKey, toJson(ovenSetup())},
                               {verifiedKey, sourcesDigest(ovenSetup())}}}},
        .stationCountOption = "converters",
        .firstStationOption = "station"};
}

class ConverterKind final : public DeviceKind {
public:
    const KindInfo& info() const override { return info_; }

    Result<std::shared_ptr<const Catalog>> catalog(const DeviceAddress& address) const override {
        FB_ASSIGN(const SetupMap map, setupMapNamed(address.options().text("map")));
        const QString file = address.options().text("config");
        FB_ASSIGN(const Configuration labels,
                  file.isEmpty() ? Configuration() : loadConfiguration(file));
        return std::make_shared<const ConverterCatalog>(map, labels, address);
    }

    std::unique_ptr<Device> makeDevice(const DeviceAddress& address,
                                       std::shared_ptr<const Catalog> points,
                                       Conversation conversation) const override {
        const Options& options = address.options();
        applySharedPortOption(options, conversation.link());
        return std::make_unique<Driver>(std::move(points),
                                        Client(std::move(conversation), options.integer("station"),
                                               Milliseconds(options.integer("local-wait"))),
                                        Milliseconds(options.integer("settle")));
    }

    std::unique_ptr<Dissector> makeDissector(const DeviceAddress& /*address*/) const override {
        return makeCplDissector();
    }

    std::unique_ptr<Inspector> makeInspector(const DeviceAddress& /*address*/) const override {
        return makeCplInspector();
    }

    Result<QByteArray> encode(const DeviceAddress& address,
                              const QStringList& words) const override {
        FB_ASSIGN(const auto points, catalog(address));
        return frameFromWords(address.options().integer("station"), converterCatalog(*points),
                              words);
    }

    Result<std::shared_ptr<Simulator>>
    makeSimulator(const SimulationSettings& settings) const override {
        return makeLineSimulator(settings.options, settings.changes, settings.seeding.get());
    }

    Result<std::unique_ptr<Simulation>>
    simulate(const SimulationSettings& settings) const override {
        FB_ASSIGN(auto simulator, makeSimulator(settings));
        QString common = settings.options.text("offer-map") == u"yes" ? "&map=simulator" : "";
        if (const auto& pacing = settings.conditions.pacing; pacing && isConverterLine(*pacing))
            common += QStringLiteral("&baud=%1&format=%2")
                          .arg(pacing->baud)
                          .arg(pacing->toString().section(u' ', 1));
        SimulatorHost::Service service{info_.id};
        for (const int station : simulatedConverters(settings.options))
            service.queries << QStringLiteral("station=%1").arg(station) + common;
        if (settings.seeding)
            service.queries = settings.seeding->queries();
        return SimulatorHost::start(std::move(simulator), settings, service);
    }

    void adaptSeed(Seed& seed, const QMap<QString, QString>& given) const override {
        // Only the simulator's map has a word for every setting that a backup may name.
        const bool unknown = seed.lostFiles.contains("map") ||
                             (seed.backup.address.isEmpty() && !given.contains("map"));
        if (unknown || given.value("offer-map") == u"yes")
            seed.options.insert("map", "simulator");
    }

private:
    KindInfo info_ = describeConverter();
};

} // namespace

Kinds kinds() {
    static const ConverterKind instance;
    return {&instance};
}

} // namespace fb::cmc10b
