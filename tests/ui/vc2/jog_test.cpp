#include "tests/ui/vc2/pages.h"

#include <QLabel>

namespace fb::test {
namespace {

TEST_F(Vc2Pages, JogRunsOnlyWhileHeldAndAStopStays) {
    QWidget* page = open("signals");
    EXPECT_EQ(button(page, "▶ DR"), nullptr); // type C6 has none
    QAbstractButton* jog = button(page, "▶ FJOG");
    connection().arm(Arming::Writes);
    EXPECT_FALSE(jog->isEnabled() || button(page, "SON")->isEnabled());
    connection().arm(Arming::Motion);
    click(page, "SON");
    click(page, "Switch on");
    QTest::mousePress(jog, Qt::LeftButton);
    EXPECT_TRUE(driveComesTo("SON,FJOG", "1 1"));
    EXPECT_TRUE(eventually([&] { return child<QLabel>(page, "fjog")->text() == "● on"; }));
    QTest::mouseRelease(jog, Qt::LeftButton);
    EXPECT_TRUE(driveComesTo("SON,FJOG", "1 0"));

    click(page, "■ EMG");
    click(page, "Switch on");
    EXPECT_TRUE(driveComesTo("EMG", "1"));
    EXPECT_TRUE(eventually([&] { return child<QLabel>(page, "emg")->text() == "● on"; }));
    screenshot(page, "vc2-signals");
    click(page, "■ EMG");
    EXPECT_TRUE(shows(page, "can let the axis move"));
    screenshot(page, "vc2-signals-question");
    gui.page("Cam", "areas");
    EXPECT_TRUE(driveComesTo("SON,EMG", "0 1"));
}

} // namespace
} // namespace fb::test
