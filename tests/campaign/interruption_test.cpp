#include "core/archive/audit_trail.h"
#include "core/backup/diff.h"
#include "core/backup/restore.h"
#include "core/snapshot/backup_file.h"
#include "protocols/registry.h"
#include "tests/campaign/subjects.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"

#include <QDirIterator>

namespace fb::test {
namespace {

using namespace std::chrono_literals;

class CutRestore : public ::testing::TestWithParam<Subject> {
protected:
    Snapshot stateWith(int offset) {
        Snapshot state = emptySnapshot(probe.session());
        for (const Point& point : points)
            state.entries.push_back(entryFor(point, Decimal(GetParam().low + offset++)));
        state.partial = true;
        return state;
    }

    Result<RestoreReport> restore(const Snapshot& wanted) {
        FB_ASSIGN(
            const RestorePlan plan,
            planRestore(probe.session(), wanted, {.write = {.allowUnlisted = true}}, probe.job));
        probe.guard().arm(Arming::Writes);
        return executeRestore(probe.session(), plan, probe.job);
    }

    /// Restores through a sound link until the device holds `wanted`.
    void reach(const Snapshot& wanted) {
        rig.setFaults({});
        ASSERT_TRUE(eventually([&] {
            const auto report = restore(wanted);
            return report && !report->write.error;
        }));
    }

    bool holds(const Snapshot& wanted) {
        Result<Snapshot> now = fail(Error());
        return eventually([&] {
                   return (now = takeSnapshot(probe.session(), points, probe.job)).has_value();
               }) &&
               must(compare(wanted, *now, probe.session().catalog())).differences.empty();
    }

    Rig rig{GetParam().kind, GetParam().options, GetParam().listen};
    Probe probe{rig.address() + GetParam().query, 100ms, 0};
    Points points = must(probe.session().catalog().expandAll(GetParam().points));
};

TEST_P(CutRestore, ResumesOrUndoesAfterACutAtAnyFrame) {
    const bool everyFrame = qEnvironmentVariableIsSet("CAMPAIGN_TRANSACTIONS");
    const Snapshot before = stateWith(0);
    const Snapshot after = stateWith(4);
    reach(before);
    probe.takeFrames();
    reach(after);
    const auto frames = std::ssize(probe.takeRequests());
    for (qsizetype cut = 1; cut <= frames; cut += everyFrame ? 1 : frames / 3 + 1) {
        reach(before);
        rig.setFaults({QStringLiteral("disconnect@%1").arg(cut),
                       QStringLiteral("lose-request@%1").arg(cut + 1)});
        const auto report = restore(after);
        rig.setFaults({});
        if (!report || !report->write.touchedDevice())
            EXPECT_TRUE(holds(before))
                << "cut at " << cut << ", and nothing was said to be written";
        const bool undo = cut % 2 == 0 && report;
        reach(undo ? must(loadBackup(report->undoPath)) : after);
        EXPECT_TRUE(holds(undo ? before : after)) << "cut at " << cut;
    }
}

INSTANTIATE_TEST_SUITE_P(, CutRestore, ::testing::ValuesIn(subjects()),
                         ::testing::PrintToStringParamName());

TEST(PlcRefusal, HalfwayThroughAWriteIsNotReportedAsNothingWritten) {
    const DeviceKind* kind = must(findKind(allKinds(), "cps-press"));
    const auto plc = must(kind->makeSimulator(
        must(simulationSettings(*kind, "slmp://127.0.0.1:0", {"cycle=0", "role=master"}))));
    const auto countdown = std::make_shared<std::atomic<int>>(0);
    const Rig rig(
        "cps-press", "role=master&listen=0",
        [plc](QByteArrayView bytes) { return plc->scanRequest(bytes); },
        [plc, countdown](const QByteArray& request) {
            QByteArray reply = plc->respond(request, {1, "127.0.0.1"}).bytes;
            return --*countdown == 0 ? reply.replace(9, 1, "\x01") : reply; // the end code
        },
        "slmp://127.0.0.1:0");
    Probe probe(rig.address());
    int landed = 0;
    for (int frame = 1; frame <= 25; ++frame) {
        const WritePlan plan = must(probe.plan({QStringLiteral("table.0=%1").arg(frame)}));
        probe.guard().arm(Arming::Writes);
        *countdown = frame;
        const WriteReport report = probe.guard().execute(plan, probe.job);
        *countdown = 0;
        const bool changed = must(probe.read("table.0")) != plan.changes.at(0).before;
        EXPECT_TRUE(report.touchedDevice() || !changed) << "refused at frame " << frame;
        landed += changed && report.error ? 1 : 0;
    }
    EXPECT_GT(landed, 0) << "no refusal came after the write";
}

TEST(Killed, ARestoreLeavesFilesThatOpenAndCanBeUndone) {
    const Rig rig("dsp3000", {"cycle=0"}, "tcp://127.0.0.1:0", {.latency = 2ms});
    Probe probe(rig.address());
    const QString original = scratch("original.json");
    ASSERT_EQ(runCli({"backup", rig.address(), "-o", original, "--only", "set1..set60"}).code, 0);
    scratchFile("wanted.json", contentsOf(original).replace("\"150.00\"", "\"120.00\""));
    {
        Background restore(cliPath(), {"restore", scratch("wanted.json"), rig.address(), "--yes"});
        ASSERT_TRUE(eventually([&] { return probe.text("set2.407") == u"120.00"; }));
    } // killed here
    EXPECT_FALSE(must(must(AuditTrail::open(AuditTrail::defaultPath()))->entries()).empty());
    EXPECT_EQ(runCli({"restore", QDirIterator(dataPath("undo"), QDir::Files).next(), rig.address(),
                      "--yes"})
                  .code,
              0);
    EXPECT_EQ(runCli({"diff", original, rig.address()}).code, 0);
}

TEST(Killed, ASaveLeavesTheOldFileOrTheNewOne) {
    const Rig rig("dsp3000", {"cycle=0"});
    const QString path = scratch("press.json");
    ASSERT_EQ(runCli({"backup", rig.address(), "-o", path}).code, 0);
    // The copy of the old file appears just before the new one is written.
    const auto files = [] { return QDir(scratch({})).entryList({"press.*.json"}).size(); };
    for (int round = 0; round < 4; ++round) {
        const qsizetype before = files();
        {
            Background backup(cliPath(), {"backup", rig.address(), "-o", path});
            for (const QDeadlineTimer deadline(60'000); files() == before;)
                ASSERT_FALSE(deadline.hasExpired());
        }
        for (const QFileInfo& file : QDir(scratch({})).entryInfoList({"*.json"}))
            EXPECT_EQ(must(loadBackup(file.filePath())).entries.size(), 8832U);
    }
}

} // namespace
} // namespace fb::test
