#include "protocols/cmc10b/simulator/sample_setups.h"

#include "core/link/best_effort.h"
#include "core/value/tr.h"
#include "protocols/cmc10b/setup/editing.h"

namespace fb::cmc10b {
namespace {

void addSampleFolder(Configuration& setup, const QString& name, const Items& items) {
    goOnAfter("adding a sample folder", insertItems(setup, setup.folderCount(), 0, items));
    setup.folders.back().name = name;
}

} // namespace

Configuration ovenSetup() {
    constexpr int zones = 8;
    constexpr int gas = 9;
    Configuration setup;
    setup.retries = 0;
    setup.startUp = 3;
    Items measured;
    Items setPoints;
    Items modes;
    for (int zone = 1; zone <= gas; ++zone) {
        goOnAfter("setting a sample model", setModel(setup, zone, zone == gas ? "mqv" : "sdc"));
        setup.station(zone).timeoutMs = 500;
    }
    const auto named = [](int zone, const char* word) {
        return Tr::tr("Zone %1 %2").arg(zone).arg(word);
    };
    for (int zone = 1; zone <= zones; ++zone) {
        measured.push_back({zone, 9101, WriteDisabled, named(zone, "PV"), 1, "°C"});
        measured.push_back({zone, 9105, WriteDisabled, named(zone, "MV"), 1, "%"});
        setPoints.push_back({zone, 9102, 0, named(zone, "SP"), 1, "°C"});
        modes.push_back({zone, 9002, 0, named(zone, "RUN/READY")});
    }
    for (int zone = 1; zone <= zones; ++zone)
        modes.push_back({zone, 9001, 0, named(zone, "AUTO/MANUAL")});
    addSampleFolder(setup, Tr::tr("Temperatures"), measured);
    addSampleFolder(setup, Tr::tr("Set points"), setPoints);
    addSampleFolder(setup, Tr::tr("Modes"), modes);
    addSampleFolder(setup, Tr::tr("Gas"),
                    {{gas, 1206, 0, Tr::tr("Nitrogen SP"), 2, "L/min"},
                     {gas, 1207, WriteDisabled, Tr::tr("Nitrogen PV"), 2, "L/min"},
                     {gas, 1204, ReadDisabled, Tr::tr("Nitrogen mode")}});
    return setup;
}

Configuration fullSetup() {
    Configuration setup;
    for (int station = 1; station <= mostStations; ++station) {
        setup.station(station).commands = 0x3A;
        Items items{
            {station, 9102}, {station, 9101, WriteDisabled}, {station, 9105, WriteDisabled}};
        for (int address = 1001; items.size() < bufferWords / mostStations; ++address)
            items.push_back({station, address});
        addSampleFolder(setup, {}, items);
    }
    return setup;
}

} // namespace fb::cmc10b
