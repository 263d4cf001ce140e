#include "protocols/cmc10b/setup/configuration_file.h"
#include "protocols/cmc10b/setup/editing.h"
#include "protocols/cmc10b/setup/estimate.h"
#include "protocols/cmc10b/setup/item_table.h"
#include "protocols/cmc10b/setup/problems.h"
#include "protocols/cmc10b/setup/setup_sheet.h"
#include "protocols/cmc10b/simulator/sample_setups.h"
#include "tests/support/testing.h"

namespace fb::cmc10b {
namespace {

using namespace test;

Configuration edited(const QStringList& edits, Configuration setup = {}) {
    for (const QString& edit : edits)
        must(applyEdit(setup, edit));
    return setup;
}

Configuration filled(Configuration setup, const QString& stations, const QString& addresses) {
    must(insertItems(setup, setup.folderCount(), 0, must(fillItems(setup, stations, addresses))));
    return setup;
}

Result<Configuration> fromCsv(const QByteArray& text) {
    return importItems({}, scratchFile("items.csv", text));
}

TEST(CommandSupportBits, FollowTheManualsExample) {
    EXPECT_EQ(CommandSupport{0x3A}.describe(), "3AH: RS 16, RD 28, RU 28");
    EXPECT_EQ(CommandSupport{0}.describe(), "00H: RS 1");
}

TEST(FolderMasks, FollowTheManualsExample) {
    const Buffering buffering = must(Buffering::parse("plus-one", "1,2,15,16", "17,32"));
    EXPECT_EQ(buffering.toWords(), (std::array<qint16, 5>{3, -16381, 0, 0, -32767}));
    EXPECT_EQ(Buffering::fromWords(buffering.toWords()), buffering);
    EXPECT_TRUE(failsWith(Buffering::parse("selected", "", ""), Cause::BadInput));
}

TEST(ConfigurationEdit, FillsAddressesForStations) {
    const Configuration setup =
        filled(edited({"station1-12.model=sdc"}), "1–12", "PV, sp, 9001-9002");
    ASSERT_EQ(setup.size(), 48);
    EXPECT_EQ(setup.items[44], (Item{12, 9101, WriteDisabled, "St12 PV"}));
    EXPECT_EQ(setup.station(12).commands, 0x0A);
    EXPECT_TRUE(findProblems(setup).empty());
    EXPECT_TRUE(failsWith(fillItems(setup, "13", "PV"), Cause::BadInput, "no word"));
    EXPECT_TRUE(failsWith(fillItems(setup, "1-31", "1-28"), Cause::BadInput, "868"));
}

TEST(ConfigurationEdit, RefusesWhatIsOutOfRangeAndChangesNothing) {
    Configuration setup = ovenSetup();
    for (const char* edit :
         {"retries=3", "station1.timeout=499", "station31-32.timeout=600", "folder-count=33",
          "folder1.size=868", "item44.name=x", "item1.scale=0.5", "colour=red", "local-baud=2400"})
        EXPECT_TRUE(failsWith(applyEdit(setup, edit), Cause::BadInput)) << edit;
    EXPECT_EQ(setup, ovenSetup());
}

TEST(ConfigurationEdit, RecutsFoldersWithoutMovingItems) {
    Configuration setup = ovenSetup();
    must(splitFolderAt(setup, 4));
    EXPECT_EQ(setup.folders[1].size, 12);
    EXPECT_EQ(setup.items, ovenSetup().items);
    must(mergeFolderUp(setup, 1));
    EXPECT_EQ(setup, ovenSetup());
    removeItems(setup, {40, 42, 41, 0});
    EXPECT_EQ(setup.folderCount(), 3);
    EXPECT_EQ(setup.firstItemOf(1), 15);
}

TEST(ConfigurationEdit, PastesAllOrNothing) {
    Configuration setup;
    must(pasteCells(setup, 0, Column::Station, "1\t9101\t\tx\tOven\t0,1\t°C\r\n2\t9102\r\n"));
    EXPECT_EQ(setup.items, (Items{{1, 9101, WriteDisabled, "Oven", 1, "°C"}, {2, 9102}}));
    must(pasteCells(setup, 1, Column::Unit, "Host\tName\tAddress\n1002\tDoor\t7\n"));
    EXPECT_EQ(setup.items[1], (Item{2, 7, 0, "Door"}));
    const Configuration before = setup;
    EXPECT_TRUE(
        failsWith(pasteCells(setup, 0, Column::Station, "5\n32\n"), Cause::BadInput, "row 2"));
    EXPECT_EQ(setup, before);
}

TEST(ConfigurationEdit, PastesAColumnWithEmptyCellsOntoTheRightItems) {
    Configuration setup = filled({}, "1", "1-4");
    must(pasteCells(setup, 0, Column::Scale, "\r\n0.1\r\n\r\n0.01\r\n\r\n"));
    EXPECT_EQ(setup.items, (Items{{1, 1}, {1, 2, 0, {}, 1}, {1, 3}, {1, 4, 0, {}, 2}}));
    must(pasteCells(setup, 0, Column::Name, "\nAddress\n7\n"));
    EXPECT_EQ(setup.items[0], (Item{1, 7}));
    EXPECT_TRUE(
        failsWith(pasteCells(setup, 0, Column::Address, "5\n\n6\n"), Cause::BadInput, "row 2"));
}

TEST(ConfigurationChecks, NameLikelyMistakes) {
    const Configuration setup =
        edited({"item2.address=9101", "item3.address=0", "item4.name=Zone 1 PV",
                "item5.read-disable=1", "item17.address=25486", "station9.commands=0x3F"},
               ovenSetup());
    QStringList rules;
    for (const Problem& problem : findProblems(setup))
        rules << problem.rule;
    EXPECT_EQ(rules, (QStringList{"command-support", "duplicate-item", "no-address",
                                  "duplicate-name", "unusable-item", "eeprom-address"}));
    EXPECT_TRUE(findProblems(ovenSetup()).empty());
}

TEST(ConfigurationFile, RoundTripsAsJsonAndCsv) {
    const Configuration setup =
        edited({"item1.name==1+1, \"hot\"", "host-format=8N2", "err-led=5"}, ovenSetup());
    EXPECT_EQ(must(loadConfiguration(scratchFile("a.json", configurationFile(setup)))), setup);
    for (const CsvStyle style : {CsvStyle::Comma, CsvStyle::Semicolon}) {
        const Configuration read = must(fromCsv(itemsCsv(setup, style)));
        EXPECT_EQ(read.items, setup.items);
        EXPECT_EQ(read.folders, setup.folders);
    }
}

TEST(ConfigurationFile, UnderstandsOtherNamesAndKeepsUnknownColumns) {
    const Configuration setup =
        must(fromCsv("station,address,write-disabled,Scale factor,Wire\n1,9101,1,0.1,W7\n"));
    EXPECT_EQ(setup.items, (Items{{1, 9101, WriteDisabled, {}, 1, {}, {{"Wire", "W7"}}}}));
    EXPECT_EQ(must(loadConfiguration(scratchFile("a.json", configurationFile(setup)))), setup);
    EXPECT_EQ(must(fromCsv(itemsCsv(setup, CsvStyle::Semicolon))), setup);
    EXPECT_EQ(toJson(setup)["version"], 2);
    EXPECT_EQ(toJson(ovenSetup())["version"], 1);
    EXPECT_TRUE(failsWith(fromCsv("station,address,write-disabel\n1,5,1\n"), Cause::BadInput,
                          "write-disable"));
}

TEST(ConfigurationFile, OpensVersionTwo) {
    const Configuration setup =
        must(loadConfiguration(sourcePath("tests/fixtures/cmc10b-configuration-v2.json")));
    EXPECT_EQ(setup.items, (Items{{1, 9101, 0, "St1 PV", 1, {}, {{"Wire", "W7"}}}}));
}

TEST(ConfigurationFile, OpensVersionOne) {
    const Configuration setup =
        must(loadConfiguration(sourcePath("tests/fixtures/cmc10b-configuration-v1.json")));
    EXPECT_EQ(setup.localBaud, 1);
    EXPECT_EQ(setup.items.at(0), (Item{1, 9101, WriteDisabled, "St1 PV", 1, "°C"}));
    EXPECT_EQ(must(importItems(setup, sourcePath("tests/fixtures/cmc10b-items-v1.csv"))), setup);
    EXPECT_EQ(must(setupMapNamed(sourcePath("tests/fixtures/cmc10b-map-v1.json")))
                  .addressOf(Setting::ItemAccess, 868),
              5604);
}

TEST(ConfigurationFile, ReadsScalesAsSpreadsheetsSaveThem) {
    EXPECT_EQ(must(fromCsv("Station;Address;Scale\n1;5;1E-04\n1;6;0,001\n1;7;\n")).items,
              (Items{{1, 5, 0, {}, 4}, {1, 6, 0, {}, 3}, {1, 7}}));
    EXPECT_TRUE(failsWith(fromCsv("station;address;scale\n1;5;1,000\n"), Cause::BadInput, "scale"));
}

TEST(ConfigurationFile, NamesTheLineAndColumnOfAMistake) {
    EXPECT_TRUE(
        failsWith(fromCsv("station,address\n1,5\n1,x\n"), Cause::BadInput, "Line 3, column 2"));
    EXPECT_TRUE(failsWith(fromCsv("folder,station,address\n1,1,5\n3,1,6\n"), Cause::BadInput,
                          "out of order"));
    EXPECT_TRUE(failsWith(fromCsv("host,station,address\n1002,1,5\n"), Cause::BadInput, "1001"));
    EXPECT_TRUE(failsWith(fromCsv("station,address\n" + QByteArray("1,5\n").repeated(869)),
                          Cause::BadInput, "868"));
    EXPECT_TRUE(failsWith(configurationFromJson({{"retrys", 1}}), Cause::BadInput, "retrys"));
}

TEST(RefreshEstimate, AddsCharactersResponseAndGap) {
    // RS,9101W,1 is a frame of 21 characters, and its reply one of at most 20.
    const Configuration setup = filled({}, "1", "9101");
    EXPECT_EQ(estimateRefresh(setup, {}).slowest(),
              Microseconds(41 * 11 * 1'000'000 / 19200 + 30'000));
    EXPECT_EQ(estimateRefresh(setup, {}, usualResponseTime, 1).slowest(),
              3 * Microseconds(21 * 11 * 1'000'000 / 19200 + 2'000'000));
}

TEST(RefreshEstimate, FollowsCommandSupport) {
    const Configuration setup = filled({}, "1", "1-30, 50, 60");
    const auto frames = [&](const char* bits) {
        return estimateRefresh(edited({QStringLiteral("station1.commands=") + bits}, setup), {})
            .frames();
    };
    EXPECT_EQ(frames("0"), 32);
    EXPECT_EQ(frames("1"), 6);
    EXPECT_EQ(frames("0x0C"), 3);
    EXPECT_EQ(frames("0x3A"), 2);
}

TEST(RefreshEstimate, FollowsTheMode) {
    Configuration setup;
    for (const char* station : {"1", "2", "3", "4"})
        setup = filled(setup, station, "9101");
    const Estimate estimate =
        estimateRefresh(setup, must(Buffering::parse("plus-one", "1", "2-3")));
    const Microseconds one = estimate.folders[0].once;
    EXPECT_EQ(estimate.folders[0].refresh, 2 * one);
    EXPECT_EQ(estimate.folders[2].refresh, 4 * one);
    EXPECT_FALSE(estimate.folders[3].refresh);
}

TEST(Reorder, MovesOnlyFoldersThatGainAndSaysWhereTo) {
    const Configuration setup = ovenSetup();
    const Reordering offer = reorderForFewerFrames(setup);
    EXPECT_EQ(estimateRefresh(offer.setup, {}).frames(), estimateRefresh(setup, {}).frames() - 8);
    ASSERT_FALSE(offer.moves.empty());
    for (const auto& [from, to] : offer.moves) {
        EXPECT_EQ(setup.folderOf(from - firstData), 2);
        EXPECT_EQ(offer.setup.items[to - firstData], setup.items[from - firstData]);
    }
    EXPECT_TRUE(reorderForFewerFrames(offer.setup).moves.empty());
}

TEST(SetupMapFile, RefusesPlacesThatCannotBe) {
    const auto with = [](Setting setting, SetupMap::Place place) {
        SetupMap map = hintedMap();
        map.places[setting] = place;
        return parseSetupMap(setupMapFile(map));
    };
    EXPECT_FALSE(must(with(Setting::Retries, {450})).confirmed);
    EXPECT_TRUE(failsWith(with(Setting::Retries, {3004}), Cause::BadInput, "share word 3004"));
    EXPECT_TRUE(failsWith(with(Setting::FolderSize, {990, 1}), Cause::BadInput, "word 1001"));
    EXPECT_TRUE(must(parseSetupMap(setupMapFile(simulatorMap()))).lacking().isEmpty());
}

TEST(SetupSheetScreens, HoldWhatTheMapCannotWriteInTheLoadersOrder) {
    const auto screens = [](const SetupMap& map) {
        QStringList names;
        for (const SheetSection& section : setupSheet(ovenSetup(), map))
            names << section.screen.section(" > ", -1);
        return names.join(u'|');
    };
    SetupMap map = hintedMap();
    EXPECT_EQ(screens(map), "Host|Local|Local Configuration|Number of folder|Folder size|Buffer "
                            "data configuration|Other");
    map.confirmed = true;
    EXPECT_EQ(screens(map), "Host|Local|Number of folder|Folder size|Other");
    EXPECT_EQ(screens(simulatorMap()), "");
    EXPECT_TRUE(contains(sheetHtml(setupSheet(edited({"item1.name=<b>"}, ovenSetup()), {}), {}),
                         "<td>&lt;b&gt;</td>"));
}

} // namespace
} // namespace fb::cmc10b
