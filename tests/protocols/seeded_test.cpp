#include "core/backup/diff.h"
#include "core/backup/restore.h"
#include "core/device/simulated_address.h"
#include "core/simulator/seeded_simulation.h"
#include "core/snapshot/backup_csv.h"
#include "core/snapshot/backup_file.h"
#include "protocols/registry.h"
#include "tests/support/rig.h"

namespace fb::test {
namespace {

SeededSimulation serve(const QString& kindId, const QString& file, const QStringList& options = {},
                       const QString& listen = {}) {
    const DeviceKind& kind = *must(findKind(allKinds(), kindId));
    return must(
        SeededSimulation::start(kind, {{must(Original::load(file, kind))}, listen, options}));
}

SeededSimulation serve(const Snapshot& backup, const QStringList& options = {},
                       const QString& listen = {}) {
    return serve(backup.kind, scratchFile("seed.json", toJson(backup)), options, listen);
}

QString addressOf(const SeededSimulation& simulation) {
    return simulation.devices.front().address.toString();
}

QStringList differences(const Snapshot& backup, const SeededSimulation& simulation) {
    Probe probe(addressOf(simulation));
    const Snapshot now = must(snapshotLike(probe.session(), backup, probe.job));
    QStringList names;
    for (const Difference& one : must(compare(backup, now, probe.session().catalog())).differences)
        names << one.name;
    return names.mid(0, 10);
}

/// A partial backup as a person might type it.
Snapshot typedBackup(const QString& address, const QString& values, const QString& more = {}) {
    return must(parseBackup(
        QStringLiteral(R"({"format": "fieldbench-backup", "version": 1, "partial": true, %4
                           "kind": "%1", "address": "%2", "values": [%3]})")
            .arg(address.section(u'+', 0, 0), address, values, more)));
}

struct RealDevice {
    const char* name;
    const char* kind;
    QStringList options;
    const char* listen;
    int index;
    QStringList tuning;
};

class FromBackup : public ::testing::TestWithParam<RealDevice> {};

TEST_P(FromBackup, NothingDiffersAlsoFromATableAndAfterAPowerCycle) {
    const RealDevice& real = GetParam();
    Snapshot backup;
    QByteArray table;
    {
        const Rig rig(real.kind, real.options, real.listen);
        Probe probe(rig.address(real.index));
        ASSERT_TRUE(succeeded(probe.write(real.tuning, {.allowUnlisted = true})));
        backup = must(takeSnapshot(probe.session(), {}, probe.job));
        table = toCsv(backup, probe.session().catalog(), {});
    }
    const SeededSimulation simulation = serve(backup);
    EXPECT_EQ(simulation.devices.front().notTaken, QStringList());
    auto options = simulation.devices.front().address.givenOptions();
    EXPECT_EQ(options.take("simulation"), "yes");
    EXPECT_EQ(options, must(DeviceAddress::parse(backup.address, allKinds())).givenOptions());
    simulation.running->with(&Simulation::powerCycle);
    EXPECT_EQ(differences(backup, simulation), QStringList());
    Probe probe(addressOf(simulation));
    EXPECT_EQ(must(probe.device().prove(probe.job)).serialNumber, backup.unit.serialNumber);
    EXPECT_EQ(must(probe.device().prove(probe.job)).firmware, backup.unit.firmware);

    QStringList words;
    for (const auto& [name, text] : options.asKeyValueRange())
        words << name + u'=' + text;
    backup.partial = true;
    EXPECT_EQ(
        differences(backup, serve(real.kind, scratchFile("seed.csv", table), words, real.listen)),
        QStringList());
}

INSTANTIATE_TEST_SUITE_P(
    EveryKind, FromBackup,
    ::testing::Values(
        RealDevice{"Dsp3000",
                   "dsp3000",
                   {"cycle=0", "load-decimals=1", "full-scale=500"},
                   "udp://127.0.0.1:0",
                   2,
                   {"set77.105=432.1", "set128.205=-1.234"}},
        RealDevice{"Press",
                   "cps-press",
                   {"mode=dynamic4x", "serial=77", "firmware=1.02.50"},
                   "modbus://127.0.0.1:0",
                   0,
                   {"load.3=-9.87", "product-name=Hub 7", "judge32.147=1"}},
        RealDevice{"Static",
                   "cps-press",
                   {"mode=static4x", "role=master"},
                   "s7://127.0.0.1:0",
                   0,
                   {"load.1=9.87"}},
        RealDevice{"NutRunner",
                   "cps-nutrunner",
                   {"mode=dynamic4x", "labels=simulator"},
                   "modbus://127.0.0.1:0",
                   0,
                   {"program31.129.0=123", "code.46=9"}},
        RealDevice{"Vc2", "vc2", {"labels=demo", "first=9"}, "pty", 1, {"R3699=-50"}},
        RealDevice{"Cmc10b",
                   "cmc10b",
                   {"setup=oven", "station=12", "offer-map=yes"},
                   "pty",
                   0,
                   {"802=5", "station3.timeout=700"}},
        RealDevice{
            "Cmc10bWithoutMap", "cmc10b", {"setup=oven"}, "tcp://127.0.0.1:0", 0, {"803=1"}}),
    [](const auto& info) { return std::string(info.param.name); });

TEST(Seeded, ANutRunnerHasOnlyItsOwnParameterNumbersAndStillMakesParts) {
    Snapshot backup = typedBackup("cps-nutrunner+modbus://192.0.2.1?mode=dynamic4x", R"(
        {"name": "product-name", "text": "Cap"}, {"name": "work-position", "text": ""},
        {"name": "code.46", "value": "3"})");
    backup.partial = false;
    for (int program = 1; program <= 31; ++program)
        for (const char* place : {"129.11", "129.30", "140.0", "161.9"})
            backup.entries.push_back({QStringLiteral("program%1.%2").arg(program).arg(place),
                                      Value(Decimal(program - 7))});
    const SeededSimulation simulation = serve(backup);
    EXPECT_EQ(simulation.devices.front().notTaken, QStringList());
    EXPECT_EQ(differences(backup, simulation), QStringList());
    Probe probe(addressOf(simulation));
    EXPECT_TRUE(failsWith(probe.read("program1.129.1"), Cause::Absent));
    EXPECT_TRUE(succeeded(probe.write({"program2.129.30=44"})));
    EXPECT_TRUE(eventually(
        [&] { return must(probe.device().lastResult(probe.job)).judgement == Judgement::Ok; }));
}

TEST(Seeded, APressKeepsOtherDecimalsAndValuesThatOurRulesWouldRefuse) {
    const SeededSimulation simulation = serve(typedBackup("dsp3000+tcp://192.0.2.1?axis=17", R"(
        {"name": "set1.100", "value": "5.000", "unit": "kN"},
        {"name": "set1.104", "value": "99.999", "unit": "kN"},
        {"name": "set1.201", "value": "1234.56", "unit": "mm"},
        {"name": "set1.203", "value": "40.5", "unit": "mm"},
        {"name": "set1.403", "value": "0", "unit": "mm/s"}, {"name": "set1.007", "value": "77"})"),
                                              {"cycle=0"});
    EXPECT_EQ(simulation.devices.front().notTaken, QStringList());
    Probe probe(addressOf(simulation));
    EXPECT_EQ(probe.text("set1.201"), "1234.56");
    EXPECT_EQ(probe.text("set9.100"), "5.000");
    EXPECT_EQ(must(probe.device().lastResult(probe.job)).number("distance-upper"), number("40.5"));
    EXPECT_TRUE(succeeded(probe.write({"set1.000=1", "set1.203=41.5"})));
    EXPECT_EQ(probe.text("set1.007"), "77");
}

TEST(Seeded, ATableFromASpreadsheetDoesNotCostTheDecimals) {
    const SeededSimulation simulation =
        serve("dsp3000", scratchFile("t.csv", "point,value\nset2.105,12\nset2.204,38.5\n"));
    Probe probe(addressOf(simulation));
    EXPECT_EQ(probe.text("set2.105"), "12.00");
    EXPECT_EQ(probe.text("set2.204"), "38.500");
}

TEST(Seeded, OptionsGoBeforeTheBackup) {
    const Snapshot press = typedBackup("dsp3000+udp://192.0.2.1?axis=2", R"(
        {"name": "set1.105", "value": "12.30", "unit": "kN"},
        {"name": "set2.105", "value": "12.34", "unit": "kN"})");
    const SeededSimulation coarse =
        serve(press, {"axis=5", "load-decimals=1"}, "tcp://127.0.0.1:0");
    EXPECT_EQ(coarse.devices.front().address.options().integer("axis"), 5);
    EXPECT_EQ(Probe(addressOf(coarse)).text("set1.105"), "12.3");
    EXPECT_EQ(coarse.devices.front().notTaken,
              QStringList{"set2.105: 12.34 does not fit the axis's digits."});

    const SeededSimulation three = serve(press, {"axes=3"});
    ASSERT_EQ(three.devices.size(), 3U);
    EXPECT_EQ(three.devices.front().address.options().integer("axis"), 2);
    EXPECT_EQ(Probe(three.devices.back().address.toString()).text("set2.105"), "12.34");

    const SeededSimulation viaPlc =
        serve(typedBackup("cps-press+enip://192.0.2.1?mode=dynamic4x&in=101&spindle=0",
                          R"({"name": "load.1", "value": "1.23", "unit": "kN"})",
                          R"("serialNumber": "AB-1",)"),
              {"mode=dynamic", "serial=5"}, "slmp://127.0.0.1:0");
    Probe probe(addressOf(viaPlc));
    EXPECT_EQ(probe.text("load.1"), "1.23");
    EXPECT_EQ(probe.text("serial-number"), "SIM0000005");
}

TEST(Seeded, WhatItCannotTakeIsNamed) {
    const SeededSimulation simulation =
        serve(typedBackup("cps-press+modbus://192.0.2.1?spindle=3", R"(
        {"name": "load.1", "value": "1.234", "unit": "kN"}, {"name": "load.2", "error": "Busy."},
        {"name": "load.3", "text": "much", "unit": "kN"}, {"name": "load.4", "value": "1", "unit": "N"},
        {"name": "lode.5", "value": "1"}, {"name": "peak-load", "value": "1.00", "unit": "kN"},
        {"name": "pin.start", "value": "1"}, {"name": "product-name", "text": "seventeen letters"},
        {"name": "manufacture-date", "text": "2019-02-03"}, {"name": "serial-number", "text": "X12"},
        {"name": "load.6", "value": "6.66", "unit": "kN"})"));
    QStringList named;
    for (const QString& line : simulation.devices.front().notTaken)
        named << line.section(u':', 0, 0);
    EXPECT_EQ(named, (QStringList{"load.1", "load.2", "load.3", "load.4", "lode.5", "peak-load",
                                  "pin.start", "product-name"}));
    Probe probe(addressOf(simulation));
    EXPECT_EQ(probe.text("load.6"), "6.66");
    EXPECT_EQ(probe.text("manufacture-date"), "2019-02-03");
    EXPECT_EQ(probe.text("serial-number"), "X12");
}

TEST(Seeded, ALabelFileIsLookedForBesideTheBackupAndMayBeGone) {
    const Snapshot drive =
        typedBackup("vc2+serial://COM3?station=27&type=c6&labels=C:/line/map.csv", R"(
        {"name": "speed", "number": "R0100", "coding": "s16*0.1", "value": "-4.5"},
        {"name": "P000007", "value": "9"}, {"name": "D0000", "value": "11"}, {"name": "R5000", "value": "3"})");
    const SeededSimulation bare = serve(drive);
    EXPECT_TRUE(contains(bare.devices.front().notes.value(0), "map.csv"));
    bare.running->with(&Simulation::powerCycle);
    EXPECT_EQ(differences(drive, bare), QStringList());
    EXPECT_EQ(Probe(addressOf(bare)).text("R0100"), "-45");

    scratchFile("map.csv", "address,name,scale\nR0100,speed,0.1\n");
    const SeededSimulation labelled = serve(drive);
    EXPECT_EQ(Probe(addressOf(labelled)).text("speed"), "-4.5");
}

TEST(Seeded, AGatewayAnswersAsTheRealOneDidForTheHintedWords) {
    Snapshot gateway = typedBackup("cmc10b+serial://COM4?station=3&baud=4800", R"(
        {"name": "801", "value": "1"}, {"name": "802", "value": "0"}, {"name": "803", "value": "0"},
        {"name": "804", "value": "0"}, {"name": "805", "value": "0"})");
    gateway.partial = false;
    EXPECT_EQ(differences(gateway, serve(gateway)), QStringList());

    const Snapshot odd = typedBackup("cmc10b+serial://COM4", R"(
        {"name": "3001", "value": "7"}, {"name": "3002", "value": "4321"}, {"name": "3004", "value": "-999"},
        {"name": "1001", "value": "250"}, {"name": "local9.77", "value": "5"})");
    const SeededSimulation simulation = serve(odd);
    EXPECT_EQ(differences(odd, simulation), QStringList());
    EXPECT_EQ(Probe(addressOf(simulation)).text("local7.4321"), "250");
}

TEST(Seeded, ARestoreToARealDeviceSaysThatItsBackupWasSimulated) {
    const Rig real("dsp3000", {"cycle=0"});
    Probe target(real.address());
    const SeededSimulation simulation = serve(must(takeSnapshot(target.session(), {}, target.job)));
    Probe desk(addressOf(simulation));
    const Snapshot tried = must(takeSnapshot(desk.session(), {}, desk.job));
    EXPECT_TRUE(contains(toJson(tried), R"("simulation": true)"));
    const auto warnings = [&](Probe& probe) {
        return must(planRestore(probe.session(), tried, {}, probe.job)).write.warnings.join(u' ');
    };
    EXPECT_TRUE(contains(warnings(target), "made in a simulation"));
    EXPECT_FALSE(contains(warnings(desk), "made in a simulation"));
}

TEST(Seeded, AMachineCannotPassForASimulation) {
    for (const char* address :
         {"dsp3000+tcp://192.0.2.1?simulation=yes", "vc2+serial:///dev/ttyUSB0?simulation=yes"})
        EXPECT_TRUE(failsWith(Session::open(must(DeviceAddress::parse(address, allKinds()))),
                              Cause::BadInput, "no simulator on this computer"));
}

} // namespace
} // namespace fb::test
