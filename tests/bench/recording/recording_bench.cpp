#include "core/backup/snapshot.h"
#include "core/device/cycle_reader.h"
#include "core/recording/recorder.h"
#include "core/session/poller.h"
#include "tests/protocols/connected.h"
#include "tests/support/bench.h"
#include "tests/support/process.h"

#include <QJsonDocument>

namespace fb::test {
namespace {

struct Line {
    QString title;
    QString kind;
    QStringList options;
    QString listen;
    QStringList only; ///< What is backed up; everything if empty.
    int backedUp = 0; ///< The device on the link. Device 0 is recorded.
};

struct Recorded {
    qint64 stored = 0;
    qint64 missed = 0;
    double backupSeconds = 0;
};

/// Records as the window does, from before a backup until the first result after it.
Recorded recordDuringBackup(const Line& line, bool interrupting) {
    const Rig rig(line.kind, line.options, line.listen, {.latency = Milliseconds(60)});
    WorkerPool pool;
    const auto press = connectedTo(rig.address(), pool);
    const auto other = line.backedUp == 0 ? nullptr : connectedTo(rig.address(line.backedUp), pool);
    Recorded recorded;
    archive::Recorder recorder(
        {scratch(line.title + (interrupting ? "-1" : "-0")),
         [&](const std::vector<archive::StoredResult>& results) {
             recorded.stored += std::ssize(results);
             for (const archive::StoredResult& result : results)
                 recorded.missed += result.missedBefore;
         },
         [](const Error& error, size_t) { FAIL() << qPrintable(error.text()); }});
    using Found = std::optional<Cycle>;
    const KindInfo& kind = press->address().kind().info();
    Poller poller(*press, Milliseconds(kind.waveforms.empty() ? 150 : 300),
                  Connection::Work<Found>(
                      [reader = std::make_shared<CycleReader>(kind)](Session& session, Job& job) {
                          return reader->poll(session.device(), WaveformRequest(), job);
                      }),
                  Connection::Done<Found>([&](const Result<Found>& found) {
                      if (found && *found)
                          recorder.record(*press, archive::sourceOf(press->address()), **found);
                  }));
    if (interrupting)
        poller.interruptLongJobs();
    poller.setRunning(true);
    const auto awaitResults = [&](qint64 more) {
        EXPECT_TRUE(
            eventually([&, goal = recorded.stored + more] { return recorded.stored >= goal; }));
    };
    awaitResults(1);
    recorded.backupSeconds = bestSeconds(1, [&] {
        Pending<Snapshot> backup(
            other ? *other : *press, Priority::User, [&](Session& session, Job& job) {
                return takeSnapshot(
                    session,
                    line.only.isEmpty()
                        ? std::nullopt
                        : std::optional(must(session.catalog().expandAll(line.only))),
                    job);
            });
        EXPECT_EQ(must(backup.wait()).unreadCount(), 0U);
    });
    awaitResults(1);
    return recorded;
}

TEST(RecordingBench, ABackupWith60MsOfLatencyLosesNoCycle) {
    for (const Line& line :
         {Line{"DSP3000", "dsp3000", {"cycle=3000"}, "tcp://127.0.0.1:0"},
          Line{"DSP3000, other axis", "dsp3000", {"cycle=3000"}, "tcp://127.0.0.1:0", {}, 1},
          Line{"CPS press",
               "cps-press",
               {"mode=dynamic4x", "cycle=6000", "stroke=1000"},
               "modbus://127.0.0.1:0",
               {"judge1..judge8"}}}) {
        const Recorded blocked = recordDuringBackup(line, false);
        const Recorded yielded = recordDuringBackup(line, true);
        reportRatio(line.title + ", 60 ms: cycles lost in a backup / without yielding",
                    static_cast<double>(yielded.missed), static_cast<double>(blocked.missed),
                    "cycles", "0");
        reportRatio(line.title + ", 60 ms: that backup / without yielding", yielded.backupSeconds,
                    blocked.backupSeconds, "s", "at most 4");
        EXPECT_EQ(yielded.missed, 0);
    }
}

TEST(RecordingBench, ABackupFromAnotherCopyLosesNoCycleOfACpsPress) {
    const Rig rig("cps-press", {"mode=dynamic4x", "cycle=6000"}, "modbus://127.0.0.1:0",
                  {.latency = Milliseconds(60)});
    Background recorder(cliPath(), {"record", rig.address(), "--archive", scratch("r"), "--json"});
    const auto nextResult = [&] { return QJsonDocument::fromJson(recorder.nextLine().toUtf8()); };
    const qint64 first = nextResult()["cycle"].toInteger();
    const double seconds = bestSeconds(1, [&] {
        EXPECT_EQ(
            runCli({"backup", rig.address(), "-o", scratch("b.json"), "--only", "judge1..judge4"})
                .code,
            0);
    });
    const auto parts = static_cast<qint64>(seconds / 6) + 1;
    qint64 missed = 0;
    for (qint64 cycle = first; cycle < first + parts;) {
        const QJsonDocument result = nextResult();
        cycle = result["cycle"].toInteger();
        missed += result["missed"].toInteger();
    }
    reportRatio("CPS press, 60 ms: cycles that `record` lost to `backup` / all",
                static_cast<double>(missed), static_cast<double>(parts), "cycles", "0");
}

} // namespace
} // namespace fb::test
