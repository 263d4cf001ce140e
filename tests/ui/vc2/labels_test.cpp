#include "tests/ui/vc2/pages.h"
#include "ui/widgets/controls.h"

#include <QDialog>

namespace fb::test {
namespace {

TEST_F(Vc2Pages, WordsAreLabelledInPlace) {
    const QString path = scratchFile("place.csv", "address,name,max,Cabinet\nR104,gain,99,A3\n");
    QWidget* page = open("areas", "&labels=" + path);
    enter(page, "goTo", "R0104");
    auto* table = child<QTableView>(page);
    const QModelIndex name = table->currentIndex().siblingAtColumn(AreaModel::LabelColumn);
    const QModelIndex below = name.siblingAtRow(name.row() + 1);
    EXPECT_FALSE(table->model()->setData(below, "gain"));
    EXPECT_TRUE(shows(page, "given twice"));
    EXPECT_TRUE(table->model()->setData(name, "loop gain"));
    click(page, "Undo");
    EXPECT_FALSE(ui::hasPendingEdits(&gui.window));
    click(page, "Redo");
    table->setCurrentIndex(below);
    click(page, "Label…");
    auto* dialog = child<QDialog>(page);
    type(child<QLineEdit>(dialog, "name"), "ramp");
    type(child<QLineEdit>(dialog, "scale"), "0.01");
    screenshot(dialog, "vc2-label-dialog");
    click(dialog, "Label it");
    EXPECT_TRUE(areaShows(table, "✎ ramp"));
    screenshot(&gui.window, "vc2-label-in-place");

    click(page, "Save labels (2)");
    ASSERT_TRUE(eventually([&] { return connection().catalog()->find("ramp").has_value(); }));
    EXPECT_TRUE(contains(contentsOf(path), "R0104,loop gain,1,,,99,16,yes,,,,A3"));
    EXPECT_TRUE(
        areaShows(child<QTableView>(gui.page("Cam", "areas")), "R0105 | 0 | 0.00 |  | ramp"));
}

TEST_F(Vc2Pages, TheFinderDoesNotGuessAmongSeveralWords) {
    QWidget* page = open("labels", {});
    screenshot(&gui.window, "vc2-labels-empty");
    type(child<QLineEdit>(page, "findRange"), "R0000..R0099");
    click(page, "Take a snapshot");
    EXPECT_TRUE(shows(page, "Now change"));
    EXPECT_TRUE(succeeded(other.write({"R0005=125", "R0040=3"}, anyWord)));
    click(page, "Show what changed");
    type(child<QLineEdit>(page, "findName"), "mode");
    click(page, "Label it");
    EXPECT_TRUE(shows(page, "none was labelled"));
    child<QTableView>(page, "changes")->selectRow(1);
    click(page, "Label it");
    EXPECT_TRUE(lists(child<QTableView>(page, "labels"), "R0040 | mode"));
}

TEST_F(Vc2Pages, AnAddressIsFoundLabelledAndUsed) {
    QWidget* page = open("labels", {});
    type(child<QLineEdit>(page, "findRange"), "R0000..R0099");
    click(page, "Take a snapshot");
    EXPECT_TRUE(shows(page, "Now change"));
    EXPECT_TRUE(succeeded(other.write({"R0005=125"}, anyWord)));
    click(page, "Show what changed");
    EXPECT_TRUE(lists(child<QTableView>(page, "changes"), "R0005 | 200 | 125"));
    type(child<QLineEdit>(page, "findName"), "ramp");
    type(child<QLineEdit>(page, "findShows"), "1.25");
    click(page, "Label it");
    auto* table = child<QTableView>(page, "labels");
    EXPECT_TRUE(lists(table, "R0005 | ramp | 0.01"));

    click(page, "Add");
    pasteInto(table, "R0005\tother");
    EXPECT_TRUE(shows(page, "Row 2: \"other\" overlaps \"ramp\""));
    EXPECT_FALSE(button(page, "Save and use")->isEnabled());
    screenshot(page, "vc2-labels");
    click(page, "Remove");
    click(page, "Save and use");
    chooseFile(page, scratch("map.csv"));
    ASSERT_TRUE(eventually([&] { return connection().catalog()->find("ramp").has_value(); }));
    EXPECT_TRUE(areaShows(child<QTableView>(gui.page("Cam", "areas")), "R0005 | 125 | 1.25"));
}

TEST_F(Vc2Pages, SavingLabelsKeepsUnknownColumnsAndAnotherProgramsChanges) {
    const QString path = scratchFile("own.csv", "Cam 3\naddress,name,Cabinet\nR4,gain,A3\n");
    gui.add("Own", lineOf(rig, "labels=" + path));
    QWidget* page = gui.page("Own", "labels");
    EXPECT_TRUE(shows(page, "The column \"Cabinet\" is unknown"));
    auto* table = child<QTableView>(page, "labels");
    QAbstractItemModel& model = *table->model();
    table->setCurrentIndex(model.index(0, 0));
    click(page, "Duplicate");
    EXPECT_TRUE(shows(page, "Row 2: \"gain\" overlaps"));
    pasteInto(table, "R5\tramp\tten");
    EXPECT_TRUE(shows(page, "Row 2, Scale: \"ten\" is not a number"));
    click(page, "Next problem");
    EXPECT_EQ(table->currentIndex(), model.index(1, 2));
    pasteInto(table, "0,5");
    EXPECT_TRUE(model.index(1, 2).data(Qt::BackgroundRole).isValid());
    EXPECT_FALSE(model.index(0, 1).data(Qt::BackgroundRole).isValid());
    EXPECT_TRUE(ui::hasPendingEdits(&gui.window));

    scratchFile("own.csv", "address,name\nR9,theirs\n");
    click(page, "Save and use");
    EXPECT_TRUE(shows(&gui.window, "has been changed since it was opened"));
    EXPECT_TRUE(contentsOf(path).contains("theirs"));
    click(&gui.window, "Replace the file");
    EXPECT_TRUE(eventually([&] { return !ui::hasPendingEdits(&gui.window); }));
    EXPECT_TRUE(contains(contentsOf(path), "Cam 3\r\naddress"));
    EXPECT_TRUE(contains(contentsOf(path), "R5,ramp,0.5,,,,,,,,,A3"));
    EXPECT_EQ(QFileInfo(path).dir().entryList({"own.*.csv"}).size(), 1);
}

TEST_F(Vc2Pages, AFaultyLabelFileIsOpenedToBeMended) {
    QWidget* page = open("labels", {});
    click(page, "Open");
    chooseFile(page, scratchFile("bad.csv", "address,name,width\nR4,gain,24\n"));
    EXPECT_TRUE(shows(page, "Row 1, Width"));
    EXPECT_TRUE(shows(page, "does not use this yet"));
    QAbstractItemModel& model = *child<QTableView>(page, "labels")->model();
    model.setData(model.index(0, 6), "32");
    click(page, "Save and use");
    EXPECT_TRUE(eventually([&] { return connection().catalog()->find("gain").has_value(); }));
}

TEST_F(Vc2Pages, AValueThatChangesItsSignIsLabelledWhole) {
    QWidget* page = open("labels", {});
    type(child<QLineEdit>(page, "findRange"), "R0000..R0099");
    click(page, "Take a snapshot");
    EXPECT_TRUE(shows(page, "Now change"));
    EXPECT_TRUE(succeeded(other.write({"R0014=-5", "R0015=-1"}, anyWord)));
    click(page, "Show what changed");
    EXPECT_TRUE(lists(child<QTableView>(page, "changes"), "R0015 | 0 | -1"));
    type(child<QLineEdit>(page, "findName"), "offset");
    type(child<QLineEdit>(page, "findShows"), "-5");
    click(page, "Label it");
    EXPECT_TRUE(lists(child<QTableView>(page, "labels"), "32 | yes | low-first"));
}

TEST_F(Vc2Pages, ASecondChangeSettlesAnUnprovenWidth) {
    QWidget* page = open("labels", {});
    type(child<QLineEdit>(page, "findRange"), "R0000..R0099");
    click(page, "Take a snapshot");
    EXPECT_TRUE(shows(page, "Now change"));
    const auto label = [&](const QStringList& change, const QString& row, const QString& value) {
        EXPECT_TRUE(succeeded(other.write(change, anyWord)));
        click(page, "Show what changed");
        EXPECT_TRUE(lists(child<QTableView>(page, "changes"), row));
        type(child<QLineEdit>(page, "findShows"), value);
        click(page, "Label it");
    };
    type(child<QLineEdit>(page, "findName"), "stroke");
    label({"R0014=5000"}, "5000", "5.000");
    const auto* table = child<QTableView>(page, "labels");
    EXPECT_TRUE(lists(table, "unproven"));
    screenshot(page, "vc2-labels-unproven");
    label({"R0014=-1000", "R0015=-1"}, "R0015 | 0 | -1", "-1.000");
    EXPECT_TRUE(lists(table, "32 | yes | low-first"));
    EXPECT_EQ(table->model()->rowCount(), 1);
}

} // namespace
} // namespace fb::test
