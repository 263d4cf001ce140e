#pragma once

#include "tests/protocols/vc2/helpers.h"
#include "tests/support/ui/editing.h"
#include "ui/vc2/area_model.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QTableView>
#include <QTest>

namespace fb::test {

using ui::AreaModel;

/// A simulated chain, its first drive open in the window, and a second master to check it by.
class Vc2Pages : public ::testing::Test {
protected:
    QWidget* open(const QString& page, const QString& options = "&labels=demo") {
        gui.add("Cam", rig.address() + "&baud=56000" + options);
        return gui.page("Cam", page);
    }
    Connection& connection() { return gui.window.workspace().device("Cam")->connection(); }
    ::testing::AssertionResult driveComesTo(const QString& points, const QString& values) {
        QString last;
        if (eventually([&] { return (last = readAll(other, points)) == values; }))
            return ::testing::AssertionSuccess();
        return ::testing::AssertionFailure() << last.toStdString();
    }

    Rig rig{"vc2"};
    Probe other{rig.address()};
    Gui gui;
};

/// The first rows: a whole area is too long to print.
inline ::testing::AssertionResult areaShows(const QTableView* table, const QString& part) {
    QString text;
    [[maybe_unused]] const bool found = eventually([&] {
        text.clear();
        for (int line = table->rowAt(0); line < table->rowAt(0) + 14; ++line)
            for (int at = 0; at <= AreaModel::StateColumn; ++at)
                text += table->model()->index(line, at).data().toString() +
                        (at == AreaModel::StateColumn ? "\n" : " | ");
        return text.contains(part);
    });
    return contains(text, part);
}

inline void enter(const QWidget* page, const QString& field, const QString& text) {
    type(child<QLineEdit>(page, field), text);
    QTest::keyClick(child<QLineEdit>(page, field), Qt::Key_Return);
}

inline void pasteInto(QTableView* table, const QString& text) {
    QApplication::clipboard()->setText(text);
    table->activateWindow();
    table->setFocus();
    ASSERT_TRUE(eventually([&] { return table->hasFocus(); }));
    QTest::keyClick(table, Qt::Key_V, Qt::ControlModifier);
}

} // namespace fb::test
