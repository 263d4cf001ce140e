#include "tests/support/rig.h"
#include "tests/support/ui/editing.h"

#include <QComboBox>

namespace fb::ui {
namespace {

using namespace test;

TEST(Press, TheLiveTabWarnsOfACutCurveForAsLongAsItShowsOne) {
    const Rig rig("dsp3000", {"cycle=0", "distance-range=3"});
    Gui gui;
    gui.add("Press", rig.address());
    QWidget* live = gui.page("Press", "live");
    ASSERT_TRUE(shows(live, "Part of the stroke is missing"));
    screenshot(&gui.window, "live-cut");
    auto* kinds = child<QComboBox>(live);
    kinds->setCurrentIndex(kinds->findData("load-time"));
    EXPECT_TRUE(eventually([&] { return !visibleText(live).contains("is missing"); }));
}

TEST(Press, TheEditorWritesNoLoadAboveTheFullScale) {
    Rig rig("dsp3000", {"cycle=0"});
    Gui gui;
    gui.add("Press", rig.address());
    QWidget* editor = gui.page("Press", "parameters");
    editCell(editor, "Target load", 0, "13");
    editCell(editor, "Load upper limit", 0, "31");
    click(editor, "Write changes (2)");
    EXPECT_TRUE(shows(&gui.window, "above the full-scale load"));
    EXPECT_EQ(rig.takeChanges(), QStringList());
}

} // namespace
} // namespace fb::ui
