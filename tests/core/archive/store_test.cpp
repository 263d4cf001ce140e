#include "core/archive/database.h"
#include "core/archive/store/export.h"
#include "core/archive/store/packing.h"
#include "core/value/zoned_time.h"
#include "protocols/registry.h"
#include "tests/support/results.h"
#include "tests/support/testing.h"

#include <rapidcheck.h>

namespace fb::archive {
namespace {

using namespace test;
using testing::ElementsAre;

class ResultArchive : public testing::Test {
protected:
    std::vector<StoredResult> add(const std::vector<NewResult>& results) {
        return must(file->add(results));
    }
    std::vector<qint64> cycles(const Filter& filter = {}) {
        std::vector<qint64> found;
        for (const StoredResult& stored : must(file->results(filter)))
            found.push_back(stored.result.cycle.value_or(-1));
        return found;
    }
    /// A second connection, as another program would have.
    std::unique_ptr<Database> intruder() const {
        return must(Database::open(path, {"", 0x46425241, {{}}}));
    }

    QString path = scratch("results.sqlite");
    std::unique_ptr<Archive> file = must(Archive::openOrCreate(path));
    Job job;
};

TEST(Packing, AnySeriesComesBackExactly) {
    EXPECT_TRUE(rc::check([](const std::vector<qint32>& units) {
        RC_ASSERT(unpackSeries(packSeries(units)).value() == units);
    }));
    const std::vector<qint32> extremes{INT_MIN, INT_MAX, INT_MIN, 0, 0, 0, INT_MAX, INT_MAX};
    EXPECT_EQ(unpackSeries(packSeries(extremes)), extremes);
}

TEST(Packing, AFlippedBitOrACutIsNoticed) {
    const QByteArray sound = packSeries({5, 9, 14, 14, 14, -300});
    for (qsizetype bit = 0; bit < sound.size() * 8; ++bit) {
        QByteArray bad = sound;
        bad[bit / 8] = static_cast<char>(bad[bit / 8] ^ 1 << bit % 8);
        EXPECT_FALSE(unpackSeries(bad));
        EXPECT_FALSE(unpackSeries(sound.left(bit / 8)));
    }
}

TEST(Packing, ForgedBlobsWithASoundChecksumAreSurvived) {
    const Points layout(3, Point(PointSpec{}));
    EXPECT_TRUE(rc::check([&](const std::string& noise) {
        const QByteArray body = QByteArray::fromStdString("\x04" + noise);
        const QByteArray blob = body + bytesOf({qChecksum(body) >> 8, qChecksum(body)});
        RC_ASSERT(unpackSeries(blob).value_or(std::vector<qint32>()).size() <= mostCurvePoints);
        const auto fields = unpackReadings(blob, layout);
        RC_ASSERT(!fields || fields->size() == layout.size());
    }));
}

TEST_F(ResultArchive, GivesBackAllThatWasStored) {
    NewResult made = madeResult(7, "13.10");
    CycleResult& result = made.cycle.result;
    result.partId = "'); DROP TABLE results; --部品";
    result.warnings << "CAL";
    result.fields.push_back({Point(PointSpec{.name = "lost"}), fail(Cause::BadValue, "Not BCD.")});
    result.fields.push_back({Point(PointSpec{.name = "word"}), Value(QString("abc"))});
    made.cycle.windows = {{"Final", {}, number("38.600"), number("-1.0"), {}}};
    made.cycle.waveform->sampled = true;
    add({made});

    const StoredCurve back = must(must(Archive::open(path))->curves({})).at(0);
    const CycleResult& got = back.of.result;
    EXPECT_EQ(back.of.title(), "Press, cycle 7");
    EXPECT_EQ(got.partId, result.partId);
    EXPECT_EQ(got.time, result.time);
    EXPECT_EQ(got.causes + got.warnings, QStringList({"Load too high", "CAL"}));
    EXPECT_EQ(got.number("final-load")->toString(), "13.10");
    EXPECT_TRUE(failsWith(got.fields.at(1).reading, Cause::BadValue, "Not BCD."));
    EXPECT_EQ(got.fields.at(2).reading->toString(), "abc");
    EXPECT_EQ(got.limits.at(0).upperPoint, "set1.final-load-upper");
    EXPECT_THAT(back.waveform.y.units, ElementsAre(0, 100, 300, 1310));
    EXPECT_EQ(back.waveform.x.at(3), number("0.3"));
    EXPECT_TRUE(back.waveform.sampled);
    EXPECT_FALSE(back.windows.at(0).left);
    EXPECT_EQ(back.windows.at(0).right->toString(), "38.600");
    EXPECT_EQ(must(file->settings(back.of.settingsId)).at(0).text(), "12.00 kN");
}

TEST_F(ResultArchive, StoresACycleOnceAndCountsGapsAcrossRestarts) {
    add({madeResult(1), madeResult(1), madeResult(2)});
    file = must(Archive::open(path));
    EXPECT_TRUE(add({madeResult(2)}).empty());
    EXPECT_EQ(add({madeResult(6)}).at(0).missedBefore, 3);
    EXPECT_THAT(cycles(), ElementsAre(1, 2, 6));
    EXPECT_EQ(must(file->totals({})).missed, 3);
}

TEST_F(ResultArchive, ACountThatWasResetMayRepeatItsNumbers) {
    add({madeResult(1), madeResult(2)});
    for (const qint64 cycle : {2, 1}) {
        NewResult again = madeResult(cycle, "12.50");
        again.cycle.result.time = again.cycle.result.time.addDays(1);
        const StoredResult stored = add({again}).at(0);
        EXPECT_TRUE(stored.countWasReset);
        EXPECT_EQ(stored.missedBefore, 0);
    }
    EXPECT_THAT(cycles(), ElementsAre(1, 2, 2, 1));
}

TEST_F(ResultArchive, ARecorderThatLagsBehindAnotherAddsNothing) {
    add({madeResult(1), madeResult(2), madeResult(3)});
    add({madeResult(2), madeResult(3), madeResult(4)});
    EXPECT_THAT(cycles(), ElementsAre(1, 2, 3, 4));
    EXPECT_EQ(must(file->totals({})).missed, 0);
}

TEST_F(ResultArchive, FiltersByEachCriterion) {
    std::vector made{madeResult(1), madeResult(2, "10.00"), madeResult(3, "14.00"), madeResult(4)};
    made[0].cycle.result.partId = "50%_a";
    made[2].cycle.result.set = 2;
    made[3].source = {"other", "Other"};
    made[3].cycle.waveform = fail(Cause::Absent, "None.");
    must(file->setNote(add(made).at(1).id, "dropped"));

    EXPECT_THAT(cycles({.device = "Other"}), ElementsAre(4));
    EXPECT_THAT(cycles({.from = made[1].recorded, .to = made[2].recorded}), ElementsAre(2, 3));
    EXPECT_THAT(cycles({.set = 2}), ElementsAre(3));
    EXPECT_THAT(cycles({.judgements = {Judgement::Ng}}), ElementsAre(2, 3));
    EXPECT_THAT(cycles({.cause = "TOO LOW"}), ElementsAre(2));
    EXPECT_THAT(cycles({.cause = "no such"}), ElementsAre());
    EXPECT_THAT(cycles({.partId = "%"}), ElementsAre(1));
    EXPECT_THAT(cycles({.partId = "p-"}), ElementsAre(2, 3, 4));
    EXPECT_THAT(cycles({.withNote = true}), ElementsAre(2));
    EXPECT_THAT(cycles({.withCurve = true, .newest = 2}), ElementsAre(2, 3));
    EXPECT_THAT(cycles({.device = "nobody", .newest = 2}), ElementsAre());
    EXPECT_EQ(must(file->results({.device = "Other"})).at(0).whyNoCurve, "None.");
    must(file->setNote(2, ""));
    EXPECT_THAT(cycles({.withNote = true}), ElementsAre());
}

TEST_F(ResultArchive, RanksFirstCauses) {
    add({madeResult(1, "10"), madeResult(2, "14"), madeResult(3, "10"), madeResult(4)});
    const auto ranked = must(file->firstCauses({}));
    ASSERT_EQ(ranked.size(), 2U);
    EXPECT_EQ(ranked[0].cause, "Load too low");
    EXPECT_EQ(ranked[0].count, 2);
}

TEST_F(ResultArchive, AFullDiskIsNamedAndHarmsNothing) {
    add({madeResult(1)});
    auto cramped = intruder();
    must(cramped->run("PRAGMA max_page_count=1")); // as many pages as it has
    Archive full(std::move(cramped));
    std::vector<NewResult> many;
    for (int cycle = 2; cycle < 300; ++cycle)
        many.push_back(madeResult(cycle));
    EXPECT_TRUE(failsWith(full.add(many), Cause::Storage, "is full"));
    EXPECT_THAT(cycles(), ElementsAre(1));
    EXPECT_EQ(add(many).size(), many.size());
}

TEST_F(ResultArchive, DamageIsNamedAndNeverReadAsAValue) {
    add({madeResult(1), madeResult(2)});
    must(intruder()->run("UPDATE details SET readings = x'04e0120000' WHERE id = 2"));
    EXPECT_TRUE(failsWith(file->results({}), Cause::Storage, "entry 2"));
    EXPECT_THAT(cycles({.beforeId = 2}), ElementsAre(1));
}

TEST(ResultArchiveFile, ADamagedPageIsNoSilentEnd) {
    const QString path = archiveOfLoads(scratch("a.sqlite"), QStringList(2000, "12.00"));
    QByteArray bytes = contentsOf(path);
    bytes.replace(bytes.size() / 8192 * 4096, 40'960, QByteArray(40'960, 'x'));
    const QString damaged = scratchFile("damaged.sqlite", bytes);
    EXPECT_TRUE(failsWith(must(Archive::open(damaged))->results({}), Cause::Storage, "damaged"));
    EXPECT_TRUE(contentsOf(damaged) == bytes);
}

TEST(ResultArchiveFile, OtherFilesAreRefusedUntouched) {
    const QString text = scratchFile("notes.txt", QByteArray(500, 'n'));
    EXPECT_TRUE(failsWith(Archive::openOrCreate(text), Cause::Storage, "not a database"));
    EXPECT_EQ(contentsOf(text), QByteArray(500, 'n'));
    EXPECT_TRUE(failsWith(Archive::open(scratch("none.sqlite")), Cause::Storage, "not exist"));
}

TEST(ResultArchiveFile, Version1StillOpens) {
    const auto old = must(Archive::open(
        scratchFile("old.sqlite", contentsOf(sourcePath("tests/fixtures/results-v1.sqlite")))));
    const auto curves = must(old->curves({}));
    ASSERT_EQ(curves.size(), 3U);
    const StoredCurve& last = curves.back();
    EXPECT_EQ(last.of.result.partId, "SIM-001000");
    EXPECT_EQ(last.of.note, "Checked");
    EXPECT_EQ(last.waveform.x.at(399), last.of.result.number("final-distance"));
    EXPECT_EQ(last.waveform.y.at(399), last.of.result.number("final-load"));
    EXPECT_FALSE(must(old->settings(last.of.settingsId)).empty());
}

TEST_F(ResultArchive, ExportsForEachExcelWithNoFormula) {
    NewResult made = madeResult(1, "-0.50");
    made.cycle.result.partId = "=1+1";
    add({made});
    const QString csv = scratch("out.csv");
    EXPECT_EQ(must(exportResults(*file, {}, csv, CsvStyle::Semicolon, job)), 1);
    EXPECT_TRUE(contentsOf(csv).startsWith("\xEF\xBB\xBFresult;device;"));
    EXPECT_TRUE(contains(contentsOf(csv), ";note;final-load (kN);recorded-offset\r\n"));
    EXPECT_TRUE(contains(contentsOf(csv), ";2026-01-31 12:00:01;1;1;ng;Load too low;;'=1+1;0;0;"
                                          "device;;-0,50;" +
                                              localOffsetText(made.recorded) + "\r\n"));
    EXPECT_EQ(must(exportResults(*file, {.set = 9}, csv, CsvStyle::Comma, job)), 0);
    EXPECT_TRUE(failsWith(exportResults(*file, {}, path, CsvStyle::Comma, job), Cause::BadInput));
    EXPECT_THAT(cycles(), ElementsAre(1));
}

TEST_F(ResultArchive, ExportsNoSecondsThatTheDeviceDidNotGive) {
    const QString csv = scratch("out.csv");
    for (const auto& [kind, time] :
         {std::pair("cps-press", ",2026-01-31 12:01,"), {"dsp3000", ",2026-01-31 12:01:00,"}}) {
        NewResult made = madeResult(60);
        made.source.key = made.source.kind = kind;
        add({made});
        must(exportResultsOf(allKinds(), *file, {.newest = 1}, csv, CsvStyle::Comma, job));
        EXPECT_TRUE(contains(contentsOf(csv), time));
    }
}

TEST_F(ResultArchive, ExportsCurvesOfDifferentLengthsSideBySide) {
    NewResult shorter = madeResult(2);
    shorter.cycle.waveform = curveOf({7});
    add({madeResult(1), shorter});
    const QString csv = scratch("curves.csv");
    EXPECT_EQ(must(exportCurves(*file, {}, csv, CsvStyle::Comma, job)), 2);
    EXPECT_TRUE(contains(contentsOf(csv), "\"Press, cycle 2 [ok, device]: Load (kN)\"\r\n"
                                          "0.0,0.00,0.0,0.07\r\n0.1,1.00,,\r\n"));
    const QByteArray before = contentsOf(csv);
    job.cancel();
    EXPECT_TRUE(
        failsWith(exportCurves(*file, {}, csv, CsvStyle::Semicolon, job), Cause::Cancelled));
    EXPECT_EQ(contentsOf(csv), before);
}

} // namespace
} // namespace fb::archive
