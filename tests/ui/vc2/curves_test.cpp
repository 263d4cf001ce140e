#include "tests/ui/vc2/pages.h"
#include "ui/shell/write_dialog.h"
#include "ui/widgets/plot/curve_plot.h"

#include <QDialog>

namespace fb::test {
namespace {

TEST_F(Vc2Pages, ACurveIsPlottedExportedAndImported) {
    QWidget* page = open("areas");
    enter(page, "goTo", "P000178");
    click(page, "Plot");
    const Waveform& curve = child<ui::CurvePlot>(page)->curve();
    ASSERT_EQ(curve.y.units.size(), 361U);
    EXPECT_EQ(curve.y.units[180], 10'000);
    screenshot(page, "vc2-curve");

    const QString path = scratch("cam.csv");
    click(page, "Export");
    chooseFile(page, path);
    EXPECT_TRUE(shows(page, "Saved"));
    EXPECT_TRUE(succeeded(other.write({"P000020=7"}, anyWord)));
    click(page, "Import");
    chooseFile(page, path);
    EXPECT_TRUE(shows(page, "Values read: 361. Waiting to be written: 1."));
    EXPECT_TRUE(areaShows(child<QTableView>(page), "the drive has 7"));
}

TEST_F(Vc2Pages, APastedCamShowsOldAndNewBeforeItIsWritten) {
    QWidget* page = open("areas");
    enter(page, "goTo", "P000100");
    const QString before = readAll(other, "P000100..P000103");
    pasteInto(child<QTableView>(page), "Angle\tLift\n0\t1.5\n90\t4.25\n180\t7\n270\t2\n");
    auto* dialog = child<QDialog>(page);
    EXPECT_FALSE(button(dialog, "Show old and new")->isEnabled()) << "1.5 is no whole count";
    type(child<QLineEdit>(dialog, "camScale"), "0.001");
    EXPECT_TRUE(shows(dialog, "4 values, for 0 to 270, go to P000100..P000103"));
    screenshot(dialog, "vc2-cam-dialog");
    click(dialog, "Show old and new");
    const auto* plot = child<ui::CurvePlot>(page);
    EXPECT_EQ(plot->curve().y.units, (std::vector{1500, 4250, 7000, 2000}));
    ASSERT_EQ(plot->behind().y.units.size(), 4U);
    EXPECT_EQ(QString::number(plot->behind().y.units[0]), before.section(u' ', 0, 0));
    EXPECT_EQ(readAll(other, "P000100..P000103"), before);
    screenshot(&gui.window, "vc2-cam");

    click(page, "Write changes (4)");
    click(child<ui::WriteDialog>(&gui.window), "I know");
    gui.confirmWrite();
    EXPECT_EQ(readAll(other, "P000100..P000103"), "1500 4250 7000 2000");
    EXPECT_TRUE(eventually([&] { return plot->behind().y.units.empty(); }));
}

TEST_F(Vc2Pages, EditsOfACurveBringUpItsPlot) {
    QWidget* page = open("areas");
    enter(page, "goTo", "P000010");
    pasteInto(child<QTableView>(page), "7\n8\n");
    const auto* plot = child<ui::CurvePlot>(page);
    ASSERT_EQ(plot->behind().y.units.size(), 361U);
    EXPECT_EQ(plot->curve().y.units[11], 8);
    click(page, "Undo");
    EXPECT_TRUE(plot->behind().y.units.empty());
}

TEST_F(Vc2Pages, ASecondCamIsPlottedAlone) {
    QWidget* page = open("areas");
    for (const auto& [first, edits] :
         {std::pair("P001001", "Write changes (3)"), {"P001100", "Write changes (6)"}}) {
        enter(page, "goTo", first);
        pasteInto(child<QTableView>(page), "Angle\tLift\n0\t1\n90\t4\n180\t7\n");
        click(child<QDialog>(page), "Show old and new");
        ASSERT_TRUE(eventually([page, text = edits] { return button(page, text) != nullptr; }));
    }
    QCoreApplication::processEvents();
    EXPECT_EQ(child<QLineEdit>(page, "range")->text(), "P001100..P001102");
}

} // namespace
} // namespace fb::test
