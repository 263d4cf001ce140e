#include "core/files/json_file.h"
#include "core/snapshot/backup_csv.h"
#include "core/snapshot/backup_file.h"
#include "protocols/registry.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QJsonDocument>
#include <QStringEncoder>
#include <rapidcheck.h>

namespace fb {
namespace {

using namespace test;

Result<Snapshot> csvBackup(const QByteArray& bytes) {
    return loadCsvBackup(scratchFile("values.csv", bytes), "dsp3000",
                         *must(catalogOf({.kind = "dsp3000"}, allKinds())));
}

QString listed(const Snapshot& snapshot) {
    QStringList lines;
    for (const SnapshotEntry& entry : snapshot.entries)
        lines << entry.name + u'=' +
                     (entry.reading ? entry.reading->toString() : entry.reading.error().message);
    return lines.join(u' ');
}

TEST(Csv, GivesTheSameValuesHoweverItWasSaved) {
    for (const char* text :
         {"point,value\nset1.105,12.5\nset1.004,3\n",
          "\xEF\xBB\xBFPoint;Value;Unit\r\nset1.105;12,5;kN\r\n;;\r\nset1.4;3;\r\n",
          "Press \"A\", Friday\n\n VALUE \t point\n\"12.5\"\t SET1.Target-Load\n３\tset1.０４\n",
          "sep=;\rpoint;value\rset1.105;12.5\rset1.004;3\rset1.101;"})
        EXPECT_EQ(listed(must(csvBackup(text))), "set1.target-load=12.5 set1.judgement-options2=3")
            << text;
}

TEST(Csv, NamesTheLineAndColumnOfWhatIsWrong) {
    const std::map<QByteArray, QString> problems{
        {"point,value\nset1.105,12,5\n", "Line 2, column 3"},
        {"point,value\n\nset1.105,\"12\n", "Line 3, column 2"},
        {"point,value\nset1.999,1\n", "Line 2, column 1"},
        {"point;value\nset1.204;1,234\n", "ambiguous"},
        {"point;value\nset1.204;1.234\n", "ambiguous"},
        {"point,value\nset1.105,-1\n", "negative"},
        {"point,value,unit\nset1.105,1,lbf\n", "lbf"},
        {"point,value\nset1.105,1\nset1.target-load,2\n", "line 2"},
        {"name,number\n", "No header"}};
    for (const auto& [text, words] : problems)
        EXPECT_TRUE(failsWith(csvBackup(text), Cause::BadInput, words));
    EXPECT_TRUE(failsWith(splitCsv(QString(5000, u','), u','), Cause::BadInput, "at most"));
}

TEST(Csv, CarriesParametersOutAndBackInEitherStyle) {
    const Snapshot snapshot{.kind = "dsp3000",
                            .entries = {{"set1.target-distance", number("38.125"), "mm"}}};
    for (const CsvStyle style : {CsvStyle::Comma, CsvStyle::Semicolon})
        EXPECT_EQ(must(csvBackup(toCsv(snapshot, *must(catalogOf(snapshot, allKinds())), style)))
                      .entries.at(0)
                      .reading->number(),
                  number("38.125"));
}

TEST(Csv, RefusesARawWordUnderALabelThatScalesIt) {
    const Snapshot raw{.kind = "vc2", .entries = {{"R0010", number("250")}}};
    const QString path =
        scratchFile("raw.csv", toCsv(raw, *must(catalogOf(raw, allKinds())), CsvStyle::Comma));
    const QString labels = scratchFile("labels.csv", "address,name,scale\nR0010,gain,0.1\n");
    const auto labelled =
        must(catalogOf({.kind = "vc2", .address = "vc2?labels=" + labels}, allKinds()));
    EXPECT_TRUE(
        failsWith(loadCsvBackup(path, "vc2", *labelled), Cause::BadInput, "scaled differently"));
}

TEST(BackupFile, OpensVersion1AndWritesItBackTheSame) {
    const QString path = sourcePath("tests/fixtures/backup-v1.json");
    const Snapshot snapshot = must(loadBackup(path));
    EXPECT_EQ(listed(snapshot), "set1.method=4 set1.target-load=12.30 set1.detection-start=-1.500 "
                                "set2.target-load=Not valid BCD.");
    EXPECT_EQ(snapshot.note, "Before the \"new\" bearings; 荷重");
    EXPECT_EQ(QString(toJson(snapshot)), QString(contentsOf(path)));
}

TEST(BackupFile, IsWrittenAsAnyOtherJsonFileIs) {
    Snapshot snapshot{.kind = "vc2"};
    const auto rewritten = [&] {
        return toJsonFile({"fieldbench-backup"},
                          QJsonDocument::fromJson(toJson(snapshot)).object());
    };
    EXPECT_EQ(toJson(snapshot), rewritten());
    snapshot.entries = {{"a{", Decimal(1), "µm", "R0001", "s16*1"},
                        {"b", Value(QString("\"\\\n{")), "x", "R0002", "y"},
                        {"c", fail(Cause::Refused, "No."), "x", "R0003", "y"}};
    EXPECT_EQ(toJson(snapshot), rewritten());
    EXPECT_EQ(must(parseBackup(toJson(snapshot))).entries.at(1).reading->toString(), "\"\\\n{");
}

TEST(BackupFile, IsRefusedWhenCutAnywhere) {
    const QString whole = contentsOf(sourcePath("tests/fixtures/backup-v1.json"));
    for (qsizetype size = 1; size < whole.trimmed().size(); ++size)
        EXPECT_TRUE(failsWith(parseBackup(whole.first(size)), Cause::BadInput, "cut off")) << size;
}

TEST(BackupFile, IsRefusedByNameWhenForeignNewerOrTooMuch) {
    EXPECT_TRUE(failsWith(loadBackup(sourcePath("tests/fixtures/project-v1.fieldbench")),
                          Cause::BadInput, "not a Fieldbench backup"));
    EXPECT_TRUE(failsWith(parseBackup(R"({"format": "fieldbench-backup", "version": 99})"),
                          Cause::BadInput, "version 99"));
    EXPECT_TRUE(
        failsWith(parseBackup("{\"a\":" + QString(100'000, u'[')), Cause::BadInput, "nests"));
    EXPECT_TRUE(failsWith(parseBackup("{\n\"a\" 1,\n\"b\": 2}"), Cause::BadInput, "Line 2"));
    QFile huge(scratchFile("huge.json", {}));
    ASSERT_TRUE(huge.resize(largestTextFile + 1));
    EXPECT_TRUE(failsWith(loadBackup(huge.fileName()), Cause::BadInput, "limit"));
}

TEST(BackupFile, NeverSilentlyReplacesAnother) {
    const QString path = scratchFile("press.json", "the old one");
    const QString kept = must(saveBackup({.kind = "dsp3000"}, path));
    EXPECT_EQ(contentsOf(kept), "the old one");
    EXPECT_EQ(must(loadBackup(path)).kind, "dsp3000");
}

} // namespace
} // namespace fb
