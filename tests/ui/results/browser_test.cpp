#include "core/archive/store/archive.h"
#include "tests/support/results.h"
#include "tests/support/rig.h"
#include "tests/support/ui/gui.h"
#include "ui/results/browser/archive_browser.h"
#include "ui/results/curves/overlay_plot.h"
#include "ui/results/recording/recording.h"
#include "ui/results/statistics/marked_chart.h"
#include "ui/shell/write_dialog.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTabWidget>
#include <QTableView>
#include <QTest>

namespace fb::ui {
namespace {

using namespace test;

template <typename T>
T* named(const QWidget* parent, const QString& accessibleName) {
    for (T* candidate : parent->findChildren<T*>())
        if (candidate->accessibleName() == accessibleName)
            return candidate;
    throw std::runtime_error("no " + accessibleName.toStdString());
}

void choose(const QWidget* parent, const QString& box, const QString& text) {
    auto* choices = named<QComboBox>(parent, box);
    ASSERT_TRUE(eventually([&] { return choices->findText(text, Qt::MatchContains) >= 0; }));
    choices->setCurrentIndex(choices->findText(text, Qt::MatchContains));
}

void showTab(const QWidget* browser, int index) {
    child<QTabWidget>(browser, "archiveTabs")->setCurrentIndex(index);
}

/// A browser on a made-up archive of 600 parts. Part 10 is NG, and part 590 has a spike.
class MadeArchive : public testing::Test {
protected:
    MadeArchive() {
        std::vector<archive::NewResult> made;
        for (int cycle = 1; cycle <= 600; ++cycle) {
            made.push_back(madeResult(cycle, cycle == 10      ? "13.50"
                                             : cycle % 2 == 0 ? "11.90"
                                                              : "12.10"));
            made.back().cycle.waveform =
                curveOf({0, 100 + cycle % 5, cycle == 590 ? 900 : 300, 400, 1200});
            made.back().cycle.waveform->sampled = cycle == 600;
        }
        must(must(archive::Archive::openOrCreate(path))->add(made));
        browser.openFile(path);
        browser.resize(1100, 440);
        browser.show();
    }

    QTableView* table() const { return child<QTableView>(&browser, "archivedResults"); }
    bool hasRows(int count) const {
        return eventually([&] { return table()->model()->rowCount() == count; });
    }

    QString path = scratch("made.sqlite");
    Workspace workspace;
    ArchiveBrowser browser{workspace, nullptr};
};

TEST_F(MadeArchive, ScrollsBackFiltersAndKeepsANote) {
    ASSERT_TRUE(shows(&browser, "Results: 600. OK: 599. NG: 1."));
    EXPECT_TRUE(eventually([&] {
        table()->scrollToBottom();
        return table()->model()->rowCount() == 600;
    }));
    choose(&browser, "NG cause", "too high");
    ASSERT_TRUE(hasRows(1));
    table()->selectRow(0);
    ASSERT_TRUE(lists(named<QTableView>(&browser, "Values"), "Final load | 13.50 kN"));
    EXPECT_TRUE(lists(named<QTableView>(&browser, "Parameters"), "set1.target-load | 12.00 kN"));
    auto* note = child<QLineEdit>(&browser, "note");
    type(note, "<b>burr");
    QTest::keyClick(note, Qt::Key_Return);
    EXPECT_TRUE(lists(table(), "Load too high | P-10 | <b>burr"));

    browser.exportTo(scratch("out.csv"), false, CsvStyle::Comma);
    ASSERT_TRUE(shows(&browser, "out.csv: 1."));
    EXPECT_TRUE(contains(contentsOf(scratch("out.csv")), "<b>burr,13.50"));
    choose(&browser, "NG cause", "Any");
    choose(&browser, "Time", "newest 50");
    EXPECT_TRUE(hasRows(50));
    browser.openFile(scratchFile("other.sqlite", QByteArray(900, 'x')));
    EXPECT_TRUE(shows(&browser, "is damaged, or is not a database"));
    EXPECT_TRUE(hasRows(0));
}

TEST_F(MadeArchive, AnEnvelopeFindsTheSpikeAndAClickFindsItsCycle) {
    showTab(&browser, 1);
    ASSERT_TRUE(shows(&browser, "recorded by the device: 199. Curves sampled by polling"));
    click(&browser, "Teach envelope");
    ASSERT_TRUE(
        shows(&browser, "Taught from 200 curves. Curves outside it: 1. The device judged 1 of"));
    auto* plot = child<OverlayPlot>(&browser);
    plot->setView({0, 0.4, 0, 13});
    QTest::mouseClick(plot->canvas(), Qt::LeftButton, {}, plot->positionOf({0.2, 9}));
    ASSERT_TRUE(shows(&browser, "Press, cycle 590"));
    EXPECT_TRUE(shows(&browser, "kN above the envelope, from 0.10 to 0.30 mm"));
    EXPECT_TRUE(plot->toFile(PlotFormat::Pdf).startsWith("%PDF"));
    EXPECT_EQ(QImage::fromData(plot->toFile(PlotFormat::Png)).size(), QSize(2200, 1300));

    click(&browser, "Show in table");
    EXPECT_TRUE(
        eventually([&] { return table()->currentIndex().siblingAtColumn(2).data() == "590"; }));
    table()->selectionModel()->select(
        QItemSelection(table()->model()->index(1, 0), table()->model()->index(3, 0)),
        QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    showTab(&browser, 1);
    EXPECT_TRUE(shows(&browser, "recorded by the device: 3."));
    click(&browser, "Align at");
    type(named<QDoubleSpinBox>(&browser, "Align at"), "50,5");
    EXPECT_TRUE(shows(&browser, "never reaching the threshold: 3."));
}

TEST_F(MadeArchive, ALimitThatIsDraggedOrTypedShowsWhatWouldChange) {
    showTab(&browser, 2);
    ASSERT_TRUE(shows(&browser, "the device's own limits"));
    EXPECT_EQ(child<QLabel>(&browser, "n")->text(), "600");
    auto* chart = child<MarkedChart>(&browser, "mainChart");
    const auto at = [&](double load) {
        QCoreApplication::processEvents();
        return QPoint(chart->width() / 2, qRound(chart->positionOf({Qt::Horizontal, load})));
    };
    QTest::mousePress(chart->viewport(), Qt::LeftButton, {}, at(11));
    QTest::mouseMove(chart->viewport(), at(12));
    QTest::mouseRelease(chart->viewport(), Qt::LeftButton, {}, at(12));
    EXPECT_TRUE(shows(&browser, "would be NG: 299. NG parts that would be OK: 0."));
    type(named<QDoubleSpinBox>(&browser, "Upper limit"), "13,5");
    EXPECT_TRUE(shows(&browser, "NG parts that would be OK: 1."));
    click(&browser, "Write limits");
    EXPECT_TRUE(shows(&browser, "No device of the open project has the address made-up."));

    emit chart->doubleClicked({10, 13.5}); // far beyond the table's first page
    EXPECT_TRUE(
        eventually([&] { return table()->currentIndex().siblingAtColumn(2).data() == "10"; }));
    click(&browser, "Back to the newest");
    EXPECT_TRUE(lists(table(), "P-600"));
}

TEST(ArchivePage, RecordsADeviceAndHandsProposedLimitsToTheWritePlan) {
    const Rig rig("dsp3000", {"axes=1", "cycle=0"});
    Gui gui;
    DeviceHandle& device = gui.add("Press", rig.address());
    QWidget* page = gui.page("Press", "archive");
    ASSERT_TRUE(shows(page, "Results: 1."));

    const auto file = must(archive::Archive::open(Recording::of(device.workspace()).path()));
    for (int cycle = 1; cycle <= 20; ++cycle) {
        archive::NewResult made = madeResult(2000 + cycle, cycle % 2 == 0 ? "11.90" : "12.10");
        made.source = device.workspace().store()->sourceAt(device.address());
        must(file->add({&made, 1}));
    }
    trigger(page, "Read again");
    showTab(page, 2);
    click(page, "Record");
    EXPECT_FALSE(Recording::isRecorded(device));
    ASSERT_TRUE(eventually([&] { return child<QLabel>(page, "n")->text() == "21"; }));
    click(page, "Propose");
    EXPECT_NEAR(child<QLabel>(page, "cpk")->text().toDouble(), 1.68, 0.015);
    const QString upper = named<QDoubleSpinBox>(page, "Upper limit")->cleanText();
    click(page, "Write limits");
    gui.confirmWrite();
    EXPECT_EQ(Probe(rig.address()).text("set1.final-load-upper"), upper);
}

TEST(ArchivePage, TheDemoStartsWithAHistory) {
    Gui gui;
    click(&gui.window, "Open the demo line");
    QWidget* page = gui.page("Bearing press", "archive");
    auto* table = child<QTableView>(page, "archivedResults");
    ASSERT_TRUE(eventually([&] { return table->model()->rowCount() > 150; }));
    EXPECT_TRUE(shows(page, "Simulated."));
    EXPECT_TRUE(lists(table, "NG"));
    table->selectRow(3);
    EXPECT_TRUE(lists(named<QTableView>(page, "Values"), "Peak load"));
    screenshot(&gui.window, "results-table");

    showTab(page, 1);
    ASSERT_TRUE(shows(page, "the device's own curve"));
    screenshot(&gui.window, "results-curves");
    click(page, "Pin as reference");
    click(page, "Align at");
    click(page, "Teach envelope");
    ASSERT_TRUE(shows(page, "Taught from"));
    child<QListWidget>(page)->setCurrentRow(0);
    EXPECT_TRUE(shows(page, "the envelope, from"));
    screenshot(&gui.window, "results-envelope");

    showTab(page, 2);
    ASSERT_TRUE(shows(page, "Parameter changes during these parts: 1."));
    for (int kind = 0; const char* name : {"run", "control", "histogram", "pareto"}) {
        child<QTabBar>(page, "chartKind")->setCurrentIndex(kind++);
        EXPECT_FALSE(child<MarkedChart>(page, "mainChart")->chart()->series().isEmpty());
        screenshot(&gui.window, QString("results-") + name);
    }
}

} // namespace
} // namespace fb::ui
