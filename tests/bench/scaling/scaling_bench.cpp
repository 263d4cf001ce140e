// Whole verbs on a job of the usual size and on one ten times as large.

#include "core/project/project.h"
#include "tests/bench/cost.h"
#include "tests/support/results.h"
#include "tests/support/rig.h"

namespace fb::test {
namespace {

/// `arguments` prepares a job of 1 or of 10 times the size, and gives the verb that does it.
/// Gives the cost of the large one.
Cost reportGrowth(const QString& name, const std::function<QStringList(int)>& arguments,
                  int runs = 3) {
    const Cost usual = costOf(runs, QStringList{cliPath()} + arguments(1));
    const Cost large = costOf(runs, QStringList{cliPath()} + arguments(10));
    reportRatio(name + ": time", large.seconds, usual.seconds, "s", "at most 10");
    reportRatio(name + ": memory", large.megabytes, usual.megabytes, "MB", "at most 10");
    return large;
}

TEST(Scaling, OfALine) {
    const Rig rig("dsp3000", {"axes=30", "cycle=0"});
    const auto project = [](int times) {
        return scratch(QStringLiteral("%1.fieldbench").arg(times));
    };
    const Cost snapshot = reportGrowth("snapshot, 30 axes / 3", [&](int times) {
        Project line;
        for (int axis = 0; axis < 3 * times; ++axis)
            line.devices.push_back({QStringLiteral("Axis %1").arg(axis), rig.address(axis)});
        must(saveProject(line, project(times)));
        return QStringList{"snapshot", project(times)};
    });
    const Cost changes = reportGrowth("changes, 30 axes / 3", [&](int times) {
        return QStringList{"changes", project(times)};
    });
    reportRatio("snapshot of 30 axes, peak memory / 60 MB", snapshot.megabytes, 60, "MB", "< 1");
    reportRatio("changes / snapshot, 30 axes", changes.seconds, snapshot.seconds, "s", "< 1.3");
    reportGrowth("report, 30 axes / 3", [&](int times) {
        return QStringList{"report", project(times), "-o", scratch("report.html")};
    });
}

TEST(Scaling, OfARestore) {
    const Rig rig("dsp3000", {"cycle=0"});
    const auto sets = [](int times) { return QStringLiteral("set1..set%1").arg(12 * times); };
    reportGrowth(
        "restore, 120 sets / 12",
        [&](int times) {
            const QString path = scratch(QStringLiteral("%1.json").arg(times));
            EXPECT_EQ(runCli({"backup", rig.address(), "-o", path, "--only", sets(times)}).code, 0);
            return QStringList{"restore", path, rig.address(), "--yes", "--persist", "--rewrite"};
        },
        1);
}

TEST(Scaling, OfAnArchive) {
    const auto path = [](int times) { return scratch(QStringLiteral("%1.sqlite").arg(times)); };
    reportGrowth("stats, 200,000 results / 20,000", [&](int times) {
        QStringList loads;
        while (loads.size() < qsizetype{20'000} * times)
            loads << QStringLiteral("12.%1").arg(10 + loads.size() % 71);
        archiveOfLoads(path(times), loads);
        return QStringList{"stats", path(times), "--field", "final-load"};
    });
    reportGrowth("export, 200,000 results / 20,000", [&](int times) {
        return QStringList{"export", path(times), "-o", scratch("results.csv")};
    });
}

} // namespace
} // namespace fb::test
