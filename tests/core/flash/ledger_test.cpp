// The record of what is only in RAM, held against what a power cycle really does.

#include "core/archive/audit_trail.h"
#include "core/flash/flash_ledger.h"
#include "core/project/project_store.h"
#include "protocols/registry.h"
#include "tests/support/rig.h"

#include <random>

namespace fb {
namespace {

using namespace test;

QString summaryOf(const Result<FlashLedger>& ledger) {
    QStringList parts;
    for (const RamValue& ours : must(ledger).listed())
        parts << ours.point.name() + u'=' + ours.value.toString() + u' ' + ours.stateName() +
                     (ours.uncertain ? "?" : "");
    return parts.join(", ");
}

class Ledger : public ::testing::Test {
protected:
    void write(const QStringList& values, bool persist = false) {
        ASSERT_TRUE(succeeded(press.write(values, {.persist = persist, .evenIfEqual = true})));
    }

    /// As a master that leaves nothing in our audit trail.
    void writeAsPlc(const QString& value) {
        const auto plc = must(
            Session::open(press.session().address(),
                          {.timeout = Milliseconds(10'000), .auditPath = scratch("plc.sqlite")},
                          press.session().link()));
        carryOut(*plc,
                 plc->guard().plan(must(parseAssignments(plc->catalog(), {value})), {}, press.job));
    }

    void carryOut(Session& session, const Result<WritePlan>& plan) {
        session.guard().arm(Arming::Writes);
        ASSERT_TRUE(succeeded(session.guard().execute(must(plan), press.job)));
    }

    /// What a crash after the entry was stored leaves behind.
    void noteUnknown(const QString& value, bool persist = false) {
        must(must(AuditTrail::open(AuditTrail::defaultPath()))
                 ->begin(
                     "press", press.session().address().toString(), "write",
                     must(press.plan({value}, {.persist = persist, .evenIfEqual = true})).changes));
    }

    void store() { carryOut(press.session(), planStoring(press.session(), press.job)); }
    QString recorded() { return summaryOf(FlashLedger::load(press.session())); }
    QString checked() { return summaryOf(FlashLedger::check(press.session(), press.job)); }

    Rig rig{"dsp3000", {"cycle=0", "axes=2"}};
    Probe press{rig.address()};
};

TEST_F(Ledger, CountsAPointOnceAndNotWhenItIsWrittenBack) {
    write({"set1.105=9"});
    write({"set1.105=8"});
    EXPECT_EQ(recorded(), "set1.target-load=8.00 in-ram");
    write({"set1.105=12"});
    EXPECT_EQ(recorded(), "");
}

TEST_F(Ledger, StoresOnlyOurValuesThatAreStillThere) {
    write({"set1.105=9", "set2.105=8"});
    writeAsPlc("set2.105=7");
    rig.takeChanges();
    store();
    EXPECT_EQ(rig.takeChanges().size(), 1);
    EXPECT_EQ(recorded(), "set2.target-load=8.00 changed");
    rig.powerCycle();
    EXPECT_EQ(press.text("set1.105"), "9.00");
    EXPECT_EQ(checked(), "set2.target-load=8.00 changed");
}

TEST_F(Ledger, AValueThatChangesAfterThePlanStopsTheStoring) {
    write({"set1.105=9"});
    const WritePlan plan = must(planStoring(press.session(), press.job));
    rig.powerCycle();
    EXPECT_TRUE(failsWith(press.guard().execute(plan, press.job), Cause::Mismatch));
    EXPECT_EQ(press.text("set1.105"), "12.00");
}

TEST_F(Ledger, RemembersALossUntilItIsWrittenAgainOrForgotten) {
    write({"set1.105=9", "set2.105=8"});
    rig.powerCycle();
    writeAsPlc("set2.105=7");
    EXPECT_EQ(checked(), "set1.target-load=9.00 lost, set2.target-load=8.00 changed");
    EXPECT_EQ(recorded(), "set1.target-load=9.00 lost, set2.target-load=8.00 changed");
    carryOut(press.session(), planRewriting(press.session(), {}, press.job));
    EXPECT_EQ(press.text("set2.105"), "7.00");
    must(must(FlashLedger::load(press.session())).forgetLosses());
    EXPECT_EQ(checked(), "set1.target-load=9.00 in-ram");
}

TEST_F(Ledger, AnOptionInFlashTakesItsSetAlong) {
    const QString flipped = press.text("set1.check1") == "1" ? "0" : "1";
    write({"set1.105=9", "set2.105=8"});
    write({"set1.check1=" + flipped}, true);
    EXPECT_EQ(recorded(), "set2.target-load=8.00 in-ram");
    rig.powerCycle();
    EXPECT_EQ(checked(), "set2.target-load=8.00 lost");
}

TEST_F(Ledger, AValueLostBeforeItsSetWentToFlashIsStillReported) {
    write({"set1.105=9"});
    rig.powerCycle();
    write({"set1.check1=1"}, true);
    EXPECT_EQ(checked(), "set1.target-load=9.00 lost");
}

TEST_F(Ledger, ReadingSettlesAWriteWhoseOutcomeIsUnknown) {
    noteUnknown("set1.105=9");
    EXPECT_EQ(recorded(), "set1.target-load=9.00 in-ram?");
    EXPECT_EQ(checked(), "");

    noteUnknown("set1.105=8");
    writeAsPlc("set1.105=8");
    EXPECT_EQ(checked(), "set1.target-load=8.00 in-ram");
    noteUnknown("set1.105=12");
    EXPECT_EQ(checked(), "set1.target-load=8.00 in-ram");
    noteUnknown("set1.105=8", true);
    EXPECT_EQ(checked(), "set1.target-load=8.00 in-ram");
    rig.powerCycle();
    EXPECT_EQ(checked(), "set1.target-load=8.00 lost");
}

TEST_F(Ledger, ASpareStartsWithNothingToStore) {
    const auto project = ProjectStore::start({"Line", {{"Press", rig.address()}}}, allKinds());
    const auto device =
        std::make_shared<DeviceStore>(project->device(project->project().devices[0].id));
    const auto session = must(Session::open(press.session().address(),
                                            {.timeout = Milliseconds(10'000), .store = device},
                                            press.session().link()));
    write({"set1.105=9"});
    EXPECT_EQ(summaryOf(FlashLedger::load(*session)), "set1.target-load=9.00 in-ram");
    rig.powerCycle();
    must(device->noteReplacement(rig.address()));
    EXPECT_EQ(summaryOf(FlashLedger::check(*session, press.job)), "");
    EXPECT_EQ(checked(), "");
}

TEST_F(Ledger, ASpareThatNeverTookItsPlaceStoresNothingForTheDevice) {
    const auto project = ProjectStore::start({"Line", {{"Press", rig.address()}}}, allKinds());
    const auto device =
        std::make_shared<DeviceStore>(project->device(project->project().devices[0].id));
    write({"set1.105=9"});
    const auto spare = must(Session::open(must(press.session().address().with("axis", "2")),
                                          {.timeout = Milliseconds(10'000), .store = device},
                                          press.session().link()));
    const Assignments same = must(parseAssignments(spare->catalog(), {"set1.105=9"}));
    const WritePlan plan = must(spare->guard().plan(same, {.persist = true}, press.job));
    spare->guard().arm(Arming::Writes);
    ASSERT_TRUE(succeeded(spare->guard().execute(plan, press.job)));
    EXPECT_EQ(summaryOf(FlashLedger::load(
                  press.session().address(),
                  must(press.session().address().kind().catalog(press.session().address())),
                  device.get())),
              "set1.target-load=9.00 in-ram");
}

TEST_F(Ledger, ListsExactlyWhatAPowerCycleUndoes) {
    const Point flag = must(press.session().catalog().find("set1.check1"));
    const QString byte = "set1." + QString::number(flag->code);
    const QStringList numbers{"set1.105", "set2.105", "set1.106"};
    const auto state = [&] {
        QStringList values;
        for (const QString& name : numbers + QStringList{byte})
            values << press.text(name);
        return values;
    };
    std::mt19937 random(15); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same run each time
    for (int round = 0; round < 30; ++round) {
        QStringList done;
        for (int step = 0; step < 5; ++step) {
            const QString number = QString::number(random() % 3);
            const QStringList choices{numbers[static_cast<int>(random() % 3)] + u'=' + number,
                                      byte + u'=' + number,
                                      "set1.check1=" + QString::number(random() % 2),
                                      "set1.check2=" + QString::number(random() % 2)};
            const bool persist = random() % 5 == 0;
            done << choices[static_cast<int>(random() % 4)];
            write({done.last()}, persist);
            done.last() += persist ? " flash" : "";
        }
        SCOPED_TRACE(done.join(", ").toStdString());
        const QStringList before = state();
        const bool listed = !recorded().isEmpty();
        if (round % 3 == 0)
            store();
        else
            checked();
        rig.powerCycle();
        if (round % 3 != 0) {
            ASSERT_EQ(state() != before, listed);
            carryOut(press.session(), planRewriting(press.session(), {.persist = true}, press.job));
            rig.powerCycle();
        }
        ASSERT_EQ(state(), before);
        ASSERT_EQ(checked(), "");
    }
}

} // namespace
} // namespace fb
