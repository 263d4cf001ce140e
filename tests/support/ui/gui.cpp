#include "tests/support/ui/gui.h"

#include "core/files/language.h"
#include "ui/shell/write_dialog.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>
#include <QTest>
#include <QTreeView>

namespace fb::test {
namespace {

void require(bool condition, const QString& problem) {
    if (!condition)
        throw std::runtime_error(problem.toStdString());
}

void addRows(QStringList& lines, const QAbstractItemView* view, const QModelIndex& parent) {
    const QAbstractItemModel& model = *view->model();
    const auto* tree = qobject_cast<const QTreeView*>(view);
    const auto* table = qobject_cast<const QTableView*>(view);
    for (int row = 0; row < model.rowCount(parent); ++row) {
        if ((tree != nullptr && tree->isRowHidden(row, parent)) ||
            (table != nullptr && table->isRowHidden(row)))
            continue;
        QStringList cells;
        for (int column = 0; column < model.columnCount(parent); ++column)
            cells << model.index(row, column, parent).data().toString();
        lines << cells.join(" | ");
        if (tree != nullptr)
            addRows(lines, view, model.index(row, 0, parent));
    }
}

::testing::AssertionResult eventuallyContains(const std::function<QString()>& text,
                                              const QString& part) {
    QString last;
    [[maybe_unused]] const bool found = eventually([&] { return (last = text()).contains(part); });
    return contains(last, part);
}

} // namespace

QAbstractButton* button(const QWidget* parent, const QString& text) {
    QAbstractButton* found = nullptr;
    for (QAbstractButton* candidate : parent->findChildren<QAbstractButton*>())
        if (candidate->isVisible() &&
            (candidate->text() == text || (found == nullptr && candidate->text().startsWith(text))))
            found = candidate;
    return found;
}

void click(const QWidget* parent, const QString& text) {
    const bool ready = eventually(
        [&] { return button(parent, text) != nullptr && button(parent, text)->isEnabled(); });
    require(ready, "no enabled button \"" + text + "\" among: " + visibleText(parent));
    button(parent, text)->click();
}

void trigger(const QWidget* parent, const QString& text) {
    for (QAction* action : parent->findChildren<QAction*>())
        if (action->text().startsWith(text) && action->isEnabled())
            return action->trigger();
    require(false, "no enabled action " + text);
}

void type(QWidget* field, const QString& text) {
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(field, Qt::Key_Delete);
    QTest::keyClicks(field, text);
}

void chooseFile(const QWidget* parent, const QString& path) {
    auto* dialog = child<QFileDialog>(parent);
    child<QLineEdit>(dialog, "fileNameEdit")->setText(path);
    static_cast<QDialog*>(dialog)->accept();
}

QString visibleText(const QWidget* parent) {
    QStringList texts;
    for (const QLabel* label : parent->findChildren<QLabel*>())
        if (label->isVisible())
            texts << label->text();
    return texts.join(u'\n');
}

::testing::AssertionResult shows(const QWidget* parent, const QString& text) {
    return eventuallyContains([&] { return visibleText(parent); }, text);
}

QString tableText(const QAbstractItemView* view) {
    QStringList lines;
    addRows(lines, view, {});
    return lines.join(u'\n');
}

::testing::AssertionResult lists(const QAbstractItemView* view, const QString& text) {
    return eventuallyContains([&] { return tableText(view); }, text);
}

void screenshot(QWidget* widget, const QString& name) {
    const QString folder = qEnvironmentVariable("FIELDBENCH_SHOTS");
    if (folder.isEmpty())
        return;
    QTest::qWait(200); // for layouts and queued repaints; only pictures wait like this
    QDir().mkpath(folder);
    widget->window()->grab().save(folder + u'/' + name + ".png");
}

Gui::Gui() {
    window.resize(1366, 768);
    window.show();
    window.activateWindow();
}

ui::DeviceHandle& Gui::add(const QString& name, const QString& address) {
    must(window.workspace().addDevice({.name = name, .address = address, .timeoutMs = 10'000}));
    ui::DeviceHandle* device = window.workspace().device(name);
    require(device != nullptr, window.workspace().entries().back().problem.text());
    const bool online =
        eventually([&] { return device->connection().state() == LinkState::Online; });
    require(online, device->connection().lastError().text());
    return *device;
}

QWidget* Gui::page(const QString& device, const QString& id) {
    QWidget* shown = window.showPage(device, id);
    require(shown != nullptr, device + " has no page " + id);
    return shown;
}

void Gui::confirmWrite(const QString& outcome) {
    auto* dialog = child<ui::WriteDialog>(&window);
    if (button(dialog, "Arm writing") != nullptr)
        click(dialog, "Arm writing");
    click(dialog, "Write");
    require(shows(dialog, outcome), visibleText(dialog));
    click(dialog, "Close");
}

} // namespace fb::test

int main(int argc, char** argv) {
    fb::test::prepareEnvironment();
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith(u"This plugin does not support") &&
            !message.contains(u"XDG_RUNTIME_DIR"))
            std::fprintf(stderr, "%s\n", qPrintable(message));
    });
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    fb::installLanguage(qEnvironmentVariable("FIELDBENCH_LANG"));
    fb::ui::applyTheme(qgetenv("FIELDBENCH_THEME") == "dark" ? fb::ui::Theme::Dark
                                                             : fb::ui::Theme::Light);
    return fb::test::runTests(argc, argv);
}
