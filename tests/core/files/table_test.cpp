#include "core/files/files.h"
#include "core/files/table.h"
#include "core/snapshot/backup_csv.h"
#include "core/snapshot/backup_file.h"
#include "protocols/registry.h"
#include "tests/support/testing.h"

namespace fb {
namespace {

using namespace test;

TableColumns sampleColumns() {
    return {{"address", {}, TableColumn::Required, TableColumn::Text, {"word"}},
            {"scale", {}, TableColumn::Guarded, TableColumn::Number, {"factor"}},
            {"unit"}};
}

Result<Table> sampleTable(const QString& text) {
    return Table::parse(text, sampleColumns());
}

TEST(TableFile, FindsColumnsByAnyOfTheirNames) {
    const Table table = must(sampleTable("Line 3\n\nFactor;WORD\n0,5;R1\n\n;R2\n"));
    ASSERT_EQ(table.rows.size(), 2U);
    EXPECT_EQ(table.rows[0].cells, (QStringList{"R1", "0,5", ""}));
    EXPECT_EQ(table.rows[1].line, 6);
    EXPECT_TRUE(table.warnings().isEmpty());
    EXPECT_EQ(must(sampleTable("address,factor,scale\nR1,2,3\n")).rows[0].cells,
              (QStringList{"R1", "3", "", "2"}));
}

TEST(TableFile, NamesUnknownColumnsAndWritesThemBack) {
    const Table table = must(sampleTable("Line 3\nUint,address,,Full scale\nmm,R1,x,=A1\n"));
    EXPECT_EQ(table.warnings(),
              (QStringList{"The column \"Uint\" is unknown, so it has no effect. Did you mean "
                           "\"unit\"?",
                           "The column \"#3\" is unknown, so it has no effect.",
                           "The column \"Full scale\" is unknown, so it has no effect. Did you "
                           "mean \"scale\"?"}));
    const Table again = must(sampleTable(must(decodeText(table.bytes(CsvStyle::Semicolon)))));
    EXPECT_EQ(again.title, "Line 3\r\n");
    EXPECT_EQ(again.rows[0].cells, (QStringList{"R1", "", "", "mm", "x", "=A1"}));
}

TEST(TableFile, RefusesANearMissOfAGuardedColumnThatItLacks) {
    EXPECT_TRUE(failsWith(sampleTable("address,scael\n"), Cause::BadInput, "\"scale\""));
    EXPECT_TRUE(failsWith(sampleTable("address,Scale (x)\n"), Cause::BadInput, "Scale (x)"));
    EXPECT_EQ(must(sampleTable("address,scale,Scale (x)\n")).warnings().size(), 1);
}

TEST(TableFile, AFailureIsAboutTheCellThatWasRead) {
    const Table table = must(sampleTable("scale,address\n1,R1\nx,R2\ny,R3\n"));
    const RowReader reader = [](TableRow& row) -> Status {
        FB_TRY(row.number("scale"));
        return {};
    };
    EXPECT_TRUE(failsWith(table.read(reader), Cause::BadInput, "Line 3, column 1 (scale)"));
    const TableProblems problems = table.problems(reader);
    ASSERT_EQ(problems.size(), 2U);
    EXPECT_EQ(std::pair(problems[1].row, problems[1].column), std::pair(2, 1));
}

TEST(TableFile, NumbersKeepTheirMeaningInEveryStyle) {
    const Table table = must(sampleTable("address,scale,Price\nR1,1.125,0.5\n"));
    for (const CsvStyle style : {CsvStyle::Comma, CsvStyle::Semicolon}) {
        const Table again = must(sampleTable(must(decodeText(table.bytes(style)))));
        EXPECT_EQ(must(again.withDecimalPoints()).rows[0].cells[1], "1.1250");
    }
    EXPECT_TRUE(failsWith(must(sampleTable("address;scale\nR1;1.125\n")).withDecimalPoints(),
                          Cause::BadInput, "ambiguous"));
}

TEST(TableFile, FlagsAreReadAsSpreadsheetsSaveThem) {
    for (const char* yes : {"1", "1.0", "x", "TRUE", "WAHR", "Yes"})
        EXPECT_TRUE(must(parseFlag(yes))) << yes;
    for (const char* no : {"0", "0,0", "", "false", "FALSCH"})
        EXPECT_FALSE(must(parseFlag(no))) << no;
    EXPECT_TRUE(failsWith(parseFlag("-1"), Cause::BadInput, "neither"));
}

TEST(TableFile, NoticesThatItsFileHasChanged) {
    const Table table = must(Table::load(scratchFile("t.csv", "address\nR1\n"), sampleColumns()));
    EXPECT_FALSE(table.changedOnDisk());
    scratchFile("t.csv", "address\nR2\n");
    EXPECT_TRUE(table.changedOnDisk());
}

TEST(TableFile, AParameterTableNamesItsUnknownColumns) {
    const Snapshot read =
        must(loadCsvBackup(scratchFile("p.csv", "point,value,Unti\nset1.105,1.25,N\n"), "dsp3000",
                           *must(catalogOf({.kind = "dsp3000"}, allKinds()))));
    EXPECT_TRUE(contains(tableWarnings(read).join(u' '), "Did you mean \"unit\"?"));
}

} // namespace
} // namespace fb
