// FIELDBENCH_LANG=ja, FIELDBENCH_THEME=dark and QT_SCALE_FACTOR=1.5 vary these tests, and with
// FIELDBENCH_SHOTS they save a picture of each view. So nothing here is found by an English text.

#include "tests/campaign/ui/cut_text.h"
#include "tests/support/ui/gui.h"
#include "ui/monitor/monitor_panel.h"
#include "ui/shell/navigation.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/job_panel.h"
#include "ui/window/destinations.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QTabBar>

namespace fb::ui {
namespace {

using namespace test;

class Fit : public ::testing::Test {
protected:
    Fit() { gui.window.resize(room); }

    void openDemo() {
        must(gui.window.workspace().openDemo());
        for (const DeviceHandle* device : gui.window.workspace().devices())
            ASSERT_TRUE(eventually([&] {
                return device->connection().state() == LinkState::Online &&
                       (!device->info().hasResults || !device->recentCycles().empty());
            }));
    }

    /// Checks the window that `view` is in, once for each tab of each tab bar in `view`.
    void walk(QWidget* view, const QString& name) {
        ASSERT_TRUE(eventually([&] {
            return std::ranges::none_of(view->findChildren<JobPanel*>(), &JobPanel::isBusy);
        }));
        for (int round = 0; round < 5; ++round) // each nested layout takes one
            QCoreApplication::processEvents();
        for (QTabBar* tabs : view->findChildren<QTabBar*>()) {
            if (!tabs->isVisible() || tabs->count() == 0 || tabs->property("walked").toBool())
                continue;
            tabs->setProperty("walked", true);
            for (int at = 0; at < tabs->count(); ++at) {
                tabs->setCurrentIndex(at);
                walk(view, name + u'-' + QString::number(at + 1));
            }
            return tabs->setCurrentIndex(0);
        }
        screenshot(view, "fit-" + name);
        QStringList problems = cutTexts(view->window());
        // A text that has only just arrived is laid out in the next rounds.
        for (int round = 0; round < 20 && !problems.isEmpty(); ++round) {
            QCoreApplication::processEvents();
            problems = cutTexts(view->window());
        }
        if (const QSize size = view->window()->size(); size.boundedTo(room) != size)
            problems << QStringLiteral("the window has grown to %1 x %2")
                            .arg(size.width())
                            .arg(size.height());
        for (const QString& problem : problems)
            ADD_FAILURE() << (name + ": " + problem).toStdString();
    }

    /// Triggers a menu entry, and walks the window that it opens.
    void walkOpenedBy(const QString& action, const QString& name, const QSize& size = {}) {
        walkOpenedBy([&] { trigger(&gui.window, action); }, name, size);
    }

    void walkBehindButton(const QString& text, const QString& name) {
        walkOpenedBy([&] { click(&gui.window, text); }, name, {});
    }

    void walkOpenedBy(const std::function<void()>& open, const QString& name, const QSize& size) {
        const QList<QWidget*> before = gui.window.findChildren<QWidget*>();
        open();
        for (QWidget* opened : gui.window.findChildren<QWidget*>()) {
            if (!opened->isWindow() || !opened->isVisible() || before.contains(opened))
                continue;
            opened->resize(opened->size().expandedTo(size).boundedTo(room));
            walk(opened, name);
            opened->close();
            return;
        }
        ADD_FAILURE() << name.toStdString() << " opens no window";
    }

    /// 150 % is for a screen of 1920 x 1080.
    const QSize room =
        firstWindowSize(qApp->devicePixelRatio() > 1 ? QSize(1280, 720) : QSize(1366, 768));
    Gui gui;
};

TEST(FirstWindow, LeavesRoomForItsFrame) {
    for (const QSize screen : {QSize(1366, 768), QSize(1366, 728), QSize(1280, 672)}) {
        const QSize framed = firstWindowSize(screen) + QSize(16, 40);
        EXPECT_EQ(framed.boundedTo(screen), framed);
    }
    EXPECT_EQ(firstWindowSize({2560, 1440}), QSize(1366, 768));
}

TEST(CutText, IsSeenInALabelAndAButton) {
    QWidget window;
    QLabel* label = plainLabel("Final load upper limit");
    auto* write = new QPushButton("Write all the changes");
    window.setLayout(column({label, write}));
    window.show();
    EXPECT_EQ(cutTexts(&window), QStringList());
    label->setFixedWidth(40);
    write->setFixedWidth(40);
    EXPECT_EQ(cutTexts(&window).size(), 2);
}

TEST_F(Fit, TheWelcomePage) {
    for (const char* name : {"Line 1", "Line 2", "Gearbox cell", "Oven"})
        noteRecentProject(QStringLiteral("/projects/plant/%1.fieldbench").arg(name));
    emit gui.window.projects().recentProjectsChanged();
    walk(gui.page({}, {}), "welcome");
}

TEST_F(Fit, EveryTabOfEveryKindAndTheLine) {
    openDemo();
    walk(gui.page({}, {}), "line");
    QSet<QString> seen;
    for (const DeviceHandle* device : gui.window.workspace().devices())
        for (const Page& page : pagesOf(*device))
            if (const QString name = device->info().id + u'-' + page.id; !seen.contains(name)) {
                seen.insert(name);
                walk(gui.page(device->name(), page.id), name);
            }
    const QString first = gui.window.workspace().devices().front()->name();
    gui.page(first, "history");
    Navigation::of(gui.window.workspace()).showFrames(first);
    walk(child<MonitorPanel>(&gui.window), "monitor");
}

TEST_F(Fit, EveryToolWindow) {
    openDemo();
    gui.page({}, {});
    constexpr QSize asOnARealScreen(1180, 680); // the offscreen platform's is smaller
    int count = 0;
    for (const Views& views : allViews())
        for (const Tool& tool : views.tools)
            walkOpenedBy(tool.title, "tool-" + QString::number(++count), asOnARealScreen);
    walkOpenedBy(Tr::tr("Add a device…"), "add-device");
    walkOpenedBy(Tr::tr("Find devices, or why one is silent…"), "find-devices");
    walkOpenedBy(Tr::tr("Save a support bundle…"), "support");
    walkOpenedBy(Tr::tr("Listen to a PLC and a device…"), "tap");
    walkOpenedBy(Tr::tr("Find anything…"), "finder");
    walkOpenedBy(Tr::tr("Manual"), "manual", asOnARealScreen);
    child<QTabBar>(gui.page({}, {}))->setCurrentIndex(1);
    walkBehindButton(Tr::tr("Criteria…"), "criteria");
    walkBehindButton(Tr::tr("Capability run…"), "capability-run");
    gui.page(gui.window.workspace().devices().front()->name(), "history");
    walkBehindButton(Tr::tr("Details…"), "health");
    walkOpenedBy(Tr::tr("Replace this device…"), "replace");
}

} // namespace
} // namespace fb::ui
