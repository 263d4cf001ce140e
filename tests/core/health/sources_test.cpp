#include "core/backup/snapshot.h"
#include "core/capture/live/capture_recorder.h"
#include "core/device/checkup.h"
#include "core/doctor/doctor.h"
#include "core/health/standing.h"
#include "core/session/project_session.h"
#include "tests/core/capture/captures.h"
#include "tests/support/rig.h"

namespace fb {
namespace {

using namespace test;

DeviceAddress parsed(const QString& address) {
    return must(DeviceAddress::parse(address, allKinds()));
}

std::unique_ptr<Checkup> checkupOf(const QString& address, const QJsonObject& settings = {}) {
    const DeviceAddress where = parsed(address);
    return dynamic_cast<const Checkable&>(where.kind()).makeCheckup(where, settings);
}

QString textOf(const Concerns& concerns) {
    QStringList lines;
    for (const Concern& concern : concerns)
        lines << concern.message;
    return lines.join(u'\n');
}

TEST(GatewayCheckup, NamesADeadStationOnlyByAVerifiedConfigurationAndChangesNothing) {
    Rig rig("cmc10b", {"setup=oven", "dead=8"});
    Probe probe(rig.address());
    QJsonObject settings = parsed(rig.address()).kind().info().demo.front().settings;
    QString seen;
    const auto verified = checkupOf(rig.address(), settings);
    EXPECT_TRUE(eventually([&] {
        seen = textOf(must(verified->look(probe.device(), probe.job)).concerns);
        return seen.contains("Station 8");
    })) << seen.toStdString();

    settings.remove("cmc10b-verified");
    const auto unverified = checkupOf(rig.address(), settings);
    Checkup::Outcome outcome{.whole = false};
    while (!outcome.whole)
        outcome = must(unverified->look(probe.device(), probe.job));
    EXPECT_EQ(std::ranges::count(outcome.concerns, Severity::Fault, &Concern::severity), 1);
    EXPECT_FALSE(textOf(outcome.concerns).contains("Station"));
    EXPECT_EQ(rig.takeChanges(), QStringList());
}

TEST(GatewayCheckup, TakesTurnsAtAFullBuffer) {
    const Rig rig("cmc10b", {"setup=full"});
    Probe probe(rig.address());
    const auto checkup = checkupOf(rig.address());
    int looks = 1;
    while (!must(checkup->look(probe.device(), probe.job)).whole)
        ++looks;
    EXPECT_EQ(looks, 16);
    probe.takeRequests();
    EXPECT_TRUE(must(checkup->look(probe.device(), probe.job)).whole);
    EXPECT_LE(probe.takeRequests().size(), 7U);
}

TEST(DriveCheckup, WatchesTheWordThatIsLabelledAlarmOrSaysThatItDoesNot) {
    const Rig rig("vc2");
    const auto concernsAt = [](const QString& address) {
        Probe probe(address);
        return must(checkupOf(address)->look(probe.device(), probe.job)).concerns;
    };
    EXPECT_EQ(concernsAt(rig.address()).at(0).severity, Severity::Note);
    const QString labelled =
        rig.address() + "&labels=" + scratchFile("labels.csv", "address,name\nR3900,alarm\n");
    EXPECT_EQ(textOf(concernsAt(labelled)), "");
    EXPECT_TRUE(succeeded(Probe(labelled).write({"alarm=12"})));
    EXPECT_EQ(concernsAt(labelled).at(0).severity, Severity::Fault);
    EXPECT_TRUE(contains(textOf(concernsAt(labelled)), "is 12."));
}

/// The simulator raises no alarm.
class AlarmedController final : public Device {
public:
    using Device::Device;

    Result<Readings> read(const Points& points, Job& /*job*/) override {
        Readings readings;
        for (const Point& point : points)
            readings.push_back(point.name() == u"alarm" ? code : Reading(Decimal(1)));
        return readings;
    }
    Result<std::vector<Fact>> identify(Job& /*job*/) override { return std::vector<Fact>(); }
    Result<std::vector<AssumptionCheck>> checkAssumptions(Job& /*job*/) override {
        return std::vector<AssumptionCheck>();
    }

    Reading code = Value(QString("3-1"));

private:
    Status write(const Changes& /*batch*/, Job& /*job*/) override {
        return fail(Cause::NotAllowed, "A checkup wrote.");
    }
};

TEST(ControllerCheckup, TellsOfAnAlarmWithOrWithoutItsCode) {
    for (const QString kind : {"cps-press", "cps-nutrunner"}) {
        const QString address = kind + "+modbus://127.0.0.1:9";
        AlarmedController controller(must(parsed(address).kind().catalog(parsed(address))));
        Job job;
        const auto checkup = checkupOf(address);
        const QString text = textOf(must(checkup->look(controller, job)).concerns);
        EXPECT_TRUE(contains(text, "alarm 3-1"));
        EXPECT_TRUE(contains(text, "BAT_ALM"));
        controller.code = unread();
        EXPECT_TRUE(
            contains(textOf(must(checkup->look(controller, job)).concerns), "ALARM signal"));
    }
}

TEST(ControllerCheckup, KeepsARequestThatStaysStanding) {
    const Rig rig("cps-press", {"plc=valid-stuck", "cycle=200", "stroke=50"}, "slmp://127.0.0.1:0");
    Probe probe(rig.address());
    const auto checkup = checkupOf(rig.address());
    EXPECT_TRUE(eventually([&] {
        return textOf(must(checkup->look(probe.device(), probe.job)).concerns).contains("VALID");
    }));
}

/// The findings of a capture file of what `work` sends.
Opened captured(const std::function<void(const SessionSettings&)>& work) {
    const auto recorder = must(CaptureRecorder::start(scratch("trial.pcapng"), allKinds()));
    SessionSettings settings;
    settings.sink = recorder->sink();
    work(settings);
    must(recorder->finish());
    const Opened opened = must(openPath(scratch("trial.pcapng")));
    QFile::remove(scratch("trial.pcapng"));
    return opened;
}

TEST(Trials, AWriteThatWaitsForTheEndOfAStrokeLeavesNoFinding) {
    const Rig rig("dsp3000", {"cycle=300"});
    const DeviceAddress address = must(DeviceAddress::parse(rig.address(), allKinds()));
    Opened opened;
    ASSERT_TRUE(eventually([&, load = 0]() mutable {
        opened = captured([&](const SessionSettings& settings) {
            const auto session = must(Session::open(address, settings));
            const auto values = must(parseAssignments(
                session->catalog(), {"set9.105=" + QString::number(9 + ++load % 2)}));
            Job job;
            session->guard().arm(Arming::Writes);
            EXPECT_TRUE(succeeded(
                session->guard().execute(must(session->guard().plan(values, {}, job)), job)));
        });
        return opened.counters.errors > 0;
    }));
    EXPECT_EQ(opened.rules(), QStringList());
}

TEST(Trials, AScanLeavesNoFindingButAWrongAxisDoes) {
    const Rig rig("dsp3000", {"cycle=0", "axes=2"});
    const QString wrong = rig.address().replace("axis=1", "axis=7");
    const Opened scan = captured([&](const SessionSettings& settings) {
        ScanRequest request = must(ScanRequest::parse(wrong, allKinds()));
        request.settings.sink = settings.sink;
        QList<size_t> told;
        request.onFound = [&](const std::vector<DeviceAddress>& found) { told << found.size(); };
        Job job;
        EXPECT_EQ(diagnose(request, job).found.size(), 2U);
        EXPECT_EQ(told, (QList<size_t>{1, 2}));
    });
    EXPECT_GE(scan.counters.errors, 30);
    EXPECT_EQ(scan.errorsOfTrials, scan.counters.errors);
    EXPECT_EQ(scan.rules(), QStringList());

    const Opened read = captured([&](const SessionSettings& settings) {
        Job job;
        EXPECT_FALSE(must(Session::open(parsed(wrong), settings))->device().ping(job));
    });
    EXPECT_EQ(read.rules(), QStringList{"refused"});
}

TEST(Trials, ProofsChecksAndSurveysLeaveNoFinding) {
    for (const auto& [kind, listen, options] :
         {std::tuple("cps-nutrunner", "modbus", "mode=dynamic4x"),
          std::tuple("cps-nutrunner", "modbus", "mode=dynamic"),
          std::tuple("cps-nutrunner", "enip", "mode=dynamic4x io=cyclic"),
          std::tuple("cps-press", "modbus", "mode=dynamic4x"), std::tuple("vc2", "tcp", ""),
          std::tuple("dsp3000", "tcp", "cycle=0"), std::tuple("cmc10b", "tcp", "setup=oven")}) {
        const Rig rig(kind, QString(options).split(u' ', Qt::SkipEmptyParts),
                      listen + QString("://127.0.0.1:0"));
        const Opened opened = captured([&](const SessionSettings& settings) {
            const auto session = must(Session::open(parsed(rig.address()), settings));
            Job job;
            must(session->device().prove(job));
            must(session->device().checkAssumptions(job));
            if (rig.address().startsWith("cps-nutrunner"))
                must(session->device().read(must(session->catalog().expandAll({"program1"})), job));
            must(session->device().ping(job));
        });
        EXPECT_EQ(opened.rules(), QStringList()) << kind << ' ' << options;
    }
}

TEST(Trials, AProofOfTheWrongKindLeavesNoFinding) {
    const Rig rig("cps-nutrunner", {}, "modbus://127.0.0.1:0");
    const Opened opened = captured([&](const SessionSettings& settings) {
        const auto wrong = parsed(rig.address().replace("cps-nutrunner", "cps-press"));
        Job job;
        EXPECT_TRUE(failsWith(must(Session::open(wrong, settings))->device().prove(job),
                              Cause::WrongDevice));
    });
    EXPECT_EQ(opened.rules(), QStringList());
}

TEST(Drift, SeesAWriteToAWordThatWasLabelledAfterTheBackup) {
    const Rig rig("vc2");
    const auto store = ProjectStore::start({"Line", {{"Axis", rig.address()}}}, allKinds());
    const ProjectDevice entry = store->project().devices.front();
    const DeviceStore device = store->device(entry.id);
    Job job;
    must(device.addBackup(
        must(takeSnapshot(*must(Session::open(parsed(entry.address), {})), {}, job))));
    Probe labelled(rig.address() +
                   "&labels=" + scratchFile("labels.csv", "address,name\nR0007,gain\n"));
    ASSERT_TRUE(succeeded(labelled.write({"gain=5"})));
    EXPECT_EQ(standingOf(device, labelled.device().catalog()).drifted, QStringList{"gain"});
}

TEST(Drift, FollowsWritesChecksAndNewBackups) {
    Rig rig("dsp3000", {"cycle=0"});
    const auto store = ProjectStore::start({"Line", {{"Press", rig.address()}}}, allKinds());
    const ProjectDevice entry = store->project().devices.front();
    const DeviceStore device = store->device(entry.id);
    const auto session =
        must(Session::open(parsed(entry.address), sessionSettingsOf(entry, *store)));
    const auto standing = [&] { return standingOf(device, session->catalog()); };
    Job job;
    EXPECT_FALSE(standing().backedUp.isValid());
    EXPECT_TRUE(failsWith(checkDrift(*session, job), Cause::BadInput, "no complete backup"));

    ASSERT_TRUE(succeeded(Probe(rig.address()).write({"set3.105=7"})));
    must(device.addBackup(must(takeSnapshot(*session, {}, job))));
    EXPECT_EQ(standing().drifted, QStringList());
    const QString stamp = standingStamp(device);
    ASSERT_TRUE(succeeded(Probe(rig.address()).write({"set2.105=9"})));
    EXPECT_NE(standingStamp(device), stamp);
    EXPECT_EQ(standing().drifted, QStringList{"set2.target-load"});
    EXPECT_FALSE(standing().checked.isValid());

    rig.powerCycle(); // undoes both writes, and no record shows that
    rig.takeChanges();
    must(checkDrift(*session, job));
    EXPECT_EQ(standing().drifted, QStringList{"set3.target-load"});
    EXPECT_TRUE(standing().checked.isValid());
    EXPECT_EQ(rig.takeChanges(), QStringList());
    ASSERT_TRUE(succeeded(Probe(rig.address()).write({"set3.105=7"})));
    EXPECT_EQ(standing().drifted, QStringList());
}

} // namespace
} // namespace fb
