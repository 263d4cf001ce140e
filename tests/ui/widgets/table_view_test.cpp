#include "tests/support/ui/gui.h"
#include "ui/widgets/tables.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QScrollBar>
#include <QTest>

namespace fb::ui {
namespace {

using namespace test;

/// Five named rows of twelve cells that take anything but "bad".
class Cells final : public EditableModel {
public:
    int rowCount(const QModelIndex& /*parent*/) const override { return 5; }
    int columnCount(const QModelIndex& /*parent*/) const override { return 13; }
    QVariant data(const QModelIndex& index, int role) const override {
        if (role != Qt::DisplayRole && role != Qt::EditRole)
            return {};
        return index.column() == 0 ? "name" + QString::number(index.row())
                                   : texts.value({index.row(), index.column()}, ".");
    }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return EditableModel::flags(index).setFlag(Qt::ItemIsEditable, index.column() > 0);
    }
    Status setCells(const CellTexts& cells, const QString& /*step*/) override {
        for (const CellText& cell : cells)
            if (cell.text == u"bad")
                return fail(Cause::BadInput, cellName(cell.row, cell.column));
        for (const CellText& cell : cells)
            texts[{cell.row, cell.column}] = cell.text;
        ++steps;
        emit dataChanged(index(0, 0), index(4, 12));
        return {};
    }
    void reset() {
        beginResetModel();
        endResetModel();
    }

    QMap<std::pair<int, int>, QString> texts;
    int steps = 0;
};

class Table : public ::testing::Test {
protected:
    void SetUp() override {
        view.setLeastWidths(QList<int>(13, 12));
        view.resize(500, 300);
        view.show();
        view.activateWindow();
        ASSERT_TRUE(eventually([&] { return view.hasFocus(); }));
    }

    void select(int top, int left, int bottom, int right) {
        view.setCurrentIndex(model.index(top, left));
        view.selectionModel()->select({model.index(top, left), model.index(bottom, right)},
                                      QItemSelectionModel::ClearAndSelect);
    }
    Status paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        return view.paste();
    }
    QString columnText(int column) const {
        QString all;
        for (int line = 0; line < 5; ++line)
            all += model.index(line, column).data().toString();
        return all;
    }
    QPoint centreOf(int line, int column) const {
        return view.visualRect(model.index(line, column)).center();
    }
    void dragEdge(int from, int to) const {
        QWidget* header = view.horizontalHeader()->viewport();
        QTest::mousePress(header, Qt::LeftButton, {}, {from, 5});
        QTest::mouseMove(header, {to, 5});
        QTest::mouseRelease(header, Qt::LeftButton, {}, {to, 5});
    }

    Cells model;
    TableView view{&model};
};

TEST_F(Table, OneValueFillsTheSelectionButNoHiddenRow) {
    view.setRowHidden(1, true);
    select(0, 1, 2, 2);
    QTest::keyClick(&view, Qt::Key_7);
    QTest::keyClick(child<QLineEdit>(&view), Qt::Key_Return);
    ASSERT_TRUE(eventually([&] { return model.steps > 0; }));
    EXPECT_EQ(columnText(1) + columnText(2), "7.7..7.7..");
    select(0, 0, 4, 1);
    must(paste("8\n"));
    EXPECT_EQ(columnText(1), "8.888");
    EXPECT_EQ(model.steps, 2);
}

TEST_F(Table, AnEditorThatWasOnlyOpenedChangesNothing) {
    select(0, 1, 4, 1);
    QTest::keyClick(&view, Qt::Key_F2);
    child<QLineEdit>(&view);
    EXPECT_TRUE(TableView::commitTyping());
    EXPECT_EQ(model.steps, 0);
}

TEST_F(Table, ABlockIsPastedWhollyOrNotAtAll) {
    view.setRowHidden(3, true);
    select(2, 1, 2, 1);
    EXPECT_TRUE(failsWith(paste("1\n2\n3\n"), Cause::BadInput, "outside the table"));
    EXPECT_TRUE(failsWith(paste("1\nbad\n"), Cause::BadInput, "Row 5"));
    select(2, 12, 2, 12);
    EXPECT_TRUE(failsWith(paste("1\t2\n"), Cause::BadInput, "outside the table"));
    select(2, 0, 2, 0);
    EXPECT_TRUE(failsWith(paste("other\t1\n"), Cause::BadInput, "outside the values"));
    EXPECT_EQ(model.steps, 0);
    must(paste("name2\t1\nname4\t2\n"));
    EXPECT_EQ(columnText(1), "..1.2");
}

TEST_F(Table, FillsDownFromTheTopOrFromAbove) {
    model.texts = {{{0, 1}, "a"}, {{0, 2}, "b"}};
    view.setRowHidden(1, true);
    select(0, 1, 3, 1);
    QTest::keyClick(&view, Qt::Key_D, Qt::ControlModifier);
    select(2, 2, 2, 2);
    QTest::keyClick(&view, Qt::Key_D, Qt::ControlModifier);
    EXPECT_EQ(columnText(1) + columnText(2), "a.aa.b.b..");
}

TEST_F(Table, NamesStayWhileItIsScrolled) {
    const QRect name = view.visualRect(model.index(1, 0));
    view.setCurrentIndex(model.index(1, 12));
    const int scrolled = view.horizontalScrollBar()->value();
    ASSERT_GT(scrolled, 0);
    EXPECT_EQ(view.visualRect(model.index(1, 0)), name);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, name.center());
    EXPECT_EQ(view.currentIndex(), model.index(1, 0));
    EXPECT_EQ(view.horizontalScrollBar()->value(), scrolled);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, Qt::ShiftModifier, centreOf(2, 11));
    EXPECT_EQ(view.chosenCells().size(), 24);

    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, centreOf(1, 12));
    for (int at = 11; at > 0; --at) {
        QTest::keyClick(&view, Qt::Key_Left, Qt::ShiftModifier);
        const QRect cell = view.visualRect(model.index(1, at));
        EXPECT_GT(cell.left(), name.right());
        EXPECT_EQ(cell.width(), name.width() + view.columnWidth(at) - view.columnWidth(0));
        EXPECT_EQ(view.chosenCells().size(), 13 - at);
    }
}

TEST_F(Table, WidthsFitButADraggedOneStays) {
    const int width = view.columnWidth(0);
    dragEdge(2 * width - 1, 2 * width - 31);
    ASSERT_EQ(view.columnWidth(1), width - 30);
    view.horizontalScrollBar()->setValue(150);
    dragEdge(width - 1, width + 20);
    ASSERT_EQ(view.columnWidth(0), width + 20);
    select(0, 1, 0, 2);
    must(paste(QString(30, u'8')));
    EXPECT_TRUE(eventually([&] { return view.columnWidth(2) > 2 * width; }));
    model.texts.clear();
    model.reset();
    EXPECT_TRUE(eventually([&] { return view.columnWidth(2) == width; }));
    EXPECT_EQ(view.columnWidth(0), width + 20);
    EXPECT_EQ(view.columnWidth(1), width - 30);
}

TEST_F(Table, TheMenuAlsoListsItsOwnActions) {
    view.addAction("Own");
    QContextMenuEvent asked(QContextMenuEvent::Mouse, centreOf(0, 1), {});
    QApplication::sendEvent(view.viewport(), &asked);
    QStringList titles;
    for (const QAction* action : child<QMenu>(&view)->actions())
        titles << action->text();
    EXPECT_EQ(titles.join(u','), "Copy,Paste,Fill down,Select all,,Own");
}

TEST(TableWidths, ANewTopRowGetsTheRoomThatItNeeds) {
    TextTableModel model({"Cause", "Note"}, nullptr);
    model.setRows({{{"", ""}}});
    TableView view(&model);
    view.resize(600, 200);
    view.show();
    const QString cause = "Final load above upper limit";
    const int needed = view.fontMetrics().horizontalAdvance(cause);
    ASSERT_LT(view.columnWidth(0), needed);
    model.prepend({{cause, ""}}, 10);
    EXPECT_TRUE(test::eventually([&] { return view.columnWidth(0) > needed; }));
}

} // namespace
} // namespace fb::ui
