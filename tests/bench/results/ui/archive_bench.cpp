#include "core/archive/database.h"
#include "core/archive/store/archive.h"
#include "protocols/registry.h"
#include "tests/support/bench.h"
#include "tests/support/process.h"
#include "tests/support/rig.h"
#include "tests/support/ui/gui.h"
#include "ui/results/recording/recording.h"

#include <QElapsedTimer>
#include <QEventLoop>
#include <QFileInfo>
#include <QTabWidget>

namespace fb::archive {
namespace {

using namespace test;

/// Records so many parts from a simulator with these options.
QString recordedArchive(const QString& name, const QStringList& options, int parts) {
    const Rig rig("dsp3000", options + QStringList{"axes=1", "faulty=5",
                                                   QStringLiteral("history=%1").arg(parts)});
    const auto run = runCli({"record", rig.address(), "--archive", scratch(name), "--interval", "1",
                             "--count", QString::number(parts)});
    EXPECT_EQ(run.code, 0) << run.err.toStdString();
    return scratch(name);
}

std::unique_ptr<Database> rawArchive(const QString& path) {
    return must(Database::open(path, {"", 0x46425241, {{}}}));
}

/// Copies a thousand results over and over, among 32 devices and 8 sets. The copies get no curves.
void growToAMillion(const QString& path) {
    const auto file = rawArchive(path);
    const QString copies =
        "WITH RECURSIVE copy(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copy WHERE n < 999) ";
    must(file->run(
        copies + "INSERT INTO devices (key, name) SELECT n, 'Press ' || n FROM copy WHERE n < 32"));
    must(file->run(copies +
                   "INSERT INTO results SELECT n * 1000 + id, 1 + id % 32, judgement, missed,"
                   " time_ms + n * 3600000, 1 + n % 8, causes, 0, 'SIM-' || (n * 1000 + id)"
                   " FROM copy CROSS JOIN results"));
    must(file->run(
        copies +
        "INSERT INTO details SELECT n * 1000 + id, cycle, count_reset, device_time, layout,"
        " readings, limits, warnings, settings, settings_ms, why_no_curve"
        " FROM copy CROSS JOIN details"));
}

TEST(ArchiveBench, OpensAndFiltersAMillionResults) {
    const QString path = recordedArchive("million.sqlite", {}, 1000);
    growToAMillion(path);
    ASSERT_EQ(must(must(Archive::open(path))->totals({})).results, 1'000'000);
    const QDateTime now = QDateTime::currentDateTime();
    const std::vector<std::pair<QString, Filter>> filters{
        {"everything", {}},
        {"device and set", {.device = "Press 7", .set = 3}},
        {"one day", {.from = now.addDays(3), .to = now.addDays(4)}},
        {"NG cause", {.judgements = {Judgement::Ng}, .cause = "part check"}},
        {"one part ID", {.partId = "SIM-000017"}}};
    for (const auto& entry : filters) {
        const double seconds = bestSeconds(3, [&] { // what the table does before it shows anything
            const auto file = must(Archive::open(path));
            Filter page = entry.second;
            page.newest = 250;
            EXPECT_FALSE(must(file->devices()).empty() || must(file->causes()).empty());
            EXPECT_EQ(std::ssize(must(file->results(page, Order::NewestFirst))),
                      std::min(must(file->totals(entry.second)).results, page.newest));
        });
        reportRatio("A million results, " + entry.first + " / half a second", seconds, 0.5, "s",
                    "below 1");
    }
}

TEST(ArchiveBench, StoresCurvesCompactly) {
    constexpr int parts = 300;
    for (const auto& [options, points] : {std::pair<QStringList, int>({"distance-range=0"}, 400),
                                          {{"distance-range=2", "load-decimals=3"}, 4000}}) {
        const QString path =
            recordedArchive(QStringLiteral("%1.sqlite").arg(points), options, parts);
        ASSERT_EQ(
            std::ssize(
                must(must(Archive::open(path))->curves({.newest = 1})).at(0).waveform.y.units),
            points);
        // Whole pages count, with their headers and slack: the file with curves, less that without.
        const qint64 whole = QFileInfo(path).size();
        for (const char* statement : {"DELETE FROM curves", "VACUUM"})
            must(rawArchive(path)->run(statement));
        reportRatio(QStringLiteral("Curves of %1 points: bytes on disk / points").arg(points),
                    static_cast<double>(whole - QFileInfo(path).size()), parts * points, "",
                    "at most 2");
    }
}

TEST(ArchiveBench, RecordsThirtyTwoAxesBehindAFluidWindow) {
    constexpr int axes = 32;
    constexpr int seconds = 20;
    const Rig rig("dsp3000", {"axes=32", "cycle=1000", "distance-range=2"});
    Gui gui;
    Project line;
    for (int axis = 0; axis < axes; ++axis)
        line.devices.push_back({QStringLiteral("Axis %1").arg(axis + 1), rig.address(axis)});
    ui::Workspace& workspace = gui.add("First", rig.address()).workspace();
    must(saveProject(line, scratch("line.json")));
    workspace.open(must(ProjectStore::open(scratch("line.json"), allKinds())));
    child<QTabWidget>(gui.page("Axis 1", "archive"), "archiveTabs")->setCurrentIndex(1);
    ASSERT_TRUE(shows(&gui.window, "Curves recorded by the device"));

    QElapsedTimer sinceTick;
    qint64 longestStall = 0;
    QTimer tick;
    QObject::connect(&tick, &QTimer::timeout,
                     [&] { longestStall = std::max(longestStall, sinceTick.restart()); });
    QEventLoop loop;
    QTimer::singleShot(seconds * 1000, &loop, &QEventLoop::quit);
    sinceTick.start();
    tick.start(2);
    loop.exec();

    const auto file = must(Archive::open(ui::Recording::of(workspace).path()));
    const Totals all = must(file->totals({}));
    EXPECT_GE(all.results + all.missed, axes * (seconds - 1));
    EXPECT_EQ(must(file->curves({.newest = 1})).at(0).waveform.y.units.size(), 4000U);
    reportRatio("32 axes: cycles stored with a curve / cycles run",
                static_cast<double>(must(file->totals({.withCurve = true})).results),
                static_cast<double>(all.results + all.missed), "", "1");
    reportRatio("32 axes: longest stall of the window / 50 ms", static_cast<double>(longestStall),
                50, "ms", "at most 1");
}

} // namespace
} // namespace fb::archive
