#include "core/project/zip_file.h"
#include "core/support/recognition.h"
#include "tests/support/rig.h"
#include "tests/support/ui/gui.h"
#include "ui/monitor/file_panel.h"
#include "ui/opening/file_places.h"
#include "ui/results/browser/archive_browser.h"
#include "ui/scope/scope_view.h"

#include <QComboBox>
#include <QDialog>
#include <QDropEvent>
#include <QListWidget>
#include <QMimeData>
#include <QTableView>

namespace fb::ui {
namespace {

using namespace test;

/// Under a name that says nothing.
QString anonymous(const QString& fixture) {
    return scratchFile(QString::number(qHash(fixture)),
                       contentsOf(sourcePath("tests/fixtures/" + fixture)));
}

void drop(QWidget& window, const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    const auto offered = Qt::CopyAction | Qt::MoveAction;
    QDragEnterEvent enter({9, 9}, offered, &data, Qt::LeftButton, Qt::ShiftModifier);
    QCoreApplication::sendEvent(&window, &enter);
    ASSERT_TRUE(enter.isAccepted());
    QDropEvent dropped({9, 9}, offered, &data, Qt::LeftButton, Qt::ShiftModifier);
    QCoreApplication::sendEvent(&window, &dropped);
    EXPECT_EQ(dropped.dropAction(), Qt::CopyAction);
}

TEST(Recognition, GoesByContent) {
    std::vector<TableColumns> tables;
    for (const FilePlace& place : tablePlaces())
        tables.push_back(place.columns);
    using enum RecognisedFile::Kind;
    const std::vector<std::pair<QString, RecognisedFile::Kind>> files{
        {anonymous("project-v1.fieldbench"), Project},
        {anonymous("backup-v1.json"), Backup},
        {anonymous("results-v1.sqlite"), Archive},
        {anonymous("capture-v1.pcapng"), Capture},
        {scratchFile("log.csv", "time,value\n12:00,FD 01\n"), Capture},
        {sourcePath("tests/fixtures/snapshot-v1"), Snapshot},
        {sourcePath("tests/fixtures/snapshot-v1/snapshot.json"), Snapshot},
        {scratchFile("pack", must(zipped({{"line.fieldbench", "{}"}}))), Pack}};
    for (const auto& [path, kind] : files)
        EXPECT_EQ(must(recogniseFile(path, tables)).kind, kind) << path.toStdString();
    for (const auto& [fixture, place] :
         {std::pair("vc2-labels.csv", "vc2 labels"),
          {"vc2-labels.xlsx", "vc2 labels"},
          {"vc2-values.csv", "vc2 areas"},
          {"cps-labels-v1.csv", "cps labels"},
          {"cps-banks-v1.csv", "cps banks"},
          {"cmc10b-items-v1.csv", "cmc10b configuration"},
          {"cmc10b-configuration-v2.json", "cmc10b configuration"}}) {
        const auto places = placesOf(must(recogniseFile(anonymous(fixture), tables)));
        ASSERT_EQ(places.size(), 1U) << fixture;
        EXPECT_EQ(places[0].deviceKind + u' ' + places[0].tab, place);
    }
}

TEST(Drop, OpensWhatNeedsNoDevice) {
    Gui gui;
    drop(gui.window, scratchFile("manual", "%PDF-1.4"));
    EXPECT_TRUE(shows(&gui.window, "does not know this kind of file"));
    drop(gui.window, anonymous("cps-banks-v1.csv"));
    EXPECT_TRUE(shows(&gui.window, "holds banks of a static CPS mode, and no device"));
    drop(gui.window, anonymous("capture-v1.pcapng"));
    child<CaptureFilePanel>(&gui.window);
    drop(gui.window, anonymous("results-v1.sqlite"));
    child<ArchiveBrowser>(&gui.window);
    drop(gui.window, scratchFile("line", R"({"devices": [], "name": "Line 7", "version": 1,
                                            "format": "fieldbench-project"})"));
    EXPECT_TRUE(eventually([&] { return gui.window.workspace().title() == u"Line 7"; }));
}

TEST(Drop, ShowsAScopeRecordingOfAnotherProject) {
    const QString folder =
        sourcePath("tests/fixtures/scope-v1/line-data/scope/recordings/2026-01-31-031500");
    const QString channel = must(scope::loadRecordingAt(folder)).channels.at(0).name();
    for (const char* file : {"", "/recording.json", "/samples.cbor"}) {
        Gui gui;
        drop(gui.window, folder + file);
        EXPECT_TRUE(lists(child<QTableView>(child<ScopeView>(&gui.window), "channels"), channel));
    }
}

TEST(Drop, ShowsLabelsOnTheChosenDriveWithoutUsingThem) {
    const Rig first("vc2");
    const Rig second("vc2");
    Gui gui;
    gui.add("Axis A", first.address());
    gui.add("Axis B", second.address());
    const QString path =
        scratchFile("map.xlsx", contentsOf(sourcePath("tests/fixtures/vc2-labels.xlsx")));
    drop(gui.window, path);
    for (const int row : {1, 0}) { // the second drive, then the first sheet
        EXPECT_TRUE(shows(&gui.window, row == 1 ? "Where should" : "several ways"));
        auto* list = child<QListWidget>(&gui.window, "choices");
        list->setCurrentRow(row);
        screenshot(list->window(), "drop-choice-" + QString::number(row));
        click(list->window(), "Open");
    }
    EXPECT_TRUE(shows(&gui.window, "The device does not use this yet"));
    screenshot(&gui.window, "drop-labels");
    const auto inUse = [&] {
        return gui.window.workspace().device("Axis B")->address().givenOptions().value("labels");
    };
    EXPECT_FALSE(inUse().contains("map.xlsx"));
    click(&gui.window, "Save and use");
    EXPECT_TRUE(eventually([&] {
        return gui.window.workspace().device("Axis B") != nullptr && inUse() == path + "#Axis 1";
    }));
}

TEST(Drop, TakesItemsAndBackupsToTheirTabs) {
    const Rig press("dsp3000");
    const Rig gateway("cmc10b");
    Gui gui;
    gui.add("Press", press.address());
    gui.add("Gateway", gateway.address());
    drop(gui.window, scratchFile("items", "station,address,Cabinet\n1,9101,A\n"));
    EXPECT_TRUE(shows(&gui.window, "Imported items."));
    const QString backup = anonymous("backup-v1.json");
    drop(gui.window, backup);
    const auto* side = child<QComboBox>(&gui.window, "sideA");
    EXPECT_TRUE(eventually([&] { return backup.endsWith(u'/' + side->currentText()); }));
}

} // namespace
} // namespace fb::ui
