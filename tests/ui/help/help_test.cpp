#include "tests/support/rig.h"
#include "tests/support/ui/gui.h"
#include "ui/help/help.h"
#include "ui/help/help_view.h"
#include "ui/help/manual.h"
#include "ui/widgets/banner.h"

#include <QDialog>
#include <QDir>
#include <QLineEdit>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTest>
#include <QTextBrowser>

namespace fb::ui {
namespace {

using namespace test;

bool leadsSomewhere(const QString& link) {
    return link.contains(u'#') ? std::ranges::find(manualSections(), link, &ManualSection::link) !=
                                     manualSections().end()
           : link.startsWith(u"..") ? QFileInfo::exists(sourcePath("docs/" + link))
                                    : QFileInfo::exists(manualFolder + link);
}

TEST(Manual, HasNoLinkThatLeadsNowhere) {
    const QRegularExpression linked(R"(\]\((?!http)([^)\s]+)\))");
    int links = 0;
    for (const ManualSection& section : manualSections()) {
        for (const QRegularExpressionMatch& match : linked.globalMatch(section.text)) {
            const QString link = match.captured(1);
            ++links;
            EXPECT_TRUE(
                leadsSomewhere(link.startsWith(u'#')
                                   ? section.page + link
                                   : QDir::cleanPath(QFileInfo(section.page).path() + u'/' + link)))
                << section.link().toStdString() << ": " << link.toStdString();
        }
    }
    EXPECT_GT(links, 50);
    for (const QString& topic : helpTopics())
        EXPECT_TRUE(leadsSomewhere(linkOfTopic(topic))) << topic.toStdString();
}

TEST(Manual, HasACureForEachKindOfFailure) {
    for (int cause = 0; cause <= static_cast<int>(Cause::Unconfirmed); ++cause) {
        const QString topic = cureTopicOf(static_cast<Cause>(cause));
        EXPECT_EQ(linkOfTopic(topic).isEmpty(), topic.isEmpty()) << topic.toStdString();
    }
}

TEST(Manual, TranslationsHaveTheHeadingsOfTheirPages) {
    for (const QString page : {"tour.md", "safety.md", "connect.md"}) {
        const auto count = [](const QString& name) {
            return std::ranges::count(manualSections(), name, &ManualSection::page);
        };
        EXPECT_GT(count(page), 0);
        EXPECT_EQ(count("ja/" + page), count(page)) << page.toStdString();
    }
}

TEST(Help, KnowsEveryTabOfTheDemo) {
    Gui gui;
    must(gui.window.workspace().openDemo());
    for (const DeviceHandle* device : gui.window.workspace().devices())
        gui.page(device->name(), "about");
    int tabs = 0;
    for (const QWidget* view : gui.window.findChildren<QWidget*>()) {
        if (const QString topic = view->property("helpTopic").toString(); !topic.isEmpty()) {
            ++tabs;
            EXPECT_NE(linkOfTopic(topic), "") << topic.toStdString();
        }
    }
    EXPECT_GT(tabs, 30);
}

TEST(Help, OpensOnThePresentViewAndSearches) {
    const Rig rig("dsp3000", {"cycle=0"});
    Gui gui;
    gui.add("Press", rig.address());
    gui.page("Press", "backup");
    gui.window.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&gui.window));
    QTest::keyClick(&gui.window, Qt::Key_F1);
    auto* help = child<HelpView>(&gui.window);
    EXPECT_EQ(help->link(), linkOfTopic("backup"));
    screenshot(help->window(), "help");

    auto* search = child<QLineEdit>(help);
    type(search, "capability run");
    QTest::keyClick(search, Qt::Key_Return);
    EXPECT_EQ(help->link(), linkOfTopic("capability-run"));
    EXPECT_GT(child<QTextBrowser>(help)->verticalScrollBar()->value(), 0);
    screenshot(help->window(), "help-search");
    click(help, "Back");
    EXPECT_EQ(help->link(), linkOfTopic("backup"));
}

TEST(Help, OpensOverADialogAndOnlyOnce) {
    Gui gui;
    click(&gui.window, "Add a device");
    auto* dialog = child<QDialog>(&gui.window);
    dialog->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(dialog));
    QTest::keyClick(dialog->windowHandle(), Qt::Key_F1);
    auto* help = child<HelpView>(dialog);
    EXPECT_EQ(help->link(), linkOfTopic("add-device"));
    ASSERT_TRUE(QTest::qWaitForWindowActive(help->window()));
    QTest::keyClick(help->window()->windowHandle(), Qt::Key_F1);
    EXPECT_EQ(gui.window.findChildren<HelpView*>().size(), 1);
    QTest::keyClick(help->window()->windowHandle(), Qt::Key_Escape);
    EXPECT_TRUE(eventually([&] { return gui.window.findChild<HelpView*>() == nullptr; }));
}

TEST(Help, FindsTheUsersPageForAPlainQuestion) {
    for (const auto& [question, link] :
         {std::pair("cam table", "vc2.md#paste-a-cam"),
          {"how do I jog?", "#jog"},
          {"timeout", "troubleshooting.md#the-device-does-not-answer-in-time"},
          {"back-up", "backup.md"}}) {
        QStringList first;
        for (const ManualSection* found : searchManual(question))
            first << found->link();
        EXPECT_TRUE(contains(first.mid(0, 3).join(u' '), link));
    }
    EXPECT_TRUE(searchManual("xylophone").empty());
}

TEST(Help, AnErrorLeadsToItsCure) {
    QWidget window;
    auto* banner = new Banner(&window);
    window.show();
    banner->showError({Cause::Timeout, "No reply."});
    click(banner, "What to do");
    EXPECT_EQ(child<HelpView>(&window)->link(), linkOfTopic("error-timeout"));
    banner->showMessage(Tone::Good, "Saved.");
    EXPECT_EQ(button(banner, "What to do"), nullptr);
}

} // namespace
} // namespace fb::ui
