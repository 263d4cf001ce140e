#include "core/backup/diff.h"
#include "core/backup/restore.h"
#include "core/device/introduction.h"
#include "core/snapshot/backup_file.h"
#include "protocols/cps/codec/dynamic_frame.h"
#include "protocols/cps/codec/signal_bits.h"
#include "protocols/fieldbus/fieldbus.h"
#include "tests/protocols/cps/support.h"

namespace fb::cps {
namespace {

using namespace std::chrono_literals;

QString asKind(const QString& kind, const QString& address) {
    return kind + u'+' + address.section(u'+', 1) + "&listen=0";
}

Result<Snapshot> backUp(Probe& probe, const QString& points) {
    return takeSnapshot(probe.session(), must(probe.session().catalog().expandAll({points})),
                        probe.job);
}

TEST(Proof, StopNeverReachesTheOtherKindAndIsNeverClearedThere) {
    for (const QString link : {"modbus", "enip"}) {
        Station press("cps-press", link);
        EXPECT_TRUE(failsWith(Probe(asKind("cps-nutrunner", press.rig.address()))
                                  .plan({"pin.stop=1"}, {.allowMotion = true}),
                              Cause::WrongDevice, "is a servo press"));
        EXPECT_EQ(press.rig.takeChanges(), QStringList());

        Rig nut("cps-nutrunner", {"cycle=0"}, on(link));
        EXPECT_TRUE(succeeded(Probe(nut.address()).write({"pin.stop=1"}, {.allowMotion = true})));
        Probe wrong(asKind("cps-press", nut.address()));
        EXPECT_FALSE(wrong.read("load.1").has_value());
        EXPECT_FALSE(wrong.read("pin.stop").has_value());
        EXPECT_FALSE(wrong.plan({"pin.jog-ena=0"}, {.allowMotion = true}).has_value());
        EXPECT_EQ(nut.takeChanges(), QStringList{"STOP: 0 -> 1"});
    }
}

TEST(Proof, CostsAtMostFiveExchangesAConnectionAndNoneAfterwards) {
    for (const QString kind : {"cps-press", "cps-nutrunner"}) {
        for (const QString& mode : modeNames()) {
            for (const QString link : {"modbus", "slmp", "s7"}) {
                Station station(kind, link, {"mode=" + mode});
                must(station.probe.device().prove(station.probe.job));
                const Layout layout = driverOf(station.probe).controller().layout();
                int exchanges = 0;
                QByteArray last = layout.imageWith({});
                for (const ImageSample& sample : driverOf(station.probe).imageLog()->since({})) {
                    const QByteArray& out = sample.images.out;
                    exchanges += std::exchange(last, out) != out &&
                                 (layout.isStatic || isValid(layout.model, layout.dataOf(out)));
                }
                EXPECT_GE(exchanges, 1);
                EXPECT_LE(exchanges, 5) << station.rig.address().toStdString();
                station.probe.takeFrames();
                must(station.probe.device().prove(station.probe.job));
                EXPECT_TRUE(station.probe.takeRequests().empty());
            }
        }
    }
}

TEST(Proof, OutlastsALinkThatReconnectsAgainAndAgain) {
    Station press("cps-press", "modbus");
    const Snapshot sound = must(backUp(press.probe, "table.0..table.40"));
    press.rig.setFaults({"disconnect:7"});
    Probe probe(press.rig.address() + "&listen=0");
    const Snapshot again = must(backUp(probe, "table.0..table.40"));
    EXPECT_EQ(again.unreadCount(), 0U);
    EXPECT_TRUE(must(compare(sound, again, probe.session().catalog())).differences.empty());
}

TEST(Proof, ABackupNamesItsUnitAndARestoreOntoAnotherSaysSo) {
    Station first("cps-press", "modbus", {"serial=111", "firmware=1.02.50"});
    const Snapshot backup =
        must(parseBackup(QString::fromUtf8(toJson(must(backUp(first.probe, "load.1"))))));
    EXPECT_EQ(backup.unit.serialNumber, "SIM0000111");
    EXPECT_EQ(backup.unit.firmware, "01.02.50");
    EXPECT_EQ(must(planRestore(first.probe.session(), backup, {}, first.probe.job)).write.warnings,
              QStringList());

    Station spare("cps-press", "modbus", {"serial=222"});
    const QString warnings = must(planRestore(spare.probe.session(), backup, {}, spare.probe.job))
                                 .write.warnings.join(u' ');
    EXPECT_TRUE(contains(warnings, "serial number SIM0000111, and the device has SIM0000222"));
    EXPECT_TRUE(contains(warnings, "firmware 01.02.50, and the device has 01.02.60"));
}

TEST(Proof, WhatNothingCanTellIsSaidInTheTestThePlanAndTheBackup) {
    Station banked("cps-press", "modbus", {"mode=static"});
    const QString doubt = "no read can tell a press from a nut runner";
    EXPECT_TRUE(contains(
        describeFacts(must(introduce(banked.probe.device(), banked.probe.job)).rows()), doubt));
    EXPECT_TRUE(contains(must(banked.probe.plan({"load.1=1"})).warnings.join(u' '), doubt));
    EXPECT_TRUE(contains(QString::fromUtf8(toJson(must(backUp(banked.probe, "load.1")))), doubt));

    Rig plc("cps-press", {"plc=reads"}, on("slmp"));
    Probe monitor(plc.address());
    EXPECT_TRUE(contains(must(introduce(monitor.device(), monitor.job)).unit.doubts.join(u' '),
                         "monitor role asks nothing"));
}

TEST(Proof, A4xImageIsFoundInWhicheverBankItsDataLies) {
    for (const QString rows : {"read,5,0,position.1\nread,5,1,position.2\nread,5,2,position.3\n",
                               "read,5,0,position.1\n"}) {
        const auto fileWith = [](const char* name, const QString& text) {
            return "banks=" + scratchFile(name, ("direction,bank,slot,point\n" + text).toUtf8());
        };
        Rig rig("cps-press", {"mode=static4x", "role=master", fileWith("real.csv", rows)},
                on("s7"));
        const QString typed = rig.address().section(u'?', 0, 0) +
                              "?mode=static&role=master&listen=0&" +
                              fileWith("typed.csv", "read,5,0,position.1\n");
        EXPECT_TRUE(failsWith(Probe(typed).read("position.1"), Cause::WrongDevice, "static4x"));
        EXPECT_GT(must(Probe(rig.address()).read("position.1")).number(), number("0"));
    }
}

TEST(Proof, FirmwareThatIsTooOldGivesNoValue) {
    Station old("cps-press", "modbus", {"firmware=1.02.20"});
    EXPECT_TRUE(failsWith(old.probe.read("position.4"), Cause::Refused, "needs 01.02.30"));
    EXPECT_GT(must(old.probe.read("peak-load")).number(), number("1"));
    for (const auto& [kind, mode, firmware, needed] :
         {std::tuple("cps-press", "mode=dynamic4x", "firmware=1.02.32", "needs 01.02.35"),
          std::tuple("cps-press", "mode=static", "firmware=1.02.50", "needs 01.02.54"),
          std::tuple("cps-nutrunner", "mode=static4x", "firmware=1.02.40", "needs 01.02.44")})
        EXPECT_TRUE(failsWith(Station(kind, "modbus", {mode, firmware}).probe.read("cycle-time"),
                              Cause::WrongDevice, needed));
    must(Station("cps-nutrunner", "modbus", {"mode=static", "firmware=1.02.50"})
             .probe.read("cycle-time"));
}

TEST(Proof, LooksForALargerModeWithoutWritingBeyondTheImageThatWasGiven) {
    // Nothing answers at these words of the PLC.
    Rig plc("cps-press", {"cycle=0", "role=master"}, on("slmp"));
    const QString elsewhere = plc.address() + "&listen=0&in=X2000,D2000&out=Y2000,D2100";
    Probe probe(elsewhere, 100ms);
    EXPECT_TRUE(failsWith(probe.read("load.1"), Cause::Timeout));
    const DeviceAddress wide = loosely(QString(elsewhere).replace("=dynamic", "=dynamic4x"));
    const auto wire =
        fieldbus::fieldbusOf("slmp").makeDissector(wide.options(), Layout::of(wide).shape());
    int writes = 0;
    for (const QByteArray& request : probe.takeRequests()) {
        const fieldbus::Carried carried = wire->carried({Direction::ToDevice, request});
        writes += carried.written ? 1 : 0;
        for (qsizetype at = 16; carried.written && at < 40; at += 2)
            EXPECT_FALSE(carried.out.has(at, 2));
    }
    EXPECT_GT(writes, 4);
    Probe after(wide.toString());
    EXPECT_EQ(must(driverOf(after).look(after.job)).out, QByteArray(40, '\0'));
}

TEST(HiddenOutputs, NoHandshakeBeginsUntilTheUserHasAgreed) {
    Rig rig("cps-press", {"cycle=0", "outputs=hidden", "io=explicit"}, on("enip"));
    const Reading refused = Probe(rig.address()).read("load.1");
    ASSERT_TRUE(failsWith(refused, Cause::NotAllowed, "STOP too"));
    EXPECT_TRUE(
        succeeded(Probe(refused.error().address).write({"pin.stop=1"}, {.allowMotion = true})));
    for (const QString io : {"explicit", "cyclic"})
        EXPECT_TRUE(failsWith(Probe(QString(rig.address()).replace("explicit", io)).read("load.1"),
                              Cause::NotAllowed));
    EXPECT_EQ(rig.takeChanges(), QStringList{"STOP: 0 -> 1"});
}

TEST(Spindles, AFrameIsPlannedAndVerifiedWhereItGoes) {
    Station master("cps-press", "modbus", {"spindles=4"});
    const QByteArray frame = hex("20 60 03 59 D2 04 00 00");
    const WritePlan plan = must(master.probe.guard().planFrame(frame, {}, master.probe.job));
    ASSERT_EQ(plan.changes.size(), 1U);
    EXPECT_EQ(plan.changes[0].point.name(), "spindle3.load.1");
    master.probe.guard().arm(Arming::Writes);
    EXPECT_EQ(master.probe.guard().execute(plan, master.probe.job).summary(),
              "1 written and verified.");
    EXPECT_EQ(master.rig.takeChanges(), QStringList{"spindle3.table.32: 2500 -> 1234"});

    const DeviceAddress plain = loosely("cps-press");
    const DeviceAddress third = loosely("cps-press?spindle=3");
    const auto summaryAs = [&](const DeviceAddress& address) {
        return address.kind()
            .makeDissector(address)
            ->dissect({Direction::ToDevice, frame}, Detail::Summary)
            .summary;
    };
    EXPECT_EQ(summaryAs(plain), "Write spindle3.load.1 = 12.34 kN");
    EXPECT_EQ(summaryAs(third), "Write load.1 = 12.34 kN (spindle3)");
    EXPECT_EQ(must(plain.kind().encode(plain, {"write", "spindle3.load.1=12.34"})).sliced(4),
              frame);
    EXPECT_EQ(must(third.kind().encode(third, {"write", "load.1=12.34"})).sliced(4), frame);
    EXPECT_EQ(must(plain.kind().encode(plain, {"read", "work-position2.peak-load"})).sliced(4),
              hex("03 40 22 65 00 00 00 00"));
}

TEST(Spindles, AnAddressReachesOneOfThem) {
    Station second("cps-press", "modbus", {"spindles=2"}, "&spindle=2");
    EXPECT_TRUE(succeeded(second.probe.write({"judge2.peak-load-upper=7"})));
    EXPECT_TRUE(contains(second.rig.takeChanges().join(u' '), "spindle2.judge2.148"));
    EXPECT_EQ(must(backUp(second.probe, "load.1")).unit.serialNumber, "SIM0001236");
    EXPECT_EQ(must(second.probe.device().lastResult(second.probe.job)).judgement, Judgement::Ok);
    EXPECT_TRUE(failsWith(second.probe.read("pout.ok"), Cause::NotAllowed, "master controller's"));
    EXPECT_EQ(must(second.probe.session().catalog().expand("spindle1.load.1..3")).back().name(),
              "spindle1.load.3");

    const QString base = second.rig.address() + "&listen=0";
    EXPECT_EQ(Probe(base + "&work-position=2").text("judge2.148"), "7.00");
    EXPECT_TRUE(failsWith(Probe(base + "&spindle=3").read("load.1"), Cause::Refused,
                          "no such work position or spindle"));
    EXPECT_TRUE(failsWith(
        DeviceAddress::parse("cps-press+modbus://host?mode=dynamic4x&spindle=1", allKinds()),
        Cause::BadInput, "Only mode dynamic"));
}

} // namespace
} // namespace fb::cps
