#include "tests/ui/vc2/pages.h"
#include "ui/shell/write_dialog.h"

#include <QComboBox>
#include <QMessageBox>

namespace fb::test {
namespace {

TEST_F(Vc2Pages, AreaEditsStayWithinLabelsAndAreWrittenAlone) {
    QWidget* page = open("areas");
    auto* table = child<QTableView>(page);
    QAbstractItemModel& model = *table->model();
    EXPECT_TRUE(areaShows(table, "R0004 | 90 | 45.0 | 1/s | demo-position-gain"));
    EXPECT_FALSE(model.flags(model.index(0, AreaModel::RawColumn)) & Qt::ItemIsEditable);
    EXPECT_FALSE(model.setData(model.index(2, AreaModel::RawColumn), "3001"));
    EXPECT_TRUE(shows(page, "above the maximum"));

    EXPECT_TRUE(model.setData(model.index(4, AreaModel::ValueColumn), "12,5"));
    EXPECT_TRUE(model.setData(model.index(9, AreaModel::RawColumn), "0x0001"));
    EXPECT_TRUE(areaShows(table, "R0008 | -1968 | 129.104 | mm"));
    EXPECT_TRUE(areaShows(table, "R0004 | 25 | 12.5 | 1/s | demo-position-gain | ✎"));
    EXPECT_TRUE(succeeded(other.write({"R0006=99"}, anyWord)));
    click(page, "Read again");
    EXPECT_TRUE(areaShows(table, "demo-jog-speed | Δ Was 120 rpm"));
    screenshot(page, "vc2-areas");
    click(page, "Undo");
    click(page, "Write changes (1)");
    gui.confirmWrite();
    EXPECT_EQ(readAll(other, "R0004,R0009"), "25 12");
    EXPECT_TRUE(eventually([&] { return !button(page, "Write changes")->isEnabled(); }));
}

TEST_F(Vc2Pages, PastedBareWordsNeedTheirOwnConsent) {
    QWidget* page = open("areas", {});
    auto* table = child<QTableView>(page);
    enter(page, "goTo", "r1001");
    child<QComboBox>(page, "view")->setCurrentIndex(int(vc2::WordView::HighFirst));
    EXPECT_TRUE(areaShows(table, "R1001..R1002 | 0 |"));
    pasteInto(table, "100000\nten\n");
    EXPECT_TRUE(shows(page, "R1003: \"ten\" is not a number"));
    pasteInto(table, "100000\n\n-2\n");
    click(page, "Write changes (4)");
    auto* dialog = child<ui::WriteDialog>(&gui.window);
    click(dialog, "Arm writing");
    EXPECT_TRUE(shows(dialog, "burn the motor"));
    EXPECT_FALSE(button(dialog, "Write")->isEnabled());
    click(dialog, "I know");
    gui.confirmWrite();
    EXPECT_EQ(readAll(other, "R1001..R1006"), "1 -31072 0 0 -1 -2");
}

TEST_F(Vc2Pages, AWordHasOneEditOnEveryTab) {
    QWidget* areas = open("areas");
    auto* table = child<QTableView>(areas);
    ASSERT_TRUE(areaShows(table, "R0004 | 90 | 45.0"));
    EXPECT_TRUE(table->model()->setData(table->model()->index(4, AreaModel::RawColumn), "25"));
    QWidget* parameters = gui.page("Cam", "parameters");
    EXPECT_EQ(valueCell(parameters, "demo-position-gain").data(), "✎ 12.5");
    editCell(parameters, "demo-position-gain", 0, "20");
    gui.page("Cam", "areas");
    EXPECT_TRUE(areaShows(table, "R0004 | 40 | 20.0"));
    table->setCurrentIndex(table->model()->index(4, AreaModel::RawColumn));
    pasteInto(table, "50\t30\n");
    EXPECT_TRUE(shows(areas, "R0004: Raw and Value"));
    click(areas, "Undo");
    click(areas, "Write changes (1)");
    gui.confirmWrite();
    EXPECT_EQ(readAll(other, "R0004"), "25");
}

TEST_F(Vc2Pages, EditsOutlastANewLabelFileIfTheyMeanTheSame) {
    const auto labels = [](const char* name, const QByteArray& rows) {
        return scratchFile(name, "address,name,scale\n" + rows);
    };
    auto* table =
        child<QTableView>(open("areas", "&labels=" + labels("a.csv", "R0004,gain,0.5\n")));
    ASSERT_TRUE(areaShows(table, "R0004 | 90 | 45.0"));
    EXPECT_TRUE(table->model()->setData(table->model()->index(4, AreaModel::ValueColumn), "20"));
    EXPECT_TRUE(table->model()->setData(table->model()->index(5, AreaModel::RawColumn), "125"));
    const auto drive = [this] { return gui.window.workspace().device("Cam"); };
    const auto use = [&](const QString& file) {
        drive()->reopen(must(drive()->address().with("labels", file)).toString());
    };
    const auto pending = [&] { return drive()->edits().describe(drive()->edits().edits()); };

    use(labels("b.csv", "R0004,renamed,0.5\nR0005,ramp,0.01\n"));
    ASSERT_TRUE(eventually([&] { return drive()->catalog().find("ramp").has_value(); }));
    EXPECT_EQ(pending(), "renamed: ? → 20.0\nramp: ? → 1.25");

    use(labels("c.csv", "R0004,rescaled,0.1\nR0005,ramp,0.01\n"));
    auto* question = child<QMessageBox>(&gui.window);
    EXPECT_TRUE(contains(question->text(), "→ 20.0"));
    EXPECT_FALSE(question->text().contains("ramp"));
    click(question, "Discard changes");
    ASSERT_TRUE(eventually([&] { return drive()->catalog().find("rescaled").has_value(); }));
    EXPECT_EQ(pending(), "ramp: ? → 1.25");
}

TEST_F(Vc2Pages, AnyAreaIsReachedFromAnyTab) {
    const auto goFrom = [&](QWidget* page, const QString& place) {
        page->activateWindow();
        ASSERT_TRUE(eventually([&] { return page->isActiveWindow(); }));
        QTest::keyClick(page, Qt::Key_G, Qt::ControlModifier);
        enter(page, "place", place);
    };
    goFrom(open("chain"), "demo-torque");
    QWidget* areas = child<QLineEdit>(&gui.window, "goTo")->parentWidget();
    EXPECT_TRUE(areaShows(child<QTableView>(areas), "D0001 |"));
    const QWidget* signalTab = gui.page("Cam", "signals");
    goFrom(gui.page("Cam", "backup"), "p");
    EXPECT_TRUE(areaShows(child<QTableView>(areas), "P000000 |"));
    enter(areas, "goTo", "SON");
    EXPECT_TRUE(signalTab->isVisible());
}

TEST_F(Vc2Pages, EnterGoesOnToTheNextWordUnlessTheValueIsRefused) {
    QWidget* page = open("areas");
    auto* table = child<QTableView>(page);
    ASSERT_TRUE(areaShows(table, "R0004 | 90"));
    const auto rowAfter = [table](const QString& text) {
        const QModelIndex cell = table->model()->index(2, AreaModel::RawColumn);
        table->setCurrentIndex(cell);
        table->edit(cell);
        const QPointer field = child<QLineEdit>(table);
        type(field, text);
        QTest::keyClick(field, Qt::Key_Return);
        EXPECT_TRUE(eventually([&] { return !field || !field->isVisible(); }));
        return table->currentIndex().row();
    };
    EXPECT_EQ(rowAfter("3001"), 2);
    EXPECT_EQ(rowAfter("2999"), 3);
}

} // namespace
} // namespace fb::test
